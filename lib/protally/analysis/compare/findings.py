"""One table's findings on two conditions: normalise, fit the model that suits it, estimate."""

import logging
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from protally.analysis.compare.abundance_model import AbundanceModel
from protally.analysis.compare.count_model import CountModel
from protally.analysis.compare.estimates import Estimate
from protally.analysis.compare.linear_model import Floats, Model
from protally.analysis.compare.normalisation import (
    Baseline,
    count_levels,
    find_baseline,
    replicate_depths,
    replicate_shifts,
)
from protally.analysis.compare.samples import Samples
from protally.analysis.measures import Measure
from protally.analysis.settings import Contrast

logger = logging.getLogger(__name__)

FEWEST_EXPECTED = 3  # With fewer spectra on a side, a log ratio is too lopsided to average.


@dataclass(frozen=True)
class Findings:
    """The matrices are proteins x samples: normalised quantities, and standardised residuals."""

    proteins: pd.Index
    estimate: Estimate
    levels: Floats
    residuals: NDArray[np.float32]


def examine(measure: Measure, samples: Samples, contrast: Contrast) -> Findings:
    """Return the findings on the proteins that either condition has."""
    runs = measure.values[samples.of_experiments.index]
    runs = runs[(runs > 0).any(axis="columns")].sort_index()
    proteins, values = runs.index, runs.to_numpy(copy=True)
    del runs
    if measure.counted:
        return _examine_counts(proteins, values, samples, contrast)
    return _examine_abundances(proteins, values, samples, contrast, measure.column)


def _examine_counts(
    proteins: pd.Index, runs: Floats, samples: Samples, contrast: Contrast
) -> Findings:
    model, counts = samples.model, samples.add_up(runs)
    totals, robust = counts.sum(axis=0), contrast.normalisation == "robust"
    # Without normalising, every experiment is as deep as any other, but a sample may have several.
    plain = np.bincount(samples.of_experiments).astype(float)
    depths = plain if contrast.normalisation == "none" else totals
    sizes = np.broadcast_to(depths / depths.mean(), counts.shape)
    if robust:
        sizes = replicate_depths(counts, model)
    fit, baseline = CountModel(counts, sizes, model), np.zeros(len(counts))
    if robust:
        smaller = min(totals[side].sum() for side in model.sides) / totals.sum()
        errors = np.where(counts.sum(axis=1) * smaller >= FEWEST_EXPECTED, fit.error, np.inf)
        reference, condition = (np.log2(totals / plain)[side].mean() for side in model.sides)
        found = find_baseline(
            fit.changes(baseline), errors, count_levels(counts), reference - condition
        )
        baseline = _accept(found)
    levels = counts / sizes
    _move(levels, baseline, model)
    return Findings(proteins, fit.estimate(baseline), levels, fit.residuals)


def _examine_abundances(
    proteins: pd.Index, runs: Floats, samples: Samples, contrast: Contrast, column: str
) -> Findings:
    model, found, totals = samples.model, runs > 0, np.nansum(runs, axis=0)
    runs[~found] = np.nan
    logs = np.log2(runs, out=runs)
    if contrast.normalisation == "robust":
        tested = model.tested[samples.of_experiments]
        logs -= replicate_shifts(logs, (~tested, tested))
    elif contrast.normalisation == "total":
        logs -= np.log2(totals / totals.mean())
    with np.errstate(invalid="ignore"):
        logs = samples.add_up(np.nan_to_num(logs, copy=False)) / samples.add_up(found)
    fit = AbundanceModel(logs, model, use_gaps=column != "heavy_to_light")
    baseline = np.zeros(len(logs))
    if contrast.normalisation == "robust":
        baseline = _accept(find_baseline(fit.changes(baseline), fit.error))
    levels = np.exp2(logs, out=logs)
    _move(levels, baseline, model)
    return Findings(proteins, fit.estimate(baseline), levels, fit.residuals)


def _accept(baseline: Baseline) -> Floats:
    if baseline.rival is not None:
        logger.warning(
            "two large groups of proteins lie %.1f-fold apart, and either could be the unchanged "
            "one; took the %s, which needs less scaling",
            2 ** abs(baseline.rival),
            "lower" if baseline.rival > 0 else "higher",
        )
    return baseline.changes


def _move(levels: Floats, baseline: Floats, model: Model) -> None:
    """Let the two conditions meet, so that the mean scale stays what it was."""
    for side, share in zip(model.sides, model.tested.mean() - np.array([0, 1]), strict=True):
        np.multiply(levels, 2 ** (share * baseline[:, None]), out=levels, where=side)
