"""The answer at a glance: the warnings and verdicts as text, and the changed rows as a table."""

import logging
import textwrap
from collections.abc import Iterable, Sequence
from pathlib import Path

import pandas as pd

from protally.analysis import wording
from protally.analysis.compare.section import Comparison, split_comparisons
from protally.analysis.measures import short_names
from protally.analysis.section import Section
from protally.errors import examples
from protally.files.sheets.tsv import write_table
from protally.report.text import sentence
from protally.runtime.logs import warnings_so_far
from protally.tables.provenance import Provenance
from protally.tables.rows import by_row, row_kind

logger = logging.getLogger(__name__)

_WIDTH, _MOST_NAMED = 72, 25  # Galaxy's reports cut off longer lines.


def write_summary(
    path: Path, warnings: Sequence[str], comparisons: Sequence[Comparison], more: Iterable[str] = ()
) -> None:
    """Write the `warnings` first, then each comparison's verdict, and `more` paragraphs."""
    heading = f"⚠ {wording.counted(len(warnings), 'warning')}:" if warnings else "No warnings."
    if warnings:  # Some may be those of earlier steps, which this run has not logged.
        said = wording.counted(len(warnings), "warning")
        logger.info("the summary starts with %s", said, extra={"warnings": warnings})
    listed = [textwrap.fill(f"- {doubt}", _WIDTH, subsequent_indent="  ") for doubt in warnings]
    paragraphs = [*map(_answer, comparisons), *filter(None, more)]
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


def findings_of(section: Section) -> list[str]:
    """Return a section's paragraphs, and the names that head the rows of its tables."""
    names = (f"{t.heading}: {examples(t.cells.iloc[:, 0], _MOST_NAMED)}." for t in section.tables)
    return [*section.paragraphs, *names]


def _answer(comparison: Comparison) -> str:
    names, change = comparison.changed["name"], comparison.changed["log2_fold_change"]
    sides = {"Up": names[change > 0], "Down": names[change < 0]}
    lists = [f"{way}: {examples(own, _MOST_NAMED)}." for way, own in sides.items() if len(own)]
    return " ".join([f"{comparison.title}: {comparison.verdict}", *lists])


def _called(comparison: Comparison) -> pd.DataFrame:
    rows = comparison.changed
    return pd.DataFrame(
        {
            row_kind(rows).title(): rows["protein"],
            "Name": rows["name"],
            "Change": rows["change"],
            "log2": rows["log2_fold_change"].map(wording.rounded),
            "q-value": rows["q_value"].map(wording.rounded),
            "Comparison": comparison.title,
            "Caution": rows["caution"],
            "Description": rows["title"],
        }
    )
