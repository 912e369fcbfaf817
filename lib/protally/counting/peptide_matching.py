"""Finding the proteins that hold each peptide."""

import logging

import ahocorasick
import numpy as np
import pandas as pd
from numpy.typing import NDArray

from protally import names
from protally.errors import DataError, examples
from protally.formats.fasta import look_up
from protally.peptides import as_leucine
from protally.tables.schema import LIST_SEPARATOR

logger = logging.getLogger(__name__)

MIN_MATCHED_SHARE = 0.5


def link_peptides(
    ions: pd.DataFrame, database: pd.DataFrame | None, decoy_tag: str | None
) -> pd.DataFrame:
    """Return one row for each peptide (`sequence`, with I as L) and protein (`name`, `decoy`).

    Target peptides go to targets, and decoy peptides to decoys. A peptide that the database lacks
    keeps the proteins that the search gave it, so a database without decoys will do.
    """
    listed = _listed_links(ions, decoy_tag)
    if database is None:
        _check_listed(ions, listed)
        return listed
    found = _search(ions["sequence"].drop_duplicates(), database, decoy_tag)
    found = _of_own_kind(found, listed)
    _check_database(ions, listed, found)
    unfound = listed[~listed["sequence"].isin(found["sequence"])]
    known_as = look_up(database, unfound["name"])["name"].mask(unfound["decoy"])
    unfound = unfound.assign(name=known_as.fillna(unfound["name"]))
    return pd.concat([found, unfound]).drop_duplicates(ignore_index=True)


def find_peptides(
    peptides: pd.Series, sequences: pd.Series
) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """Return the positions of each peptide and of a sequence that holds it, each pair once.

    The peptides must be distinct. All are found in one pass (Aho and Corasick 1975).
    """
    automaton = ahocorasick.Automaton(ahocorasick.STORE_INTS)
    for position, peptide in enumerate(peptides.tolist()):
        automaton.add_word(peptide, position)
    automaton.make_automaton()
    matches = automaton.iter("*".join(sequences.tolist())) if len(automaton) else ()
    ends, found = np.fromiter(matches, dtype=np.dtype((np.int64, 2))).T
    holders = np.searchsorted((sequences.str.len() + 1).cumsum(), ends, side="right")
    return np.divmod(np.unique(found * len(sequences) + holders), len(sequences))


def _listed_links(ions: pd.DataFrame, decoy_tag: str | None) -> pd.DataFrame:
    """Link peptides to the search's own proteins. One that fits any target is a target."""
    lists = ions[["sequence", "proteins", "decoy"]].drop_duplicates()
    links = lists.assign(name=lists["proteins"].str.split(LIST_SEPARATOR))
    links = links.explode("name", ignore_index=True).astype({"name": "str"})
    links = links[links["name"] != ""]
    tagged = names.is_decoy(links["name"], decoy_tag)
    # Some engines mark a decoy in a column, and give it its target's name.
    untagged = links["decoy"] & ~tagged
    links["name"] = links["name"].mask(untagged, (decoy_tag or "DECOY_") + links["name"])
    links["decoy"] |= tagged
    links = links[["sequence", "name", "decoy"]].drop_duplicates()
    return _of_own_kind(links, links)


def _of_own_kind(links: pd.DataFrame, listed: pd.DataFrame) -> pd.DataFrame:
    """Keep the links to the kind of protein, target or decoy, that the search gave the peptide."""
    is_decoy = links["sequence"].map(listed.groupby("sequence")["decoy"].all())
    unlisted = links.groupby("sequence")["decoy"].transform("all")
    return links[links["decoy"] == is_decoy.where(is_decoy.notna(), unlisted).astype(bool)]


def _search(sequences: pd.Series, database: pd.DataFrame, decoy_tag: str | None) -> pd.DataFrame:
    peptides, proteins = find_peptides(sequences, as_leucine(database["sequence"]))
    found = {
        "sequence": sequences.array[peptides],
        "name": database["name"].array[proteins],
        "decoy": names.is_decoy(database["name"], decoy_tag).to_numpy()[proteins],
    }
    return pd.DataFrame(found)


def _check_listed(ions: pd.DataFrame, listed: pd.DataFrame) -> None:
    if orphans := examples(ions.loc[~ions["sequence"].isin(listed["sequence"]), "peptide"]):
        cause = f"the search results name no protein for {orphans}"
        raise DataError(cause, "give the database that was searched with --fasta")


def _check_database(ions: pd.DataFrame, listed: pd.DataFrame, found: pd.DataFrame) -> None:
    decoys = listed.loc[listed["decoy"], "sequence"]
    targets = ions[~ions["decoy"] & ~ions["sequence"].isin(decoys)].drop_duplicates("sequence")
    missing = targets[~targets["sequence"].isin(found["sequence"])]
    if missing.empty:
        return
    proteins = examples(listed.loc[listed["sequence"].isin(missing["sequence"]), "name"])
    lacks = f"lacks {len(missing):,} of the {len(targets):,} accepted peptides"
    lacks += f", which the search found in {proteins}" if proteins else ""
    if len(missing) > (1 - MIN_MATCHED_SHARE) * len(targets):
        cause = f"the FASTA file is the wrong database: it {lacks}"
        raise DataError(cause, "give the one that was searched")
    logger.warning("the FASTA file %s; they keep the proteins that the search named", lacks)
