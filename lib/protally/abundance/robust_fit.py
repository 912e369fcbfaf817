"""Fitting `value = row effect + column effect` to a table with holes and outliers."""

from collections.abc import Callable, Iterable

import numpy as np
import pandas as pd

from protally.runtime.arrays import Floats, Integers, robust_sd

POLISHES, MOST_STEPS, SETTLED = 4, 200, 1e-6
# The SDs at which a value has half its weight. Interference only adds signal, so values that are
# too high are doubted sooner.
DOUBT_ABOVE, DOUBT_BELOW = 1.5, 3.0
LEAST_SD = 0.02


def median_polish(values: Floats, rows: Integers, columns: Integers) -> tuple[Floats, Floats]:
    """Return the effects of rows and of columns, which are numbered from 0 without gaps."""
    column_effects = np.zeros(columns.max() + 1)
    for _ in range(POLISHES):
        row_effects = _medians(values - column_effects[columns], rows)
        column_effects = _medians(values - row_effects[rows], columns)
    return row_effects, column_effects


def polish_sd(tables: Iterable[tuple[Floats, Integers, Integers]]) -> float:
    """Estimate the noise from the median polishes of the parts of a table."""
    sizes, exact = [], np.zeros(2, int)
    for values, rows, columns in tables:
        row_effects, column_effects = median_polish(values, rows, columns)
        sizes.append(np.abs(values - row_effects[rows] - column_effects[columns]))
        exact += len(row_effects), len(column_effects)
    # Each median fits one value exactly, and those zeros say nothing of the noise.
    telling = np.sort(np.concatenate(sizes))[exact.max() :]
    return max(robust_sd(telling) if len(telling) else 0, LEAST_SD)


def cauchy_fit(
    values: Floats, rows: Integers, columns: Integers, sd: float | None = None
) -> tuple[Floats, Floats]:
    """Refine a median polish with Cauchy's weights, which waste less when most values are good."""
    noise = sd or polish_sd([(values, rows, columns)])

    def weigh(residuals: Floats) -> Floats:
        scale = noise * np.where(residuals > 0, DOUBT_ABOVE, DOUBT_BELOW)
        return 1 / (1 + (residuals / scale) ** 2)

    effects = median_polish(values, rows, columns)
    reweigh(values, rows, columns, parts_of_columns(rows, columns), effects, weigh, SETTLED)
    return effects


def reweigh(
    values: Floats,
    rows: Integers,
    columns: Integers,
    part_of_column: Integers,
    effects: tuple[Floats, Floats],
    weigh: Callable[..., Floats],
    settled: float,
    about: tuple[Floats, ...] = (),
) -> None:
    """Move the effects until no step is as large as `settled`.

    `weigh` gets the residuals, and then the arrays that hold something `about` each value.
    """
    residuals = values - effects[0][rows] - effects[1][columns]
    rows, columns = rows.astype(np.intp), columns.astype(np.intp)
    parts_left = part_of_column.max() + 1
    for _ in range(MOST_STEPS):
        weights = weigh(residuals, *about)
        for effect, keys in zip(effects, (rows, columns), strict=True):
            steps = weighted_means(residuals, keys, weights, len(effect))
            effect += steps
            residuals -= steps[keys]
        # Most parts settle long before the last one does.
        moving = np.bincount(part_of_column, np.abs(steps) >= settled) > 0
        if not moving.any():
            break
        if moving.sum() < parts_left:
            kept, parts_left = np.flatnonzero(moving[part_of_column][columns]), moving.sum()
            residuals, rows, columns = residuals[kept], rows[kept], columns[kept]
            about = tuple(array[kept] for array in about)


def parts_of_columns(rows: Integers, columns: Integers) -> Integers:
    """Number the parts of the table within which effects can be compared; one for each column."""
    from scipy.sparse import coo_array, csgraph  # `count` imports this module, and need not wait.

    size = int(columns.max()) + 1
    any_column = np.zeros(rows.max() + 1, columns.dtype)
    any_column[rows] = columns
    links = coo_array((np.ones(len(rows)), (any_column[rows], columns)), shape=(size, size))
    parts: Integers = csgraph.connected_components(links, directed=False)[1]
    return parts


def linked_parts(rows: Integers, columns: Integers) -> Integers:
    """Give each value the number of its part."""
    return parts_of_columns(rows, columns)[columns]


def _medians(values: Floats, keys: Integers) -> Floats:
    return pd.Series(values).groupby(keys).median().to_numpy(copy=True)


def weighted_means(values: Floats, keys: Integers, weights: Floats, size: int = 0) -> Floats:
    """Return each key's weighted mean, which is 0 for a key without values."""
    totals = np.bincount(keys, weights, size)
    return np.bincount(keys, values * weights, size) / np.where(totals > 0, totals, 1)
