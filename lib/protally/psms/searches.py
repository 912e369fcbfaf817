"""The searches of each run, and which stage of scoring has the last word."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from protally.psms.decoy_searches import RUN
from protally.tables.compact import number_rows

Mask = NDArray[np.bool_]
Numbers = NDArray[np.int64]

# Scores of programs that take a search engine's matches and judge them again.
_RESCORED = "(?i)svm|percolator|mokapot|peptideshaker|fdrscore"


def is_rescored(score_names: pd.Series) -> Mask:
    """Tell the scores that come from a stage after the search."""
    return score_names.str.contains(_RESCORED).to_numpy()


def any_of(condition: Mask, groups: Numbers) -> Mask:
    """Tell the rows of each group in which some row meets the condition."""
    return np.bincount(groups, condition)[groups] > 0


def number_alike(*columns: pd.Series | NDArray[np.generic]) -> Numbers:
    """Number the rows from 0, so that those which agree in every column have one number."""
    return number_rows(pd.Series(column, copy=False) for column in columns).astype(np.int64)


class Searches:
    """For each match, the number of its `run` and of its `search`: one run under one score.

    A run with probabilities is one search, since a model has put its engines on one scale.
    A search is `superseded` if its run was rescored.
    """

    def __init__(self, psms: pd.DataFrame) -> None:
        self.run = number_alike(*(psms[name] for name in RUN))
        self.modelled = any_of(psms["probability"].notna().to_numpy(), self.run)
        self.search, self.superseded = self.run, np.zeros(len(psms), bool)
        names = psms["score_name"]
        if len(set(names.unique()) - {""}) > 1:
            names = names.where(names != "", names.groupby(self.run).transform("max"))
            self.search = number_alike(self.run, names.mask(self.modelled, ""))
            rescored = is_rescored(names)
            self.superseded = any_of(rescored, self.run) & ~rescored & ~self.modelled

    def several(self, among: Mask) -> Mask:
        """Tell the rows of each run that has more than one search `among` the given rows."""
        if self.search is self.run:
            return np.zeros(len(among), bool)
        searches = pd.Series(self.search).where(among)
        return (searches.groupby(self.run).transform("nunique") > 1).to_numpy()
