"""Fitting `value = row effect + column effect` to a table with holes and outliers."""

import numpy as np
import pandas as pd
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from protally.xic.arrays import Floats, Integers, robust_sd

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


def cauchy_fit(values: Floats, rows: Integers, columns: Integers) -> tuple[Floats, Floats]:
    """Refine a median polish with Cauchy's weights, which waste less when most values are good."""
    row_effects, column_effects = median_polish(values, rows, columns)
    residuals = values - row_effects[rows] - column_effects[columns]
    # Each median fits one value exactly, and those zeros say nothing of the noise.
    telling = np.sort(np.abs(residuals))[max(len(row_effects), len(column_effects)) :]
    sd = max(robust_sd(telling) if len(telling) else 0, LEAST_SD)
    parts = linked_parts(rows, columns)
    for _ in range(MOST_STEPS):
        scale = sd * np.where(residuals > 0, DOUBT_ABOVE, DOUBT_BELOW)
        weights = 1 / (1 + (residuals / scale) ** 2)
        for effects, keys in ((row_effects, rows), (column_effects, columns)):
            steps = _means(residuals, keys, weights)
            effects[: len(steps)] += steps
            residuals -= steps[keys]
        # Most parts settle long before the last one does.
        moving = np.isin(parts, parts[np.abs(steps[columns]) >= SETTLED])
        if not moving.any():
            break
        residuals, parts = residuals[moving], parts[moving]
        rows, columns = rows[moving], columns[moving]
    return row_effects, column_effects


def linked_parts(rows: Integers, columns: Integers) -> Integers:
    """Number the parts of the table within which effects can be compared; one for each value."""
    first_column = int(rows.max()) + 1
    size = first_column + int(columns.max()) + 1
    links = coo_array((np.ones(len(rows)), (rows, columns + first_column)), shape=(size, size))
    parts: Integers = connected_components(links, directed=False)[1]
    return parts[rows]


def _medians(values: Floats, keys: Integers) -> Floats:
    return pd.Series(values).groupby(keys).median().to_numpy(copy=True)


def _means(values: Floats, keys: Integers, weights: Floats) -> Floats:
    """Return each key's weighted mean, which is 0 for a key without values."""
    totals = np.bincount(keys, weights)
    return np.bincount(keys, values * weights) / np.where(totals > 0, totals, 1)
