"""False discovery rates, from decoys (Elias and Gygi 2007) or from probabilities."""

import numpy as np
from numpy.typing import ArrayLike, NDArray


def q_values(scores: ArrayLike, decoys: ArrayLike) -> NDArray[np.float64]:
    """Return the lowest decoys / targets of any score cut that each item passes.

    Higher scores are better, equal scores get equal q-values, and a missing score gets NaN.
    """
    is_decoy = np.asarray(decoys, dtype=bool)
    return _lowest_rates(scores, is_decoy, ~is_decoy)


def expected_q_values(probabilities: ArrayLike) -> NDArray[np.float64]:
    """Return the share of false items that the probabilities predict at each item's cut."""
    false = 1 - np.asarray(probabilities, dtype=float)
    return _lowest_rates(probabilities, false, np.ones(len(false)))


def _lowest_rates(
    scores: ArrayLike, false: NDArray[np.generic], reported: NDArray[np.generic]
) -> NDArray[np.float64]:
    values = np.asarray(scores, dtype=float)
    known = ~np.isnan(values)
    _, level = np.unique(-values[known], return_inverse=True)
    false_so_far = np.bincount(level, false[known].astype(float)).cumsum()
    reported_so_far = np.bincount(level, reported[known].astype(float)).cumsum()
    rates = np.minimum(false_so_far / np.maximum(reported_so_far, 1), 1.0)
    lowest = np.full(len(values), np.nan)
    lowest[known] = np.minimum.accumulate(rates[::-1])[::-1][level]
    return lowest
