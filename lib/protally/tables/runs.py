"""The quality of each LC-MS run."""

from protally.tables.identifications import EXPERIMENT
from protally.tables.schema import Column, Table

RUN_QUALITY = Table(
    "table of run quality",
    "one LC-MS run; a column that the input cannot fill is left out",
    "count",
    (
        Column("run", "text", "Name of the run", required=True),
        Column(EXPERIMENT.name, "text", "Its experiment, or its plex"),
        Column("order", "number", "Its place in the queue, from the design's column `order`"),
        Column("ions", "integer", "Distinct peptide ions", required=True),
        Column("missed_cleavage_percent", "number", "Matches or ions with a missed cleavage"),
        Column("charge_1_percent", "number", "Those of charge 1"),
        Column("charge_2_percent", "number", "Those of charge 2"),
        Column("charge_3_percent", "number", "Those of charge 3"),
        Column("charge_4_percent", "number", "Those of charge 4 or more"),
        Column("mass_error_ppm", "number", "Median error of the precursors"),
        Column("mass_error_sd_ppm", "number", "Their robust standard deviation"),
        Column("contaminant_percent", "number", "Tagged contaminants' share of the signal"),
        Column("log2_signal", "number", "Of the summed intensity"),
        Column("first_tenth_minutes", "number", "When a tenth of the peptides had eluted"),
        Column("half_minutes", "number", "When half of them had"),
        Column("last_tenth_minutes", "number", "When nine tenths had"),
    ),
)
