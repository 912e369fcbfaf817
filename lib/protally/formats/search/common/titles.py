"""Spectra that a result knows by their titles in a peak list, and the runs that they belong to."""

import logging
from functools import partial
from pathlib import Path

import pandas as pd

from protally.errors import examples
from protally.files.sheets.lines import extract, for_distinct, whole_numbers
from protally.formats.search.common.runs import parse_spectrum_names, run_names

logger = logging.getLogger(__name__)

# The id of an mzML file, and what Proteome Discoverer, Mascot Distiller and mzData's readers write.
_SCAN = r"(?i)(?:\bscan=|\bscans?[_: ] ?\"?)(?P<scan>\d{1,9})\b"
# Of a range or a list. A spreadsheet's `1,702` is neither.
_FIRST_NUMBER = r"^(?P<scan>\d{1,9})(?:\.0)?(?:$|[-;]|, )"
_RAW_FILE = r"(?i)(?P<run>[^\\/\"\[:]+)\.raw\b"


def locate(matches: pd.DataFrame, titles: pd.Series) -> pd.DataFrame:
    """Return `run`, `scan` and `native_id` for matches with a `file`, and perhaps `scan_number`.

    A peak list that was joined from several runs repeats scan numbers, so its titles name the runs.
    Where they do not, and one precursor has several titles, the numbers are dropped.
    """
    told = for_distinct(titles, _read_titles)
    scans, own = told["scan"], told["run"]
    if "scan_number" in matches:
        numbers = for_distinct(matches["scan_number"], partial(_scans, pattern=_FIRST_NUMBER))
        scans = numbers.fillna(scans)
    runs = run_names(matches["file"])
    joined = own.replace("", None).groupby(runs).transform("nunique") > 1
    runs = runs.mask(joined & (own != ""), own)
    precursors = [runs, scans, *([matches["charge"]] if "charge" in matches else [])]
    if (unnamed := own == "").any():
        clashing = titles.where(unnamed).groupby(precursors).transform("nunique") > 1
        scans = scans.mask(runs.isin(runs[clashing].unique()))
    return told.assign(run=runs, scan=scans)


def _read_titles(titles: pd.Series) -> pd.DataFrame:
    named = parse_spectrum_names(titles)
    scans = _scans(titles, _SCAN).fillna(named["scan"].mask(titles.str.isdecimal()))
    unnamed = named["run"] == ""
    runs = named["run"].mask(unnamed, extract(titles[unnamed], _RAW_FILE)["run"].str.strip())
    return pd.DataFrame({"native_id": _native_ids(titles), "scan": scans, "run": runs})


def _native_ids(ids: pd.Series) -> pd.Series:
    return ids.where(ids.str.fullmatch(r"(?: ?\w+=\d+)+"), "")


def read_ids(ids: pd.Series) -> pd.DataFrame:
    """Return the `native_id` and `scan` of texts such as `scan=5` or `index=4`."""
    scans = _scans(ids, r"\bscan=(?P<scan>\d{1,9})\b")
    return pd.DataFrame({"native_id": _native_ids(ids), "scan": scans})


def _scans(texts: pd.Series, pattern: str) -> pd.Series:
    return whole_numbers(extract(texts, pattern)["scan"], "the scan")


def log_pooled_runs(path: Path, runs: pd.Series) -> None:
    """Say that a file's runs count as the fractions of one experiment."""
    if runs.nunique() > 1:
        message = "%s: its runs (%s) are one experiment; a design that names runs can part them"
        logger.info(message, path, examples(sorted(runs.unique())))
