"""One table's findings on one question: find the baseline, and estimate the changes from it."""

import logging
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from protally.analysis.compare.abundance_model import AbundanceEffect, AbundanceModel
from protally.analysis.compare.count_model import CountEffect, CountModel
from protally.analysis.compare.estimates import Estimate
from protally.analysis.compare.fitting import Scaled
from protally.analysis.compare.hypotheses import Hypothesis
from protally.analysis.compare.linear_model import Flags, Floats
from protally.analysis.compare.normalisation import baseline_of, find_baseline
from protally.analysis.measures import find_rows
from protally.analysis.settings import Contrast
from protally.errors import DataError, examples

logger = logging.getLogger(__name__)

TELLING_SHARE = 0.25
LEAST_SHARED = 0.2
_ADVICE = "to settle it, run compare with --reference-proteins"


@dataclass(frozen=True)
class Findings:
    """`found` and the standardised `residuals` are proteins x samples, `means` proteins x sides.

    `presence` and `amounts` say what agrees with each change's sign: the share of the samples
    that have the protein, and the values in those that do.
    """

    proteins: pd.Index
    estimate: Estimate
    found: Flags
    means: Floats
    presence: Flags
    amounts: Flags
    residuals: Floats
    baseline: Floats

    def baseline_of(self, proteins: pd.Index) -> Floats:
        """Return the baseline of these `proteins`. One without findings gets the median."""
        known = pd.Series(self.baseline, self.proteins).reindex(proteins)
        return np.asarray(known.fillna(known.median()), np.float64)

    def reindexed(self, proteins: pd.Index) -> "Findings":
        """Return the same findings in the rows of a longer list of proteins."""
        places = self.proteins.get_indexer(proteins)

        def taken(values: NDArray[Any], blank: float = 0) -> NDArray[Any]:
            rows: NDArray[Any] = values[places]
            rows[places < 0] = blank
            return rows

        return Findings(
            proteins,
            self.estimate.taken(places),
            taken(self.found),
            taken(self.means, np.nan),
            taken(self.presence),
            taken(self.amounts),
            taken(self.residuals),
            taken(self.baseline),
        )


def examine(
    scaled: Scaled, model: CountModel | AbundanceModel, hypothesis: Hypothesis, contrast: Contrast
) -> Findings:
    """Return the findings on the proteins that either side has."""
    effect = model.ask(hypothesis)
    proteins = scaled.proteins[effect.rows]
    baseline = np.zeros(len(proteins))
    if contrast.reference_proteins:
        steady = proteins.isin(find_rows(scaled.measure, pd.Series(contrast.reference_proteins)))
        baseline += _named_baseline(effect, steady, contrast, hypothesis.span)
    elif scaled.normalisation == "robust":
        baseline = _found_baseline(effect, hypothesis, scaled)
    return _findings(proteins, effect, baseline, hypothesis)


def _found_baseline(
    effect: CountEffect | AbundanceEffect, hypothesis: Hypothesis, scaled: Scaled
) -> Floats:
    span = hypothesis.span
    changes = span * effect.changes(np.zeros(len(effect.error)))
    errors = span * np.where(effect.well_measured, effect.error, np.inf)
    levels = None
    if isinstance(effect, CountEffect):
        # A run that spends its time on abundant peptides loses the faint ones: there is a trend.
        levels = np.log2(effect.counts[:, hypothesis.sides.any(axis=0)].sum(axis=1))
    reference, condition = (
        scaled.loadings[hypothesis.samples[side]].mean() for side in hypothesis.sides
    )
    baseline = find_baseline(changes, errors, levels, as_given=reference - condition)
    if effect.on_both_sides.mean() < LEAST_SHARED:
        logger.warning(
            "%s: only %d of %d %ss are on both sides, so the scale between them is unsure; "
            f"{_ADVICE}",
            hypothesis.name,
            effect.on_both_sides.sum(),
            len(changes),
            scaled.measure.row,
        )
    elif baseline.rival is not None:
        logger.warning(
            "%s: two groups of %ss lie %.1f-fold apart, and either could be the unchanged "
            f"one; took the %s, which needs less scaling; {_ADVICE}",
            hypothesis.name,
            scaled.measure.row,
            2 ** abs(baseline.rival),
            "lower" if baseline.rival > 0 else "higher",
        )
    return baseline.changes / span


def _named_baseline(
    effect: CountEffect | AbundanceEffect, steady: Flags, contrast: Contrast, span: float
) -> float:
    steady = steady & np.isfinite(effect.error) & effect.on_both_sides
    names = contrast.reference_proteins
    if not steady.any():
        cause = f"none of the reference proteins ({examples(names)}) is measured in both conditions"
        raise DataError(cause, "name them as the table does")
    level = logging.WARNING if steady.sum() < len(names) else logging.INFO
    logger.log(level, "normalised on %d of the %d reference proteins", steady.sum(), len(names))
    return baseline_of(effect.changes(np.zeros(len(steady)))[steady], span * effect.error[steady])


def _findings(
    proteins: pd.Index,
    effect: CountEffect | AbundanceEffect,
    baseline: Floats,
    hypothesis: Hypothesis,
) -> Findings:
    estimate, levels, sides = effect.estimate(baseline), effect.quantities(), hypothesis.sides
    found, sizes = levels > 0, sides.sum(axis=1)
    sums = np.column_stack([levels.sum(axis=1, where=found & side) for side in sides])
    # The two sides meet, so that the mean scale stays what it was.
    sums *= 2 ** np.outer(baseline * hypothesis.span, sizes[1] / sizes.sum() - np.array([0, 1]))
    having, measured = (
        np.column_stack([cells[:, side].sum(axis=1) for side in sides])
        for cells in (found, np.isfinite(levels))
    )
    with np.errstate(invalid="ignore"):
        means, in_amounts = sums / measured, np.diff(np.log2(sums / having))[:, 0]
    signs, in_presence = np.sign(estimate.change), np.diff(having / sizes)[:, 0]
    presence = (signs * in_presence >= TELLING_SHARE) | np.isnan(in_amounts)
    amounts = signs * in_amounts >= TELLING_SHARE * np.abs(estimate.change) * hypothesis.span
    return Findings(proteins, estimate, found, means, presence, amounts, effect.residuals, baseline)
