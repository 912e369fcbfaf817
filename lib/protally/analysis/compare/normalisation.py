"""Making samples comparable, in two steps.

Replicates are scaled to each other, which no change between the conditions can upset. Then the
fold changes are measured from their densest cluster. So the unchanged proteins need not be the
majority, only the largest group that moves as one.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from protally.analysis.compare.linear_model import Flags, Floats, Model

TREND_LEEWAY = 0.05  # How far a log ratio is expected to drift for each unit of log abundance.
TYPICAL_DISPERSION, OUTLYING_DEVIATIONS, DEPTH_STEPS = 0.1, 3.0, 8
CLUSTER_WIDTH, LEAST_ERROR, RIVAL_SHARE = 0.25, 0.05, 0.75
GRID_STEP, GRID_REACH, ROUNDS, STEPS_IN_ROUND = 0.08, 10.0, 12, 15
MOST_PROTEINS = 3000


@dataclass(frozen=True)
class Baseline:
    """Each protein's log2 fold change if it is unchanged. `rival` is how far off another lies."""

    changes: Floats
    rival: float | None = None


def count_levels(counts: Floats) -> Floats:
    """Log2 of each protein's spectra. Their sum says nothing of how the samples share them."""
    return np.asarray(np.log2(counts.sum(axis=1) + 1))


def replicate_depths(counts: Floats, model: Model) -> Floats:
    """Proteins x samples: each sample's depth among its replicates, by a robust Poisson fit.

    Depth follows abundance, because a run that spends its time on abundant peptides loses the
    faint ones. Between the conditions the scale is that of the totals.
    """
    levels, totals = count_levels(counts) * np.log(2), counts.sum(axis=0)
    basis = np.column_stack([np.ones(len(levels)), levels - levels.mean()])
    lines = np.column_stack([np.log(totals / totals.mean()), np.zeros(len(totals))])
    rows = np.argsort(levels, kind="stable")[:: -(len(levels) // MOST_PROTEINS + 1)]
    for side in model.sides:
        lines[side] = _depth_lines(counts[np.ix_(rows, side)], basis[rows], lines[side])
    return np.exp(basis @ lines.T)


def _depth_lines(counts: Floats, basis: Floats, lines: Floats) -> Floats:
    ridge = np.array([1e-6, TREND_LEEWAY**-2])
    products = np.einsum("pa,pb->pab", basis, basis).reshape(-1, 4)
    for _ in range(DEPTH_STEPS):
        sizes = np.exp(basis @ lines.T)
        means = sizes * (counts.sum(axis=1) / sizes.sum(axis=1))[:, None]
        inflation = 1 + TYPICAL_DISPERSION * means
        limit = OUTLYING_DEVIATIONS * np.sqrt(means * inflation + 1)
        pull = ((counts - means).clip(-limit, limit) / inflation).T @ basis - ridge * lines
        stiffness = ((means / inflation).T @ products).reshape(-1, 2, 2) + np.diag(ridge)
        steps = np.linalg.solve(stiffness, pull[..., None])[..., 0].clip(-1, 1)
        lines = lines + steps - steps.mean(axis=0)
    return lines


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
    low, middle, high = np.quantile(seen, [0.01, 0.5, 0.99]) + np.array([-0.5, 0, 0.5])
    grid = np.arange(max(low, middle - GRID_REACH), min(high, middle + GRID_REACH), GRID_STEP)
    kernel = np.exp(-(((grid - grid[:, None]) / CLUSTER_WIDTH) ** 2) / 2)
    shares, centre, trend = np.ones(len(grid)), 0.0, 0.0
    for _ in range(ROUNDS):
        distances = (seen - trend * levels[rows])[:, None] - grid
        fits = np.exp(-(distances**2 / (2 * variances[:, None])).clip(None, 100))
        for _ in range(STEPS_IN_ROUND):
            shares = (shares * (1 / (fits @ shares) @ fits) / len(rows)).clip(1e-30)
        heights = kernel @ shares
        tops = np.diff(np.sign(np.diff(heights, prepend=0, append=0))) < 0
        chance = 2 * np.sqrt(heights.max() / len(rows))  # Few proteins may cluster by accident.
        peaks = np.flatnonzero(
            tops & (heights >= min(RIVAL_SHARE * heights.max(), heights.max() - chance))
        )
        peaks = peaks[np.argsort(np.abs(grid[peaks] - as_given))]
        near = np.abs(grid - grid[peaks[0]]) <= 2 * CLUSTER_WIDTH
        spread = np.cov(grid, aweights=shares * near, ddof=0)
        weights = (fits @ (shares * near)) / (fits @ shares) / (variances + spread)
        stiffness = basis.T * weights @ basis + np.diag([0, TREND_LEEWAY**-2])
        centre, trend = np.linalg.solve(stiffness, basis.T * weights @ seen)
    rival = grid[peaks[1]] - grid[peaks[0]] if len(peaks) > 1 else None
    return Baseline(centre + trend * levels, rival)
