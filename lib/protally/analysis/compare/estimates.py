"""What every model gives for a protein, and the interval and the p-value that follow from it."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import special

from protally.analysis.compare.linear_model import Floats, Rows
from protally.runtime.progress import counted

Scores = Callable[[Floats, Rows], Floats]

CRITICAL_SCORE = float(special.ndtri(0.975))
FARTHEST = 60.0  # A log2 fold change that no instrument spans.
MOST_STEPS, TOLERANCE = 30, 1e-3
_SMALLEST_TAIL = 1e-300


@dataclass(frozen=True)
class Estimate:
    """Each protein's log2 fold change, and how well any other fits the data.

    `scores(supposed, rows)` is a standard normal variate where `supposed` is the truth, and falls
    as that rises. It is NaN for a protein that cannot be tested. `error` is a rough standard error,
    and the limits of the interval are where the score is `critical`.
    """

    change: Floats
    error: Floats
    scores: Scores
    critical: Floats

    def p_values(self, least_change: float = 0) -> Floats:
        """Test that the true change, either way, is no larger than `least_change`.

        This is the rule of limma's `treat` (McCarthy and Smyth 2009).
        """
        rows = np.arange(len(self.change))
        upper = self.scores(np.full(len(rows), least_change), rows)
        lower = self.scores(np.full(len(rows), -least_change), rows) if least_change else upper
        way = np.where(upper + lower > 0, 1, -1)
        return np.minimum(special.ndtr(-way * upper) + special.ndtr(-way * lower), 1)

    def taken(self, places: Rows) -> "Estimate":
        """Return these rows' estimates. A place of -1 is a protein that cannot be tested."""

        def scores(supposed: Floats, rows: Rows) -> Floats:
            found, known = np.full(len(rows), np.nan), places[rows] >= 0
            found[known] = self.scores(supposed[known], places[rows[known]])
            return found

        columns = self.change, self.error, self.critical
        change, error, critical = (np.append(values, np.nan)[places] for values in columns)
        return Estimate(change, error, scores, critical)

    def interval(self, rows: Rows) -> tuple[Floats, Floats]:
        """Return the 95% limits of these rows, which are infinite where the data set none."""
        return self._limit(-1, rows), self._limit(1, rows)

    def _limit(self, way: int, rows: Rows) -> Floats:
        """Walk from the estimate to the critical score, by secants kept inside a bracket."""
        start, target = self.change[rows], -way * self.critical[rows]
        distance = np.nan_to_num(self.error[rows], nan=1).clip(1e-9, 2) * CRITICAL_SCORE
        near, far = np.zeros(len(rows)), np.full(len(rows), np.inf)
        last, last_gap = np.zeros(len(rows)), np.full(len(rows), -1.0)
        left = np.arange(len(rows))
        for _ in counted(range(MOST_STEPS), "finding intervals"):
            tried = distance[left]
            gap = self.scores(start[left] + way * tried, rows[left]) / target[left] - 1
            near[left] = np.where(gap < 0, tried, near[left])
            far[left] = np.where(gap < 0, far[left], tried)
            with np.errstate(divide="ignore", invalid="ignore"):
                secant = tried - gap * (tried - last[left]) / (gap - last_gap[left])
            reach = np.minimum(far[left], 4 * tried)
            halved = np.minimum((near[left] + far[left]) / 2, reach)
            distance[left] = np.where((near[left] <= secant) & (secant <= reach), secant, halved)
            last[left], last_gap[left] = tried, gap
            if not len(left := left[(np.abs(gap) > TOLERANCE) & (near[left] < FARTHEST)]):
                break
        return np.where(near < FARTHEST, start + way * distance, way * np.inf)


def score_of(tail: Floats) -> Floats:
    """The normal variate that has this chance of being exceeded."""
    return np.asarray(-special.ndtri(np.clip(tail, _SMALLEST_TAIL, 1 - 1e-16)))
