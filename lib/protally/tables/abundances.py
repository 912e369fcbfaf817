"""Protein quantities from the intensities of ions."""

from protally.tables.identifications import DESCRIPTION, EXPERIMENT, FLAG, LENGTH, MEMBERS, PROTEIN
from protally.tables.schema import PROVENANCE, Column, Table

BY_REFERENCES = "reference proteins"
FOR_PICTURES = "for pictures, not for testing"
KEPT_SCALES = (
    BY_REFERENCES,
    "none",
    FOR_PICTURES,
)  # The user chose these, so no step scales again.
# These compare different proteins with each other, and not only one protein between experiments.
MOLAR_METHODS = ("top3", "ibaq")

PLEX = Column("plex", "text", "The experiment's plex, if it compares only with others of that")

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
        Column("method", "text", "The `--method` or `--measure` that gave the abundances"),
        Column(
            "scale",
            "text",
            "How the experiments were scaled: the `--normalisation`, or `reference proteins`",
        ),
        Column(
            "inconclusive",
            "flag",
            "Whether an empty abundance is no sign of a low amount, as when its ions do not link",
        ),
        PROVENANCE,
        Column("gene", "text", "Its gene, if another program's table names it"),
        DESCRIPTION,
        MEMBERS,
        FLAG,
        LENGTH,
        Column("study_peptides", "integer", "Its peptides in the whole study, by that program"),
        PLEX,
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
        PROVENANCE,
    ),
)
