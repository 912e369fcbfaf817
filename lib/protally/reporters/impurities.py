"""Undoing the spill of each reporter into its neighbours, from its maker's sheet."""

import numpy as np
import pandas as pd

from protally.errors import DataError, examples
from protally.naming.channels import same_channels
from protally.reporters.settings import Reporters
from protally.runtime.arrays import Floats

_SAME_PEAK, _SAME_NOMINAL_MASS = 0.0015, 0.1


def mixing_matrix(impurities: pd.DataFrame, settings: Reporters) -> Floats:
    """Return the share of each column's label that is measured in each row's channel."""
    names, masses = pd.Index(settings.channels), np.array(list(settings.channels.values()))
    spelling = same_channels(list(impurities["channel"].unique()), list(names))
    sheet = impurities.assign(**{n: impurities[n].replace(spelling) for n in ("channel", "target")})
    if lacking := examples(names.difference(list(sheet["channel"]), sort=False)):
        cause = f"the sheet of impurities lacks the channels {lacking}"
        raise DataError(cause, f"give the one of your {settings.label} kit")
    sheet = sheet[sheet["channel"].isin(names)]
    source = names.get_indexer(pd.Index(sheet["channel"]))
    apart = np.abs((masses[source] + sheet["shift"].to_numpy())[:, None] - masses)
    resolved = np.diff(masses).min() < _SAME_NOMINAL_MASS
    near = apart.min(axis=1) < (_SAME_PEAK if resolved else _SAME_NOMINAL_MASS)
    target = np.where(near, apart.argmin(axis=1), -1)
    target = np.where(sheet["target"] == "", target, names.get_indexer(pd.Index(sheet["target"])))
    matrix, seen = np.zeros((len(names), len(names))), target >= 0
    np.add.at(matrix, (target[seen], source[seen]), sheet["share"].to_numpy()[seen])
    return matrix


def unmixed(intensities: Floats, mixing: Floats) -> Floats:
    """Solve for the amounts of the labels in each spectrum, none of which is below 0."""
    from scipy.optimize import nnls  # Its import takes a while.

    amounts = np.linalg.solve(mixing, intensities.T).T
    for row in np.flatnonzero((amounts < 0).any(axis=1)):
        amounts[row] = nnls(mixing, intensities[row])[0]
    return amounts
