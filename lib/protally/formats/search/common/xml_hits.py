"""Choosing the top hit of each spectrum in pepXML and mzIdentML, and listing its proteins."""

import logging
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from protally.files.xml.elements import Numbers, Rows, first_rows, follow
from protally.naming.lists import LIST_SEPARATOR, joined_in_order
from protally.naming.peptides import as_leucine

logger = logging.getLogger(__name__)


def top_hits(queries: Rows, ranks: Numbers, count: int) -> Rows:
    """Return the best hit of each of `count` queries; of tied hits, the first in the file."""
    order = np.argsort(ranks, kind="stable")
    return follow(first_rows(queries[order], count), order)


def equal_hits(tops: Rows, ranks: Numbers, peptides: pd.Series) -> Rows:
    """Keep each hit's top hit only where the two have one rank and one peptide.

    Some engines list a peptide again for each protein that has it, or for each I and L.
    """
    hits = np.arange(len(tops))
    tied = np.flatnonzero((tops >= 0) & (tops != hits) & (ranks == ranks[tops]))
    own, top = (as_leucine(peptides.take(rows)).to_numpy() for rows in (tied, tops[tied]))
    equal = tops == hits
    equal[tied] = own == top
    return np.where(equal, tops, -1)


def protein_lists(names: pd.Series, rows: Rows, count: int) -> pd.Series:
    """List the distinct proteins of each of `count` rows, given the row of each name."""
    codes, distinct = pd.factorize(names)
    words = pc.replace_substring(pa.array(distinct.tolist(), pa.string()), LIST_SEPARATOR, ",")
    # A name is a FASTA header's first word. X!Tandem's decoy tag follows the last.
    words = pc.replace_substring_regex(words, " .*(:reversed)$| .*", r"\1")
    repeated = pd.Index(rows * len(words) + codes).duplicated()
    kept = np.flatnonzero((rows >= 0) & ~repeated & (distinct != "")[codes])
    return joined_in_order(pd.Series(words.take(codes[kept]), dtype="str"), rows[kept], count)


def log_unmatched(path: Path, spectra: int, matched: int) -> None:
    if matched < spectra:
        logger.info(
            "%s: %s of %s spectra have no hit", path, f"{spectra - matched:,}", f"{spectra:,}"
        )
