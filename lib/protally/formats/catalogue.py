"""The formats that hold identifications, and what to say of a file that is something else."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import pandas as pd

from protally.errors import DataError
from protally.formats import (
    dtaselect,
    fragpipe,
    maxquant,
    metamorpheus,
    morpheus,
    pepxml,
    percolator,
    protxml,
    sage,
    sqt,
)
from protally.formats.columns import ColumnMap
from protally.formats.lines import decode_head, header_names
from protally.formats.source import read_head
from protally.formats.tsv import read_table
from protally.tables import all_tables
from protally.tables.identifications import GROUPS, PSMS
from protally.tables.schema import Table


@dataclass(frozen=True)
class Format:
    """A format's name, how to tell it by the start of a file, and how to read it."""

    name: str
    recognises: Callable[[bytes], bool]
    read: Callable[[Path], pd.DataFrame]


def _tabular(name: str, columns: ColumnMap) -> Format:
    return Format(name, columns.recognises, columns.read)


def _is_table(table: Table, head: bytes) -> bool:
    return header_names(head).issuperset(table.required)


STORED_PSMS = Format(PSMS.title, partial(_is_table, PSMS), partial(read_table, table=PSMS))
STORED_GROUPS = Format(GROUPS.title, partial(_is_table, GROUPS), partial(read_table, table=GROUPS))

PSM_FORMATS = (
    Format("pepXML", pepxml.recognises, pepxml.read),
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

# What users mistake for search results: a pattern for the file's start, what it is, what to do.
_OTHER_FILES = (
    (r"\A\s*\Z", "the file is empty", "check that the program that wrote it has finished"),
    (r"\A\s*>", "this is a FASTA file", "give it to --fasta of count or infer-proteins"),
    (r"<(\w+:)?(mzML|mzXML)\b", "this file holds spectra", "give it to xic or xic-extract"),
    (r"(?m)^BEGIN IONS", "this file holds spectra (MGF)", "search it, and give the results"),
    (r"<bioml\b", "this is X!Tandem's own XML", "convert it to pepXML with Tandem2XML"),
    (r"<IdXML\b", "this is OpenMS idXML", "convert it to mzIdentML with IDFileConverter"),
    (r"(?i)\ASpecId\tLabel\t", "this is Percolator's input", "give the PSMs that it writes"),
    (r"\APK\x03\x04", "this is a zip archive or a workbook", "unpack it, or save it as text"),
    (r"\ADataset\tProteins\t", "this is Morpheus's summary", "give it to mspc"),
)


def find_format(path: Path, formats: Iterable[Format]) -> Format | None:
    """Return the first of these formats that the file's content fits."""
    head = read_head(path)
    return next((candidate for candidate in formats if candidate.recognises(head)), None)


def require_format(path: Path, formats: tuple[Format, ...]) -> Format:
    """Return the file's format, or say what the file is instead and where it belongs."""
    if found := find_format(path, formats):
        return found
    if found := find_format(path, PSM_FORMATS):
        cause = f"this file holds spectrum matches ({found.name}), not protein groups"
        raise DataError(cause, "read it with read-psms; infer-proteins then makes groups", path)
    if found := find_format(path, GROUP_FORMATS):
        cause = f"this file holds protein groups ({found.name}), not spectrum matches"
        raise DataError(cause, "read it with read-groups", path)
    head = read_head(path)
    for pattern, cause, remedy in _OTHER_FILES:
        if re.search(pattern, decode_head(head)):
            raise DataError(cause, remedy, path)
    remedy = "give one of these: " + ", ".join(known.name for known in formats)
    for table in all_tables():
        if header_names(head) == set(table.names):
            raise DataError(f"this is the {table.title} that {table.made_by} writes", remedy, path)
    raise DataError("the format is not known", remedy, path)
