"""From a table of interactions to all the files of a pull-down study."""

from dataclasses import replace
from functools import partial

import pandas as pd

from protally.analysis.interactors import figures
from protally.analysis.interactors.section import called_preys, charts, interactors_section
from protally.analysis.measures import COUNTS_FIRST, label
from protally.chains.ending import Ending, Folder
from protally.exports.interactions import make_saint_list, write_network
from protally.files.sheets.tsv import write_table
from protally.report.inputs import ReportFiles, Results
from protally.report.writing import write_forms
from protally.runtime.figures import FigureFormat, save_figure, save_pages
from protally.tables.matrix import choose_quantity
from protally.tables.provenance import Provenance

_OF_EACH_BAIT = {"volcanoes": figures.draw_volcanoes, "stoichiometry": figures.draw_stoichiometry}


def write_interactors(
    interactions: pd.DataFrame,
    results: Results,
    ending: Ending,
    figure_format: FigureFormat,
    folder: Folder,
) -> None:
    """Write the `interactions`, their exports and figures, and the report on the `results`."""
    write_table(interactions, folder("interactions.tsv"))
    write_table(make_saint_list(interactions), folder("list.txt"))
    write_network(interactions, folder("network.graphml"))
    quantity = label(choose_quantity(results.table, results.quantity.column, COUNTS_FIRST))
    for name, chart in charts(interactions, quantity).items():
        file = folder(f"{name}.{figure_format}")
        if figure_format == "pdf" and name in _OF_EACH_BAIT:
            page_of = pd.factorize(interactions["bait"])[0] // figures.MOST_PANELS
            pages = (
                partial(_OF_EACH_BAIT[name], rows) for _, rows in interactions.groupby(page_of)
            )
            save_pages(pages, file)
        else:
            save_figure(chart.drawing, file, figure_format)
    if ending.summary:
        write_table(called_preys(interactions), folder("called.tsv"))
    if ending.report:
        table = Provenance.of(interactions).on(results.table)
        results = replace(
            results, table=table, sections=[interactors_section(interactions, quantity)]
        )
        files = ReportFiles(
            folder("report.html"),
            pdf=folder("report.pdf") if ending.pdf else None,
            summary=folder("summary.txt") if ending.summary else None,
        )
        write_forms(results, None, files)
