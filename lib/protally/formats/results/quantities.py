"""Reading quantities of proteins by experiments: our tables, Abacus's, or any wide matrix."""

import logging
import math
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path

import pandas as pd

from protally.errors import DataError
from protally.files.inputs import Location
from protally.files.sheets.cells import refuse_cells
from protally.files.sheets.long import plain_file, read_plain
from protally.files.sheets.sheet import Sheet, column_key, column_keys
from protally.formats.results.wide import melt
from protally.naming.decoys import is_decoy
from protally.naming.spellings import lookalikes
from protally.tables.compact import compacted, expanded, repeated_pairs
from protally.tables.counts import COUNTS
from protally.tables.quantities import (
    NSAFS,
    OF_PROTEINS,
    PER_EXPERIMENT,
    QUANTITY_TABLES,
    SPECTRA,
    VALUE,
)
from protally.tables.schema import Table

logger = logging.getLogger(__name__)


def read_quantities(path: Location) -> pd.DataFrame:
    """Read a table of quantities, with one row for each protein and experiment.

    A counts, abundance or ratio table keeps its own columns, and an Abacus table becomes a
    counts table. The numbers of a plain matrix, which may be anything, are in `value`.
    """
    return expanded(read_compact_quantities(path))


def read_counts(path: Location) -> pd.DataFrame:
    """Read a counts table, an Abacus table, or a wide matrix as one of total spectra."""
    return expanded(read_compact_counts(path))


def read_compact_quantities(path: Location, columns: Collection[str] | None = None) -> pd.DataFrame:
    """Do what `read_quantities` does in little memory, with text as categories.

    Numbers that are not among `columns` may be left out, unless those give no quantity.
    """
    return _read_compact(Path(path), QUANTITY_TABLES, columns)


def read_compact_counts(path: Location, columns: Collection[str] | None = None) -> pd.DataFrame:
    """Do the same for `read_counts`. The three counts of spectra are always read."""
    columns = None if columns is None else {*columns, *SPECTRA}
    return _as_counts(_read_compact(Path(path), (COUNTS,), columns), Path(path))


def counts_in(sheet: Sheet) -> pd.DataFrame:
    """Do what `read_counts` does, for a sheet that has been read."""
    return expanded(_as_counts(_read(sheet, (COUNTS,)), sheet.path))


def _read_compact(
    path: Path, tables: tuple[Table, ...], columns: Collection[str] | None
) -> pd.DataFrame:
    if columns is not None and not set(columns) <= {*PER_EXPERIMENT, *OF_PROTEINS, VALUE}:
        columns = None  # Whoever reports the unknown name will want to list the others.
    quantities = _read_plain(path, tables, columns)
    if quantities is not None and columns is not None:
        chosen = quantities.columns.intersection(list(PER_EXPERIMENT))
        if not any(quantities[name].notna().any() for name in chosen):
            quantities = _read_plain(path, tables, None)
    if quantities is None:
        quantities = compacted(_read(Sheet.read(path, COUNTS), tables))
    if alike := lookalikes(quantities["experiment"].unique()):
        logger.warning("%s: the experiments %s, and are kept apart", path, alike)
    return quantities


def _read_plain(
    path: Path, tables: tuple[Table, ...], columns: Collection[str] | None
) -> pd.DataFrame | None:
    """Read a long table as our tools write it, or leave it to `_read`."""
    if not ((file := plain_file(path, *tables)) and (table := _table_of(set(file.keys), tables))):
        return None
    if columns is not None:
        columns = {*columns, *(c.name for c in table.columns if c.kind in ("text", "flag"))}
    if (quantities := read_plain(file, table, columns)) is None:
        return None
    proteins, experiments = quantities["protein"].cat, quantities["experiment"].cat
    unnamed = "" in proteins.categories or "" in experiments.categories
    if unnamed or len(repeated_pairs(proteins.codes, experiments.codes)):
        return None
    if "decoy" in quantities and "decoy" not in file.keys:
        quantities["decoy"] = is_decoy(proteins.categories.to_series()).to_numpy()[proteins.codes]
    return quantities


def _as_counts(counts: pd.DataFrame, path: Path) -> pd.DataFrame:
    if VALUE in counts:
        if blanks := counts[VALUE].isna().sum():
            logger.warning("%s: took %s empty cells for 0 spectra", path, f"{blanks:,}")
        counts = _with_required(counts.assign(total_spectra=counts[VALUE].fillna(0)), COUNTS)
    if "total_spectra" not in counts or (
        len(counts) and counts[list(SPECTRA)].isna().all(axis=None)
    ):
        raise DataError("this table has no counts of spectra", "give one that has", path)
    for name in SPECTRA:
        if len(wrong := counts[(counts[name] < 0) | (counts[name] == float("inf"))]):
            protein, experiment, value = wrong[["protein", "experiment", name]].iloc[0]
            cause = f"{protein} has {value:g} spectra in {experiment}"
            raise DataError(cause, "give counts, not logarithms or ratios", path)
    if 0 < counts["total_spectra"].max() < 1:
        cause = "every value is below 1, so these are not counts of spectra"
        raise DataError(cause, "give the counts from which they were made", path)
    return counts


def _read(sheet: Sheet, tables: tuple[Table, ...]) -> pd.DataFrame:
    sheet.refuse_other_tables(*tables)
    if row := sheet.find_header(["experiment"], lambda keys: len(keys) > 1):
        return _from_long(sheet, row, tables)
    wide = melt(sheet)
    table = _table_of(column_keys(wide.columns), tables)
    if table is None:
        return wide
    quantities = _with_required(wide, table)
    nsafs = [name for name in NSAFS if name in quantities]
    if (quantities[nsafs] > 1).any(axis=None):
        # Abacus multiplies its NSAF by a power of ten, to which each experiment then adds up.
        sums = quantities.groupby("experiment")[nsafs].sum().to_numpy()
        factor = 10 ** math.ceil(math.log10(sums.max() * 0.99))
        logger.info("%s: divided NSAF by %d, so that it is a share of 1", sheet.path, factor)
        quantities[nsafs] /= factor
    return quantities


def _from_long(sheet: Sheet, row: int, tables: tuple[Table, ...]) -> pd.DataFrame:
    headed = sheet.headed(row)
    table = _table_of(column_keys(headed.cells.columns), tables)
    if table is None or "protein" not in (headed := headed.renamed(table)).cells:
        raise sheet.mismatch(COUNTS)
    cells = headed.cells
    for name in ("protein", "experiment"):
        refuse_cells(cells[name], cells[name] == "", "is empty", "fill it in", sheet.path)
    twice = cells.duplicated(["protein", "experiment"])
    remedy = "keep one row for each protein and experiment"
    refuse_cells(cells["protein"], twice, "is in this experiment twice", remedy, sheet.path)
    absent = {name: "" for name in table.required if name not in cells}
    quantities = replace(headed, cells=cells.assign(**absent)).typed(table)
    if "decoy" in quantities and "decoy" not in cells:
        quantities["decoy"] = is_decoy(quantities["protein"])
    return quantities


def _table_of(keys: set[str], tables: tuple[Table, ...]) -> Table | None:
    """Return the table that has most of these columns' quantities."""
    shared = {
        table: sum(column_key(name) in keys for name in table.names if name in PER_EXPERIMENT)
        for table in tables
    }
    return max(shared, key=shared.__getitem__) if any(shared.values()) else None


def _with_required(frame: pd.DataFrame, table: Table) -> pd.DataFrame:
    return compacted(table.conform(frame.reindex(columns=frame.columns.union(table.required))))
