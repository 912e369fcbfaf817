"""Peptides whose modifications are listed beside them, in a column of their own."""

from collections.abc import Callable, Iterable
from functools import cache, partial

import pandas as pd

from protally.files.sheets.lines import for_distinct, refuse_first, up_to
from protally.formats.common.peptide_notations import read_peptides

N_TERMINUS, C_TERMINUS = 0, -1

Site = tuple[int, str]
"""A residue's number from 1, or a terminus; and the modification's mass or name."""
SiteReader = Callable[[str], Iterable[Site]]
"""Reads one cell, and raises `ValueError` if it cannot."""


def modify_peptides(sequences: pd.Series, lists: pd.Series, read_sites: SiteReader) -> pd.DataFrame:
    """Return `peptide` and `modified_peptide`. Lower case marks a residue, and is dropped."""
    pairs = sequences + "\t" + lists
    return for_distinct(pairs, partial(_modify_distinct, read_sites=read_sites))


def _modify_distinct(pairs: pd.Series, read_sites: SiteReader) -> pd.DataFrame:
    sequences = up_to(pairs, "\t")
    refuse_first(~sequences.str.fullmatch("[A-Za-z]+"), "{} is not a peptide", sequences)
    has_sites = pairs.str.len() > sequences.str.len() + 1
    parts = [pair.partition("\t") for pair in pairs[has_sites].tolist()]
    sites = cache(lambda listed: list(read_sites(listed)))  # Many peptides have the same list.
    placed = [_write(sequence.upper(), listed, sites) for sequence, _, listed in parts]
    written = sequences.str.upper()
    written[has_sites] = pd.array(placed, "str")
    if (faulty := written == "").any():
        sequence, _, listed = parts[placed.index("")]
        cause = "the modifications in {} cannot be read, or do not fit the peptide"
        refuse_first(faulty, cause, pd.Series(f"{sequence.upper()} {listed}", faulty.index))
    return read_peptides(written)


def _write(sequence: str, listed: str, read_sites: SiteReader) -> str:
    """Write the modifications into the sequence; give "" if one has no place there."""
    places = ["n", *sequence, "c"]
    try:
        for position, label in read_sites(listed):
            places[position] += f"[{label}]"
    except (ValueError, IndexError):
        return ""
    return "".join(places)
