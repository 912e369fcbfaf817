"""The lengths of a table's rows, from the FASTA file where it has them."""

import logging

import pandas as pd

from protally.compat.abacus.parameters import Parameters
from protally.errors import DataError, examples
from protally.formats.study.fasta import Fasta, look_up
from protally.proteins.sharing import round_half_up

logger = logging.getLogger(__name__)


def mean_lengths(
    members: pd.DataFrame, rows: pd.Series, fasta: Fasta | None, parameters: Parameters
) -> pd.Series:
    """Average the lengths of each row's members, to a whole number. With no FASTA file it is 0."""
    if fasta is None:
        return pd.Series(0, index=rows.unique())
    untagged = members["name"].str.removeprefix(parameters.decoy_tag)
    database = fasta.select(pd.concat([members["name"], untagged]))
    lengths = look_up(database, members["name"])["length"].groupby(rows).mean()
    if lengths.isna().any():
        # Engines that make their own decoys keep them as long as their targets.
        targets = look_up(database, untagged)
        spare = members["length"].fillna(targets["length"]).groupby(rows).mean()
        _report_missing(spare[lengths.isna()], parameters)
        lengths = lengths.fillna(spare).fillna(0)
    return pd.Series(round_half_up(lengths.to_numpy()).astype(int), index=lengths.index)


def _report_missing(spare: pd.Series, parameters: Parameters) -> None:
    if unknown := examples(spare.index[spare.isna()]):
        cause = f"neither this file nor the protXML file has the length of {unknown}"
        if parameters.needs_lengths:
            raise DataError(cause, "give the FASTA file that was searched", parameters.fasta)
        logger.warning("%s: %s; it is written as 0", parameters.fasta, cause)
    if borrowed := examples(spare.dropna().index):
        message = "%s lacks %s; the length is protXML's, or that of the decoy's target"
        logger.warning(message, parameters.fasta, borrowed)
