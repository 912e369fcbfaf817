"""How many of a protein's peptides could be seen (Schwanhäusser et al. 2011, Nature 473:337)."""

import logging
from functools import partial

import pandas as pd

from protally.errors import examples
from protally.formats.study.fasta import Database, look_up
from protally.naming.peptides import as_leucine
from protally.proteins.digest import digest

logger = logging.getLogger(__name__)

OBSERVABLE_LENGTHS = range(6, 31)


def observable_peptides(
    proteins: pd.Series, database: Database, rivals: pd.Series | None = None
) -> pd.Series:
    """Count the fully tryptic peptides of a usual length. It is NaN where that gives none.

    One that another of the `rivals` has too is left out of the sum, and so of this count.
    """
    names = proteins if rivals is None else pd.concat([proteins, rivals]).drop_duplicates()
    sequences = as_leucine(look_up(database, names)["sequence"].fillna("")).set_axis(names)
    cut = partial(digest, enzyme="trypsin", lengths=OBSERVABLE_LENGTHS)
    peptides = sequences.map(cut).explode().dropna()
    if rivals is not None:
        owners = peptides.index.to_series().groupby(peptides.to_numpy()).transform("nunique")
        peptides = peptides[owners.to_numpy() == 1]
    counts = proteins.map(peptides.index.value_counts()).fillna(0).astype(float)
    if none := examples(proteins[counts == 0]):
        logger.warning("no iBAQ, as the database gives them no observable peptide: %s", none)
    return counts.where(counts > 0)
