"""The ending that all chains share: the comparison, the matrix and the report."""

import logging
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from protally.analysis.quality.run_section import check_runs
from protally.analysis.settings import Quantity
from protally.exports.matrix import make_matrix
from protally.files.sheets.tsv import write_table
from protally.report.inputs import ReportFiles, Results
from protally.runtime.memory import release_memory
from protally.runtime.parallel import ONE_WORKER, Workers

logger = logging.getLogger(__name__)

Folder = Callable[[str], Path]
"""Gives the path at which to write the file of this name."""


@dataclass(frozen=True)
class Ending:
    """The `columns` of the matrix, and whether the report's forms and a workbook are written.

    The conditions are compared with the `reference`, by default the control. The `workers`
    compare and draw.
    """

    columns: tuple[str, ...] = ()
    report: bool = True
    pdf: bool = False
    png: bool = False
    figures: bool = False
    excel: bool = False
    summary: bool = False
    reference: str | None = None
    workers: Workers = ONE_WORKER


def finish(results: Results, ending: Ending, folder: Folder) -> None:
    """Write `matrix.tsv` and the report, with a design `changes.tsv`, and the lesser tables."""
    if results.runs and len(runs := results.runs.table):
        write_table(runs, folder("quality_mqc.tsv"))
        for doubt in check_runs(runs):
            logger.warning("%s", doubt)
    if results.coverage is not None:
        write_table(results.coverage, folder("coverage.tsv"))
    answer = None
    if results.design is not None:
        from protally.analysis.compare.answer import find_answer  # Its imports take a while.

        answer = find_answer(
            results.table,
            results.design,
            Quantity(),
            ending.reference,
            results.proteome,
            ending.workers,
        )
        write_table(answer.changes, folder("changes.tsv"))
    if results.table.empty:
        return
    write_table(make_matrix(results.table, ending.columns), folder("matrix.tsv"))
    release_memory()
    if ending.excel:
        from protally.exports.workbook import export_workbook

        changes = answer.changes if answer else None
        export_workbook(
            folder("results.xlsx"), results.table, changes=changes, design=results.design
        )
    if ending.report:
        from protally.report.writing import write_forms  # So do these.

        files = ReportFiles(
            folder("report.html"),
            pdf=folder("report.pdf") if ending.pdf else None,
            figures=folder("figures.pdf") if ending.figures else None,
            overview=folder("overview.png") if ending.png else None,
            volcano=folder("volcano.png") if ending.png and answer else None,
            summary=folder("summary.txt") if ending.summary else None,
            called=folder("called.tsv") if ending.summary and answer else None,
        )
        write_forms(results, answer, files, ending.workers)
