"""PeptideShaker's PSM reports (Vaudel et al. 2015, doi:10.1038/nbt.3109), old and new.

A report is one project, whose spectrum files PeptideShaker takes for fractions. Its validation
stands: a report without decoys could not be judged again.
"""

import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import pandas as pd

from protally.files.heads import top_rows
from protally.files.sheets.lines import numbers, refuse_first, whole_numbers
from protally.formats.search.common.columns import (
    ColumnMap,
    From,
    filled,
    flag,
    probability,
    protein_list,
)
from protally.formats.search.common.format import Format
from protally.formats.search.common.listed_sites import (
    C_TERMINUS,
    N_TERMINUS,
    Site,
    modify_peptides,
)
from protally.formats.search.common.titles import locate, log_pooled_runs
from protally.tables.identifications import ACCEPTED

# A doubtful match passed the FDR, and failed a check of quality. A search without decoys has none.
_UNJUDGED = "no validation"
_STATUSES = {
    "confident": ACCEPTED,
    "doubtful": ACCEPTED,
    "not validated": "not validated by PeptideShaker",
    _UNJUDGED: "",
    "": "",
}
# `Oxidation of M(3, 9), Lysine 13C(6)(12)`; from version 2, `Oxidation of M (3,9);...`.
_MODIFICATION = re.compile(r"[,; ]*(?P<name>[^,;]+?) ?\((?P<sites>\d+(?:, ?\d+)*)\)(?=[,;]|$)")
_TARGET = re.compile(r"(?i) of (?:(?:peptide |protein )?[NC]-term(?: [A-Z]$)?|[A-Z]\b)")
_TERMINI = {"n-term": N_TERMINUS, "c-term": C_TERMINUS}


def _sites(listed: str) -> Iterator[Site]:
    if _MODIFICATION.sub("", listed):
        raise ValueError(listed)
    for name, sites in _MODIFICATION.findall(listed):
        terminus = next((end for word, end in _TERMINI.items() if word in name.lower()), None)
        for site in sites.split(","):
            yield int(site) if terminus is None else terminus, _TARGET.sub("", name)


def _charge(cells: pd.Series, heading: str) -> pd.Series:
    return whole_numbers(cells.str.rstrip("+"), heading)


def _validation(cells: pd.Series, heading: str) -> pd.Series:
    words = cells.str.lower()
    refuse_first(~words.isin(list(_STATUSES)), f"{heading} is {{}}, which is no verdict", cells)
    return words


def _finish(matches: pd.DataFrame) -> pd.DataFrame:
    matches = matches[~matches["peptide"].str.contains("<")]  # A sequence tag has gaps: <113.08>.
    listed = (matches["variable"] + ";" + matches["fixed"]).str.strip(";")
    return matches.assign(
        **modify_peptides(matches["peptide"], listed, _sites),
        **locate(matches, matches["spectrum"]),
        proteins=protein_list(matches["proteins"], "[,;]"),
        retention_time=matches["retention_time"].where(matches["retention_time"] >= 0),
        probability=matches["probability"].mask(matches["validation"] == _UNJUDGED),
        status=matches["validation"].map(_STATUSES),
        score_name="PeptideShaker score" if "score" in matches else "",
    )


PSMS = ColumnMap(
    {
        "proteins": From("Protein(s)", required=True),
        "peptide": From("Sequence", required=True),
        "file": From("Spectrum File", read=filled, required=True),
        "spectrum": From("Spectrum Title", read=filled, required=True),
        "validation": From("Validation", read=_validation, required=True),
        "scan_number": From("Spectrum Scan Number", default=""),
        "variable": From("Variable Modifications", default=""),
        "fixed": From("Fixed Modifications", default=""),
        "charge": From("Identification Charge", read=_charge),
        "retention_time": From("RT", read=numbers, default=""),
        "precursor_mz": From("m/z", read=numbers),
        "decoy": From("Decoy", read=flag),
        "probability": From("Confidence [%]", read=partial(probability, whole=100), default=""),
        "score": From("Score", read=numbers),
    },
    _finish,
)


def recognises(head: bytes) -> bool:
    """The hierarchical report has these columns too, below its proteins, and repeats spectra."""
    return PSMS.recognises(head) and not any("psms" in keys for keys in top_rows(head))


def read(path: Path) -> pd.DataFrame:
    matches = PSMS.read(path)
    log_pooled_runs(path, matches["run"])
    return matches


FORMAT = Format("PeptideShaker PSM report", recognises, read_psms=read, columns=PSMS)
