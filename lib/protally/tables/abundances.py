"""Protein quantities from ion chromatograms."""

from protally.tables.identifications import EXPERIMENT, PROTEIN
from protally.tables.schema import Column, Table

ABUNDANCE = Table(
    "abundance table",
    "one protein in one experiment",
    "xic-quantify",
    (
        PROTEIN,
        EXPERIMENT,
        Column("abundance", "number", "Normalised area; empty when not measured", required=True),
    ),
)
