"""The answer at a glance: the warnings and verdicts as text, and the changed rows as a table."""

import textwrap
from collections.abc import Iterable, Sequence
from pathlib import Path

import pandas as pd

from protally.analysis import wording
from protally.analysis.compare.section import Comparison, split_comparisons
from protally.analysis.measures import short_names
from protally.files.sheets.tsv import write_table
from protally.report.text import sentence
from protally.runtime.logs import warnings_so_far
from protally.tables.provenance import Provenance
from protally.tables.rows import by_row, row_kind

_WIDTH = 96


def write_summary(
    path: Path, warnings: Sequence[str], comparisons: Sequence[Comparison], more: Iterable[str] = ()
) -> None:
    """Write the `warnings` first, then each comparison's verdict, and `more` paragraphs."""
    heading = f"⚠ {wording.counted(len(warnings), 'warning')}:" if warnings else "No warnings."
    listed = [textwrap.fill(f"- {doubt}", _WIDTH, subsequent_indent="  ") for doubt in warnings]
    paragraphs = [*(f"{part.title}: {part.verdict}" for part in comparisons), *filter(None, more)]
    parts = ["\n".join([heading, *listed]), *(textwrap.fill(text, _WIDTH) for text in paragraphs)]
    path.write_text("\n\n".join(parts) + "\n", encoding="utf-8", newline="\n")


def summarise_changes(changes: pd.DataFrame, summary: Path | None, called: Path | None) -> None:
    """Write either form from a comparison table alone."""
    rows = (
        by_row(changes).drop_duplicates("protein").astype({"protein": "str"}).set_index("protein")
    )
    about = {"name": short_names(rows), "title": rows["description"], "caution": rows["flag"]}
    comparisons = split_comparisons(changes, pd.DataFrame(about).assign(one_peptide=False))
    if summary:
        warnings = map(sentence, [*Provenance.of(changes).warning, *warnings_so_far()])
        write_summary(summary, list(dict.fromkeys(warnings)), comparisons)
    if called:
        write_called(called, comparisons)


def write_called(path: Path, comparisons: Sequence[Comparison]) -> None:
    """Write the rows that changed, for a reader. No tool takes them for a whole comparison."""
    tables = [_called(part) for part in comparisons] or [pd.DataFrame(columns=["Protein"])]
    write_table(pd.concat(tables, ignore_index=True), path)


def _called(comparison: Comparison) -> pd.DataFrame:
    rows = comparison.changed
    return pd.DataFrame(
        {
            row_kind(rows).title(): rows["protein"],
            "Name": rows["name"],
            "Change": rows["change"],
            "log2 fold change": rows["log2_fold_change"].map(wording.rounded),
            "q-value": rows["q_value"].map(wording.rounded),
            "Comparison": comparison.title,
            "Description": rows["title"],
            "Caution": rows["caution"],
        }
    )
