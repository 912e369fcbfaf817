"""One table's findings on two conditions: normalise, fit the model that suits it, estimate."""

import logging
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from protally.analysis.compare.abundance_model import AbundanceModel
from protally.analysis.compare.count_model import CountModel
from protally.analysis.compare.estimates import Estimate
from protally.analysis.compare.linear_model import Flags, Floats, Model
from protally.analysis.compare.normalisation import (
    baseline_of,
    find_baseline,
    replicate_depths,
    replicate_shifts,
)
from protally.analysis.compare.samples import Samples
from protally.analysis.measures import Measure, find_rows
from protally.analysis.settings import Contrast
from protally.errors import DataError, examples

logger = logging.getLogger(__name__)

TELLING_SHARE = 0.25
LEAST_SHARED = 0.2


@dataclass(frozen=True)
class Findings:
    """`found` and the standardised `residuals` are proteins x samples, `means` proteins x sides.

    `presence` and `amounts` say what points the way of each change: the share of the samples that
    have the protein, and the values in those that do.
    """

    proteins: pd.Index
    estimate: Estimate
    found: Flags
    means: Floats
    presence: Flags
    amounts: Flags
    residuals: NDArray[np.float32]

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
        )


def examine(measure: Measure, samples: Samples, contrast: Contrast) -> Findings:
    """Return the findings on the proteins that either condition has."""
    runs = measure.values[samples.of_experiments.index]
    proteins = runs.index[(runs > 0).any(axis="columns")].sort_values()
    fit: CountModel | AbundanceModel
    if measure.counted:
        fit = _fit_counts(samples.add_up(runs.loc[proteins].to_numpy()), samples, contrast)
    else:
        logs = _sample_logs(runs.loc[proteins].to_numpy(), samples, contrast)
        fit = AbundanceModel(logs, samples.model, use_gaps=measure.column != "heavy_to_light")
    baseline = np.zeros(len(proteins))
    if contrast.reference_proteins:
        steady = proteins.isin(find_rows(measure, pd.Series(contrast.reference_proteins)))
        baseline += _named_baseline(fit, steady, contrast)
    elif contrast.normalisation == "robust":
        baseline = _found_baseline(fit, samples)
    return _findings(proteins, fit, baseline, samples.model)


def _fit_counts(counts: Floats, samples: Samples, contrast: Contrast) -> CountModel:
    if contrast.normalisation == "robust":
        depths = replicate_depths(counts, samples.model.sides)
    elif contrast.normalisation == "total":
        depths = counts.sum(axis=0)
    else:  # Every experiment is as deep as any other, but a sample may have several.
        depths = samples.experiments.astype(float)
    return CountModel(counts, depths / depths.mean(), samples.model)


def _sample_logs(runs: Floats, samples: Samples, contrast: Contrast) -> Floats:
    found, totals = runs > 0, np.nansum(runs, axis=0)
    logs = np.log2(runs, out=np.full(runs.shape, np.nan), where=found)
    if contrast.normalisation == "robust":
        tested = samples.model.tested[samples.of_experiments]
        logs -= replicate_shifts(logs, (~tested, tested))
    elif contrast.normalisation == "total":
        logs -= np.log2(totals / totals.mean())
    logs[~found] = 0
    sums = samples.add_up(logs)
    with np.errstate(invalid="ignore"):
        return np.asarray(np.divide(sums, samples.add_up(found), out=sums))


def _found_baseline(fit: CountModel | AbundanceModel, samples: Samples) -> Floats:
    changes = fit.changes(np.zeros(len(fit.error)))
    errors = np.where(fit.well_measured, fit.error, np.inf)
    if isinstance(fit, CountModel):
        depths = np.log2(fit.sizes / samples.experiments)
        reference, condition = (depths[side].mean() for side in samples.model.sides)
        # A run that spends its time on abundant peptides loses the faint ones: there is a trend.
        levels = np.log2(fit.counts.sum(axis=1))
        baseline = find_baseline(changes, errors, levels, as_given=reference - condition)
    else:
        baseline = find_baseline(changes, errors)
    if fit.on_both_sides.mean() < LEAST_SHARED:
        logger.warning(
            "only %d of %d proteins are in both conditions, so the scale between them is unsure; "
            "--reference-proteins would settle it",
            fit.on_both_sides.sum(),
            len(changes),
        )
    elif baseline.rival is not None:
        logger.warning(
            "two groups of proteins lie %.1f-fold apart, and either could be the unchanged one; "
            "took the %s, which needs less scaling. --reference-proteins would settle it",
            2 ** abs(baseline.rival),
            "lower" if baseline.rival > 0 else "higher",
        )
    return baseline.changes


def _named_baseline(fit: CountModel | AbundanceModel, steady: Flags, contrast: Contrast) -> float:
    steady = steady & np.isfinite(fit.error) & fit.on_both_sides
    names = contrast.reference_proteins
    if not steady.any():
        cause = f"none of the reference proteins ({examples(names)}) is measured in both conditions"
        raise DataError(cause, "name them as the table does")
    level = logging.WARNING if steady.sum() < len(names) else logging.INFO
    logger.log(level, "normalised on %d of the %d reference proteins", steady.sum(), len(names))
    return baseline_of(fit.changes(np.zeros(len(steady)))[steady], fit.error[steady])


def _findings(
    proteins: pd.Index, fit: CountModel | AbundanceModel, baseline: Floats, model: Model
) -> Findings:
    estimate, levels = fit.estimate(baseline), fit.quantities()
    found, sides = levels > 0, np.array(model.sides).T
    sums = np.column_stack([levels.sum(axis=1, where=found & side) for side in model.sides])
    # The two conditions meet, so that the mean scale stays what it was.
    sums *= 2 ** np.outer(baseline, model.tested.mean() - np.array([0, 1]))
    having, measured = (
        np.column_stack([cells[:, side].sum(axis=1) for side in model.sides])
        for cells in (found, np.isfinite(levels))
    )
    with np.errstate(invalid="ignore"):
        means, in_amounts = sums / measured, np.diff(np.log2(sums / having))[:, 0]
    way, in_presence = np.sign(estimate.change), np.diff(having / sides.sum(axis=0))[:, 0]
    presence = (way * in_presence >= TELLING_SHARE) | np.isnan(in_amounts)
    amounts = way * in_amounts >= TELLING_SHARE * np.abs(estimate.change)
    return Findings(proteins, estimate, found, means, presence, amounts, fit.residuals)
