"""Sage's results.sage.tsv, which holds every run of a study."""

import pandas as pd

from protally.files.sheets.lines import numbers, whole_numbers
from protally.formats.search.common.columns import (
    ColumnMap,
    From,
    filled,
    minutes,
    protein_list,
    q_value,
    target,
)
from protally.formats.search.common.format import Format
from protally.formats.search.common.peptide_notations import read_peptides
from protally.formats.search.common.runs import parse_spectrum_names, runs_as_experiments
from protally.naming.modifications import PROTON


def _finish(matches: pd.DataFrame) -> pd.DataFrame:
    matches = matches[matches["rank"].fillna(1) <= 1]
    spectra = matches["spectrum"]
    return runs_as_experiments(matches).assign(
        **read_peptides(matches["peptide"]),
        scan=parse_spectrum_names(spectra)["scan"],
        native_id=spectra.where(spectra.str.match(r"\w+=")),
        precursor_mz=matches["mass"] / matches["charge"] + PROTON,
        proteins=protein_list(matches["proteins"], ";"),
        decoy=~matches["target"],
        score_name="Sage discriminant",
    )


PSMS = ColumnMap(
    {
        "file": From("filename", read=filled, required=True),
        "spectrum": From("scannr", read=filled, required=True),
        "peptide": From("peptide", required=True),
        "proteins": From("proteins", required=True),
        "target": From("label", read=target, required=True),
        "charge": From("charge", read=whole_numbers, required=True),
        "q_value": From("spectrum_q", "spectrum_fdr", read=q_value, required=True),
        "score": From("sage_discriminant_score", "discriminant_score", read=numbers),
        "rank": From("rank", read=whole_numbers, default="1"),
        "mass": From("expmass", read=numbers, default=""),
        "retention_time": From("rt", read=minutes),
    },
    _finish,
)


FORMAT = Format.of_psms("Sage", PSMS)
