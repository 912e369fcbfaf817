"""A moderated t-test on log abundances (Smyth 2004), in which a gap is evidence too.

Nothing is imputed. A protein without gaps gets limma's test. Where both conditions have values, a
gap enters the likelihood as the chance of missing the protein. Where only one has, the p-value is
the chance that all samples of the other would miss it.
"""

import numpy as np
from scipy import special

from protally.analysis.compare.detection import Detection, Sightings, fit_detection
from protally.analysis.compare.estimates import CRITICAL_SCORE, FARTHEST, Estimate, score_of
from protally.analysis.compare.linear_model import Flags, Floats, Model, Rows, least_squares
from protally.analysis.compare.moderation import moderate

ALIKE = 1.0  # Conditions whose log2 levels are this close share a protein's visibility.
LOGITS_PER_DEVIATION = 1.7  # The logistic curve that is closest to the normal one.
MOST_HIDDEN = 0.4
MOST_STEPS, TOLERANCE, BISECTIONS = 40, 1e-3, 18


class AbundanceModel:
    """The fit of proteins x samples of log2 abundances, of which each row has at least one.

    Gaps among ratios say nothing of their size, so `use_gaps` is false for those.
    """

    def __init__(self, logs: Floats, model: Model, use_gaps: bool = True) -> None:
        self._logs, self._model, found = logs, model, np.isfinite(logs)
        self._change, precision, squares, df = np.empty((4, len(logs)))
        self.residuals = np.empty(logs.shape, np.float32)
        for part in model.in_parts(len(logs)):
            measured = found[part].astype(float)
            fit = least_squares(model, np.nan_to_num(logs[part]), measured)
            self._change[part], precision[part] = fit.effect, fit.precision
            self.residuals[part] = measured * fit.residuals
            squares[part] = (measured * fit.residuals**2).sum(axis=1)
            df[part] = (measured - fit.leverages).sum(axis=1).round()
        self._variances, self._df = np.full((2, len(logs)), np.nan)
        if df.any():
            self._variances, self._df = moderate(squares, df, _mean(logs, found))
            self.residuals /= np.sqrt(self._variances)[:, None]
        self._use_gaps = use_gaps and df.any() and not found.all()
        self.error = np.sqrt(self._variances / np.where(df > 0, precision, np.nan))
        # Near the limit of detection only the high values are seen, which bends a fold change.
        values = found.sum(axis=1)
        self.on_both_sides = both = model.on_both_sides(found)
        self.well_measured = values >= (np.median(values[both]) if both.any() else 0)

    def quantities(self) -> Floats:
        """The abundances, on the linear scale."""
        return np.exp2(self._logs)

    def changes(self, baseline: Floats) -> Floats:
        """Log2 fold changes above a baseline, from the values alone."""
        return self._change - baseline

    def estimate(self, baseline: Floats) -> Estimate:
        """`baseline` is the log2 fold change that stands for no change."""
        change, error, df = self.changes(baseline), self.error.copy(), self._df
        absences = self._weigh_gaps(baseline, change, error) if self._use_gaps else None

        def scores(supposed: Floats, rows: Rows) -> Floats:
            t = (change[rows] - supposed) / error[rows]
            found = np.sign(t) * score_of(special.stdtr(df[rows], -np.abs(t)))
            if absences is not None:
                lone = absences.ways[rows] != 0
                found[lone] = absences.scores(supposed[lone], rows[lone])
            return np.asarray(found)

        return Estimate(change, error, scores, np.full(len(change), CRITICAL_SCORE))

    def _weigh_gaps(self, baseline: Floats, change: Floats, error: Floats) -> "_Absences":
        """Correct the changes and errors of the proteins with gaps, in place."""
        model, variances = self._model, self._variances
        logs = self._logs - np.outer(baseline, model.tested)
        found = np.isfinite(logs)
        sightings = _sightings(logs, found, model)
        detection = fit_detection(sightings, model.sides)
        visibility = detection.visibility(sightings, variances / sightings.found.sum(axis=1))
        offsets = visibility @ detection.grid - sightings.level
        gapped = np.flatnonzero(~found.all(axis=1) & np.isfinite(change))
        for part in model.in_parts(len(gapped)):
            rows = gapped[part]
            change[rows], hidden = _fit_with_gaps(
                logs[rows], model, detection, offsets[rows, None], variances[rows, None]
            )
            error[rows] /= np.sqrt(1 - hidden)
        absences = _Absences(found, model, detection, visibility)
        lone = np.flatnonzero(absences.ways)
        change[lone] = absences.changes(lone)
        return absences


class _Absences:
    """Proteins that one condition lacks: `ways` is 1 or -1 for those that can be tested, else 0."""

    def __init__(
        self, found: Flags, model: Model, detection: Detection, visibility: Floats
    ) -> None:
        reference, condition = (found[:, side].any(axis=1) for side in model.sides)
        self.ways = condition.astype(int) - reference
        self._grid, self._visibility = detection.grid, visibility
        self._all_missed = np.zeros_like(visibility)
        missing = np.log1p(-detection.chances)
        for part in model.in_parts(len(found)):
            empty_side = model.tested == (self.ways[part, None] < 0)
            # A batch or a pair that never shows the protein cannot show that it changed.
            telling = empty_side & (model.block_sums(found[part].astype(float)) > 0)
            self._all_missed[part] = telling @ missing
            self.ways[part] *= telling.any(axis=1)

    def scores(self, supposed: Floats, rows: Rows) -> Floats:
        """No outcome lies beyond absence, so it speaks against too small a change alone."""
        ways = self.ways[rows]
        return np.asarray(ways * score_of(self._chance(ways * supposed, rows)).clip(0))

    def changes(self, rows: Rows) -> Floats:
        """The change at which the chance of absence is halfway from that of no change to 1."""
        near = np.zeros(len(rows))
        target = (1 + self._chance(near, rows)) / 2
        for step in FARTHEST / 2 ** np.arange(1, BISECTIONS):
            near += step * (self._chance(near + step, rows) < target)
        return np.asarray(self.ways[rows] * (near + step))

    def _chance(self, fall: Floats, rows: Rows) -> Floats:
        """The chance that the empty side misses a protein which is this much fainter there."""
        points = np.arange(len(self._grid))
        places = points - fall[:, None] / (self._grid[1] - self._grid[0])
        below = np.floor(places).astype(int).clip(0, points[-2])
        lower, upper = (self._all_missed[rows[:, None], below + step] for step in (0, 1))
        logs = lower + (upper - lower) * (places - below).clip(0, 1)
        logs *= 2 ** places.clip(None, 0)  # Below the grid, nothing is found.
        return np.asarray((self._visibility[rows] * np.exp(logs)).sum(axis=1))


def _mean(logs: Floats, chosen: Flags) -> Floats:
    """The mean of each row's chosen cells, or minus infinity."""
    counts = chosen.sum(axis=1)
    return np.where(counts > 0, logs.sum(axis=1, where=chosen) / counts.clip(1), -np.inf)


def _sightings(logs: Floats, found: Flags, model: Model) -> Sightings:
    """Take the condition that has more of a protein, and the other if it has about as much."""
    levels = np.column_stack([_mean(logs, found & side) for side in model.sides])
    taken = (levels >= levels.max(axis=1, keepdims=True) - ALIKE)[:, model.tested.astype(int)]
    return Sightings(found & taken, ~found & taken, _mean(logs, found & taken))


def _fit_with_gaps(
    logs: Floats, model: Model, detection: Detection, offsets: Floats, variances: Floats
) -> tuple[Floats, Floats]:
    """Return the effect, and the share of the variance that the loss of low values hides.

    A gap pulls as far as a random loss cannot explain it. It adds no precision, since what it
    knows near the limit of detection does not hold further below.
    """
    found, values = np.isfinite(logs), np.nan_to_num(logs)
    gaps = ~found & (model.block_sums(found.astype(float)) > 0)
    slopes = np.minimum(detection.slope, LOGITS_PER_DEVIATION / np.sqrt(variances))
    loss_odds = detection.losses / (1 - detection.losses)
    fitted = values - least_squares(model, values, found.astype(float)).residuals
    for _ in range(MOST_STEPS):
        logits = slopes * (fitted + offsets - detection.midpoints)
        curve = special.expit(logits)
        faint = (1 - curve) / (1 - curve + loss_odds)  # The chance that the gap is no random loss.
        # Jaakkola and Jordan's bound on the curvature, with which a step never overshoots.
        distance = np.abs(logits).clip(1e-6)
        bound = np.tanh(distance / 2) / (2 * distance)
        weight = gaps * variances * slopes**2 * faint
        working = np.where(found, values, fitted - curve / (slopes * bound))
        fit = least_squares(model, working, found + weight * bound)
        before, fitted = fitted, working - fit.residuals
        if np.abs(fitted - before).max(where=gaps, initial=0) < TOLERANCE:
            break
    return fit.effect, _mean(variances * slopes**2 * curve * (1 - curve), found).clip(
        0, MOST_HIDDEN
    )
