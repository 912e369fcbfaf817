"""Reading quantities of proteins by experiments: our tables, other programs', or any matrix."""

import logging
import math
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa

from protally.errors import DataError
from protally.files.inputs import Location
from protally.files.sheets.cells import refuse_cells
from protally.files.sheets.long import plain_file, read_plain
from protally.files.sheets.sheet import Sheet, column_key, column_keys
from protally.formats.matrices import catalogue
from protally.formats.matrices.opening import ProteinTable, not_of_proteins, open_table, table_in
from protally.formats.matrices.peptides import PeptideMatrix
from protally.formats.matrices.reading import Gathered, Request, gather
from protally.formats.results.details import read_details
from protally.naming.decoys import is_decoy
from protally.naming.spellings import lookalikes
from protally.tables.compact import compacted, expanded, repeated_pairs, spread
from protally.tables.counts import COUNTS
from protally.tables.matrix import value_matrix
from protally.tables.quantities import (
    NSAFS,
    OF_PROTEINS,
    PER_EXPERIMENT,
    QUANTITY_TABLES,
    SPECTRA,
    VALUE,
)
from protally.tables.schema import Table
from protally.tables.value_kinds import may_be_counts

logger = logging.getLogger(__name__)

_OF_COUNTS = Request(catalogue.SPECTRA, whole_matrix=True)
_FEWEST_TO_DOUBT = 20


def read_quantities(path: Location) -> pd.DataFrame:
    """Read the table of quantities at `path`, with one row for each protein and experiment.

    A counts, abundance or ratio table keeps its own columns, and another program's table gives its
    best measure, as in `read_proteins`. The numbers of a plain matrix, which may be anything, are
    in `value`. A table of sites or peptides has a row for each of those.
    """
    return expanded(read_compact_quantities(path, request=Request(any_rows=True)))


def read_counts(path: Location) -> pd.DataFrame:
    """Read the counts table, other program's counts or matrix of total spectra at `path`."""
    return expanded(read_compact_counts(path))


def read_compact_quantities(
    path: Location, columns: Collection[str] | None = None, request: Request = Request()
) -> pd.DataFrame:
    """Do what `read_quantities` does in little memory, with text as categories.

    Numbers that are not among `columns` may be left out, unless those give no quantity. The
    `request` is for another program's table. If it names no measure, the `columns` may.
    """
    asked = set(columns or ())
    if request.measure is None and asked & {*SPECTRA, *NSAFS} and "abundance" not in asked:
        request = replace(request, measure=catalogue.SPECTRA, insists=False)
    return _read_compact(Path(path), QUANTITY_TABLES, columns, request)


def read_compact_counts(path: Location, columns: Collection[str] | None = None) -> pd.DataFrame:
    """Do the same for `read_counts`. The three counts of spectra are always read."""
    columns = None if columns is None else {*columns, *SPECTRA}
    return _as_counts(_read_compact(Path(path), (COUNTS,), columns, _OF_COUNTS), Path(path))


def counts_in(sheet: Sheet) -> pd.DataFrame:
    """Do what `read_counts` does, for a sheet that has been read."""
    return expanded(_as_counts(_read(table_in(sheet), (COUNTS,), _OF_COUNTS), sheet.path))


def _read_compact(
    path: Path, tables: tuple[Table, ...], columns: Collection[str] | None, request: Request
) -> pd.DataFrame:
    if request.any_rows and (details := read_details(path)) is not None:
        return details
    if columns is not None and not set(columns) <= {*PER_EXPERIMENT, *OF_PROTEINS, VALUE}:
        columns = None  # Whoever reports the unknown name will want to list the others.
    quantities = _read_plain(path, tables, columns)
    if quantities is not None and columns is not None:
        chosen = quantities.columns.intersection(list(PER_EXPERIMENT))
        if not any(quantities[name].notna().any() for name in chosen):
            quantities = _read_plain(path, tables, None)
    if quantities is None:
        quantities = compacted(_read(open_table(path, request.measure), tables, request))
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
        _refuse_intensities(value_matrix(counts), path)
        if blanks := counts[VALUE].isna().sum():
            logger.warning("%s: took %s empty cells for 0 spectra", path, f"{blanks:,}")
        counts = as_table(counts.assign(total_spectra=counts[VALUE].fillna(0)), COUNTS)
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


def _refuse_intensities(values: pd.DataFrame, path: Path) -> None:
    """A few numbers with decimals may be shares of spectra. Many, or large ones, are not."""
    highest = values.max().max()
    telling = highest > 1000 or (highest >= 1 and (values > 0).sum().sum() >= _FEWEST_TO_DOUBT)
    if telling and not (values < 0).any(axis=None) and not may_be_counts(values):
        cause = f"these values, up to {highest:g}, seem to be intensities and not spectra"
        remedy = "give counts; if these are, pass them through read-proteins --values counts"
        raise DataError(cause, remedy, path)


def _read(
    opened: ProteinTable | PeptideMatrix | Sheet, tables: tuple[Table, ...], request: Request
) -> pd.DataFrame:
    if isinstance(opened, Sheet):
        opened.refuse_other_tables(*tables)
        if row := opened.find_header(["experiment"], lambda keys: len(keys) > 1):
            return _from_long(opened, row, tables)
        raise opened.mismatch(tables[0])
    if isinstance(opened, PeptideMatrix):
        if not request.any_rows:
            raise not_of_proteins(opened.sheet.path)
        return Gathered(*opened.read(request.design), None).melted()
    path, gathered = opened.sheet.path, gather(opened, request)
    del opened  # Its text takes more room than the numbers, and Arrow would keep that.
    pa.default_memory_pool().release_unused()
    wide = gathered.melted()
    table = None if VALUE in wide else _table_of(column_keys(wide.columns), tables)
    if table is None:
        return wide
    quantities = as_table(wide, table)
    nsafs = [name for name in NSAFS if name in quantities]
    if (quantities[nsafs] > 1).any(axis=None):
        # Abacus multiplies its NSAF by a power of ten, to which each experiment then adds up.
        sums = quantities.groupby("experiment")[nsafs].sum().to_numpy()
        factor = 10 ** math.ceil(math.log10(sums.max() * 0.99))
        logger.info("%s: divided NSAF by %d, so that it is a share of 1", path, factor)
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


def as_table(frame: pd.DataFrame, table: Table) -> pd.DataFrame:
    """Give a melted table exactly the columns of one of ours, with text as categories."""
    columns, size = dict(frame.items()), len(frame)
    for column in table.columns:
        if column.name in frame:
            continue
        if column.kind == "text":
            columns[column.name] = pd.Series(spread(pd.Series([""]), np.zeros(size, np.int8)))
        elif column.kind == "integer":  # Zeros take no memory until they are written to.
            missing = pd.arrays.IntegerArray(np.zeros(size, int), np.ones(size, bool))
            columns[column.name] = pd.Series(missing, copy=False)
        elif column.required:
            columns[column.name] = pd.Series(np.nan, frame.index)
    return table.conform(pd.DataFrame(columns, copy=False))
