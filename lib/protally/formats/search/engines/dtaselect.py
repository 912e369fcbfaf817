"""DTASelect-filter.txt (Tabb et al. 2002, doi:10.1021/pr015504q): a final list of proteins.

Lines of indistinguishable proteins are followed by the lines of their spectra. By default
a spectrum's line stands for all the spectra of its ion, and Redundancy says how many.
"""

import logging
import re
from functools import partial
from pathlib import Path

import pandas as pd

from protally.errors import DataError, examples
from protally.files.heads import decode_head
from protally.files.sheets import lines
from protally.files.sheets.lines import numbers, refuse_first, whole_numbers
from protally.formats.common.peptide_notations import count_tryptic_termini, read_peptides
from protally.formats.search.common.columns import From, probability, select_columns
from protally.formats.search.common.format import Format
from protally.formats.search.common.runs import parse_spectrum_names
from protally.naming.lists import join_lists
from protally.naming.modifications import PROTON
from protally.tables.identifications import ACCEPTED

logger = logging.getLogger(__name__)

MAX_REDUNDANCY = 100_000
_HEADERS = re.compile(r"(?mi)^Locus\t.*\r?\n\s*Unique\t")
_PROTEINS = {
    "name": From("Locus", required=True),
    "stated": From("Spectrum Count", read=whole_numbers, required=True),
    "length": From("Length", read=numbers, required=True),
    "description": From("Descriptive Name"),
}
_MATCHES = {
    "spectrum": From("FileName", required=True),
    "written": From("Sequence", required=True),
    "spectra": From("Redundancy", read=whole_numbers, required=True),
    "xcorr": From("XCorr", read=numbers, default=""),
    "delta_cn": From("DeltCN", read=numbers),
    "probability": From("Conf%", read=partial(probability, whole=100)),
    "mass": From("M+H+", read=numbers, default=""),
}


def recognises(head: bytes) -> bool:
    return bool(_HEADERS.search(decode_head(head)))


def read_psms(path: Path) -> pd.DataFrame:
    """Read one row for each spectrum. Those that the file only counts have no scan or scores."""
    proteins, matches = _read(path)
    matches["number"] = matches["spectrum"].factorize()[0]
    named = matches[["number", "group"]].merge(proteins[["group", "name"]], on="group")
    named = named.drop_duplicates(["number", "name"])
    lists = join_lists(named["name"], named["number"])
    matches = matches.sort_values("spectra", ascending=False, kind="stable")
    matches = matches.drop_duplicates("number").sort_index()
    psms = matches.assign(
        proteins=matches["number"].map(lists),
        precursor_mz=(matches["mass"] - PROTON) / matches["charge"] + PROTON,
        score=matches["xcorr"],
        score_name="xcorr",
        status=ACCEPTED,
    ).loc[matches.index.repeat(matches["spectra"].to_numpy(int))]
    copy = psms.groupby(level=0).cumcount() + 1
    return psms.assign(
        spectrum=psms["spectrum"].where(copy == 1, psms["spectrum"] + "#" + copy.astype("str")),
        scan=psms["scan"].where(copy == 1),
    )


def read_groups(path: Path) -> pd.DataFrame:
    """Read the proteins, which have lengths but no probabilities."""
    proteins, matches = _read(path)
    ion = ["group", "peptide", "modified_peptide", "charge"]
    ions = matches.groupby(ion, as_index=False, dropna=False, sort=False)["spectra"].sum()
    groups = proteins.merge(ions, on="group")
    return groups.assign(entry=groups["group"].astype("str") + "-a")


def _read(path: Path) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Return the protein lines and the spectrum lines, which share a `group` number."""
    with lines.blaming(path):
        text = pd.concat(lines.read_lines(path))
        text = text[text.str.match("Locus\t", case=False).cummax()]
        totals = text.str.match(r"\tProteins\t", case=False).cummax()
        if not totals.any():
            cause = "the file is cut off before its table of totals"
            raise DataError(cause, "run DTASelect, or copy the file, again")
        body = text[~totals].iloc[2:]
        is_match = body.str.match(r'"?(?:\*?\d*|\d+\*)"?\t[^\t]*\.\d+\.\d+\.\d+"?\t')
        group = (~is_match & is_match.shift(fill_value=True)).cumsum()
        refuse_first(group == 0, "the spectrum belongs to no protein")
        proteins = select_columns(body[~is_match], text.iloc[0], _PROTEINS)
        proteins["group"] = group[~is_match]
        matches = select_columns(body[is_match], text.iloc[1], _MATCHES)
        matches = matches.assign(
            **lines.for_distinct(matches["written"], _peptides),
            **lines.for_distinct(matches["spectrum"], parse_spectrum_names),
            group=group[is_match],
        )
        return proteins, matches.assign(spectra=_count_spectra(proteins, matches, path))


def _peptides(written: pd.Series) -> pd.DataFrame:
    peptides = read_peptides(written)
    return peptides.assign(enzymatic_termini=count_tryptic_termini(written, peptides["peptide"]))


def _count_spectra(proteins: pd.DataFrame, matches: pd.DataFrame, path: Path) -> pd.Series:
    """Trust Redundancy, unless the protein's own count shows that every spectrum has a line."""
    redundancy, groups = matches["spectra"].fillna(0), matches["group"]
    absurd = ~redundancy.between(1, MAX_REDUNDANCY)
    refuse_first(absurd, f"Redundancy is {{}}, not between 1 and {MAX_REDUNDANCY:,}", redundancy)
    stated = groups.map(proteins.groupby("group")["stated"].first().fillna(0))
    spectra = redundancy.mask(groups.groupby(groups).transform("size") == stated, 1)
    found = proteins["group"].map(spectra.groupby(groups).sum()).fillna(0)
    if differing := examples(proteins.loc[found != proteins["stated"].fillna(0), "name"]):
        message = "%s: the spectra listed do not add up to the Spectrum Count of %s"
        logger.warning(message, path, differing)
    return spectra


FORMAT = Format("DTASelect-filter", recognises, read_psms, read_groups, filters_proteins=True)
