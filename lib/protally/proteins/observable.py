"""How many of a protein's peptides could be seen (Schwanhäusser et al. 2011, Nature 473:337)."""

import logging
import re

import pandas as pd

from protally.errors import examples
from protally.formats.study.fasta import look_up

logger = logging.getLogger(__name__)

SHORTEST, LONGEST = 6, 30
_TRYPSIN = re.compile(r"(?<=[KR])(?!P)")


def observable_peptides(proteins: pd.Series, database: pd.DataFrame) -> pd.Series:
    """Count the fully tryptic peptides of a usual length. It is NaN where that gives none."""
    sequences = look_up(database, proteins)["sequence"].fillna("")
    counts = sequences.map(_count).astype(float)
    if none := examples(proteins[counts == 0]):
        logger.warning("no iBAQ, as the database gives them no observable peptide: %s", none)
    return counts.where(counts > 0)


def _count(sequence: str) -> int:
    return sum(SHORTEST <= len(peptide) <= LONGEST for peptide in _TRYPSIN.split(sequence))
