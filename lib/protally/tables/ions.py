"""The intensities of ions, from any program: label-free, by fragments or by reporters."""

from dataclasses import replace

from protally.tables.identifications import CHARGE, EXPERIMENT, MODIFIED_PEPTIDE, PEPTIDE
from protally.tables.schema import PROVENANCE, Column, Table

UNNUMBERED = "?"  # The run is a fraction of its experiment, and the program does not say which.

IONS = Table(
    "ion table",
    "one ion in one run, or in one channel of a run",
    "",
    (
        Column("ion", "integer", "Number of the ion, which is the same in all runs", required=True),
        EXPERIMENT,
        Column(
            "fraction", "text", "The run's fraction; `?` if unnumbered; empty without fractions"
        ),
        Column("run", "text", "Name of the LC-MS run", required=True),
        Column("plex", "text", "The mixture of labelled samples that the run measured"),
        Column("channel", "text", "The sample's label in that mixture; empty if label-free"),
        replace(PEPTIDE, meaning="Sequence; empty when not identified"),
        MODIFIED_PEPTIDE,
        CHARGE,
        Column(
            "variant", "text", "What parts the signals of one ion: a fragment or a FAIMS voltage"
        ),
        Column("proteins", "text", "The peptide's proteins, separated by `;`"),
        Column(
            "inferred", "flag", "Whether those are the reported ones, and not the search's list"
        ),
        Column("intensity", "number", "Area or height, above 0", required=True),
        Column("signal_to_noise", "number", "Height over the noise, if it is known"),
        Column("psms", "integer", "Spectra of this run that identify it; 0 for a transfer"),
        PROVENANCE,
        Column("contaminant", "flag", "Whether a contaminant has it, which then gets no row"),
        Column(
            "ambiguous", "flag", "Whether other peptides claim its peak, so that it is not used"
        ),
        Column("retention_time", "number", "Seconds, if the program gives them"),
        Column("mass_error", "number", "In ppm, if the program gives it"),
    ),
)

REPORTERS = Table(
    "reporter table",
    "one channel of one fragment spectrum",
    "reporters",
    (
        Column("run", "text", "Name of the LC-MS run", required=True),
        Column("spectrum", "text", "Scan number or id of the MS2 spectrum", required=True),
        Column("channel", "text", "The label, such as `127N`", required=True),
        Column("intensity", "number", "Height of its peak; 0 if there is none", required=True),
        Column("purity", "number", "The precursor's share of all that was isolated with it"),
        Column("precursor_mz", "number", "As the instrument chose it"),
        Column("retention_time", "number", "Seconds"),
        PROVENANCE,
    ),
)
