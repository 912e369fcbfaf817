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
        Column("peptides", "integer", "Unique peptides behind it in this experiment"),
        Column("identified_peptides", "integer", "Those with a spectrum of their own here"),
    ),
)

RATIOS = Table(
    "ratio table",
    "one protein in one experiment",
    "xic-pair",
    (
        PROTEIN,
        EXPERIMENT,
        Column(
            "heavy_to_light",
            "number",
            "Median ratio of its pairs; empty when they are too few",
            required=True,
        ),
        Column("pairs", "integer", "Pairs of its unique peptides"),
        Column("peptides", "integer", "Unique peptides with a pair"),
        Column("log2_spread", "number", "Standard deviation of the pairs' log2 ratios"),
    ),
)
