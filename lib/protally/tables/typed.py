"""Tables that people type, and that no tool makes."""

from protally.tables.identifications import EXPERIMENT
from protally.tables.schema import Column, Table

DESIGN = Table(
    "design table",
    "one experiment, or one run of an experiment",
    "",
    (
        EXPERIMENT,
        Column("run", "text", "An LC-MS run or its file; the runs of an experiment are merged"),
        Column("fraction", "text", "The fraction that the run measured"),
        Column("condition", "text", "The group to compare"),
        Column(
            "sample",
            "text",
            "Biological sample or subject; under one condition, its experiments are repeats",
        ),
        Column("batch", "text", "Batch, such as the day of preparation"),
        Column("bait", "text", "Bait of an affinity purification"),
        Column("control", "flag", "Whether it is a negative control"),
        Column("amount", "number", "Known amount, in a dilution series"),
        Column("exclude", "flag", "Whether to leave the run or experiment out of every step"),
    ),
)

GENE_MAP = Table(
    "gene map",
    "one protein of one gene",
    "",
    (
        Column("gene", "text", "Name of the gene", required=True),
        Column("protein", "text", "Accession, or full name in the database", required=True),
        Column("description", "text", "Description of the gene"),
    ),
)

WHITELIST = Table(
    "whitelist",
    "one protein to show",
    "",
    (
        Column("identifier", "text", "Accession, or a word of the description", required=True),
        Column("label", "text", "The name to show for it"),
    ),
)

IMPURITIES = Table(
    "table of impurities",
    "one isotope of one label, as `read_impurities` makes it of the kit's sheet",
    "",
    (
        Column("channel", "text", "The label, such as `127N`", required=True),
        Column("shift", "number", "The isotope's mass above the reporter's", required=True),
        Column("share", "number", "Its fraction of the label", required=True),
        Column("target", "text", "The channel in which it is measured, if the sheet says so"),
    ),
)
