"""Finding the peptides of protein groups whose file lists only sequences, as Morpheus's does."""

import pandas as pd

from protally.errors import DataError
from protally.naming.peptides import as_leucine
from protally.proteins.inference.peptide_matching import find_peptides
from protally.tables.identifications import GROUPS

_OF_ION = ["peptide", "modified_peptide", "charge", "spectra"]


def add_peptides(groups: pd.DataFrame, ions: pd.DataFrame) -> pd.DataFrame:
    """Give each member that has a `sequence` a row for each of the study's ions that it holds.

    Members that hold none are left out. A table without sequences comes back as it is.
    """
    unlisted = groups["sequence"] != ""
    if not unlisted.any():
        return groups
    members = groups[unlisted].drop(columns=[*_OF_ION, "sequence"])
    numbers, peptides = pd.factorize(as_leucine(ions["peptide"]))
    sequences = as_leucine(groups.loc[unlisted, "sequence"])
    found, holders = find_peptides(pd.Series(peptides), sequences)
    if not len(found):
        cause = "the protein groups hold none of the accepted peptides"
        raise DataError(cause, "give the groups and the PSMs of the same search")
    rows = members.iloc[holders].assign(number=found).sort_index(kind="stable")
    rows = rows.merge(ions[_OF_ION].assign(number=numbers), on="number")
    return GROUPS.conform(pd.concat([groups[~unlisted], GROUPS.conform(rows)]))
