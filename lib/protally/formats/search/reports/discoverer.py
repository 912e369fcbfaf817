"""Proteome Discoverer's export of PSMs, from version 1.4 on, with either style of heading.

It holds every file of a study, and no decoys. Its q-values decide, and without them its confidence.
"""

import re
from collections.abc import Iterator

import pandas as pd

from protally.files.sheets.lines import numbers, whole_numbers
from protally.formats.search.common.columns import (
    ColumnMap,
    From,
    filled,
    minutes,
    protein_list,
    q_value,
)
from protally.formats.search.common.format import Format
from protally.formats.search.common.listed_sites import (
    C_TERMINUS,
    N_TERMINUS,
    Site,
    modify_peptides,
)
from protally.formats.search.common.named_scores import ERROR_PROBABILITY, judge_by
from protally.formats.search.common.repeated_rows import join_proteins
from protally.formats.search.common.runs import runs_as_experiments
from protally.tables.identifications import ACCEPTED

# `N-Term(Prot)(Acetyl); K9(Label:13C(6))`
_SITE = re.compile(r" *(?:[A-Z](\d+)|([NC])-Term(?:\(Prot\))?)\((.+)\) *")
_TERMINI = {"N": N_TERMINUS, "C": C_TERMINUS}
_STATUSES = {"high": ACCEPTED, "medium": "medium confidence", "low": "low confidence"}
_FLANKS = r"^\[?[A-Z*-]*\]?\.|\.\[?[A-Z*-]*\]?$"


def _sites(listed: str) -> Iterator[Site]:
    for item in listed.split(";"):
        if not (found := _SITE.fullmatch(item)):
            raise ValueError(item)
        yield _TERMINI[found[2]] if found[2] else int(found[1]), found[3]


def discoverer_peptides(annotated: pd.Series, modifications: pd.Series) -> pd.DataFrame:
    """Return `peptide` and `modified_peptide` for `[K].AsK.[R]` and `S2(Phospho)`."""
    return modify_peptides(annotated.str.replace(_FLANKS, "", regex=True), modifications, _sites)


def _finish(matches: pd.DataFrame) -> pd.DataFrame:
    # Where candidates are close, Proteome Discoverer selects one, which may be of a lower rank.
    ambiguity = matches["ambiguity"].str.lower()
    lesser = (ambiguity == "rejected") | (matches["rank"] > 1)
    matches = runs_as_experiments(matches[~lesser | ambiguity.isin(["selected", "unambiguous"])])
    matches = matches.assign(
        **discoverer_peptides(matches["peptide"], matches["sites"]),
        **judge_by(matches),
        proteins=protein_list(matches["proteins"], ";"),
        status=matches["confidence"].str.lower().map(_STATUSES).fillna(""),
    )
    matches["status"] = matches["status"].where(matches["q_value"].isna(), "")
    # Each search node lists the spectrum again.
    return join_proteins(matches, matches["q_value"], matches["status"], -matches["score"])


PSMS = ColumnMap(
    {
        "file": From("Spectrum File", "File ID", read=filled, required=True),
        "scan": From("First Scan", read=whole_numbers, required=True),
        "charge": From("Charge", read=whole_numbers, required=True),
        "peptide": From("Annotated Sequence", "Sequence", required=True),
        "proteins": From(
            "Protein Accessions",
            "Protein Group Accessions",
            "Master Protein Accessions",
            required=True,
        ),
        "sites": From("Modifications", default=""),
        "confidence": From("Confidence", "Confidence Level", default=""),
        "ambiguity": From("PSM Ambiguity", default=""),
        "rank": From("Rank", "Search Engine Rank", read=numbers, default=""),
        "retention_time": From("RT [min]", "RT in min", read=minutes),
        "precursor_mz": From("m/z [Da]", "mz in Da", read=numbers),
        "q_value": From("Percolator q-Value", "q-Value", read=q_value),
        ERROR_PROBABILITY: From("Percolator PEP", "PEP", read=q_value),
        "xcorr": From("XCorr", read=numbers),
        "ionscore": From("Ions Score", "IonScore", read=numbers),
    },
    _finish,
)


FORMAT = Format.of_psms("Proteome Discoverer PSMs", PSMS)
