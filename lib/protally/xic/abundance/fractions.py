"""Experiments that lack a fraction, whose sums over fractions would come out too low."""

import logging

import numpy as np
import pandas as pd

from protally.errors import examples

logger = logging.getLogger(__name__)

_PLACE = ["experiment", "fraction"]


def lacking_fractions(runs: pd.DataFrame) -> pd.DataFrame:
    """Return each `experiment` that lacks a `fraction`, with a warning."""
    if len(lacking := _lacking(runs)):
        logger.warning(
            "%s; ions that other experiments show in such a fraction stay missing there",
            examples(lacking["experiment"] + " lacks fraction " + lacking["fraction"]),
        )
    return lacking


def without_partial_ions(xics: pd.DataFrame, lacking: pd.DataFrame) -> pd.DataFrame:
    """Drop an experiment's XICs of each `ion` that others show in a fraction that it lacks."""
    if lacking.empty:
        return xics
    homes = xics[["fraction", "ion"]].drop_duplicates()
    partial = pd.MultiIndex.from_frame(lacking.merge(homes)[["experiment", "ion"]])
    return xics[~pd.MultiIndex.from_frame(xics[["experiment", "ion"]]).isin(partial)]


def _lacking(runs: pd.DataFrame) -> pd.DataFrame:
    """List what an experiment lacks beside those that have all its fractions and more.

    Experiments with other fractions altogether were split in another way, and lack nothing.
    """
    places = runs[_PLACE].drop_duplicates().astype("str")
    has = pd.crosstab(places["experiment"], places["fraction"])
    counts = has.to_numpy()
    within = counts @ counts.T == counts.sum(axis=1, keepdims=True)
    rows, columns = np.nonzero(within @ counts * (1 - counts))
    return pd.DataFrame({"experiment": has.index[rows], "fraction": has.columns[columns]})
