"""The PSMs of Percolator, alone or within Crux, and of its Python counterpart mokapot.

Each writes targets and decoys to files of their own, and may hold several runs in them.
"""

import pandas as pd

from protally.files.sheets.lines import numbers, whole_numbers
from protally.formats.search.common.columns import (
    ColumnMap,
    From,
    filled,
    protein_list,
    q_value,
    target,
)
from protally.formats.search.common.format import Format
from protally.formats.search.common.peptide_notations import read_peptides
from protally.formats.search.common.runs import (
    name_spectra,
    parse_spectrum_names,
    runs_as_experiments,
)

# Percolator hands on the ids that it was given, which differ by search engine.
_IDS = (
    # Crux: label, number of the file, scan, charge, rank.
    r"^(?:target|decoy)_(?P<file_number>\d+)_(?P<scan>\d{1,15})_(?P<charge>\d{1,3})_-?\d+$",
    # MS-GF+ through msgf2pin.
    r"^(?P<run>.+)_SII_\d+_\d+_(?P<scan>\d{1,15})_(?P<charge>\d{1,3})_\d+$",
    # Comet, sqt2pin, tandem2pin and Andromeda. MSFragger's ids have dots, and do not fit.
    r"^(?P<run>.+)_(?P<scan>\d{1,15})_(?P<charge>\d{1,3})_\d+$",
    # Prosit and Oktoberfest.
    r"^(?P<run>.+)-(?P<scan>\d{1,15})-[A-Z\[].*?-(?P<charge>\d{1,3})(?:-\d+)?$",
)
# MSFragger writes the charge after the sequence.
_CHARGE_IN_PEPTIDE = r"([A-Z\]])\d(\.[A-Z-])$"


def _finish(matches: pd.DataFrame) -> pd.DataFrame:
    named = parse_spectrum_names(matches["spectrum"], *_IDS)
    counts_rows = matches["spectrum"].str.isdecimal()  # Sage's ids are no scan numbers.
    located = runs_as_experiments(
        matches.assign(
            file=matches["file"].replace("", None).fillna(named["run"]),
            file_number=matches["file_number"].replace("", None).fillna(named["file_number"]),
            scan=matches["scan"].fillna(named["scan"].mask(counts_rows)),
            charge=matches["charge"].fillna(named["charge"]),
        )
    )
    peptides = matches["peptide"].str.replace(_CHARGE_IN_PEPTIDE, r"\1\2", regex=True)
    return located.assign(
        **read_peptides(peptides),
        spectrum=matches["spectrum"].replace("", None).fillna(name_spectra(located)),
        proteins=protein_list(matches["proteins"], "[;,]"),
        decoy=~matches["target"] | matches["spectrum"].str.match(r"decoy_\d+_\d+_\d+_-?\d+$"),
        score_name="SVM score",
    )


_SHARED = {
    "file": From("filename", "file", "ms_data_file", "run", default=""),
    "file_number": From("file_idx", default=""),
    "scan": From("scan", "ScanNr", read=whole_numbers, default=""),
    "charge": From("charge", read=whole_numbers, default=""),
    "target": From("Label", "is_target", read=target, default="true"),
}

PSMS = ColumnMap(
    {
        **_SHARED,
        "spectrum": From("PSMId", read=filled, required=True),
        "score": From("score", read=numbers, required=True),
        "q_value": From("q-value", read=q_value, required=True),
        "peptide": From("peptide", required=True),
        "proteins": From("proteinIds", required=True),
    },
    _finish,
    spills="proteins",
)

CRUX_PSMS = ColumnMap(
    {
        **_SHARED,
        "scan": From("scan", read=whole_numbers, required=True),
        "spectrum": From(default=""),
        "score": From("percolator score", read=numbers, required=True),
        "q_value": From("percolator q-value", read=q_value, required=True),
        "peptide": From("sequence", required=True),
        "proteins": From("protein id", required=True),
        "precursor_mz": From("spectrum precursor m/z", read=numbers),
    },
    _finish,
)

MOKAPOT_PSMS = ColumnMap(
    {
        **_SHARED,
        "spectrum": From("SpecId", "PSMId", "spectrum_id", default=""),
        "score": From("mokapot score", read=numbers, required=True),
        "q_value": From("mokapot q-value", read=q_value, required=True),
        "peptide": From("Peptide", required=True),
        "proteins": From("Proteins", "proteinIds", "protein_list", required=True),
    },
    _finish,
    spills="proteins",
)


FORMAT = Format.of_psms("Percolator", PSMS)
CRUX_FORMAT = Format.of_psms("Crux Percolator", CRUX_PSMS)
MOKAPOT_FORMAT = Format.of_psms("mokapot", MOKAPOT_PSMS)
