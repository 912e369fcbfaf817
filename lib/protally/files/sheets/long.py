"""Our long tables, read without holding their cells as text.

This way never judges a file. Anything unusual goes to `Sheet`, which reads it or names the cell.
"""

from collections.abc import Collection
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from protally.errors import DataError
from protally.files.sheets.cells import as_flags, as_text
from protally.files.sheets.columns import Columns
from protally.files.sheets.grid import other_format
from protally.files.sheets.sheet import Sheet, column_keys, warn_of_dates
from protally.files.sheets.tsv import read_table
from protally.tables.compact import compacted, spread
from protally.tables.schema import Column, Table

_ROWS_AT_ONCE = 1 << 20


def read_compact(path: Path, table: Table, columns: Collection[str] | None = None) -> pd.DataFrame:
    """Do what `read_table` does, for these columns alone, and with text as categories."""
    if (file := plain_file(path, table)) and (
        frame := read_plain(file, table, columns)
    ) is not None:
        return frame
    return compacted(read_table(path, table)[_chosen(table, columns).names])


def plain_file(path: Path, *tables: Table) -> Columns | None:
    """Open a file that starts with its header, and is none of our tables but these."""
    if other_format(path):
        return None
    file = Columns(path)
    if file.separator == ";" or "" in file.keys or len(set(file.keys)) < len(file.keys):
        return None
    Sheet(path, pd.DataFrame([file.header]), file.separator).refuse_other_tables(*tables)
    return file


def read_plain(file: Columns, table: Table, columns: Collection[str] | None) -> pd.DataFrame | None:
    """Return the columns of a table, unless one that it requires is absent, or a cell is odd."""
    if not column_keys(table.required) <= set(file.keys):
        return None
    table = _chosen(table, columns)
    places = {c: place for c in table.columns if (place := file.find(c.name)) is not None}
    texts = {c.name: place for c, place in places.items() if c.kind in ("text", "flag")}
    numbers = {c.name: place for c, place in places.items() if c.name not in texts}
    if (cells := file.read_if_usual(texts, numbers)) is None:
        return None
    typed, rows = {}, pd.RangeIndex(len(cells))
    for column in table.columns:
        if column in places:
            typed[column.name] = _typed(cells.pop(column.name), column, file.path)
        elif column.kind == "text":
            typed[column.name] = spread(pd.Series([""]), np.zeros(len(rows), np.int8))
    if any(values is None for values in typed.values()):
        return None
    return table.conform(pd.DataFrame(typed, rows, copy=False))


def _chosen(table: Table, columns: Collection[str] | None) -> Table:
    chosen = (c for c in table.columns if columns is None or c.name in columns)
    return replace(table, columns=tuple(chosen))


def _typed(
    cells: pd.Series, column: Column, path: Path
) -> np.ndarray | pd.api.extensions.ExtensionArray | None:
    if column.kind == "number":
        return cells.to_numpy()
    if column.kind == "integer":
        return _as_integers(cells.to_numpy())
    distinct, codes = cells.cat.categories.to_series(), cells.cat.codes.to_numpy()
    if column.kind == "text":
        warn_of_dates(distinct.rename(column.name), path)
        return spread(as_text(distinct), codes)
    try:
        return as_flags(distinct, path).to_numpy(bool)[codes]
    except DataError:
        return None


def _as_integers(values: np.ndarray) -> pd.arrays.IntegerArray | None:
    """Write the whole numbers over the floats, which nobody else has, unless one is not whole."""
    values.flags.writeable = True
    missing = np.isnan(values)
    values[missing] = 0
    for part in np.array_split(values, len(values) // _ROWS_AT_ONCE + 1):
        if not ((np.abs(part) <= 2**53) & (np.floor(part) == part)).all():
            return None
        part.view(np.int64)[:] = part.astype(np.int64)
    return pd.arrays.IntegerArray(values.view(np.int64), missing)
