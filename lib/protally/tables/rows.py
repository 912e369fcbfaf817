"""What a table's rows are: proteins, or sites or peptides, which have their protein beside them.

The analyses call any row a `protein`. They keep the protein of a site or a peptide as `parent`.
"""

from collections.abc import Container
from typing import Literal

import pandas as pd

from protally.tables.analyses import COMPARISON
from protally.tables.details import PEPTIDE_COMPARISON, SITE_COMPARISON
from protally.tables.schema import Table

RowKind = Literal["protein", "site", "peptide"]

ROW_COLUMNS: dict[RowKind, str] = {
    "site": "site",
    "peptide": "modified_peptide",
    "protein": "protein",
}
_COMPARISONS = {"site": SITE_COMPARISON, "peptide": PEPTIDE_COMPARISON, "protein": COMPARISON}


def row_kind(columns: Container[str]) -> RowKind:
    """Tell what the rows are of a table with these columns."""
    return next((kind for kind, name in ROW_COLUMNS.items() if name in columns), "protein")


def row_names(table: pd.DataFrame) -> pd.Series:
    """Return the column that names each row's protein, site or peptide."""
    return table[ROW_COLUMNS[row_kind(table)]].rename("protein")


def by_row(table: pd.DataFrame) -> pd.DataFrame:
    """Name the rows as the analyses do."""
    if row_kind(table) == "protein" or "parent" in table:
        return table
    return table.assign(parent=table["protein"], protein=row_names(table))


def by_protein(table: pd.DataFrame) -> pd.DataFrame:
    """Undo `by_row`."""
    return (
        table.assign(protein=table["parent"]).drop(columns="parent") if "parent" in table else table
    )


def comparison_of(columns: Container[str]) -> Table:
    """Return the definition of a comparison of such rows."""
    return _COMPARISONS[row_kind(columns)]


def as_changes(changes: pd.DataFrame) -> pd.DataFrame:
    """Check a comparison table of any kind, and name its rows as the analyses do."""
    return by_row(comparison_of(changes).conform(by_protein(changes)))
