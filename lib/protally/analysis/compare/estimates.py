"""Each model's estimate of a fold change, and the interval and p-value that follow from it."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import special
from scipy.optimize.elementwise import find_root

from protally.analysis.compare.linear_model import Floats, Rows
from protally.runtime.progress import counted

Scores = Callable[[Floats, Rows], Floats]

CRITICAL_SCORE = float(special.ndtri(0.975))
FARTHEST = 30.0  # A log2 fold change that no instrument spans.
TOLERANCE = 1e-4
_SMALLEST_TAIL = 1e-300


@dataclass(frozen=True)
class Estimate:
    """Each protein's log2 fold change, and the z-score of any supposed fold change.

    `scores(supposed, rows)` is a standard normal variate where `supposed` is the truth, and falls
    as that rises. It is NaN for a protein that cannot be tested. `error` is a rough standard error,
    and the limits of the interval are where the score is `critical`. `df` are the error's degrees
    of freedom.
    """

    change: Floats
    error: Floats
    scores: Scores
    critical: Floats
    df: Floats | float = np.inf

    def p_values(self, least_change: float = 0) -> Floats:
        """Test that the true change, up or down, is no larger than `least_change`.

        This is the rule of limma's `treat` (McCarthy and Smyth 2009).
        """
        rows = np.arange(len(self.change))
        upper = self.scores(np.full(len(rows), least_change), rows)
        lower = self.scores(np.full(len(rows), -least_change), rows) if least_change else upper
        sign = np.where(upper + lower > 0, 1, -1)
        return np.minimum(special.ndtr(-sign * upper) + special.ndtr(-sign * lower), 1)

    def taken(self, places: Rows) -> "Estimate":
        """Return these rows' estimates. A place of -1 is a protein that cannot be tested."""

        def scores(supposed: Floats, rows: Rows) -> Floats:
            found, known = np.full(len(rows), np.nan), places[rows] >= 0
            found[known] = self.scores(supposed[known], places[rows[known]])
            return found

        columns = np.broadcast_arrays(self.change, self.error, self.critical, self.df)
        change, error, critical, df = (np.append(values, np.nan)[places] for values in columns)
        return Estimate(change, error, scores, critical, df)

    def interval(self, rows: Rows) -> tuple[Floats, Floats]:
        """Return the 95% limits of these rows, which are infinite where the data set none."""
        low, high = (self._limit(sign, rows) for sign in counted((-1, 1), "finding intervals"))
        return low, high

    def _limit(self, sign: int, rows: Rows) -> Floats:
        """Find where the score is critical, below the estimate or above it."""

        def excess(distance: Floats, rows: Rows) -> Floats:
            scores = self.scores(self.change[rows] + sign * distance, rows)
            return np.asarray(-sign * scores / self.critical[rows] - 1)

        near = np.zeros(len(rows))
        far = 1.1 * CRITICAL_SCORE * np.nan_to_num(self.error[rows], nan=1).clip(1e-9, 2)
        left = np.arange(len(rows))
        while len(left := left[(excess(far[left], rows[left]) < 0)]):
            near[left], far[left] = far[left], np.where(far[left] < FARTHEST, 4 * far[left], np.inf)
            left = left[np.isfinite(far[left])]
        if len(closed := np.flatnonzero(np.isfinite(far))):
            root = find_root(
                excess,
                (near[closed], far[closed]),
                args=(rows[closed],),
                tolerances={"fatol": TOLERANCE, "xrtol": 1e-6},
            )
            far[closed] = np.nan_to_num(root.x)
        return np.asarray(self.change[rows] + sign * far)


def score_of(tail: Floats) -> Floats:
    """Return the z-score whose upper `tail` has this probability."""
    return np.asarray(-special.ndtri(np.clip(tail, _SMALLEST_TAIL, 1 - 1e-16)))
