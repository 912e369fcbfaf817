"""A study's ions, in their experiments and ready to be added up or fitted."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import pandas as pd

from protally.abundance.channels import has_channels
from protally.abundance.features import Features
from protally.abundance.fractions import lacking_fractions, without_partial_ions
from protally.abundance.inputs import as_ions
from protally.abundance.left_out import contaminants, unambiguous
from protally.abundance.plexes import joined_plexes
from protally.abundance.proteins import infer_from_ions, targets_of, with_proteins
from protally.formats.study.fasta import Database
from protally.naming.design_matching import assign_experiments
from protally.naming.experiments import natural_order
from protally.naming.lists import split_lists
from protally.runtime import logs
from protally.runtime.arrays import Floats, Integers
from protally.tables.compact import expanded, first_rows, number_rows, spread
from protally.tables.matrix import refuse_huge
from protally.tables.provenance import Provenance
from protally.tables.typed import DESIGN

_OWN_FDR = (
    "Proteins were inferred by parsimony from the ions that the program had accepted, with no "
    "further cut on their false discovery rate."
)


@dataclass(frozen=True)
class IonStudy:
    """The `ions` that count, and the same as `features`. `targets` are the inferred proteins."""

    ions: pd.DataFrame
    features: Features
    provenance: Provenance
    targets: pd.Index | None = None

    @classmethod
    def of(cls, ions: pd.DataFrame, design: pd.DataFrame | None) -> Self:
        """Join any plexes, and put the runs in the design's experiments."""
        if has_channels(ions):
            ions, design = joined_plexes(ions, design), None
        ions = as_ions(ions) if design is None else _not_excluded(as_ions(ions), design)
        features = Features.of(ions) if design is None else Features.of(ions).placed_in(design)
        features = features.with_numbered_fractions()
        if "ambiguous" in ions and ions["ambiguous"].any():
            kept = unambiguous(ions, features)
            ions, features = Provenance.of(ions).on(ions[kept]), features.only(kept)
        return cls(ions, features, Provenance.of(ions))

    def with_proteins(self, database: Database | None, proteins: pd.DataFrame | None) -> Self:
        """Take the rows of a protein table, or else infer them, unless that has been done."""
        inferred, table = bool(self.ions["inferred"].all()), self.features.table
        if proteins is None and database is None and inferred:
            return self
        chosen = infer_from_ions(table, database, inferred) if proteins is None else proteins
        record = self.provenance | Provenance.of(proteins)
        return replace(
            self,
            features=replace(self.features, table=with_proteins(table, chosen)),
            provenance=record.then(*[_OWN_FDR] * (proteins is None and not inferred)),
            targets=targets_of(chosen),
        )

    def contaminants(self) -> pd.Index:
        """Return the proteins that get no row for being such."""
        marked = "contaminant" in self.ions
        return contaminants(self.ions, self.features) if marked else pd.Index([], dtype="str")

    def links(self) -> pd.DataFrame:
        """Return each `protein` with each `peptide` that it has."""
        lists = expanded(self.features.table[["peptide", "proteins"]].drop_duplicates())
        return lists.join(split_lists(lists["proteins"]).rename("protein")).query("protein != ''")

    def sums(self, rows: Integers, factors: Floats | None = None) -> pd.DataFrame:
        """Add up the areas of the features that have one of the `rows`, which count from 0.

        Runs that repeat a fraction of an experiment are averaged. `factors` scale the runs.
        """
        features, runs = self.features, self.features.runs
        place = number_rows([runs["experiment"], runs["fraction"]])
        places = runs[["experiment", "fraction"]].iloc[first_rows(place)].reset_index(drop=True)
        refuse_huge(int(rows.max()) + 1, len(runs), "rows by runs")
        row = rows[features.feature]
        cells = np.where(row >= 0, row, size := rows.max() + 1).astype(np.int64) * len(runs)
        cells += features.run
        values = np.bincount(cells, features.area, (size + 1) * len(runs)).reshape(-1, len(runs))[
            :-1
        ]
        values[values == 0] = np.nan
        matrix = pd.DataFrame(values if factors is None else values * factors, copy=False)
        names = natural_order(runs["experiment"])
        if len(runs) == len(names):
            return matrix.set_axis(pd.Index(runs["experiment"]), axis=1)[names]
        means = matrix.T.groupby(place).mean().rename_axis(index="place", columns="ion")
        areas = (
            means.melt(value_name="area", ignore_index=False)
            .dropna()
            .reset_index()
            .join(places, on="place")
        )
        areas = without_partial_ions(areas, lacking_fractions(runs))
        totals = areas.groupby(["ion", "experiment"])["area"].sum().unstack()
        return totals.reindex(index=matrix.index, columns=names)

    def long(self, rows: pd.DataFrame, matrix: pd.DataFrame) -> pd.DataFrame:
        """Give each of the `rows` of a matrix a line for every experiment, with its `plex`."""
        names = pd.Series(matrix.columns, dtype="str")
        row, column = (np.arange(size, dtype=np.int32) for size in matrix.shape)
        row, column = row.repeat(len(column)), np.tile(column, len(row))
        columns = {
            name: spread(cells, row) if cells.dtype == "str" else cells.array.take(row)
            for name, cells in rows.items()
        }
        return pd.DataFrame(columns, copy=False).assign(
            experiment=spread(names, column),
            abundance=matrix.to_numpy().ravel(),
            plex=spread(self.plexes(names), column),
        )

    def plexes(self, experiments: pd.Series) -> pd.Series:
        """Return the plex of each of these experiments, if it compares only within that."""
        known = {}
        if "plex" in self.ions and (self.ions["plex"] != "").any():
            known = dict(self.ions[["experiment", "plex"]].drop_duplicates().to_numpy().tolist())
        return pd.Series([known.get(name, "") for name in experiments], dtype="str")


def _not_excluded(ions: pd.DataFrame, design: pd.DataFrame) -> pd.DataFrame:
    if not DESIGN.conform(design)["exclude"].any():
        return ions
    with logs.silenced():
        experiments = assign_experiments(ions, design, every_row=False)
    return Provenance.of(ions).on(ions[experiments.notna()])
