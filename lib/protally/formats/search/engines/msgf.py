"""The table of MS-GF+'s MzIDToTsv, which may give each protein and each lower rank a row."""

import pandas as pd

from protally.files.sheets.lines import for_distinct, numbers, whole_numbers
from protally.formats.common.peptide_notations import read_peptides
from protally.formats.search.common.columns import (
    ColumnMap,
    From,
    filled,
    minus_log,
    minutes,
    protein_list,
    q_value,
)
from protally.formats.search.common.format import Format
from protally.formats.search.common.repeated_rows import top_matches
from protally.formats.search.common.runs import runs_as_experiments
from protally.formats.search.common.titles import locate


def _proteins(listed: pd.Series) -> pd.Series:
    return protein_list(listed.str.replace(r"\(pre=.,post=.\)", "", regex=True), ";")


def _finish(matches: pd.DataFrame) -> pd.DataFrame:
    titles = matches["title"].where(matches["title"] != "", matches["spectrum"])
    return top_matches(
        runs_as_experiments(matches).assign(
            **read_peptides(matches["peptide"].str.replace("?", "-")),
            scan=locate(matches, titles)["scan"],
            native_id=matches["spectrum"],
            proteins=for_distinct(matches["proteins"], _proteins),
            score_name="-log10(SpecEValue)",
        )
    )


PSMS = ColumnMap(
    {
        "file": From("#SpecFile", read=filled, required=True),
        "spectrum": From("SpecID", read=filled, required=True),
        "peptide": From("Peptide", required=True),
        "proteins": From("Protein", required=True),
        "score": From("SpecEValue", read=minus_log, required=True),
        "scan_number": From("ScanNum", default=""),
        "title": From("Title", default=""),
        "charge": From("Charge", read=whole_numbers),
        "precursor_mz": From("Precursor", read=numbers),
        "retention_time": From("ScanTime(Min)", read=minutes),
        "q_value": From("QValue", read=q_value),
    },
    _finish,
)


FORMAT = Format.of_psms("MS-GF+ TSV", PSMS)
