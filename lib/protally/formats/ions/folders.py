"""Choosing the tables of ions among a program's many results."""

import logging
from contextlib import suppress
from pathlib import Path

from protally.errors import DataError, examples
from protally.files.inputs import visible_files
from protally.formats.ions.placing import localises
from protally.formats.ions.reading import FORMATS, find_format, open_ions
from protally.formats.ions.spectrum_reporters import holds_reporters
from protally.runtime import logs

logger = logging.getLogger(__name__)


def tables_in(folder: Path, localised: bool = False) -> list[Path]:
    """Return the tables of the best kind that a folder has, from the top level that has any.

    If the sites are to be `localised`, tables with their probabilities come first.
    """
    ranks: dict[Path, tuple[int, ...]] = {}
    for path in visible_files(folder):
        with suppress(DataError), logs.silenced():
            if holds_reporters(path):
                ranks[path] = (-1,)
            elif found := find_format(path):
                unplaced = localised and not localises(open_ions(path))
                ranks[path] = unplaced, FORMATS.index(found), len(path.parts)
    if not ranks:
        raise DataError("this folder has no table of ions", "name the table itself", folder)
    tables = [path for path, rank in ranks.items() if rank == min(ranks.values())]
    logger.info("%s: took %s", folder, examples(path.relative_to(folder) for path in tables))
    return tables
