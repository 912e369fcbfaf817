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
from protally.formats.search.common.format import Format, Reader
from protally.formats.search.common.titles import locate
from protally.formats.search.engines import comet

logger = logging.getLogger(__name__)

_OWN_FILES = {"searchgui.properties", "searchGUI_input.txt"}
_PLACE = r"(?:index|query)=\d+"


def is_searchgui(files: Iterable[Path], results: Iterable[Path]) -> bool:
    """Tell whether all the results are of one search, and lie beside its own files."""
    folders = {file.parent for file in files if file.name in _OWN_FILES}
    return len(folders) == 1 and all(result.parent in folders for result in results)


def by_title(results: Mapping[Path, Format]) -> dict[Path, Format]:
    """Have each engine's spectra named by their titles, if there is another engine to join."""
    if len(results) < 2:
        return dict(results)
    titled = {
        path: replace(found, read_psms=partial(_read_titled, found.read_psms))
        for path, found in results.items()
        if found.read_psms and found is not comet.CRUX_FORMAT
    }
    if titled and (others := examples(path.name for path in results if path not in titled)):
        logger.warning("passed over %s, whose spectra cannot be told among the others'", others)
    return titled or dict(results)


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
