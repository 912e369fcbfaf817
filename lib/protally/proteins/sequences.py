"""Where peptides lie in their proteins, how much of those they cover, and what they weigh."""

import numpy as np
import pandas as pd

from protally.formats.study.fasta import Database, look_up
from protally.naming.lists import join_lists
from protally.naming.peptides import as_leucine
from protally.naming.residues import AVERAGE_MASSES
from protally.tables.details import COVERAGE


def located(pairs: pd.DataFrame, database: Database | None) -> pd.DataFrame:
    """Return each distinct `protein` and `peptide`, with its first `start` from 1, if it has one.

    A peptide of several proteins is `shared`.
    """
    pairs = pairs[["protein", "peptide"]].drop_duplicates().astype("str").reset_index(drop=True)
    peptides, starts = as_leucine(pairs["peptide"]), np.zeros(len(pairs))
    if database is not None:
        codes, names = pd.factorize(pairs["protein"])
        sequences = as_leucine(look_up(database, pd.Series(names))["sequence"].fillna("")).tolist()
        found = (
            sequences[code].find(text) for code, text in zip(codes, peptides.tolist(), strict=True)
        )
        starts = np.fromiter(found, float, len(pairs)) + 1
    shared = pairs["protein"].groupby(peptides).transform("nunique") > 1
    return pairs.assign(start=np.where(starts > 0, starts, np.nan), shared=shared)


def with_places(peptides: pd.DataFrame, places: pd.DataFrame) -> pd.DataFrame:
    """Give rows of `peptide` the `members` that have it, the first as `protein`, and a `position`.

    Of several proteins, the one with most peptides comes first.
    """
    places = places.assign(size=places.groupby("protein")["peptide"].transform("size"))
    places = places.sort_values(["size", "protein"], ascending=[False, True])
    places = places.assign(key=as_leucine(places["peptide"])).drop_duplicates(["key", "protein"])
    known = places.drop_duplicates("key").set_index("key")
    known = known.assign(members=join_lists(places["protein"], places["key"]))
    codes, distinct = pd.factorize(peptides["peptide"])
    found = known.reindex(as_leucine(pd.Series(distinct, dtype="str")))
    texts = {name: found[name].fillna("").astype("category") for name in ("protein", "members")}
    columns: dict[str, pd.Series] = {**texts, "position": found["start"].astype("Int64")}
    return peptides.assign(**{name: cells.array.take(codes) for name, cells in columns.items()})


def coverage_table(places: pd.DataFrame, database: Database) -> pd.DataFrame:
    """Return the coverage of the proteins in which `located` has found a peptide."""
    places = places.dropna(subset="start").sort_values(["protein", "start"])
    names = pd.Index(places["protein"].unique(), name="protein")
    sequences = look_up(database, names.to_series())["sequence"]
    lengths = sequences.str.len()
    columns = {
        name: (100 * _covered(rows).reindex(names, fill_value=0) / lengths).round(1)
        for name, rows in (("coverage", places), ("unique_coverage", places[~places["shared"]]))
    }
    columns |= {"molecular_weight": (_average_masses(sequences) / 1000).round(2), "length": lengths}
    table = pd.DataFrame(columns, names).assign(peptides=places.groupby("protein").size())
    return COVERAGE.conform(table.reset_index())


def _covered(places: pd.DataFrame) -> pd.Series:
    """Count the residues in any peptide, of rows in order of protein and start."""
    ends = places["start"] + places["peptide"].str.len()
    reached = (
        ends.groupby(places["protein"]).cummax().groupby(places["protein"]).shift(fill_value=0)
    )
    fresh = ends - pd.concat([places["start"], reached], axis=1).max(axis=1)
    return fresh.clip(lower=0).groupby(places["protein"]).sum()


def _average_masses(sequences: pd.Series) -> pd.Series:
    """An unknown residue weighs as much as an average one."""
    masses = np.full(256, 110.0)
    for letter in filter(str.isupper, AVERAGE_MASSES):
        masses[ord(letter)] = AVERAGE_MASSES[letter]
    letters = np.frombuffer("".join(sequences).encode(), np.uint8)
    owners = np.repeat(np.arange(len(sequences)), sequences.str.len().to_numpy(int))
    water = AVERAGE_MASSES["n"] + AVERAGE_MASSES["c"]
    return pd.Series(np.bincount(owners, masses[letters], len(sequences)) + water, sequences.index)
