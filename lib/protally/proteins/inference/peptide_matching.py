"""Finding the proteins that hold each peptide."""

import logging
from functools import cache

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from protally.errors import DataError, examples
from protally.formats.study.fasta import Database, Fasta, look_up
from protally.naming.accessions import BUILT_IN_PREFIX
from protally.naming.decoys import is_decoy, vouched_names
from protally.naming.lists import among, split_lists
from protally.naming.peptides import as_leucine
from protally.proteins.inference.cleavage import END, UNKNOWN, enzymatic_ends
from protally.proteins.inference.substrings import Words

logger = logging.getLogger(__name__)

MIN_MATCHED_SHARE = 0.5


def _candidates(ions: pd.DataFrame, listed: pd.DataFrame, fasta: Fasta) -> pd.DataFrame:
    """Return the entries that hold a peptide, or that the search `listed`."""
    words = cache(lambda: Words(ions["sequence"].drop_duplicates().tolist()))

    def holds(sequences: pd.Series) -> NDArray[np.bool_]:
        _, starts = words().find(_joined(as_leucine(sequences)))
        return np.bincount(_holders(sequences, starts), minlength=len(sequences)) > 0

    return fasta.select(listed["name"], holds)


def link_peptides(
    ions: pd.DataFrame,
    database: Database | None,
    decoy_tag: str | None,
    listed: pd.DataFrame | None = None,
) -> pd.DataFrame:
    """Return one row for each peptide (`sequence`, with I as L) and protein (`name`, `decoy`).

    Target peptides go to targets, and decoy peptides to decoys. A peptide that the database lacks
    keeps the search's proteins. One of those that the database lacks, such as a tagged bait, also
    keeps the peptides that it shares. A caller that has the `listed_links` may pass them.
    """
    listed = listed_links(ions, decoy_tag) if listed is None else listed
    if database is None:
        _check_listed(ions, listed)
        return listed
    if isinstance(database, Fasta):
        database = _candidates(ions, listed, database)
    decoys = is_decoy(database["name"], decoy_tag)
    if len(targets := _tagged_targets(listed, decoy_tag)):
        decoys &= ~among(database["name"], look_up(database, targets)["name"].dropna())
    found = _search(ions["sequence"].drop_duplicates(), database, decoys)
    found = _credible(_of_own_kind(found, listed), listed, database)
    unfound = listed[~among(listed["sequence"], found["sequence"])]
    known_as = look_up(database, unfound.loc[~unfound["decoy"], "name"])["name"]
    strangers = unfound["name"][known_as.index[known_as.isna()]]
    unfound = unfound.assign(name=known_as.reindex(unfound.index).fillna(unfound["name"]))
    of_strangers = listed[among(listed["name"], strangers)]
    links = pd.concat([found, unfound, of_strangers]).drop_duplicates(ignore_index=True)
    _check_database(ions, listed, found, links, of_strangers)
    return links


def find_peptides(
    peptides: pd.Series, sequences: pd.Series
) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """Return the positions of each peptide and of a sequence that holds it, each pair once."""
    pairs = _occurrences(peptides, sequences)
    return pairs["peptide"].to_numpy(), pairs["holder"].to_numpy()


def _occurrences(peptides: pd.Series, sequences: pd.Series) -> pd.DataFrame:
    """Find each peptide in the sequences that hold it, with its enzymatic `ends`."""
    text = _joined(sequences)
    found, starts = Words(peptides.tolist()).find(text)
    stops = starts + peptides.str.len().to_numpy(dtype=int)[found]
    occurrences = {
        "peptide": found,
        "holder": _holders(sequences, starts),
        "ends": enzymatic_ends(text, starts, stops, found),
    }
    return pd.DataFrame(occurrences).groupby(["peptide", "holder"], as_index=False).max()


def _joined(sequences: pd.Series) -> str:
    return END.join(["", *sequences.tolist(), ""])


def _holders(sequences: pd.Series, starts: NDArray[np.int64]) -> NDArray[np.int64]:
    """Tell in which of the joined sequences each start lies."""
    return np.searchsorted((sequences.str.len() + 1).cumsum(), starts)


def listed_links(ions: pd.DataFrame, decoy_tag: str | None) -> pd.DataFrame:
    """Link peptides to the search's own proteins. One that fits any target is a target."""
    lists = ions[["sequence", "proteins", "decoy"]].drop_duplicates(ignore_index=True)
    links = lists.join(split_lists(lists["proteins"]).rename("name")).reset_index(drop=True)
    # MaxQuant names no protein for a decoy, so each such peptide stands for one.
    links["name"] = links["name"].mask(links["decoy"] & (links["name"] == ""), links["sequence"])
    links = links[links["name"] != ""]
    tagged = is_decoy(links["name"], decoy_tag)
    if not decoy_tag:
        tagged &= ~among(links["name"], vouched_names(lists["proteins"], lists["decoy"]))
    # Some engines mark a decoy in a column, and give it its target's name.
    untagged = links["decoy"] & ~tagged
    links["name"] = links["name"].mask(untagged, (decoy_tag or "DECOY_") + links["name"])
    links["decoy"] |= tagged
    links = links[["sequence", "name", "decoy"]].drop_duplicates()
    return _of_own_kind(links, links)


def _tagged_targets(listed: pd.DataFrame, decoy_tag: str | None) -> pd.Series:
    names = listed.loc[~listed["decoy"], "name"].drop_duplicates()
    return names[is_decoy(names, decoy_tag)]


def _of_own_kind(links: pd.DataFrame, listed: pd.DataFrame) -> pd.DataFrame:
    """Keep the links to the kind of protein, target or decoy, that the search gave the peptide."""
    sequences = links["sequence"]
    stated = among(sequences, listed.loc[listed["decoy"], "sequence"])
    suspects = links[links["decoy"] | stated]  # Few, and the others are targets and stay so.
    of_listed_target = among(suspects["sequence"], listed.loc[~listed["decoy"], "sequence"])
    of_found_target = among(suspects["sequence"], sequences[~links["decoy"]])
    decoy = ~of_listed_target & (stated[suspects.index] | ~of_found_target)
    return links.drop(suspects.index[suspects["decoy"] != decoy])


def _search(sequences: pd.Series, database: pd.DataFrame, decoys: pd.Series) -> pd.DataFrame:
    pairs = _occurrences(sequences, as_leucine(database["sequence"]))
    holders = pairs["holder"].to_numpy()
    found = {
        "sequence": sequences.array[pairs["peptide"].to_numpy()],
        "name": database["name"].array[holders],
        "decoy": decoys.to_numpy()[holders],
        "ends": pairs["ends"],
    }
    return pd.DataFrame(found)


def _credible(found: pd.DataFrame, listed: pd.DataFrame, database: pd.DataFrame) -> pd.DataFrame:
    """Keep the proteins in which a peptide fits the enzyme best, and those that the search named.

    A protein's last peptide may lie within a longer protein, from which no enzyme would cut it.
    Where the enzyme is unknown, the search's own list is believed if it has any of the proteins.
    """
    best = found["ends"] == found.groupby("sequence")["ends"].transform("max")
    best &= found["ends"] != UNKNOWN
    worse = found[~best]
    named = listed[among(listed["sequence"], worse["sequence"])]
    named = named[["sequence"]].assign(name=look_up(database, named["name"])["name"])
    kept = pd.concat([found[best], worse.merge(named)])
    return pd.concat([kept, worse[~among(worse["sequence"], kept["sequence"])]]).drop(
        columns="ends"
    )


def _check_listed(ions: pd.DataFrame, listed: pd.DataFrame) -> None:
    if orphans := examples(ions.loc[~among(ions["sequence"], listed["sequence"]), "peptide"]):
        cause = f"the search results name no protein for {orphans}"
        raise DataError(cause, "give the database that was searched with --fasta")


def _check_database(
    ions: pd.DataFrame,
    listed: pd.DataFrame,
    found: pd.DataFrame,
    links: pd.DataFrame,
    of_strangers: pd.DataFrame,
) -> None:
    decoys = links.loc[links["decoy"], "sequence"]
    targets = ions.loc[
        ~ions["decoy"] & ~among(ions["sequence"], decoys), "sequence"
    ].drop_duplicates()
    missing = targets[~among(targets, found["sequence"])]

    def describe(peptides: pd.Series) -> str:
        proteins = listed.loc[among(listed["sequence"], peptides), "name"].sort_values()
        commonest = examples(proteins.value_counts().index)
        share = f"{len(peptides):,} of the {len(targets):,} accepted peptides"
        return f"{share} (of {commonest})" if commonest else share

    built_in = listed.loc[listed["name"].str.startswith(BUILT_IN_PREFIX), "sequence"]
    excused = among(missing, built_in).sum()
    if len(missing) - excused > (1 - MIN_MATCHED_SHARE) * (len(targets) - excused):
        cause = f"the FASTA file is the wrong database: it lacks {describe(missing)}"
        raise DataError(cause, "give the one that was searched")
    placed, foreign = (among(missing, rows["sequence"]) for rows in (links, of_strangers))
    findings = {
        "the FASTA file lacks the proteins of %s; they count, and have no length": foreign,
        "the FASTA file has other sequences than the search had for %s; they still count": (
            placed & ~foreign
        ),
        "%s do not count, as neither the search nor the FASTA file gives them a protein": ~placed,
    }
    for message, peptides in findings.items():
        if peptides.any():
            logger.warning(message, describe(missing[peptides]))
