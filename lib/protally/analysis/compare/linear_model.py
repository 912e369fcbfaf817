"""Weighted least squares for every protein at once.

Blocks (pairs or batches) are absorbed by centring within them, and the few other columns are
swept out one at a time. So 50 pairs cost no more than none, and a weight of 0 is a missing value.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
from numpy.typing import NDArray

from protally.runtime.progress import counted

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Rows = NDArray[np.intp]

_NOTHING_LEFT = 1e-10  # The share of a column below which the earlier columns explain it.
_CELLS_AT_ONCE = 50_000


@dataclass(frozen=True)
class Model:
    """Each sample's block, as sorted codes from 0, and the covariates. The last one is tested."""

    blocks: NDArray[np.intp]
    covariates: tuple[Floats, ...]

    @property
    def tested(self) -> Flags:
        """Which samples are of the condition, and not of the reference."""
        return self.covariates[-1] > 0

    @property
    def sides(self) -> tuple[Flags, Flags]:
        """The samples of the reference, and those of the condition."""
        return ~self.tested, self.tested

    def on_both_sides(self, found: Flags) -> Flags:
        return np.asarray(found[:, self.tested].any(axis=1) & found[:, ~self.tested].any(axis=1))

    def without_effect(self) -> Self:
        return replace(self, covariates=self.covariates[:-1])

    def block_sums(self, matrix: Floats) -> Floats:
        """Put in each cell the sum over its block."""
        starts = np.flatnonzero(np.diff(self.blocks, prepend=-1))
        sums = np.add.reduceat(matrix, starts, axis=1)
        return sums[:, self.blocks] if len(starts) > 1 else np.broadcast_to(sums, matrix.shape)

    def in_parts(self, rows: int) -> Iterator[slice]:
        """Cut the proteins into parts whose working matrices stay in the processor's cache."""
        step = _CELLS_AT_ONCE // len(self.blocks) + 1
        return (slice(start, start + step) for start in counted(range(0, rows, step), "fitting"))


@dataclass(frozen=True)
class Fit:
    """`effect` is NaN where it cannot be told apart; its variance is the noise's / `precision`."""

    residuals: Floats
    leverages: Floats
    effect: Floats
    precision: Floats


def least_squares(model: Model, values: Floats, weights: Floats) -> Fit:
    """Fit each row of a proteins x samples matrix."""

    def dot(left: Floats, right: Floats) -> Floats:
        return np.asarray(np.einsum("ij,ij->i", weights * left, right))[:, None]

    totals = model.block_sums(weights)
    leverages = weights / np.where(totals > 0, totals, 1)
    shares = leverages.copy()
    residuals = values - model.block_sums(shares * values)
    effect = precision = np.full((len(values), 1), np.nan)
    swept: list[Floats] = []
    for covariate in model.covariates:
        column = covariate - model.block_sums(shares * covariate)
        for unit in swept:
            column -= dot(unit, column) * unit
        precision = dot(column, column)
        precision[precision <= _NOTHING_LEFT * weights.sum(axis=1, keepdims=True)] = np.nan
        effect = dot(column, residuals) / precision
        swept.append(column * np.nan_to_num(precision**-0.5))
        residuals -= np.nan_to_num(effect) * column
        leverages += weights * swept[-1] ** 2
    return Fit(residuals, leverages, effect[:, 0], precision[:, 0])
