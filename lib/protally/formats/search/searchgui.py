"""SearchGUI's results: one file for each engine and peak list, in a folder or an archive.

Each engine numbers the spectra of a peak list in its own way, so only titles tell which matches
are to one spectrum. PeptideShaker joins them by title too.
"""

import logging
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from urllib.parse import unquote

import pandas as pd

from protally.errors import DataError, examples
from protally.files.sheets.lines import read_lines
from protally.formats.search.common.format import Format, Reader
from protally.formats.search.common.titles import locate
from protally.formats.search.engines import comet
from protally.naming.decoys import all_decoys, is_decoy

logger = logging.getLogger(__name__)

_OWN_FILES = {"searchgui.properties", "searchGUI_input.txt"}
_PLACE = r"(?:index|query)=\d+"


def is_searchgui(files: Iterable[Path], results: Iterable[Path]) -> bool:
    """Tell whether all the results are of one search, and lie beside its own files."""
    folders = {file.parent for file in files if file.name in _OWN_FILES}
    return len(folders) == 1 and all(result.parent in folders for result in results)


def as_one_search(files: Iterable[Path], results: Mapping[Path, Format]) -> dict[Path, Format]:
    """Return the results that can be counted together, each with a reader that makes it so."""
    readers = {path: found.read_psms for path, found in results.items() if found.read_psms}
    titled = [path for path in readers if results[path] is not comet.CRUX_FORMAT]
    if others := titled and examples(path.name for path in readers if path not in titled):
        logger.warning("passed over %s, whose spectra cannot be told among the others'", others)
    if titled:
        readers = {path: readers[path] for path in titled}
    if len(readers) > 1:
        readers = {path: partial(_read_titled, read) for path, read in readers.items()}
    if any(_has_decoys(file) for file in files if file.match("data/*.fasta")):
        readers = {path: partial(_read_with_decoys, read) for path, read in readers.items()}
    return {path: replace(results[path], read_psms=read) for path, read in readers.items()}


def _has_decoys(fasta: Path) -> bool:
    headers = (block[block.str.startswith(">")] for block in read_lines(fasta))
    return any(is_decoy(h.str.replace(r"^>| .*", "", regex=True)).any() for h in headers)


def _read_with_decoys(read: Reader, path: Path) -> pd.DataFrame:
    """In a small search no decoy may win. The database shows that this is an FDR of 0."""
    matches = read(path)
    known = matches.reindex(columns=["decoy", "q_value", "probability"]).astype(float)
    judged = known["decoy"].any() or known[["q_value", "probability"]].notna().any(axis=None)
    if matches.empty or judged or all_decoys(matches["proteins"]).any():
        return matches
    logger.info("%s: decoys were searched and none was matched, so the FDR is 0", path)
    return matches.assign(q_value=0.0)


def _read_titled(read: Reader, path: Path) -> pd.DataFrame:
    matches = read(path).reset_index(drop=True)
    known = matches.reindex(columns=["title", "native_id", "spectrum"]).astype("str")
    if "title" not in matches:  # Comet gives the title as an id, and Sage as the spectrum's name.
        known["title"] = known["native_id"].replace("", None).fillna(known["spectrum"])
    titles = known["title"].replace("", None).fillna(known["native_id"]).fillna("")
    # Some engines decode a title as if it were part of an address.
    titles = titles.map(unquote).astype("str").str.replace(r"[+\s]+", " ", regex=True).str.strip()
    if (titles.str.fullmatch(_PLACE) | (titles == "")).any():
        cause = "this engine gives no titles, so its spectra cannot be told among the others'"
        raise DataError(cause, "name one engine's file, or use PeptideShaker's report", path)
    return matches.assign(
        **locate(matches.assign(file=matches["run"]), titles),
        spectrum=titles,
    )
