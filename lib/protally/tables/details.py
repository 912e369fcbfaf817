"""Tables whose rows lie below the protein: modification sites, and peptides."""

from dataclasses import replace

from protally.tables.abundances import PLEX
from protally.tables.analyses import COMPARISON
from protally.tables.identifications import (
    DESCRIPTION,
    EXPERIMENT,
    FLAG,
    MODIFIED_PEPTIDE,
    PEPTIDE,
    PEPTIDE_PLACE,
    PROTEIN,
)
from protally.tables.schema import PROVENANCE, Column, Table

_SITE = Column("site", "text", "Its name, as in `P04637_S15`", required=True)
_PLACE = (
    Column("position", "integer", "The residue's number in that protein, if it is known"),
    Column("residue", "text", "The modified residue, such as `S`", required=True),
    Column("modification", "text", "Unimod's name, such as `Phospho`, or else the mass"),
)
_WINDOW = Column("sequence_window", "text", "The site between seven residues on each side")
_HOLDERS = Column("members", "text", "Every protein that has its peptides, separated by `;`")
_SCALE = Column("scale", "text", "How the experiments were scaled; empty if that is yet to be done")

SITES = Table(
    "site table",
    "one modified residue in one experiment",
    "sites",
    (
        replace(PROTEIN, meaning="Accession of the protein that stands for its members"),
        *_PLACE,
        EXPERIMENT,
        Column("abundance", "number", "Summed intensity; empty when not measured", required=True),
        _SITE,
        Column("localisation_probability", "number", "The best in the study, if it is known"),
        _WINDOW,
        Column("gene", "text", "The protein's gene, if it is known"),
        Column(
            "multiplicity", "integer", "If forms are kept apart, its peptides' sites: 1, 2 or 3"
        ),
        _HOLDERS,
        Column("member_positions", "text", "Its position in each of them"),
        DESCRIPTION,
        FLAG,
        _SCALE,
        PLEX,
        PROVENANCE,
    ),
)

PEPTIDE_ABUNDANCE = Table(
    "table of peptide abundances",
    "one modified peptide in one experiment",
    "quantify",
    (
        replace(MODIFIED_PEPTIDE, required=True),
        PEPTIDE,
        EXPERIMENT,
        Column("abundance", "number", "Normalised sum over its charges", required=True),
        *PEPTIDE_PLACE,
        _SCALE,
        PLEX,
        PROVENANCE,
    ),
)

SITE_COMPARISON = Table(
    "comparison of sites",
    "one site in one comparison",
    "sites",
    (
        *COMPARISON.columns,
        _SITE,
        *_PLACE,
        _WINDOW,
        _HOLDERS,
        Column(
            "protein_log2_fold_change",
            "number",
            "With `--proteins`, what was taken from the site's change; else empty",
        ),
    ),
)

PEPTIDE_COMPARISON = Table(
    "comparison of peptides",
    "one modified peptide in one comparison",
    "compare",
    (
        *COMPARISON.columns,
        replace(MODIFIED_PEPTIDE, required=True),
        replace(PEPTIDE, required=False),
        *PEPTIDE_PLACE[1:],
        SITE_COMPARISON.columns[-1],
    ),
)

COVERAGE = Table(
    "coverage table",
    "one reported protein",
    "count",
    (
        PROTEIN,
        Column("coverage", "number", "Percent of its residues in accepted peptides", required=True),
        Column("unique_coverage", "number", "The same for peptides that no other row has"),
        Column("molecular_weight", "number", "Average mass of the whole sequence, in kDa"),
        Column("length", "number", "Residues"),
        Column("peptides", "integer", "Its distinct sequences in the whole study"),
    ),
)
