"""Which of a comparison's proteins each set has."""

from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd
from scipy.sparse import csr_array

from protally.analysis.measures import gene_names
from protally.naming.accessions import accessions


def genes_of(changes: pd.DataFrame) -> pd.Series:
    """Return the gene of each row of a comparison table, or else its protein."""
    return gene_names(changes.set_index("protein")).set_axis(changes.index)


def names_of(changes: pd.DataFrame) -> pd.Series:
    """List each row's accessions, with and without an isoform's number, and its genes."""
    proteins = changes.get("parent", changes["protein"]).astype("str")
    listed = accessions(proteins.str.split(";").explode().astype("str"))
    canonical = listed.str.replace(r"^([A-Z]\d[A-Z\d]{4,8})-\d+$", r"\1", regex=True)
    own_genes = genes_of(changes).str.split(";").explode().astype("str")
    names: pd.Series = pd.concat([listed, canonical, own_genes]).str.strip()
    return names


def site_names(changes: pd.DataFrame) -> pd.Series:
    """List each site's `site_keys`: `P04637_S15`, `TP53_S15` and its window."""
    places = "_" + changes["residue"] + changes["position"].astype("str")
    owners = names_of(changes)
    names = pd.concat([owners + places[owners.index].array, changes["sequence_window"]])
    return site_keys(names[changes["position"].notna().reindex(names.index) & (names != "")])


def site_keys(names: pd.Series) -> pd.Series:
    """Spell `TP53 S15`, `TP53(S15)`, `TP53_Ser15` and `TP53;S15-p` alike."""
    keys = names.str.upper().str.replace(r"(?:-(?:P|AC|UB))?(?:;U)?\)?$", "", regex=True)
    for long, letter in (("SER", "S"), ("THR", "T"), ("TYR", "Y"), ("LYS", "K")):
        keys = keys.str.replace(rf"([ _;:(-]){long}(\d+)$", rf"\1{letter}\2", regex=True)
    return keys.str.replace(r"[ _;:(-]+P?([A-Z]\d+)$", r"_\1", regex=True)


def are_of_sites(sets: pd.DataFrame, changes: pd.DataFrame) -> bool:
    """Tell whether the sets name more of a comparison's sites than of their proteins."""
    if "site" not in changes:
        return False
    sites = site_keys(sets["member"]).isin(site_names(changes)).sum()
    return bool(sites > sets["member"].str.upper().isin(names_of(changes).str.upper()).sum())


@dataclass(frozen=True)
class Membership:
    """`holds` has a row for each of the `sets`, and a column for each protein."""

    sets: pd.Index
    holds: csr_array

    @classmethod
    def of(cls, sets: pd.DataFrame, changes: pd.DataFrame, by_site: bool) -> Self:
        """Match by accession or gene, in any letter case. The `changes` are numbered from 0."""
        names = site_names(changes) if by_site else names_of(changes).str.upper()
        members = site_keys(sets["member"]) if by_site else sets["member"].str.upper()
        keys = names.rename("key").rename_axis("row").reset_index()
        pairs = sets.assign(key=members).merge(keys.drop_duplicates())
        pairs = pairs[["set", "row"]].drop_duplicates()
        places, titles = pd.factorize(pairs["set"], sort=True)
        cells = np.ones(len(pairs)), (places, pairs["row"].to_numpy(int))
        return cls(pd.Index(titles), csr_array(cells, shape=(len(titles), len(changes))))

    @property
    def sizes(self) -> np.ndarray:
        return np.diff(self.holds.indptr)

    def only(self, kept: np.ndarray) -> Self:
        return type(self)(self.sets[kept], self.holds[np.flatnonzero(kept)])
