"""Gathering the tables that the separate steps wrote into one SQLite file."""

import json
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path

import pandas as pd

from protally.errors import DataError, examples
from protally.files.inputs import Input, Location, as_inputs, refuse_copies
from protally.files.sheets.sheet import Sheet
from protally.files.sheets.tsv import read_table
from protally.files.text import read_text
from protally.formats.results.database import STORED_AS, write_database
from protally.formats.results.quantities import read_counts
from protally.formats.search.groups import group_format, read_groups
from protally.formats.search.psms import psm_format
from protally.psms.settings import PsmCriteria
from protally.psms.tally_files import TalliedFiles
from protally.runtime.parallel import ONE_WORKER
from protally.tables.counts import COUNTS
from protally.tables.identifications import GROUPS, PSMS
from protally.tables.schema import Table


def export_database(
    path: Location,
    tables: Iterable[Location | Input],
    *,
    design: pd.DataFrame | None = None,
    gene_map: pd.DataFrame | None = None,
    settings: Mapping[str, object] | None = None,
) -> None:
    """Store the files of one analysis, each told by its content.

    PSMs are judged, and merged by the `design`, just as `adjust_counts` had them.
    """
    files = as_inputs(tables)
    refuse_copies(file.path for file in files)
    write_database(Path(path), _read(files, design), gene_map=gene_map, settings=settings)


def read_settings(path: Path) -> dict[str, object]:
    """Read the settings.json of `count`."""
    with suppress(ValueError, RecursionError):
        if isinstance(settings := json.loads(read_text(path)), dict):
            return settings
    raise DataError("these are not settings", "give the settings.json that count wrote", path)


def _read(files: list[Input], design: pd.DataFrame | None) -> Iterator[tuple[Table, pd.DataFrame]]:
    spectra = [file for file in files if psm_format(file.path)]
    counted: set[str] = set()
    for table, rows in (_read_one(file.path) for file in files if file not in spectra):
        if table is COUNTS:
            counted.update(rows["experiment"].unique())
        yield table, rows
    if spectra:
        read = TalliedFiles(
            spectra, PsmCriteria(), design=design, decoy_tag=None, workers=ONE_WORKER
        )
        if counted and (strangers := examples(sorted(set(read.tally.experiments) - counted))):
            cause = f"there are spectra of {strangers}, but no counts"
            raise DataError(cause, "give the --design that the counts were made with")
        yield from ((PSMS, psms) for psms in read.psms())


def _read_one(path: Path) -> tuple[Table, pd.DataFrame]:
    """Whatever is none of our other tables may be an Abacus table or a matrix of counts."""
    if group_format(path):
        return GROUPS, read_groups(path)
    table = Sheet.read(path, COUNTS).likest_table(0.3)
    if table and table in STORED_AS and table is not COUNTS:
        return table, read_table(path, table)
    return COUNTS, read_counts(path)
