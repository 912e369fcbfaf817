"""What the exports to other programs share: whole counts of target proteins, with lengths."""

import logging

import pandas as pd

from protally.counting.nsaf import find_lengths, without_length
from protally.errors import DataError, examples
from protally.exports.targets import without_decoys
from protally.formats.study.fasta import Database
from protally.proteins.sharing import round_half_up
from protally.tables.matrix import describe_proteins, pivot

logger = logging.getLogger(__name__)


def target_proteins(counts: pd.DataFrame, database: Database | None) -> pd.DataFrame:
    """Describe the proteins that are not decoys, sorted by name and with whole lengths."""
    proteins = without_decoys(describe_proteins(counts))
    rows = proteins.reset_index()
    lengths = find_lengths(rows, database)
    if unknown := without_length(rows["protein"], lengths, rows["decoy"]):
        # These programs compare a protein with itself, so that its length cancels.
        logger.warning("%s: no length is known, so the median of the others is written", unknown)
    filled = lengths.fillna(lengths.median()).to_numpy()
    return proteins.assign(length=round_half_up(filled).astype(int))


def whole_counts(
    counts: pd.DataFrame, column: str, proteins: pd.Index, sums: pd.Series
) -> pd.DataFrame:
    """Return proteins by numbered columns; `sums` gives each experiment's column.

    Shares of spectra are added up before they are rounded.
    """
    matrix = pivot(counts, column).loc[proteins, sums.index]
    if gaps := examples(matrix.columns[matrix.isna().any()]):
        raise DataError(f"{column} has empty cells in {gaps}", "fill them in, with 0 for none")
    summed = matrix.T.groupby(sums).sum().T
    return pd.DataFrame(round_half_up(summed.to_numpy()).astype(int), columns=summed.columns)
