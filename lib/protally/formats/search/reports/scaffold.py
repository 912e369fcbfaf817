"""Scaffold's spectrum report: its settings, then a row for each spectrum of each protein.

It lists only what passed the thresholds that were set in Scaffold, so those stand.
"""

import re
from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from protally.errors import DataError
from protally.files.heads import decode_head
from protally.files.sheets import lines
from protally.files.sheets.lines import numbers, whole_numbers
from protally.formats.common.modification_names import named_shift
from protally.formats.search.common.columns import (
    From,
    filled,
    probability,
    protein_list,
    select_columns,
)
from protally.formats.search.common.format import Format
from protally.formats.search.common.listed_sites import (
    C_TERMINUS,
    N_TERMINUS,
    Site,
    modify_peptides,
)
from protally.formats.search.common.repeated_rows import join_proteins
from protally.formats.search.common.titles import locate
from protally.tables.identifications import ACCEPTED

_TITLE = "Spectrum report created on"
_HEADER = r"(?i)Protein accession numbers.*Spectrum name|Spectrum name.*Protein accession numbers"
_END = "END OF FILE"
# `n-term: Acetyl (+42.01), m3: Oxidation (+15.99)`
_SITE = re.compile(r"(?i)[, ]*(?:[a-z](\d+)|([nc])-term): (.*?) ?\(([+-][\d.,]+)\)(?=,|$)")
_TERMINI = {"n": N_TERMINUS, "c": C_TERMINUS}
_ROUNDING = 0.0051


def _sites(listed: str) -> Iterator[Site]:
    if _SITE.sub("", listed):
        raise ValueError(listed)
    for position, terminus, name, written in _SITE.findall(listed):
        mass, exact = float(_ungrouped(written)), named_shift(name)
        shift = exact if exact and abs(exact - mass) < _ROUNDING else mass
        yield _TERMINI[terminus.lower()] if terminus else int(position), str(shift)


def _ungrouped(number: str) -> str:
    return number.replace(",", "" if "." in number else ".")


def _number(cells: pd.Series, heading: str) -> pd.Series:
    """Read `1,978.869`."""
    if cells.str.contains(",", regex=False).any():
        cells = cells.str.replace(r",(\d{3}\.)", r"\1", regex=True)
    return numbers(cells, heading)


def _percentage(cells: pd.Series, heading: str) -> pd.Series:
    """A workbook holds `99.7%` as 0.997."""
    whole = 100 if cells.str.endswith("%").any() else 1
    return probability(cells.str.rstrip("% "), heading, whole)


_COLUMNS = {
    "category": From("Biological sample category", default=""),
    "sample": From("Biological sample name", read=filled, required=True),
    "file": From("MS/MS sample name", read=filled, required=True),
    "proteins": From("Protein accession numbers", required=True),
    "spectrum": From("Spectrum name", read=filled, required=True),
    "peptide": From("Peptide sequence", required=True),
    "others": From("Other Proteins", default=""),
    "assigned": From("Assigned", default="true"),
    "probability": From("Peptide identification probability", read=_percentage),
    "fixed": From("Fixed modifications identified by spectrum", default=""),
    "variable": From("Variable modifications identified by spectrum", default=""),
    "precursor_mz": From("Observed m/z", read=_number),
    "charge": From("Spectrum charge", read=whole_numbers),
    "retention_time": From("Retention Time (sec)", read=_number),
    "enzymatic_termini": From("Number of enzymatic termini", read=whole_numbers),
    "xcorr": From("Sequest XCorr", "SEQUEST XCorr score", read=numbers),
    "delta_cn": From("Sequest deltaCn", "SEQUEST DCn score", read=numbers),
}


def recognises(head: bytes) -> bool:
    """The settings may be longer than the start that we see, and a user may have cut them off."""
    text = decode_head(head)
    return _TITLE in text.partition("\n")[0] or bool(re.search(_HEADER, text))


def read(path: Path) -> pd.DataFrame:
    with lines.blaming(path):
        text = pd.concat(lines.table_lines(path))
        ends, headers = text.str.startswith((_END, f'"{_END}')), text.str.contains(_HEADER)
        if not headers.any() or (_TITLE in text.iloc[0] and not ends.any()):
            cause = f"the report is cut off before its last line, {_END}"
            raise DataError(cause, "export or copy it again")
        rows = text[headers.cummax() & ~headers & ~ends]
        header = text[headers].iloc[0].rstrip() + "\t-"  # Some versions write one cell too many.
        return _finish(select_columns(rows, header, _COLUMNS))


def _finish(matches: pd.DataFrame) -> pd.DataFrame:
    matches = matches[matches["peptide"] != ""]
    namesakes = matches.groupby("sample")["category"].transform("nunique") > 1
    samples = matches["sample"].mask(namesakes, matches["category"] + "_" + matches["sample"])
    titles = lines.for_distinct(matches["spectrum"], _titles)
    files = lines.for_distinct(matches["file"], _files)
    sites = (matches["fixed"] + "," + matches["variable"]).str.strip(",")
    matches = matches.assign(
        **modify_peptides(matches["peptide"], sites, _sites),
        **locate(matches.assign(file=files), titles),
        experiment=samples,
        proteins=protein_list(matches["proteins"] + "," + matches["others"], ","),
        status=lines.for_distinct(matches["assigned"], _status),
    )
    return join_proteins(matches, matches["status"])


def _titles(names: pd.Series) -> pd.Series:
    wrapped = names.str.endswith(".dta)")
    return names.mask(wrapped, names[wrapped].str.replace(r"^.*\((.*\.dta)\)$", r"\1", regex=True))


def _files(names: pd.Series) -> pd.Series:
    names = names.str.replace(r" \(F\d+\)$", "", regex=True)  # Mascot's job.
    return names.str.replace(r"^\((.*)\)$", r"\1", regex=True)


def _status(assigned: pd.Series) -> pd.Series:
    is_true = assigned.str.lower().isin(["true", "1", "wahr", "vrai"])
    return is_true.map({True: ACCEPTED, False: "not assigned by Scaffold"})


FORMAT = Format("Scaffold spectrum report", recognises, read_psms=read, filters_proteins=True)
