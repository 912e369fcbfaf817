"""The wrong matches to expect among the accepted ones, in runs that have no decoys to show them.

They stand in for the decoys, in the account and in the protein FDR.
"""

import numpy as np
import pandas as pd

from protally.runtime.arrays import Floats, Integers

# Neighbouring matches are pooled, and least so at the top, where each error decides most.
_BINS_PER_DOUBLING, _LEAST_SUM = 4, 2.0**-6


def expected_errors(
    run: Integers, probability: Floats, q_value: Floats, score: Floats
) -> pd.DataFrame:
    """Return how many `wrong` matches each `run` has at about each `probability` and `score`.

    The arrays describe accepted matches. A run with neither probabilities nor q-values has no rows.
    """
    parts = [np.empty((4, 0))]
    for number in np.unique(run):
        own = run == number
        merits = np.array([probability[own], score[own]])
        order = np.lexsort((-merits[1], np.nan_to_num(q_value[own]), -np.nan_to_num(merits[0])))
        wrong = _error_probabilities(merits[0, order], q_value[own][order])
        if not np.isnan(wrong).any():
            bins = np.floor(_BINS_PER_DOUBLING * np.log2(wrong.cumsum().clip(_LEAST_SUM)))
            starts = np.flatnonzero(np.diff(bins, prepend=-np.inf))
            middles = order[(starts + np.append(starts[1:], len(wrong))) // 2]
            sums = np.add.reduceat(wrong, starts)
            parts.append(np.vstack([np.full(len(sums), number), sums, merits[:, middles]]))
    columns = dict(zip(["run", "wrong", "probability", "score"], np.hstack(parts), strict=True))
    return pd.DataFrame(columns | {"run": columns["run"].astype("int32")}, copy=False)


def _error_probabilities(probabilities: Floats, q_values: Floats) -> Floats:
    """Return each match's chance of being wrong. The matches are in order, best first."""
    if not np.isnan(probabilities).any():
        return (1 - probabilities).clip(0, 1)
    if np.isnan(q_values).any():
        return q_values
    from scipy.optimize import isotonic_regression  # Its import takes a while.

    # The first n matches hold n x q wrong ones, and a worse match is never the surer.
    added = np.diff(q_values * np.arange(1, len(q_values) + 1), prepend=0)
    return np.asarray(isotonic_regression(added).x.clip(0, 1))
