"""Experiments that lack a fraction, whose sums over fractions would come out too low."""

import logging

import numpy as np
import pandas as pd

from protally.errors import examples

logger = logging.getLogger(__name__)

_PLACE = ["experiment", "fraction"]


def without_partial_ions(xics: pd.DataFrame, groups: pd.DataFrame) -> pd.DataFrame:
    """Drop an experiment's XICs of each `ion` that others show in a fraction that it lacks."""
    if groups["fraction"].nunique() < 2 or (lacking := _lacking(groups)).empty:
        return xics
    logger.warning(
        "%s; ions that other experiments show in such a fraction stay missing there",
        examples(lacking["experiment"] + " lacks fraction " + lacking["fraction"]),
    )
    homes = xics[["fraction", "ion"]].drop_duplicates().astype({"fraction": "str"})
    partial = pd.MultiIndex.from_frame(lacking.merge(homes)[["experiment", "ion"]])
    return xics[~pd.MultiIndex.from_frame(xics[["experiment", "ion"]]).isin(partial)]


def _lacking(groups: pd.DataFrame) -> pd.DataFrame:
    """List what an experiment lacks beside those that have all its fractions and more.

    Experiments with other fractions altogether were split in another way, and lack nothing.
    """
    places = groups[_PLACE].drop_duplicates().astype("str")
    has = pd.crosstab(places["experiment"], places["fraction"])
    counts = has.to_numpy()
    within = counts @ counts.T == counts.sum(axis=1, keepdims=True)
    rows, columns = np.nonzero(within @ counts * (1 - counts))
    return pd.DataFrame({"experiment": has.index[rows], "fraction": has.columns[columns]})
