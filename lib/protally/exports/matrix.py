"""The matrix for a spreadsheet: a row for each protein, and columns for each experiment."""

import logging
from collections.abc import Sequence

import pandas as pd

from protally.errors import DataError, UsageError, did_you_mean, examples
from protally.exports.whitelist import match_whitelist
from protally.tables.abundances import KEPT_SCALES
from protally.tables.matrix import DEFAULT_QUANTITIES, choose_quantity, describe_proteins, pivot
from protally.tables.quantities import OF_PROTEINS
from protally.tables.rows import ROW_COLUMNS, row_kind, row_names

logger = logging.getLogger(__name__)

_OF_DETAILS = ("position", "residue", "modification", "sequence_window")
_DEFAULT_ANNOTATIONS = ("length", "decoy", "flag", "gene", "description")


def needed_columns(columns: Sequence[str]) -> tuple[str, ...]:
    """List what `make_matrix` may use of a table, so that a large one need not be read whole."""
    if set(columns) <= set(OF_PROTEINS):
        return (*(columns or _DEFAULT_ANNOTATIONS), *DEFAULT_QUANTITIES)
    return tuple(columns)


def make_matrix(
    table: pd.DataFrame,
    columns: Sequence[str] = (),
    whitelist: pd.DataFrame | None = None,
) -> pd.DataFrame:
    """Return a row for each protein: its name, then the chosen `columns` of the long `table`.

    One quantity gives columns named after the experiments; several give `EXPERIMENT_quantity`.
    With no choice, it has the main quantity and what is known of the proteins. A `whitelist` from
    `read_whitelist` picks, orders and labels the rows.
    """
    proteins = describe_proteins(table)
    usual = (*_OF_DETAILS, *_DEFAULT_ANNOTATIONS)
    columns = columns or [name for name in usual if name in proteins and proteins[name].any()]
    for name in columns:
        if name not in table or name in ("protein", "experiment"):
            choices = table.columns.drop(["protein", "experiment"])
            raise UsageError(f"this table has no column {name}", did_you_mean(name, choices))
    quantities = [name for name in dict.fromkeys(columns) if name not in proteins]
    values = _side_by_side(table, quantities or [choose_quantity(table)])
    about = proteins[[name for name in dict.fromkeys(columns) if name in proteins]]
    if whitelist is not None:
        about = pd.concat([match_whitelist(proteins, whitelist), about], axis=1, join="inner")
    if clashes := [name for name in values if name in ("protein", *about)]:
        cause = f"an experiment is called {examples(clashes)}, like another column of the matrix"
        raise DataError(cause, "give it another name")
    marks = _marks(table).reindex(about.index)
    parts = [proteins.filter(["parent"]).loc[about.index], about, values.loc[about.index], marks]
    key = ROW_COLUMNS[row_kind(table)]
    matrix = pd.concat(parts, axis=1).drop(columns=key, errors="ignore")
    return matrix.reset_index(names=key).rename(
        columns={"parent": "protein"} if "parent" in proteins else {}
    )


def _marks(table: pd.DataFrame) -> pd.DataFrame:
    """Return the last columns, which tell a later test what it must obey. Most tables have none."""
    marks: dict[str, pd.Series] = {}
    if "inconclusive" in table and table["inconclusive"].any():
        marks["inconclusive"] = (pivot(table, "inconclusive") > 0).any(axis="columns")
    if "scale" in table and table["scale"].isin(KEPT_SCALES).any():
        marks["scale"] = (
            table["scale"].astype("str").groupby(row_names(table).astype("str")).first()
        )
    return pd.DataFrame(marks)


def _side_by_side(table: pd.DataFrame, quantities: Sequence[str]) -> pd.DataFrame:
    matrices = [pivot(table, name) for name in quantities]
    for name, matrix in zip(quantities, matrices, strict=True):
        if matrix.size and matrix.isna().all(axis=None):
            logger.warning("the column %s is empty in this table, and so in the matrix", name)
    if len(matrices) == 1:
        return matrices[0].rename_axis(columns=None)
    names = [f"{experiment}_{name}" for name in quantities for experiment in matrices[0]]
    return pd.concat(matrices, axis=1).set_axis(names, axis=1)
