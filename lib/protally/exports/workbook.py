"""The workbook that a core facility hands over: the results, and what is needed to read them."""

from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from protally.errors import DataError, examples
from protally.exports.matrix import make_matrix
from protally.exports.methods import methods_paragraph
from protally.files.inputs import Location
from protally.files.sheets.workbook_writer import write_workbook
from protally.runtime.logs import collecting_warnings, warnings_so_far
from protally.tables.matrix import choose_quantity
from protally.tables.provenance import Provenance
from protally.tables.rows import comparison_of, row_kind, row_names
from protally.tables.schema import PROVENANCE, Table
from protally.tables.sets import ENRICHMENT

_FIRST = (
    "site",
    "modified_peptide",
    "protein",
    "gene",
    "description",
    "set",
    "contrast",
    "log2_fold_change",
    "q_value",
)
_SHEETS = {
    "Changes": "Each {row} in each comparison, the surest first. Filter on q_value below 0.05.",
    "Sets": "Each pathway or other set of proteins in each comparison.",
    "Values": "The {quantity} of each {row} in each experiment, before any scaling by the "
    "comparison. An empty cell was not measured, which is not the same as 0.",
    "Design": "The condition of each experiment, and what else is known of it.",
    "Methods": "A paragraph for a paper, and the works that it cites.",
    "Warnings": "What the programs warned of. Read these before you rely on the results.",
}


@collecting_warnings()
def export_workbook(
    path: Location,
    table: pd.DataFrame,
    *,
    changes: pd.DataFrame | None = None,
    enrichment: pd.DataFrame | None = None,
    design: pd.DataFrame | None = None,
    column: str | None = None,
) -> None:
    """Write an Excel workbook at `path`, whose first sheet explains the others.

    Its values are the `column` of the `table` of quantities, by default the main one. `changes`
    come from `compare`, `enrichment` from `enrich`, and the `design` from `read_design`.
    """
    column = choose_quantity(table, column)
    known = (
        name
        for name in ("position", "residue", "sequence_window", "gene", "description", "flag")
        if name in table and (table[name].dropna() != "").any()
    )
    matrix = make_matrix(table, [*known, column])
    sheets = {}
    meanings: list[tuple[str, str]] = []
    if changes is not None and len(foreign := set(row_names(changes)) - set(row_names(matrix))):
        cause = (
            f"the comparison has proteins that the quantities lack ({examples(sorted(foreign))})"
        )
        raise DataError(cause, "give the comparison that was made from this table")
    for name, rows in (("Changes", changes), ("Sets", enrichment)):
        if rows is not None and len(rows):
            kind = ENRICHMENT if name == "Sets" else comparison_of(rows)
            sheets[name] = _tidied(kind.conform(rows))
            meanings += _meanings(name, kind, sheets[name])
    sheets["Values"] = matrix
    if design is not None:
        sheets["Design"] = _tidied(design)
    record = Provenance.of(table, changes, enrichment)
    paragraph, references = methods_paragraph(record, table["experiment"].nunique())
    sentences = paragraph.replace(". ", ".\n").replace("et al.\n", "et al. ").splitlines()
    sheets["Methods"] = pd.DataFrame({"Methods": [*sentences, "", *references]})
    warnings = list(dict.fromkeys([*record.warning, *warnings_so_far()]))
    sheets["Warnings"] = pd.DataFrame({"Warnings": warnings or ["There were none."]})
    quantity = column.replace("_", " ").replace("value", "quantity")
    about = [
        (name, _SHEETS[name].format(quantity=quantity, row=row_kind(table))) for name in sheets
    ]
    guide = pd.DataFrame([*about, ("", ""), *meanings], columns=["Sheet or column", "Meaning"])
    write_workbook({"About": guide, **sheets}, Path(path))


def _tidied(rows: pd.DataFrame) -> pd.DataFrame:
    """Lead with the names and the answer, and leave out the columns that say nothing."""
    filled = [
        name
        for name, cells in rows.drop(columns=PROVENANCE.name, errors="ignore").items()
        if (
            cells.any() if cells.dtype.kind == "b" else (cells.astype("str").fillna("") != "").any()
        )
    ]
    return rows[
        [*(name for name in _FIRST if name in filled), *(n for n in filled if n not in _FIRST)]
    ]


def _meanings(sheet: str, kind: Table, rows: pd.DataFrame) -> Iterator[tuple[str, str]]:
    meanings = {column.name: column.meaning.replace("`", "") for column in kind.columns}
    return ((f"{sheet}: {name}", meanings[name]) for name in rows.columns)
