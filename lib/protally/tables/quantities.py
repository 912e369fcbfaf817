"""Which columns of the tables of proteins by experiments hold quantities."""

from typing import Literal

from protally.tables.abundances import ABUNDANCE, RATIOS
from protally.tables.counts import COUNTS

ValueKind = Literal["counts", "abundances", "log2", "log10"]

QUANTITY_TABLES = (COUNTS, ABUNDANCE, RATIOS)

SPECTRA = ("total_spectra", "unique_spectra", "adjusted_spectra")
NSAFS = ("nsaf", "unsaf", "dnsaf")
VALUE = "value"  # The numbers of a plain matrix, whatever they are.

OF_PROTEINS = (
    "length",
    "probability",
    "q_value",
    "decoy",
    "flag",
    "members",
    "description",
    "alternatives",
    "one_peptide",
    "entrapment",
    "gene",
    "study_peptides",
)
# What is the same in every experiment for a site or a peptide.
OF_DETAILS = (
    *("site", "modified_peptide", "peptide", "position", "residue", "modification", "multiplicity"),
    *("localisation_probability", "sequence_window", "member_positions"),
)
PER_EXPERIMENT = tuple(
    dict.fromkeys(
        column.name
        for table in QUANTITY_TABLES
        for column in table.columns
        if column.kind in ("integer", "number") and column.name not in OF_PROTEINS
    )
)
