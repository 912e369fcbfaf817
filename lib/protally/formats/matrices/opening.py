"""Telling a protein table's format by its header, and reading only the columns that it needs."""

from dataclasses import dataclass, replace
from functools import partial
from importlib import import_module
from pathlib import Path
from types import ModuleType

from protally.errors import DataError
from protally.files.sheets.lines import blaming
from protally.files.sheets.numbers import looks_numeric
from protally.files.sheets.sheet import Sheet, column_keys
from protally.files.source import read_head
from protally.formats.matrices import perseus, plain
from protally.formats.matrices.catalogue import FORMATS
from protally.formats.matrices.layout import Layout, TableHeader
from protally.formats.matrices.peptides import PeptideMatrix
from protally.tables.counts import COUNTS

_OF_SITES = column_keys(["localization prob", "sequence window", "best localization probability"])
_OF_SPECTRA = column_keys(["spectrum", "scan", "scan number", "first scan", "raw file", "run"])
_OF_PEPTIDES = column_keys(
    [
        *("modpep", "peptide", "modified sequence", "spectrum", "scan", "scan number"),
        *("peptide sequence", "stripped sequence", "precursor id", "annotated sequence"),
        *("leading razor protein", "peptide id", "modified peptide"),
    ]
)
_OF_PIVOTS = column_keys(["PEP.StrippedSequence", "EG.PrecursorId", "EG.ModifiedSequence"])


@dataclass(frozen=True)
class ProteinTable:
    """A headed sheet and its layout. A plain matrix has no `title`."""

    sheet: Sheet
    layout: Layout
    title: str = ""


def open_table(path: Path, measure: str | None) -> ProteinTable | PeptideMatrix | Sheet:
    """Return a table of proteins or peptides, or else the sheet of one of our long tables."""
    with blaming(path):
        for module, title in _formats():
            if hasattr(module, "read") and module.recognises(read_head(path)):
                sheet, layout = module.read(path)
                return ProteinTable(sheet, layout, title)
        return table_in(Sheet.read(path, COUNTS, partial(_unused_columns, measure=measure)))


def table_in(sheet: Sheet) -> ProteinTable | PeptideMatrix | Sheet:
    """Do the same for a sheet that has been read."""
    row = next((row for row, names in sheet.top_rows.items() if _program(names)), None)
    if row is None:
        if sheet.find_header(["experiment"], lambda keys: len(keys) > 1):
            if sheet.likest_table(0.4) is None and sheet.find_header(["experiment"], _of_peptides):
                raise not_of_proteins(sheet.path)
            return sheet
        if (other := sheet.likest_table(0.7)) and other.made_by:
            return sheet
    headed, main = perseus.without_marks(sheet.headed(row or plain.header_row(sheet)))
    names = list(headed.cells.columns)
    if (keys := column_keys(names)) & _OF_SITES:
        raise DataError("this is a table of sites", "give it to sites, and go on from sites.tsv")
    if _of_peptides(keys) or (keys & _OF_PIVOTS and not _program(names)):
        if keys & {*_OF_SPECTRA, "rfilename"}:
            raise not_of_proteins(sheet.path)
        return PeptideMatrix(headed)
    if len(names) > 2 and not names[-1] and looks_numeric(headed.cells.iloc[:, -1]).any():
        cause = "the last column of numbers has no heading, so the others may have moved"
        raise DataError(cause, "give every column one, the first too", sheet.path)
    layout, title = _program(names) or (None, "")
    if layout and main:
        layout = _with_main_first(layout, main)
    if layout is None:
        return ProteinTable(headed, plain.layout(headed, main))
    if not layout.about.keys() & {"protein", "one_protein"}:
        layout = replace(layout, about=layout.about | {"protein": plain.protein_column(headed)})
    return ProteinTable(headed, layout, title)


def _of_peptides(keys: set[str]) -> bool:
    return not _OF_PEPTIDES.isdisjoint(keys)


def not_of_proteins(path: Path) -> DataError:
    remedy = "give a table of proteins, which count makes of spectra, and quantify of ions"
    return DataError("this is a table of peptides or spectra", remedy, path)


def _formats() -> list[tuple[ModuleType, str]]:
    return [(import_module(f"{__package__}.{name}"), title) for name, title in FORMATS.items()]


def _program(names: list[str]) -> tuple[Layout, str] | None:
    if sum(map(bool, names)) < 2:  # A title.
        return None
    for module, title in _formats():
        if hasattr(module, "layout") and (layout := module.layout(TableHeader(names))):
            return layout, title
    return None


def _with_main_first(layout: Layout, main: list[str]) -> Layout | None:
    """The columns that the user worked on in Perseus go before those that merely came along."""
    for name, quantities in layout.measures.items():
        if not set(main).isdisjoint(next(iter(quantities.values())).values()):
            return replace(layout, measures={name: quantities} | layout.measures)
    return None


def _unused_columns(top: list[list[str]], measure: str | None) -> set[int]:
    """A program's table has many columns for each sample, which would not all fit in memory."""
    for names in () if perseus.is_marked(top) else top:
        if found := _program(names):
            layout = found[0]
            if _of_peptides(column_keys(names)) or not layout.about.keys() & {
                "protein",
                "one_protein",
            }:
                break
            chosen = measure if measure in layout.measures else next(iter(layout.measures))
            needed = set(layout.headings(chosen))
            used = {place for place, name in enumerate(names) if name in needed}
            # R's header is one name short, and the first and last columns tell if that is so.
            return set(range(3, len(names) - 1)) - used - {place + 1 for place in used}
    return set()
