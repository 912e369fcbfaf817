"""Comet's text output, whose first line names the run, and Crux's tables, which grew from it.

Crux writes the same columns for Tide, for Comet and after assign-confidence, with targets and
decoys in one file or in two.
"""

import re
from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from protally.files.heads import decode_head, read_start
from protally.files.sheets.lines import blaming, for_distinct, numbers, whole_numbers
from protally.formats.common.peptide_notations import count_tryptic_termini, read_peptides
from protally.formats.search.common.columns import (
    ColumnMap,
    From,
    minus_log,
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
from protally.formats.search.common.repeated_rows import top_matches
from protally.formats.search.common.runs import runs_as_experiments
from protally.naming.experiments import run_name
from protally.naming.modifications import PROTON

# Position, static or variable, mass, and any terminus: `1_S_229.16_n,4_V_15.99`.
_SITE = re.compile(r" *(\d+)_[SVP]_(-?[\d.]+)(?:_([NnCc]))? *")
_TERMINI = {"n": N_TERMINUS, "c": C_TERMINUS}
# Best calibrated first. A table has those that its search was asked for.
_SCORES = {
    "-log10(expect)": From("e-value", read=minus_log),
    "-log10(p-value)": From("combined p-value", "exact p-value", "res-ev p-value", read=minus_log),
    "Tailor score": From("tailor score", read=numbers),
    "xcorr": From("xcorr score", "xcorr", read=numbers),
}
_SHARED = {
    **_SCORES,
    "scan": From("scan", read=whole_numbers, required=True),
    "charge": From("charge", read=whole_numbers, required=True),
    "sites": From("modifications"),
    "delta_cn": From("delta_cn", read=numbers),
}


def _sites(listed: str) -> Iterator[Site]:
    for item in listed.split(","):
        if not (found := _SITE.fullmatch(item)):
            raise ValueError(item)
        position, mass, terminus = found.groups("")
        yield _TERMINI.get(terminus.lower(), int(position)), mass


def _proteins(listed: pd.Series) -> pd.Series:
    return protein_list(listed.str.replace(_PLACE, r"\1", regex=True), ",")


def _finish(matches: pd.DataFrame) -> pd.DataFrame:
    """Keep the best match at each charge that was tried, as pepXML lists them."""
    matches = runs_as_experiments(matches[~(matches["rank"] > 1)])
    peptides = read_peptides(matches["written"])
    if "sites" in matches:  # Only this list has the static modifications.
        sites = matches["sites"].replace(["-", "null"], "")
        peptides = modify_peptides(peptides["peptide"], sites, _sites)
    name = next((name for name in _SCORES if name in matches), "")
    return top_matches(
        matches.assign(
            **peptides,
            proteins=for_distinct(matches["proteins"], _proteins),
            enzymatic_termini=count_tryptic_termini(matches["flanked"], peptides["peptide"]),
            score=matches.get(name, float("nan")),
            score_name=name,
        )
    )


def _finish_crux(matches: pd.DataFrame) -> pd.DataFrame:
    # Of several decoy databases, one is as large as the targets' and so gives the right FDR.
    matches = matches[~(matches["decoy_set"] > 0)]
    before, after = matches["flanks"].str[:1], matches["flanks"].str[1:2]
    shuffled = (matches["unshuffled"] != "") & (matches["unshuffled"] != matches["written"])
    return _finish(
        matches.assign(
            decoy=(matches["kind"] == "decoy") | shuffled,
            flanked=before + "." + matches["written"] + "." + after,
            retention_time=matches["retention_time"].where(matches["retention_time"] > 0),
        )
    )


# Crux adds the peptide's place to each protein: `YGL135W(27)`.
_PLACE = r"\(\d+\)(,|$)"

CRUX_PSMS = ColumnMap(
    {
        **_SHARED,
        "written": From("sequence", required=True),
        "proteins": From("protein id", required=True),
        "precursor_mz": From("spectrum precursor m/z", read=numbers, required=True),
        "file": From("file", default=""),
        "rank": From(
            "combined p-value rank", "xcorr rank", "res-ev rank", read=numbers, default=""
        ),
        "q_value": From("tdc q-value", "mix-max q-value", "decoy q-value (xcorr)", read=q_value),
        "retention_time": From("retention time", read=numbers, default=""),
        "flanks": From("flanking aa", default=""),
        "kind": From("target/decoy", default=""),
        "decoy_set": From("decoy index", read=numbers, default=""),
        "unshuffled": From("unshuffled sequence", default=""),
    },
    _finish_crux,
    foreign=("percolator score", "ensemble score"),  # The latter is of DIA.
)

PSMS = ColumnMap(
    {
        **_SHARED,
        "mass": From("exp_neutral_mass", read=numbers, required=True),
        "written": From("modified_peptide", "peptide", required=True),
        "proteins": From("protein", required=True),
        "rank": From("num", read=numbers, default=""),
        "retention_time": From("retention_time_sec", read=numbers),
    },
    pd.DataFrame,  # `read` finishes them, as it knows the run.
)


def read(path: Path) -> pd.DataFrame:
    title = re.match(r'"?CometVersion[^\t,;]*([\t,;])(.*?)\1', decode_head(read_start(path)))
    matches = PSMS.read(path)
    mz = matches["mass"] / matches["charge"] + PROTON
    with blaming(path):
        named = matches.assign(file=run_name(title[2].strip('"')) if title else "", precursor_mz=mz)
        return _finish(named.assign(flanked=matches["written"])).drop(columns="experiment")


FORMAT = Format("Comet text", PSMS.recognises, read_psms=read, columns=PSMS)
CRUX_FORMAT = Format.of_psms("Crux search", CRUX_PSMS)
