"""An ion table taken apart into numbers, so that no step has to copy its text."""

import logging
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import pandas as pd

from protally.abundance.fractions import fractions_of
from protally.errors import DataError
from protally.naming.design_matching import assign_experiments
from protally.runtime.arrays import Floats, Integers
from protally.tables.compact import compacted, expanded, first_rows, number_rows
from protally.tables.ions import UNNUMBERED
from protally.tables.matrix import refuse_huge

logger = logging.getLogger(__name__)

_NAMING = ["fraction", "peptide", "modified_peptide", "charge", "variant", "proteins"]


@dataclass(frozen=True)
class Features:
    """Each `area`, with the row of its `feature` in `table`, and of its `run` in `runs`.

    A feature is one ion under one name. `runs` has `run`, `experiment` and `fraction`.
    """

    table: pd.DataFrame
    runs: pd.DataFrame
    feature: Integers
    run: Integers
    area: Floats

    @classmethod
    def of(cls, ions: pd.DataFrame) -> Self:
        """Take an ion table apart."""
        if ions.empty:
            raise DataError("there are no XIC groups", "try a lower --min-runs")
        if not (ions["intensity"] > 0).all():
            raise DataError("an XIC has no area above 0", "run xic-group again")
        places = ions[["run", "experiment", "fraction"]]
        run = number_rows(column for _, column in places.items())
        runs = expanded(places.iloc[first_rows(run)]).reset_index(drop=True)
        run = run.astype(np.min_scalar_type(-len(runs)))

        # An ion has one name, unless a table was edited, or its runs are of several fractions.
        feature = number_rows([ions["ion"]])
        firsts = first_rows(feature)
        if varying := [ions[name] for name in _NAMING if _varies(ions[name], feature, firsts)]:
            feature = number_rows([pd.Series(feature, copy=False), *varying])
        table = compacted(ions[["ion", *_NAMING]].iloc[first_rows(feature)].reset_index(drop=True))
        # The ions themselves are never spread into a matrix, and may be many more.
        refuse_huge(table["proteins"].nunique(), len(runs), "proteins by runs")
        refuse_huge(len(runs), len(runs), "runs by runs")
        return cls(table, runs, feature, run, ions["intensity"].to_numpy())

    def placed_in(self, design: pd.DataFrame) -> Self:
        """Take the design's experiments, and its fractions if it states any or merges runs."""
        runs = self.runs.assign(experiment=assign_experiments(self.runs, design, every_row=False))
        merges = runs["experiment"].nunique() != self.runs["experiment"].nunique()
        apart = runs["experiment"].nunique() > self.runs["experiment"].nunique()
        if apart and (self.runs["fraction"] != "").any():
            logger.warning("the design keeps apart runs that are fractions by the table of ions")
        if merges or (design["fraction"] != "").any():
            runs["fraction"] = fractions_of(runs.set_index("run")["experiment"], design).array
        return replace(self, runs=runs)

    def with_numbered_fractions(self) -> Self:
        """Number by name the fractions that neither the program nor a design has numbered."""
        if not (self.runs["fraction"] == UNNUMBERED).any():
            return self
        fractions = fractions_of(self.runs.set_index("run")["experiment"], None)
        return replace(self, runs=self.runs.assign(fraction=fractions.array))

    def only(self, kept: np.ndarray) -> Self:
        """Keep these areas."""
        return replace(self, feature=self.feature[kept], run=self.run[kept], area=self.area[kept])

    def same_ions(self) -> Integers:
        """Number the ions, joining those of one name, as when a run would not align."""
        numbers = self.table["ion"].to_numpy(np.int64, copy=True)
        named = (self.table["peptide"] != "").to_numpy()
        same = self.table[named].groupby(_NAMING[:-1], observed=True, dropna=False)
        numbers[named] = same["ion"].transform("min")
        return numbers

    def sizes(self) -> Integers:
        """Count each feature's areas."""
        sizes = np.zeros(len(self.table), int)
        np.add.at(sizes, self.feature, 1)  # bincount would first copy them all to 64 bits.
        return sizes


def _varies(column: pd.Series, numbers: Integers, firsts: Integers) -> bool:
    """Tell whether any rows of one number differ."""
    values = column.cat.codes.to_numpy() if column.dtype == "category" else number_rows([column])
    return bool((values[firsts][numbers] != values).any())
