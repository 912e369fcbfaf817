"""Making samples comparable, in two steps.

Replicates are scaled to each other, which no change between the conditions can upset. Then the
fold changes are measured from their densest cluster. So the unchanged proteins need not be the
majority, only the largest group that moves as one.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from protally.analysis.compare.linear_model import Flags, Floats

TREND_LEEWAY = 0.05  # How far a log ratio is expected to drift for each unit of log abundance.
RATIO_TRIM, ABUNDANCE_TRIM = 0.3, 0.05
CLUSTER_WIDTH, LEAST_ERROR, RIVAL_SHARE = 0.25, 0.05, 0.75
GRID_STEP, GRID_REACH, ROUNDS, STEPS_IN_ROUND = 0.08, 10.0, 12, 15
MOST_PROTEINS = 3000


@dataclass(frozen=True)
class Baseline:
    """Each protein's log2 fold change if it is unchanged. `rival` is how far off another lies."""

    changes: Floats
    rival: float | None = None


def replicate_depths(counts: Floats, sides: tuple[Flags, Flags]) -> Floats:
    """Total counts, corrected by the trimmed mean of M-values (Robinson and Oshlack 2010)."""
    depths = counts.sum(axis=0)
    for side in sides:
        alike = counts[:, side]
        typical = alike[:, np.sqrt(alike / depths[side]).sum(axis=0).argmax()]
        factors = np.array([_trimmed_mean(column, typical) for column in alike.T])
        depths[side] *= np.exp(factors - factors.mean())
    return np.asarray(depths)


def replicate_shifts(logs: Floats, sides: tuple[Flags, Flags]) -> Floats:
    """Each experiment's median distance from its replicates, which gaps do not bias."""
    shifts = np.zeros(logs.shape[1])
    for side in sides:
        table = pd.DataFrame(logs[:, side])
        table = table[table.count(axis="columns") > 1]
        for _ in range(3):  # The mean of a protein with gaps depends on the shifts.
            distances = table.sub((table - shifts[side]).mean(axis="columns"), axis="index")
            medians = distances.dropna(axis="columns", how="all").median()
            shifts[side] = medians.reindex(table.columns, fill_value=0)
        shifts[side] -= shifts[side].mean()
    return shifts


def find_baseline(
    changes: Floats, errors: Floats, levels: Floats | None = None, as_given: float = 0
) -> Baseline:
    """Find the densest cluster of the true changes, and with `levels` its trend in abundance.

    The errors are taken out first (Kiefer and Wolfowitz's mixture), which parts clusters that
    overlap. Of two that are about as large, the one nearer the scale `as_given` is taken.
    """
    levels = np.zeros(len(changes)) if levels is None else levels
    rows = np.flatnonzero(np.isfinite(changes) & (errors < GRID_REACH))
    if not len(rows):
        return Baseline(np.zeros(len(changes)))
    rows = rows[np.argsort(changes[rows], kind="stable")][:: len(rows) // MOST_PROTEINS + 1]
    seen, variances = changes[rows], errors[rows] ** 2 + LEAST_ERROR**2
    levels = levels.clip(levels[rows].min(), levels[rows].max())
    levels = levels - np.average(levels[rows], weights=1 / variances)
    basis = np.column_stack([np.ones(len(rows)), levels[rows]])
    low, middle, high = np.quantile(seen, [0.01, 0.5, 0.99]) + np.array([-1, 0, 1])
    grid = np.arange(max(low, middle - GRID_REACH), min(high, middle + GRID_REACH), GRID_STEP)
    kernel = np.exp(-(((grid - grid[:, None]) / CLUSTER_WIDTH) ** 2) / 2)
    shares, centre, trend = np.ones(len(grid)), 0.0, 0.0
    for _ in range(ROUNDS):
        distances = (seen - trend * levels[rows])[:, None] - grid
        misfits = distances**2 / (2 * variances[:, None])
        # Relative to the best, so that a change far beyond the grid still belongs to its end.
        fits = np.exp((misfits.min(axis=1, keepdims=True) - misfits).clip(-100))
        for _ in range(STEPS_IN_ROUND):
            shares = (shares * (1 / (fits @ shares) @ fits) / len(rows)).clip(1e-30)
        peaks = grid[_highest_peaks(kernel @ shares, len(rows))]
        peaks = peaks[np.argsort(np.abs(peaks - as_given))]
        near = np.abs(grid - peaks[0]) <= 2 * CLUSTER_WIDTH
        spread = np.cov(grid, aweights=shares * near, ddof=0)
        weights = (fits @ (shares * near)) / (fits @ shares) / (variances + spread)
        stiffness = basis.T * weights @ basis + np.diag([0, TREND_LEEWAY**-2])
        centre, trend = np.linalg.solve(stiffness, basis.T * weights @ seen)
    return Baseline(centre + trend * levels, peaks[1] - peaks[0] if len(peaks) > 1 else None)


def baseline_of(changes: Floats, errors: Floats) -> float:
    """The mean change of reference proteins. However precise, none outweighs the others."""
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
