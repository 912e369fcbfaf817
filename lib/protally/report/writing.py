"""From a table of quantities to the files of its report."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import pandas as pd

from protally.analysis import wording
from protally.analysis.compare.answer import Answer, find_answer, given_answer
from protally.analysis.compare.section import patterns_section, split_comparisons
from protally.analysis.enrichment.section import enrichment_section
from protally.analysis.quality.checks import check_study
from protally.analysis.quality.contents import contents_section
from protally.analysis.quality.overview import MOST_CELLS, take_overview
from protally.analysis.quality.run_section import run_section
from protally.analysis.quality.section import quality_sections
from protally.analysis.settings import Quantity
from protally.exports.methods import methods_paragraph
from protally.files.inputs import Location
from protally.report import charts, text
from protally.report.content import Report
from protally.report.inputs import ReportFiles, Results
from protally.report.page import render_page
from protally.report.paper import write_paper
from protally.report.summary import findings_of, write_called, write_summary
from protally.runtime import logs
from protally.runtime.figures import save_figure, save_pages
from protally.runtime.memory import release_memory
from protally.runtime.parallel import ONE_WORKER, Workers
from protally.tables.details import COVERAGE
from protally.tables.provenance import Provenance
from protally.tables.rows import row_names
from protally.tables.sets import ENRICHMENT

logger = logging.getLogger(__name__)


def write_report(
    path: Location,
    table: pd.DataFrame,
    *,
    quantity: Quantity = Quantity(),
    account: pd.DataFrame | None = None,
    removed: pd.DataFrame | None = None,
    groups: pd.DataFrame | None = None,
    design: pd.DataFrame | None = None,
    reference: str | None = None,
    changes: pd.DataFrame | None = None,
    enrichment: pd.DataFrame | None = None,
    labelled: Sequence[str] = (),
    settings: Mapping[str, object] | None = None,
    methods: Sequence[str] = (),
    warnings: Sequence[str] = (),
    figures: Location | None = None,
    pdf: Location | None = None,
    overview: Location | None = None,
    volcano: Location | None = None,
    summary: Location | None = None,
    called: Location | None = None,
    workers: Workers = ONE_WORKER,
) -> None:
    """Write the report as a web page at `path`, and in any other form that is given a file.

    With a `design` the conditions are compared with the `reference`, by default the control,
    unless `changes` has a comparison already. The `workers` compare and draw.
    `enrichment` comes from `enrich`, and the volcano plot names the `labelled` genes or proteins.
    `account` tells where the spectra went, `removed` why a protein is missing, and `groups` (the
    study's group table before filtering) gives the target and decoy curve. `quantity` picks the
    `table`'s column. `methods`, `settings` and `warnings` add to what the table itself records.

    `pdf` gets the whole report, and `figures` a PDF page for each figure. `volcano` gets that
    plot as a picture, and `overview` one picture of the figures on the study's quality. `summary`
    gets the warnings and the verdicts as text, and `called` a table of the proteins that changed.
    """
    with logs.collecting_warnings():
        record = Provenance.of(table).then(*methods) | Provenance(
            setting=tuple(f"{name} = {value}" for name, value in (settings or {}).items()),
            warning=tuple(warnings),
        )
        results = Results(record.on(table), design, account, removed, groups, quantity)
        results = replace(results, labelled=labelled)
        forms = (pdf, figures, overview, volcano, summary, called)
        files = (Path(file) if file else None for file in forms)
        answer = None
        if changes is not None:
            answer = given_answer(changes, pd.Index(row_names(table).unique()))
        elif design is not None:
            answer = find_answer(table, design, quantity, reference, workers=workers)
        if enrichment is not None:
            sections = [enrichment_section(ENRICHMENT.conform(enrichment))]
            record |= Provenance.of(answer.changes if answer else None, enrichment)
            results = replace(results, table=record.on(table), sections=sections)
        write_forms(results, answer, ReportFiles(Path(path), *files), workers)


def write_forms(
    results: Results, answer: Answer | None, files: ReportFiles, workers: Workers = ONE_WORKER
) -> None:
    """Write the report on some results, with the warnings of this run and of the steps before."""
    answer = answer or Answer()
    study = take_overview(results.table, results.quantity, results.account, results.design)
    release_memory()
    known = COVERAGE.empty() if results.coverage is None else results.coverage
    sizes = known.set_index("protein")[["coverage", "molecular_weight"]]
    proteins = study.proteins.join(sizes).fillna({"length": known.set_index("protein")["length"]})
    study = replace(study, proteins=proteins)
    doubts = [wording.of_rows(doubt, study.row) for doubt in check_study(study, answer.changes)]
    for doubt in doubts:
        logger.warning("%s", doubt)
    record = Provenance.of(results.table, answer.changes)
    logged = map(text.sentence, [*record.warning, *logs.warnings_so_far()])
    removed = results.removed
    comparisons = split_comparisons(answer.changes, study.proteins)
    patterns = patterns_section(comparisons, study.logs, study.factors)
    findings = [*[patterns] * bool(patterns.charts), *results.sections]
    if results.places is not None and len(study.proteins) and not comparisons:
        findings.append(contents_section(study, results.places))
    runs = [run_section(results.runs)] if results.runs and len(results.runs.table) else []
    report = Report(
        study,
        comparisons,
        answer.obstacle and f"No conditions were compared: {answer.obstacle}.",
        findings,
        [*quality_sections(study, results.groups), *results.quality, *runs],
        None if removed is None else removed[~removed["decoy"]],
        list(dict.fromkeys([*doubts, *logged])),
        *methods_paragraph(record, len(study.experiments)),
        results.places,
        results.labelled,
        any([files.pdf, files.overview, files.volcano]),
        workers if len(results.table) <= MOST_CELLS else ONE_WORKER,  # Else memory counts more.
    )
    files.page.write_text(render_page(report), encoding="utf-8", newline="\n")
    forms = {
        _figures: files.figures,
        write_paper: files.pdf,
        _overview: files.overview,
        _volcano: files.volcano,
        _summary: files.summary,
        _called: files.called,
    }
    for write, file in forms.items():
        if file is not None:
            write(report, file)


def _figures(report: Report, path: Path) -> None:
    save_pages((chart.drawing for chart in report.charts.values()), path)


def _overview(report: Report, path: Path) -> None:
    pictures = [report.pictures[chart].pixels for chart in report.charts_of_quality.values()]
    save_figure(partial(charts.draw_sheet, pictures), path)


def _volcano(report: Report, path: Path) -> None:
    if not report.comparisons:
        reason = report.obstacle or "No conditions were compared: that needs a design table."
        save_figure(partial(charts.draw_notice, "There is no volcano plot.", reason), path)
    elif path.suffix.lower() == ".png":
        report.pictures[report.charts["volcano"]].save_png(path)
    else:
        save_figure(report.charts["volcano"].drawing, path)


def _summary(report: Report, path: Path) -> None:
    findings = [text for section in report.findings for text in findings_of(section)]
    numbers = "; ".join(map(" ".join, report.tiles))
    write_summary(
        path, report.warnings, report.comparisons, [report.obstacle, *findings, f"{numbers}."]
    )


def _called(report: Report, path: Path) -> None:
    write_called(path, report.comparisons)
