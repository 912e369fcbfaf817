"""Spectra that a result knows by their titles in a peak list, and the runs that they belong to."""

import logging
from pathlib import Path

import pandas as pd

from protally.errors import examples
from protally.files.sheets.lines import extract, whole_numbers
from protally.formats.search.common.runs import parse_spectrum_names, run_names

logger = logging.getLogger(__name__)

# The id of an mzML file, and what Proteome Discoverer, Mascot Distiller and mzData's readers write.
_SCAN = r"(?i)(?:\bscan=|\bscans?[_: ] ?\"?)(?P<scan>\d{1,9})\b"
_FIRST_NUMBER = r"^(?P<scan>\d{1,9})\b"


def locate(files: pd.Series, titles: pd.Series, stated: pd.Series | None = None) -> pd.DataFrame:
    """Return each spectrum's `run` and `scan`. A `stated` scan number goes before the title's.

    A peak list that was joined from several runs repeats scan numbers, so its titles name the runs.
    """
    named = parse_spectrum_names(titles)
    scans = _scans(titles, _SCAN).fillna(named["scan"].mask(titles.str.isdecimal()))
    if stated is not None:
        scans = _scans(stated, _FIRST_NUMBER).fillna(scans)
    runs = run_names(files)
    joined = named["run"].replace("", None).groupby(runs).transform("nunique") > 1
    return pd.DataFrame(
        {"run": runs.mask(joined & (named["run"] != ""), named["run"]), "scan": scans}
    )


def _scans(texts: pd.Series, pattern: str) -> pd.Series:
    return whole_numbers(extract(texts, pattern)["scan"], "the scan")


def log_pooled_runs(path: Path, runs: pd.Series) -> None:
    """Say that a file's runs count as the fractions of one experiment."""
    if runs.nunique() > 1:
        message = "%s: its runs (%s) are one experiment; a design that names runs can part them"
        logger.info(message, path, examples(sorted(runs.unique())))
