"""Choosing the tables of ions among a program's many results."""

import logging
from contextlib import suppress
from pathlib import Path

from protally.errors import DataError, examples
from protally.files.inputs import visible_files
from protally.formats.ions.reading import FORMATS, find_format
from protally.formats.ions.spectrum_reporters import holds_reporters
from protally.runtime import logs

logger = logging.getLogger(__name__)


def tables_in(folder: Path) -> list[Path]:
    """Return the tables of the best kind that a folder has, from the top level that has any."""
    ranks: dict[Path, tuple[int, int]] = {}
    for path in visible_files(folder):
        with suppress(DataError), logs.silenced():
            if holds_reporters(path):
                ranks[path] = -1, 0
            elif found := find_format(path):
                ranks[path] = FORMATS.index(found), len(path.parts)
    if not ranks:
        raise DataError("this folder has no table of ions", "name the table itself", folder)
    tables = [path for path, rank in ranks.items() if rank == min(ranks.values())]
    logger.info("%s: took %s", folder, examples(path.relative_to(folder) for path in tables))
    return tables
