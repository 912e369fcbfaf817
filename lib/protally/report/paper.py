"""The report as a PDF file, for printing and for servers that show no web pages."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import pandas as pd

from protally.analysis import wording
from protally.analysis.measures import label
from protally.analysis.section import Chart, Section
from protally.report import text
from protally.report.content import Report
from protally.runtime.progress import counted
from protally.version import VERSION

if TYPE_CHECKING:
    from protally.report.typesetting import Pages

MOST_CHANGES, MOST_EXPERIMENTS, MOST_PROTEINS, MOST_WARNINGS = 100, 100, 20, 30
ODDEST_EXPERIMENTS = 25
_TEXTS = (
    "Protein",
    "Site",
    "Peptide",
    "Description",
    "Change",
    "Evidence",
    "Caution",
    "Experiment",
    "Condition",
)


def write_paper(report: Report, path: Path) -> None:
    """Write every part of the report. Long tables are cut, and say where the rest is."""
    from protally.report.typesetting import Pages  # fpdf2 is slow to import.

    pages = Pages(f"protally {VERSION}")
    pages.heading(report.title, size=18)
    pages.tiles(list(report.tiles))
    if report.warnings:
        pages.heading(wording.counted(len(report.warnings), "warning"), warns=True)
        for warning in report.warnings[:MOST_WARNINGS]:
            pages.paragraph(warning, mark="•")
        _note_rest(pages, len(report.warnings) - MOST_WARNINGS, "the web page")
    parts = _changes, _findings, _experiments, _quality, _proteins, _guide
    for add_part in counted(parts, "typesetting"):
        add_part(pages, report)
    pages.heading("Methods")
    pages.paragraph(report.paragraph)
    for reference in report.references:
        pages.note(reference)
    pages.save(path)


def _changes(pages: Pages, report: Report) -> None:
    if not (report.comparisons or report.obstacle):
        return
    pages.heading(report.worded(text.HEADINGS["changes"]))
    if not report.comparisons:
        pages.paragraph(report.obstacle)
        return
    for comparison in report.comparisons:
        pages.paragraph(f"{comparison.title}: {comparison.verdict}")
    _pictures(pages, report, "volcano")
    most = max(MOST_CHANGES // len(report.comparisons), 10)
    for comparison in report.comparisons:
        nearest = ", nearest to a change" * comparison.changed.empty
        pages.heading(comparison.title + nearest, size=9)
        pages.add_table(comparison.shown(most), _TEXTS)
        _note_rest(pages, len(comparison.changed) - most, "the table of changes")
    pages.note(report.worded(f"{text.HOW_TO_READ} {text.FOUND_IN} {text.EVIDENCE}"))
    _pictures(pages, report, "intervals")


def _experiments(pages: Pages, report: Report) -> None:
    experiments = report.overview.experiments
    pages.heading(text.HEADINGS["accounted" if report.accounted else "experiments"])
    _pictures(pages, report, "experiments")
    fates = [fate for fate in text.FATES if fate != "rejected"]
    counts = ["read", "accepted", *fates, "proteins"] if report.accounted else ["proteins"]
    rows = experiments
    if len(rows) > MOST_EXPERIMENTS:
        pages.heading(f"The {ODDEST_EXPERIMENTS} that agree least with the others", size=9)
        rows = rows.sort_values("r", kind="stable", na_position="first").head(ODDEST_EXPERIMENTS)
    cells = {"Experiment": rows.index.to_series(), "Condition": rows["condition"]}
    cells |= {
        report.worded(label(name)).capitalize(): rows[name].map(wording.number) for name in counts
    }
    cells["r"] = rows["r"].map(lambda r: wording.number(r, ".3f"))
    pages.add_table(pd.DataFrame(cells), _TEXTS)
    _note_rest(pages, len(experiments) - len(rows), "the web page")
    if report.accounted:
        key = [f"{label(fate).capitalize()}: {what}." for fate, what in text.FATES.items()]
        pages.note(" ".join([*key, report.even_splits]))


def _findings(pages: Pages, report: Report) -> None:
    for section in report.findings:
        _section(pages, section, report)


def _quality(pages: Pages, report: Report) -> None:
    for section in report.quality:
        _section(pages, section, report)


def _section(pages: Pages, section: Section, report: Report) -> None:
    pages.heading(section.heading)
    for paragraph in section.paragraphs:
        pages.paragraph(paragraph)
    for row in section.rows:
        _side_by_side(pages, report, row)
    for table in section.tables:
        pages.heading(table.heading, size=9)
        pages.add_table(table.cells, table.texts)
    if section.note:
        pages.note(section.note)


def _proteins(pages: Pages, report: Report) -> None:
    overview = report.overview
    if len(rows := overview.proteins.head(MOST_PROTEINS)):
        pages.heading(f"The {overview.row}s with the highest {label(overview.main)}")
        cells = {overview.row.title(): rows.index.to_series(), "Description": rows["title"]}
        cells["Found in"] = rows["experiments"].map(wording.number)
        for column in overview.quantities:
            spectra = overview.kind == "counts" and not column.endswith("saf")
            shown = rows[column].map(wording.number if spectra else wording.significant)
            cells[text.summary_heading(column, overview.kind)] = shown
        pages.add_table(pd.DataFrame(cells | {"Caution": rows["caution"]}), _TEXTS)
        _note_rest(pages, len(overview.proteins) - MOST_PROTEINS, "the web page and the matrix")
    for tag, meaning in report.cautions:
        pages.paragraph(f'Marked "{tag}": {meaning}')
    if report.reasons:
        pages.heading("Why is my protein missing?")
        entries = [wording.number(entries) for entries in report.reasons.values()]
        cells_removed = pd.DataFrame({"Removed because": list(report.reasons), "Entries": entries})
        pages.add_table(cells_removed, ["Removed because"])
        pages.note("The table of removed proteins names each of them.")


def _guide(pages: Pages, report: Report) -> None:
    if report.overview.row != "protein":
        return
    pages.heading(text.HEADINGS["columns"])
    for purpose, columns, reason in text.GUIDES[report.overview.kind]:
        pages.paragraph(f"{purpose}: {f'{columns}. ' if columns else ''}{reason}", mark="•")


def _pictures(pages: Pages, report: Report, *names: str) -> None:
    _side_by_side(pages, report, [report.charts[name] for name in names if name in report.charts])


def _side_by_side(pages: Pages, report: Report, charts: list[Chart]) -> None:
    pages.pictures([(report.pictures[c].pixels, report.worded(c.caption)) for c in charts])


def _note_rest(pages: Pages, more: int, where: str) -> None:
    if more > 0:
        pages.note(f"For the other {more:,}, see {where}.")
