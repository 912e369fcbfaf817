"""Making samples comparable, in two steps.

Replicates are scaled to each other, which no change between the conditions can upset. Then the
fold changes are measured from their densest cluster. So the unchanged proteins need not be the
majority, only the largest group that moves as one.
"""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import numpy as np
import pandas as pd
from scipy import special

from protally.analysis.compare.empirical_null import fit_null
from protally.analysis.compare.linear_model import Flags, Floats, Rows

TREND_PRIOR_SD = 0.05  # How far a log ratio is expected to drift for each unit of log abundance.
RATIO_TRIM, ABUNDANCE_TRIM = 0.3, 0.05
CLUSTER_WIDTH, LEAST_ERROR, RIVAL_SHARE = 0.25, 0.05, 0.75
GRID_STEP, GRID_REACH, ROUNDS, STEPS_IN_ROUND = 0.08, 10.0, 12, 15
MOST_PROTEINS = 3000
FEWEST_TO_PART = 100
EVEN_GAIN = 2.0  # In log likelihood, at which a hidden group is as likely as not.
LEAST_STEP, STEP_ERRORS = 0.4, 4  # In log2, and in standard errors.
MOST_BEHIND = 0.25


@dataclass(frozen=True)
class Baseline:
    """Each protein's log2 fold change if it is unchanged. `rival` is how far off another lies."""

    changes: Floats
    rival: float | None = None


def replicate_depths(counts: Floats, groups: Flags) -> Floats:
    """Total counts, corrected by the trimmed mean of M-values (Robinson and Oshlack 2010)."""
    depths = counts.sum(axis=0)
    for group in groups:
        alike = counts[:, group]
        typical = alike[:, np.sqrt(alike / depths[group]).sum(axis=0).argmax()]
        factors = np.array([_trimmed_mean(column, typical) for column in alike.T])
        depths[group] *= np.exp(factors - factors.mean())
    return np.asarray(depths)


def replicate_shifts(logs: Floats, groups: Flags) -> Floats:
    """Each experiment's median distance from its replicates, which gaps do not bias."""
    shifts = np.zeros(logs.shape[1])
    for group in groups:
        table = pd.DataFrame(logs[:, group])
        table = table[table.count(axis="columns") > 1]
        for _ in range(3):  # The mean of a protein with gaps depends on the shifts.
            distances = table.sub((table - shifts[group]).mean(axis="columns"), axis="index")
            medians = distances.dropna(axis="columns", how="all").median()
            shifts[group] = medians.reindex(table.columns, fill_value=0)
        shifts[group] -= shifts[group].mean()
    return shifts


def find_baseline(
    changes: Floats, errors: Floats, levels: Floats | None = None, as_given: float = 0
) -> Baseline:
    """Find the densest cluster of the true changes, and with `levels` its trend in abundance.

    The errors are taken out first (Kiefer and Wolfowitz's mixture), which parts clusters that
    overlap. Of two that are about as large, the one nearer the scale `as_given` is taken.
    """
    rows = np.flatnonzero(np.isfinite(changes) & (errors < GRID_REACH))
    if not len(rows):
        return Baseline(np.zeros(len(changes)))
    if levels is None:
        levels = np.zeros(len(changes))
    else:
        changes = changes - _change_of_class(changes, errors, levels, rows)
    coarse = _densest_cluster(changes, errors, levels, rows, as_given)
    offset = _offset_of_unchanged((changes - coarse.changes)[rows], errors[rows])
    return replace(coarse, changes=coarse.changes + offset)


def _change_of_class(changes: Floats, errors: Floats, levels: Floats, rows: Rows) -> Floats:
    """Return the change that the abundant proteins or the faint ones made as a class, if any.

    The instrument bends the counts smoothly with abundance. A step is the sample's doing, and must
    not pass for such a trend. The larger class is taken for the unchanged one.
    """
    if len(rows) < FEWEST_TO_PART:
        return np.zeros(len(changes))
    precisions, best = 1 / (errors[rows] ** 2 + CLUSTER_WIDTH**2), (np.inf, 0.0, 0.0)
    seen, prior = changes[rows], np.diag([0, TREND_PRIOR_SD**-2, 1])
    for cut in np.unique(np.quantile(levels[rows], np.arange(0.1, 0.96, 0.025))):
        basis = np.column_stack([np.ones(len(rows)), levels[rows], levels[rows] > cut])
        weights = precisions
        for _ in range(ROUNDS):  # Least squares with Cauchy's weights.
            information = (weighted := basis.T * weights) @ basis + prior
            effects = np.linalg.solve(information, weighted @ seen)
            squares = precisions * (seen - basis @ effects) ** 2
            weights = precisions / (1 + squares)
        sure = abs(effects[2]) > max(
            LEAST_STEP, STEP_ERRORS * np.linalg.inv(information)[2, 2] ** 0.5
        )
        if (loss := np.log1p(squares).sum()) < best[0]:
            best, residuals = (loss, cut, effects[2] * sure), seen - basis @ effects
    above = levels > best[1]
    steps = np.asarray(best[2] * (above.astype(float) - (above.mean() > 0.5)))
    if not (moved := steps[rows] != 0).any():
        return steps
    # If many of the class stayed behind, its proteins changed one by one.
    step = steps[rows][moved]
    behind = (residuals[moved] / step < -0.5) - special.ndtr(-abs(step) / 2 / errors[rows][moved])
    return steps if np.average(behind, weights=precisions[moved]) < MOST_BEHIND else 0 * steps


def _offset_of_unchanged(changes: Floats, errors: Floats) -> float:
    """Return the mean of the null component of a mixture, which small changes do not bias."""
    if len(changes) < FEWEST_TO_PART:
        return 0.0
    ranges: dict[str, Any] = {
        "centre": (-CLUSTER_WIDTH, CLUSTER_WIDTH),
        "inflation": (0.5, 2.5),
        "most_drift": CLUSTER_WIDTH,
    }
    parted, whole = (fit_null(changes, errors, **ranges, groups=groups) for groups in (True, False))
    return float(parted.centre * special.expit(whole.loss - parted.loss - EVEN_GAIN))


def _densest_cluster(
    changes: Floats, errors: Floats, levels: Floats, rows: Rows, as_given: float
) -> Baseline:
    rows = rows[np.argsort(changes[rows], kind="stable")][:: len(rows) // MOST_PROTEINS + 1]
    seen, variances = changes[rows], errors[rows] ** 2 + LEAST_ERROR**2
    levels = levels.clip(levels[rows].min(), levels[rows].max())
    levels = levels - np.average(levels[rows], weights=1 / variances)
    basis = np.column_stack([np.ones(len(rows)), levels[rows]])
    low, middle, high = np.quantile(seen, [0.01, 0.5, 0.99]) + np.array([-1, 0, 1])
    grid = np.arange(max(low, middle - GRID_REACH), min(high, middle + GRID_REACH), GRID_STEP)
    kernel = np.exp(-(((grid - grid[:, None]) / CLUSTER_WIDTH) ** 2) / 2)

    @lru_cache(maxsize=1)  # Without levels, the trend stays 0.
    def fits_at(trend: float) -> Floats:
        distances = (seen - trend * levels[rows])[:, None] - grid
        half_squares = distances**2 / (2 * variances[:, None])
        # Relative to the best, so that a change far beyond the grid still belongs to its end.
        return np.asarray(
            np.exp((half_squares.min(axis=1, keepdims=True) - half_squares).clip(-100))
        )

    shares, centre, trend = np.ones(len(grid)), 0.0, 0.0
    for _ in range(ROUNDS):
        fits = fits_at(trend)
        for _ in range(STEPS_IN_ROUND):
            shares = (shares * (1 / (fits @ shares) @ fits) / len(rows)).clip(1e-30)
        peaks = grid[_highest_peaks(kernel @ shares, len(rows))]
        peaks = peaks[np.argsort(np.abs(peaks - as_given))]
        near = np.abs(grid - peaks[0]) <= 2 * CLUSTER_WIDTH
        spread = np.cov(grid, aweights=shares * near, ddof=0)
        weights = (fits @ (shares * near)) / (fits @ shares) / (variances + spread)
        information = basis.T * weights @ basis + np.diag([0, TREND_PRIOR_SD**-2])
        centre, trend = np.linalg.solve(information, basis.T * weights @ seen)
    return Baseline(centre + trend * levels, peaks[1] - peaks[0] if len(peaks) > 1 else None)


def baseline_of(changes: Floats, errors: Floats) -> float:
    """Return the weighted mean change of reference proteins, with a floor on each variance."""
    return float(np.average(changes, weights=1 / (errors**2 + CLUSTER_WIDTH**2)))


def _highest_peaks(heights: Floats, proteins: int) -> Flags:
    tops = np.diff(np.sign(np.diff(heights, prepend=0, append=0))) < 0
    chance = 2 * np.sqrt(heights.max() / proteins)  # Few proteins may cluster by accident.
    return np.asarray(tops & (heights >= min(RIVAL_SHARE * heights.max(), heights.max() - chance)))


def _trimmed_mean(counts: Floats, typical: Floats) -> float:
    both = (counts > 0) & (typical > 0)
    shares, typical_shares = counts[both] / counts.sum(), typical[both] / typical.sum()
    ratios = np.log(shares / typical_shares)
    kept = _middle(ratios, RATIO_TRIM) & _middle(shares * typical_shares, ABUNDANCE_TRIM)
    variances = 1 / counts[both] + 1 / typical[both]
    return float(np.average(ratios[kept], weights=1 / variances[kept])) if kept.any() else 0.0


def _middle(values: Floats, trim: float) -> np.ndarray:
    cut = int(len(values) * trim)
    return pd.Series(values).rank().between(cut + 1, len(values) - cut).to_numpy()
