"""The peptides behind the counts."""

import pandas as pd

from protally.formats.study.fasta import Database
from protally.naming.lists import among
from protally.naming.peptides import as_leucine
from protally.proteins.sequences import located, with_places
from protally.psms.tally import Tally
from protally.tables.counts import PEPTIDES
from protally.tables.identifications import PROTEINS


def accepted_peptides(proteins: pd.DataFrame, tally: Tally) -> pd.DataFrame:
    """Return the rows of a protein table that are of reported targets, and have spectra."""
    rows = PROTEINS.conform(proteins)
    seen = among(as_leucine(rows["peptide"]), as_leucine(tally.identities["peptide"]))
    return rows.loc[seen & ~rows["decoy"] & ~rows["left_out"], ["protein", "peptide"]]


def list_peptides(proteins: pd.DataFrame, tally: Tally, database: Database | None) -> pd.DataFrame:
    """Return the spectra of each ion in each experiment, with its protein and its position."""
    places = located(accepted_peptides(proteins, tally), database)
    return PEPTIDES.conform(with_places(tally.peptide_table(), places))
