"""Array types, and the small statistics that several steps share."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Integers = NDArray[np.integer[Any]]
Flags = NDArray[np.bool_]


def stable_order(values: Floats) -> Integers:
    """Return what a stable `argsort` does. Numpy's unstable one is several times as quick."""
    order = np.argsort(values)
    ordered = values[order]
    same = ordered[1:] == ordered[:-1]
    tied = np.flatnonzero(np.append(same, False) | np.append(False, same))
    order[tied] = order[tied][np.lexsort((order[tied], ordered[tied]))]
    return order


def cheapest(keys: Integers, cost: Floats) -> Flags:
    """Mark the row of lowest cost among those with each key; the first, if they tie."""
    order = np.lexsort((cost, keys))
    best = np.zeros(len(keys), dtype=bool)
    best[order[np.diff(keys[order], prepend=-1) != 0]] = True
    return best


def within(low: Floats, high: Floats, ordered: Floats) -> tuple[Integers, Integers]:
    """Return the positions of each range, and of every one of the `ordered` values inside it."""
    first = np.searchsorted(ordered, low)
    counts = np.searchsorted(ordered, high, side="right") - first
    ranges = np.repeat(np.arange(len(low)), counts)
    return ranges, np.arange(len(ranges)) + (first + counts - counts.cumsum())[ranges]


def robust_sd(deviations: Floats) -> float:
    """Estimate a standard deviation from the median size of the deviations."""
    return 1.4826 * float(np.median(np.abs(deviations)))


def significant(values: Floats, digits: int = 6) -> Floats:
    """Round positive values, so that tables are short and alike on every machine."""
    with np.errstate(divide="ignore"):
        exponent = np.nan_to_num(np.floor(np.log10(values, dtype=float)), neginf=0) + 1 - digits
    up, down = 10.0 ** np.maximum(-exponent, 0), 10.0 ** np.maximum(exponent, 0)
    rounded: Floats = np.round(values * up / down) * down / up
    return rounded
