"""Telling a file's format, once, and what to say of a file that is something else."""

from pathlib import Path
from typing import NamedTuple

from protally.errors import DataError
from protally.files.heads import decode_head, read_start, top_rows
from protally.files.inputs import Input
from protally.files.sheets.sheet import Sheet, column_key
from protally.formats.search.catalogue import FORMATS
from protally.formats.search.common.format import Format
from protally.formats.search.other_files import identify_other_file
from protally.formats.search.standards import stored
from protally.tables import all_tables
from protally.tables.identifications import GROUPS, PSMS
from protally.tables.schema import Table


class Opened(NamedTuple):
    """An input whose format is known, and goes with it to every later step."""

    path: Path
    experiment: str | None
    format: Format


def find_format(path: Path) -> Format | None:
    """Return the first format that the file's content fits."""
    head = read_start(path)
    return next((candidate for candidate in FORMATS if candidate.recognises(head)), None)


def open_input(file: Input | Opened, wanted: Table | None = None) -> Opened:
    """Tell the format, unless that is done. The file must hold the `wanted` PSMs or groups."""
    found = file.format if isinstance(file, Opened) else find_format(file.path)
    if found and holds(found, wanted):
        return Opened(file.path, file.experiment, found)
    raise _refusal(file.path, found, wanted)


def holds(candidate: Format, wanted: Table | None) -> bool:
    """Tell whether a format holds the `wanted` table: PSMs, groups, or with `None` either."""
    readers = {PSMS: candidate.read_psms, GROUPS: candidate.read_groups}
    return wanted is None or readers[wanted] is not None


def _refusal(path: Path, found: Format | None, wanted: Table | None) -> DataError:
    """Say what the file is instead, and where it belongs."""
    head = read_start(path)
    header = set(top_rows(head)[0])
    if any(header.issuperset(map(column_key, table.names)) for table in all_tables()):
        return Sheet.read(path, wanted or PSMS).mismatch(wanted or PSMS)
    if found and found.read_psms:
        cause = f"this file holds spectrum matches ({found.name}), not protein groups"
        return DataError(cause, "read it with read-psms; infer-proteins then makes groups", path)
    if found:
        cause = f"this file holds protein groups ({found.name}), not spectrum matches"
        return DataError(cause, "read it with read-groups", path)
    return DataError(*_explain(head, [f for f in FORMATS if holds(f, wanted)]), path)


def _explain(head: bytes, formats: list[Format]) -> tuple[str, str]:
    if other := identify_other_file(decode_head(head)):
        return other
    for candidate in formats:
        if candidate.columns and len(lacking := candidate.columns.lacks(head)) == 1:
            cause = f"this looks like {candidate.name}, but it has no column {lacking[0]}"
            return cause, "give the file with all its columns"
    if stored.PSM_FORMAT in formats and any(len(keys) > 2 for keys in top_rows(head)):
        remedy = "name its columns in read-psms, with --spectrum-column and --peptide-column"
        return "the format of this table is not known", remedy
    known = ", ".join(dict.fromkeys(candidate.name for candidate in formats))
    return "the format is not known", f"give one of these: {known}"
