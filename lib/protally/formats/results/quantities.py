"""Reading quantities of proteins by experiments: our tables, Abacus's, or any wide matrix."""

import logging
import math
from dataclasses import replace
from pathlib import Path

import pandas as pd

from protally.errors import DataError
from protally.files.inputs import Location
from protally.files.sheets.cells import refuse_cells
from protally.files.sheets.sheet import Sheet, column_key, column_keys
from protally.formats.results.wide import melt
from protally.naming.decoys import is_decoy
from protally.tables.counts import COUNTS
from protally.tables.quantities import NSAFS, PER_EXPERIMENT, QUANTITY_TABLES, SPECTRA, VALUE
from protally.tables.schema import Table

logger = logging.getLogger(__name__)


def read_quantities(path: Location) -> pd.DataFrame:
    """Read a table of quantities, with one row for each protein and experiment.

    A counts, abundance or ratio table keeps its own columns, and an Abacus table becomes a
    counts table. The numbers of a plain matrix, which may be anything, are in `value`.
    """
    return _read(Sheet.read(Path(path), COUNTS), QUANTITY_TABLES)


def read_counts(path: Location) -> pd.DataFrame:
    """Read a counts table, an Abacus table, or a wide matrix as one of total spectra."""
    return counts_in(Sheet.read(Path(path), COUNTS))


def counts_in(sheet: Sheet) -> pd.DataFrame:
    """Do what `read_counts` does, for a sheet that has been read."""
    path, counts = sheet.path, _read(sheet, (COUNTS,))
    if VALUE in counts:
        if blanks := counts[VALUE].isna().sum():
            logger.warning("%s: took %s empty cells for 0 spectra", path, f"{blanks:,}")
        counts = COUNTS.conform(counts.assign(total_spectra=counts[VALUE].fillna(0)))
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
    return table.conform(frame.reindex(columns=frame.columns.union(table.required)))
