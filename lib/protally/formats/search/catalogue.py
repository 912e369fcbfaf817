"""The formats that hold identifications, and what to say of a file that is something else."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import pandas as pd

from protally.errors import DataError
from protally.files.heads import decode_head, read_start, top_rows
from protally.files.sheets.sheet import Sheet, column_key
from protally.files.sheets.tsv import read_table
from protally.formats.search.common.columns import ColumnMap
from protally.formats.search.engines import (
    dtaselect,
    fragpipe,
    maxquant,
    metamorpheus,
    morpheus,
    percolator,
    sage,
)
from protally.formats.search.other_files import identify_other_file
from protally.formats.search.standards import mzid, pepxml, protxml, sqt
from protally.tables import all_tables
from protally.tables.identifications import GROUPS, PSMS
from protally.tables.schema import Table


@dataclass(frozen=True)
class Format:
    """A format's name, how to tell it by the start of a file, and how to read it."""

    name: str
    recognises: Callable[[bytes], bool]
    read: Callable[[Path], pd.DataFrame]
    columns: ColumnMap | None = None


def _tabular(name: str, columns: ColumnMap) -> Format:
    return Format(name, columns.recognises, columns.read, columns)


def _is_table(table: Table, head: bytes) -> bool:
    if any(set(keys).issuperset(map(column_key, table.required)) for keys in top_rows(head)):
        return True
    # Sorting a table as plain lines sends its header anywhere.
    first = top_rows(head)[0]
    return len(first) == len(table.names) and first[table.names.index("decoy")] in ("true", "false")


STORED_PSMS = Format(PSMS.title, partial(_is_table, PSMS), partial(read_table, table=PSMS))
STORED_GROUPS = Format(GROUPS.title, partial(_is_table, GROUPS), partial(read_table, table=GROUPS))

PSM_FORMATS = (
    Format("pepXML", pepxml.recognises, pepxml.read),
    Format("mzIdentML", mzid.recognises, mzid.read),
    _tabular("FragPipe psm.tsv", fragpipe.PSMS),
    _tabular("MaxQuant msms.txt", maxquant.PSMS),
    _tabular("Morpheus PSMs", morpheus.PSMS),
    _tabular("MetaMorpheus", metamorpheus.PSMS),
    _tabular("Sage", sage.PSMS),
    _tabular("Percolator", percolator.PSMS),
    _tabular("Crux Percolator", percolator.CRUX_PSMS),
    _tabular("mokapot", percolator.MOKAPOT_PSMS),
    Format("SQT", sqt.recognises, sqt.read),
    Format("DTASelect-filter", dtaselect.recognises, dtaselect.read_psms),
    STORED_PSMS,
)
GROUP_FORMATS = (
    Format("protXML", protxml.recognises, protxml.read),
    _tabular("Morpheus protein groups", morpheus.GROUPS),
    Format("DTASelect-filter", dtaselect.recognises, dtaselect.read_groups),
    STORED_GROUPS,
)


def find_format(path: Path, formats: Iterable[Format]) -> Format | None:
    """Return the first of these formats that the file's content fits."""
    head = read_start(path)
    return next((candidate for candidate in formats if candidate.recognises(head)), None)


def require_format(path: Path, formats: tuple[Format, ...]) -> Format:
    """Return the file's format, or say what the file is instead and where it belongs."""
    if found := find_format(path, formats):
        return found
    head = read_start(path)
    header = set(top_rows(head)[0])
    if any(header.issuperset(map(column_key, table.names)) for table in all_tables()):
        wanted = PSMS if STORED_PSMS in formats else GROUPS
        raise Sheet.read(path, wanted).mismatch(wanted)
    if found := find_format(path, PSM_FORMATS):
        cause = f"this file holds spectrum matches ({found.name}), not protein groups"
        raise DataError(cause, "read it with read-psms; infer-proteins then makes groups", path)
    if found := find_format(path, GROUP_FORMATS):
        cause = f"this file holds protein groups ({found.name}), not spectrum matches"
        raise DataError(cause, "read it with read-groups", path)
    raise DataError(*_explain(head, formats), path)


def _explain(head: bytes, formats: tuple[Format, ...]) -> tuple[str, str]:
    if other := identify_other_file(decode_head(head)):
        return other
    for candidate in formats:
        if candidate.columns and len(lacking := candidate.columns.lacks(head)) == 1:
            cause = f"this looks like {candidate.name}, but it has no column {lacking[0]}"
            return cause, "give the file with all its columns"
    known = ", ".join(dict.fromkeys(candidate.name for candidate in formats))
    return "the format is not known", f"give one of these: {known}"
