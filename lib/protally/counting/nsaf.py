"""Normalised spectral abundance factors (Florens et al. 2006, Methods 40:303).

The normalised spectral index (Griffin et al. 2010, Nature Biotechnology 28:83) is their like.
"""

import logging
from collections.abc import Callable

import numpy as np
import pandas as pd

from protally.errors import DataError, examples
from protally.formats.study.fasta import Database, Fasta, look_up
from protally.naming.accessions import BUILT_IN_PREFIX
from protally.naming.lists import split_lists
from protally.runtime.logs import collecting_warnings
from protally.tables.compact import first_rows, number_rows
from protally.tables.counts import COUNTS
from protally.tables.provenance import Provenance

logger = logging.getLogger(__name__)

FACTORS = {"nsaf": "total_spectra", "unsaf": "unique_spectra", "dnsaf": "adjusted_spectra"}

_METHOD = (
    "Counts were divided by protein length and by the sum of these quotients in each experiment, "
    "giving normalized spectral abundance factors (Florens et al. 2006)."
)


@collecting_warnings()
def add_nsaf(counts: pd.DataFrame, database: Database | None = None) -> pd.DataFrame:
    """Fill in NSAF, uNSAF, dNSAF, rank and SIN. Decoys get none, and are outside the sums.

    Lengths come from the `database` of `read_fasta`, else from the `counts`. A protein without
    one, such as a tagged bait, keeps its spectra and is treated as the decoys are.
    """
    length = find_lengths(counts, database)
    if unknown := without_length(counts["protein"], length, counts["decoy"]):
        logger.warning("there is no NSAF for %s, whose length is not known", unknown)

    experiment = number_rows([counts["experiment"]])
    target_length = length.mask(counts["decoy"]) if counts["decoy"].any() else length
    factors = {
        factor: normalise(counts[spectra] / target_length, experiment)
        for factor, spectra in FACTORS.items()
    }
    del target_length
    rank = _rank(factors["dnsaf"], factors["nsaf"], experiment)
    if "fragment_intensity" in counts and counts["fragment_intensity"].notna().any():
        intensity = counts["fragment_intensity"].mask(counts["decoy"])
        factors["sin"] = normalise(intensity, experiment) / length
    counts = COUNTS.conform(counts.assign(length=length, rank=rank, **factors))
    return Provenance.of(counts).then(_METHOD).on(counts)


def without_length(proteins: pd.Series, length: pd.Series, decoy: pd.Series) -> str:
    """Name the targets that have no length. If most have none, the database is the wrong one."""
    unknown = proteins[length.isna() & ~decoy]
    expected = ~decoy & ~proteins.str.startswith(BUILT_IN_PREFIX) if len(unknown) else ~decoy
    if 2 * length[expected].isna().sum() > expected.sum():
        remedy = "give the FASTA file that was searched, with --fasta"
        raise DataError(f"there is no length for {examples(unknown)}", remedy)
    return examples(unknown.unique())


def normalise(values: pd.Series, groups: np.ndarray) -> pd.Series:
    """Scale each group's values to a sum of 1. Groups count from 0, and one of zeros stays so."""
    totals = values.groupby(groups).sum()
    shares = totals.where(totals > 0, 1).to_numpy(float)[groups]
    np.divide(values.to_numpy(float), shares, out=shares)
    return pd.Series(shares, values.index, copy=False)


def _rank(values: pd.Series, spare: pd.Series, experiment: np.ndarray) -> pd.Series:
    """Rank the values above 0, or their `spare`, an experiment at a time to save memory."""
    ranks, order = np.zeros(len(values), np.int64), np.argsort(experiment, kind="stable")
    for rows in np.split(order, np.bincount(experiment).cumsum()):
        found = values.to_numpy()[rows]
        found = np.where(np.isnan(found), spare.to_numpy()[rows], found)
        seen = -found[found > 0]
        ranks[rows[found > 0]] = np.searchsorted(np.sort(seen), seen) + 1
    return pd.Series(pd.arrays.IntegerArray(ranks, ranks == 0), values.index, copy=False)


def find_lengths(counts: pd.DataFrame, database: Database | None) -> pd.Series:
    """Return each row's length: the database's, else the table's. A gene has its members' mean."""
    stated = counts["length"]
    stated = stated.where(stated > 0) if (stated <= 0).any() else stated
    if database is None:
        return stated
    length = of_each_row(counts, database, lambda found: found["length"].astype(float))
    if len(borrowed := counts["protein"][length.isna() & stated.notna() & ~counts["decoy"]]):
        logger.warning(
            "the FASTA file lacks %s; the length in the table is used", examples(borrowed)
        )
    return stated if length.equals(stated) else length.fillna(stated)


def entries_of(counts: pd.DataFrame, fasta: Fasta) -> pd.DataFrame:
    """Return the part of a database that measures the rows of a table."""
    proteins, lists = (pd.Series(counts[n].unique(), dtype="str") for n in ("protein", "members"))
    return fasta.select(pd.concat([proteins, split_lists(lists)]))


def of_each_row(
    counts: pd.DataFrame, database: Database, measure: Callable[[pd.DataFrame], pd.Series]
) -> pd.Series:
    """Measure each row's protein in the database. A gene gets the mean of its members."""
    row = number_rows([counts["protein"]])
    rows = counts[["protein", "members"]].take(first_rows(row)).astype("str")
    rows = rows.reset_index(drop=True)
    members = split_lists(rows["members"])
    is_member = (members == rows["protein"].reindex(members.index)).groupby(level=0).any()
    of_members = measure(look_up(database, members)).groupby(level=0).mean()
    own = measure(look_up(database, rows["protein"]))
    found = own.where(is_member | (rows["members"] == ""), of_members)
    return pd.Series(found.to_numpy()[row], counts.index, copy=False)
