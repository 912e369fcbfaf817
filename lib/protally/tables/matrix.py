"""A table of quantities seen as a matrix of proteins by experiments."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from protally.errors import DataError, UsageError, did_you_mean, examples
from protally.naming.experiments import natural_order
from protally.tables.compact import expanded, first_rows, number_rows
from protally.tables.quantities import (
    NSAFS,
    OF_DETAILS,
    OF_PROTEINS,
    PER_EXPERIMENT,
    SPECTRA,
    VALUE,
)
from protally.tables.rows import by_row, row_names

DEFAULT_QUANTITIES = ("adjusted_spectra", "total_spectra", "abundance", "heavy_to_light", VALUE)
MOST_CELLS = 500_000_000  # Such a matrix takes 4 GB, and an analysis holds several.

_ZERO_WHEN_ABSENT = (*SPECTRA, *NSAFS, "total_peptides", "unique_peptides")


def choose_quantity(
    table: pd.DataFrame, wanted: str | None = None, preferred: Sequence[str] = DEFAULT_QUANTITIES
) -> str:
    """Return the column that was asked for, else the first preferred one that holds values."""
    present = [name for name in (*PER_EXPERIMENT, VALUE) if name in table]
    filled = [name for name in present if table.empty or table[name].notna().any()]
    if not filled:
        raise DataError("the table holds no quantities", "check the step that made it")
    if wanted is None:
        return next((name for name in preferred if name in filled), filled[0])
    if wanted in filled:
        return wanted
    if wanted in present:
        remedy = "run nsaf first" if wanted in NSAFS else f"choose from {examples(filled, 10)}"
        raise DataError(f"the column {wanted} is empty in this table", remedy)
    raise UsageError(f"this table has no column {wanted}", did_you_mean(wanted, filled))


def refuse_huge(rows: int, columns: int, what: str) -> None:
    """Stop before a short table with many gaps is spread into a matrix that no memory holds."""
    if rows * columns > MOST_CELLS:
        cause = f"{what} are {rows:,} by {columns:,}, over the limit of {MOST_CELLS:,} values"
        raise DataError(cause, "check the columns that name them, or take the study in parts")


def pivot(table: pd.DataFrame, column: str) -> pd.DataFrame:
    """Return one quantity, with proteins as they first appear and experiments in natural order.

    Where the table has no row, a count or an NSAF is 0 and anything else is missing.
    """
    names = row_names(table)
    rows, places = number_rows([names]), number_rows([table["experiment"]])
    proteins = pd.Index(names.iloc[first_rows(rows)], dtype="str")
    experiments = pd.Index(table["experiment"].iloc[first_rows(places)], dtype="str")
    refuse_huge(len(proteins), len(experiments), "rows by experiments")
    ordered = pd.Index(natural_order(experiments), dtype="str", name="experiment")
    places = ordered.get_indexer(experiments).astype(np.int32)[places]
    given = np.zeros((len(proteins), len(ordered)), bool)
    given[rows, places] = True
    if np.count_nonzero(given) < len(table):
        twice = examples(names[pd.MultiIndex.from_arrays([rows, places]).duplicated()])
        raise DataError(f"an experiment has several rows for {twice}", "keep one of each")
    values = table[column].to_numpy(float, na_value=np.nan)
    absent = 0.0 if column in _ZERO_WHEN_ABSENT and not np.isnan(values).all() else np.nan
    matrix = np.full(given.shape, absent, order="F")
    matrix[rows, places] = values
    return pd.DataFrame(matrix, proteins, ordered, copy=False)


def value_matrix(melted: pd.DataFrame) -> pd.DataFrame:
    """View the `value` of a matrix that was just read, in the order of its rows and columns."""
    width = melted["experiment"].nunique()
    proteins, experiments = melted["protein"].iloc[::width], melted["experiment"].iloc[:width]
    values = melted[VALUE].to_numpy().reshape(-1, width)
    return pd.DataFrame(values, pd.Index(proteins), pd.Index(experiments), copy=False)


def describe_proteins(table: pd.DataFrame) -> pd.DataFrame:
    """Return the columns that are the same in every experiment, indexed like `pivot`."""
    names = ["protein", *(name for name in (*OF_DETAILS, *OF_PROTEINS) if name in table)]
    firsts = first_rows(number_rows([row_names(table)]))
    return by_row(expanded(table[names].iloc[firsts])).set_index("protein")
