"""A moderated t-test on log abundances (Smyth 2004), in which a gap is evidence too.

A protein without gaps gets limma's test. Where both sides have values, a gap enters the likelihood
as the chance of missing the protein. Where one side mostly lacks it, see `absences`.
"""

from functools import cached_property

import numpy as np
from scipy import special

from protally.analysis.compare.absences import Absences
from protally.analysis.compare.correlation import within_blocks
from protally.analysis.compare.detection import Detection, fit_detection, mean_of, sightings_of
from protally.analysis.compare.drift import drift_of_abundances
from protally.analysis.compare.estimates import CRITICAL_SCORE, Estimate, score_of
from protally.analysis.compare.hypotheses import Hypothesis
from protally.analysis.compare.linear_model import DesignMatrix, Flags, Floats, Rows, least_squares
from protally.analysis.compare.moderation import moderate
from protally.analysis.compare.run_weights import MOST_PROTEINS, sample_weights

LOGITS_PER_DEVIATION = 1.7  # The logistic curve that is closest to the normal one.
MOST_HIDDEN = 0.4
MOST_STEPS, TOLERANCE = 40, 1e-3
STRAY_SCORE = 3.0  # The gaps speak for a side with stray values only if they are this clear.
EMPTY_GROUP_SD = 1.0  # In log2, of the level of a condition that is below the limit of detection.


class AbundanceModel:
    """The fit of proteins x samples of log2 abundances, of which each row has at least one.

    `gaps` are the missing values that hint at a low amount, and `precisions` each value's weight.
    `groups` tell the replicates, and `peptides` is each protein's log number of them.
    """

    def __init__(
        self,
        logs: Floats,
        gaps: Flags,
        precisions: Floats,
        design: DesignMatrix,
        groups: Flags,
        peptides: Floats | None = None,
    ) -> None:
        self.logs, self.gaps, self.design, self._groups = logs, gaps, design, groups
        self.sample_weights = _sample_weights(logs, precisions, design)
        self.weights = precisions * self.sample_weights
        self.variance_ratios = np.zeros(len(logs))
        if design.random:
            residuals = _fit_rows(
                design.without_subjects(), logs, self.weights, self.variance_ratios
            )[0]
            correlations = within_blocks(design, np.where(precisions > 0, residuals, np.nan))
            self.variance_ratios = correlations / (1 - correlations)
        self.residuals, df = _fit_rows(design, logs, self.weights, self.variance_ratios)
        self.variances, self.df = np.full((2, len(logs)), np.nan)
        if (df := df.sum(axis=1).round()).any():
            squares, levels = (self.residuals**2).sum(axis=1), mean_of(logs, np.isfinite(logs))
            self.variances, self.df = moderate(squares, df, levels, peptides)
            self.residuals /= np.sqrt(self.variances)[:, None]

    @cached_property
    def detection(self) -> Detection | None:
        if not self.gaps.any() or np.isnan(self.variances).all():
            return None
        return fit_detection(sightings_of(self.logs, self.gaps, self._groups), self._groups)

    def ask(self, hypothesis: Hypothesis) -> "AbundanceEffect":
        return AbundanceEffect(self, hypothesis)

    def any_difference(self, null: DesignMatrix, offsets: Floats) -> Floats:
        """Return the p-values of the moderated F-test against a `null` model with these offsets."""
        residuals, df = zip(
            *(
                _fit_rows(design, self.logs - offsets, self.weights, self.variance_ratios)
                for design in (null, self.design)
            ),
            strict=True,
        )
        gain, tested = (
            (residuals[0] ** 2 - residuals[1] ** 2).sum(axis=1),
            (df[0] - df[1]).sum(axis=1).round(),
        )
        tested[tested < 1] = np.nan
        return np.asarray(special.fdtrc(tested, self.df, gain.clip(0) / tested / self.variances))


class AbundanceEffect:
    """What the abundances say of one hypothesis, for the `rows` that either side has."""

    def __init__(self, model: AbundanceModel, hypothesis: Hypothesis) -> None:
        samples, involved = hypothesis.samples, hypothesis.sides.any(axis=0)
        self.rows = rows = np.flatnonzero(np.isfinite(model.logs[:, samples[involved]]).any(axis=1))
        cells = np.ix_(rows, samples)
        self._logs, self._gaps, self._weights = (
            model.logs[cells],
            model.gaps[cells],
            model.weights[cells],
        )
        self._variances, self._df, self._ratios = (
            model.variances[rows],
            model.df[rows],
            model.variance_ratios[rows],
        )
        self._model, self._hypothesis = model, hypothesis
        self.residuals = model.residuals[cells]
        self._change, precision = np.empty((2, len(rows)))
        for part in hypothesis.full.in_parts(len(rows)):
            fit = least_squares(
                hypothesis.full,
                np.nan_to_num(self._logs[part]),
                self._weights[part],
                self._ratios[part],
            )
            self._change[part], precision[part] = fit.effect, fit.precision
        self.error = np.sqrt(self._variances / precision)
        # Near the limit of detection only the high values are seen, which bends a fold change.
        found = np.isfinite(self._logs)
        values = found[:, involved].sum(axis=1)
        self.on_both_sides = both = hypothesis.on_both_sides(found)
        self.well_measured = values >= (np.median(values[both]) if both.any() else 0)

    def quantities(self) -> Floats:
        """Return the abundances, on the linear scale."""
        return np.exp2(self._logs)

    def changes(self, baseline: Floats) -> Floats:
        """Return the log2 fold changes above a baseline, from the values alone."""
        return self._change - baseline

    def estimate(self, baseline: Floats) -> Estimate:
        """`baseline` is the log2 fold change that stands for no change."""
        hypothesis, df = self._hypothesis, self._df
        change, error = self._change.copy(), self.error.copy()
        detection = self._model.detection and self._model.detection.of_samples(hypothesis.samples)
        if detection:
            self._weigh_gaps(detection, change, error)
        change -= baseline
        chosen = self.well_measured & np.isfinite(error)
        error = np.hypot(
            error,
            drift_of_abundances(
                change[chosen], error[chosen], df[chosen], self._variances[chosen], hypothesis.span
            ),
        )
        by_absence = np.zeros(len(change), bool)

        def scores(supposed: Floats, rows: Rows) -> Floats:
            t = (change[rows] - supposed) / error[rows]
            found = np.sign(t) * score_of(special.stdtr(df[rows], -np.abs(t)))
            if (lone := by_absence[rows]).any():
                found[lone] = absences.scores(supposed[lone] + baseline[rows[lone]], rows[lone])
            return np.asarray(found)

        if detection:
            absences = Absences(self._logs, self._gaps, self._variances, hypothesis, detection)
            rows = np.flatnonzero(absences.signs)
            of_amounts = absences.signs[rows] * scores(np.zeros(len(rows)), rows)
            # A stray value tells the amount, but does not undo the evidence of the gaps.
            of_gaps = np.abs(absences.scores(baseline[rows], rows))
            rows = rows[
                ~absences.strays[rows]
                | ~(of_amounts >= of_gaps) & ((of_gaps > STRAY_SCORE) | np.isnan(of_amounts))
            ]
            by_absence[rows], error[rows] = True, np.nan
            change[rows] = absences.changes(rows, baseline[0])
        return Estimate(change, error, scores, np.full(len(change), CRITICAL_SCORE), df)

    def _weigh_gaps(self, detection: Detection, change: Floats, error: Floats) -> None:
        """Correct the changes and errors of the proteins with gaps, in place."""
        hypothesis = self._hypothesis
        several = len(hypothesis.groups) > 2
        gapped = np.flatnonzero(self._gaps.any(axis=1) & (np.isfinite(change) | several))
        for part in hypothesis.full.in_parts(len(gapped)):
            rows = gapped[part]
            logs, gaps, weights, variances = (
                self._logs[rows],
                self._gaps[rows],
                self._weights[rows],
                self._variances[rows, None],
            )
            sightings = sightings_of(logs, gaps, hypothesis.groups)
            visibility = detection.visibility(
                sightings, variances[:, 0] / sightings.found.sum(axis=1)
            )
            offsets = (visibility @ detection.grid - sightings.level)[:, None]
            if several:
                logs, gaps, weights = _with_empty_groups(
                    logs, gaps, weights, hypothesis.groups, detection.midpoints - offsets, variances
                )
                fit = least_squares(
                    hypothesis.full, np.nan_to_num(logs), weights, self._ratios[rows]
                )
                error[rows] = np.sqrt(variances[:, 0] / fit.precision)
            change[rows], hidden = _fit_with_gaps(
                logs,
                gaps,
                weights,
                hypothesis.full,
                self._ratios[rows],
                detection,
                offsets,
                variances,
            )
            error[rows] /= np.sqrt(1 - hidden)
        change[np.isnan(error)] = np.nan


def _fit_rows(
    design: DesignMatrix, logs: Floats, weights: Floats, ratios: Floats
) -> tuple[Floats, Floats]:
    """Return the weighted residuals, and each cell's share of the residual degrees of freedom."""
    residuals, df = np.empty((2, *logs.shape))
    for part in design.in_parts(len(logs)):
        fit = least_squares(design, np.nan_to_num(logs[part]), weights[part], ratios[part])
        residuals[part], df[part] = (
            np.sqrt(weights[part]) * fit.residuals,
            (weights[part] > 0) - fit.leverages,
        )
    return residuals, df


def _sample_weights(logs: Floats, precisions: Floats, design: DesignMatrix) -> Floats:
    rows = np.argsort(np.isnan(logs).sum(axis=1), kind="stable")[:MOST_PROTEINS]

    def squares_at(weights: Floats) -> tuple[Floats, Floats]:
        residuals, df = _fit_rows(
            design.without_subjects(), logs[rows], precisions[rows] * weights, np.zeros(len(rows))
        )
        return residuals**2, df

    return sample_weights(squares_at, logs.shape[1])


def _with_empty_groups(
    logs: Floats, gaps: Flags, weights: Floats, groups: Flags, limits: Floats, variances: Floats
) -> tuple[Floats, Flags, Floats]:
    """Put each condition that lacks a protein at its limit of detection, with a wide error.

    A contrast of several conditions has no answer otherwise. No such level is above a measured one.
    """
    found = np.isfinite(logs)
    levels = np.column_stack([mean_of(logs, found & group) for group in groups])
    empty = np.isinf(levels) @ groups & gaps
    lowest = levels.min(axis=1, where=np.isfinite(levels), initial=np.inf)[:, None]
    sizes = (empty @ groups.T.astype(float) @ groups).clip(1)
    weight = variances / (variances + sizes * EMPTY_GROUP_SD**2)
    logs = np.where(empty, np.minimum(limits - EMPTY_GROUP_SD, lowest), logs)
    return logs, gaps & ~empty, np.where(empty, weight, weights)


def _fit_with_gaps(
    logs: Floats,
    gaps: Flags,
    weights: Floats,
    design: DesignMatrix,
    ratios: Floats,
    detection: Detection,
    offsets: Floats,
    variances: Floats,
) -> tuple[Floats, Floats]:
    """Return the effect, and the share of the variance that the loss of low values hides.

    A gap pulls as far as a random loss cannot explain it. It adds no precision, since what it
    knows near the limit of detection does not hold further below.
    """
    found, values = np.isfinite(logs), np.nan_to_num(logs)
    fit = least_squares(design, values, weights, ratios)
    gaps = gaps & _is_predicted(design, weights)
    slopes = np.minimum(detection.slope, LOGITS_PER_DEVIATION / np.sqrt(variances))
    loss_odds = detection.losses / (1 - detection.losses)
    fitted, effect, rows = fit.fitted, fit.effect, np.arange(len(logs))
    for _ in range(MOST_STEPS):
        logits = slopes[rows] * (fitted[rows] + offsets[rows] - detection.midpoints)
        curve = special.expit(logits)
        faint = (1 - curve) / (1 - curve + loss_odds)  # The chance that the gap is no random loss.
        # Jaakkola and Jordan's bound on the curvature, with which a step never overshoots.
        distance = np.abs(logits).clip(1e-6)
        bound = np.tanh(distance / 2) / (2 * distance)
        weight = gaps[rows] * variances[rows] * slopes[rows] ** 2 * faint
        working = np.where(found[rows], values[rows], fitted[rows] - curve / (slopes[rows] * bound))
        fit = least_squares(design, working, weights[rows] + weight * bound, ratios[rows])
        steps = np.abs(fit.fitted - fitted[rows]).max(axis=1, where=gaps[rows], initial=0)
        fitted[rows], effect[rows] = fit.fitted, fit.effect
        if not len(rows := rows[steps >= TOLERANCE]):
            break
    curve = special.expit(slopes * (fitted + offsets - detection.midpoints))
    return effect, mean_of(variances * slopes**2 * curve * (1 - curve), found).clip(0, MOST_HIDDEN)


def _is_predicted(design: DesignMatrix, weights: Floats) -> Flags:
    """Tell the cells whose fitted value is estimable. In a batch without values, none is."""
    faint = np.where(weights > 0, weights, 1e-8)
    leverages = least_squares(design.without_subjects(), faint, faint).leverages
    return np.asarray(leverages < 1e-5)
