"""The report's part on what a sample holds: its chief proteins, and where their peptides lie."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import pandas as pd

from protally.analysis import drawing, wording
from protally.analysis.measures import label
from protally.analysis.quality.overview import Overview
from protally.analysis.section import Chart, Section, ShortTable
from protally.runtime.figures import BLUE, GREY, ORANGE, shorten

if TYPE_CHECKING:
    from matplotlib.figure import Figure

MOST_MAPPED = 15
_HEADING = "What is in the sample?"


def contents_section(overview: Overview, places: pd.DataFrame) -> Section:
    """Return the proteins with the most signal, given the `places` of their peptides."""
    top = overview.proteins.head(MOST_MAPPED)
    own = places[places["protein"].isin(top.index)]
    peptides = (
        own.groupby("protein")["shared"].agg(["size", "sum"]).reindex(top.index, fill_value=0)
    )
    totals = overview.values[overview.main].sum(axis="columns")
    cells = {
        "Protein": top.index.to_series(),
        "Description": top["title"],
        f"Share of the {label(overview.main)}": (totals / totals.sum()).map("{:.1%}".format),
        "Peptides": peptides["size"].map(wording.number),
        "Unique": (peptides["size"] - peptides["sum"]).map(wording.number),
        "Coverage, %": top["coverage"].map(wording.number),
        "kDa": top["molecular_weight"].map(partial(wording.number, form=".1f")),
    }
    table = ShortTable(
        "The chief proteins", pd.DataFrame(cells, top.index), ("Protein", "Description")
    )
    if (mapped := top.dropna(subset="coverage")).empty:
        note = "With the FASTA file, this shows coverage, weight and a map of the peptides too."
        return Section("contents", _HEADING, tables=[table], note=note)
    chart = Chart(
        partial(_draw_map, mapped, own.dropna(subset="start")),
        "A map of the peptides along each of the chief proteins",
        "Each line is a protein from end to end. Blue peptides are its own, and only they show "
        "that it is there. Orange ones also fit another reported protein. If all lie in one part, "
        "the sample may hold a fragment.",
        wide=True,
    )
    note = "The weight is that of the whole sequence in the database, without any modification."
    return Section("contents", _HEADING, {"peptide map": chart}, tables=[table], note=note)


def _draw_map(proteins: pd.DataFrame, places: pd.DataFrame, figure: Figure) -> None:
    figure.set_size_inches(drawing.WIDE[0], 1 + 0.27 * len(proteins))
    axes = figure.subplots()
    axes.hlines(range(len(proteins)), 0, 100, GREY, lw=2)
    rows = proteins.index.get_indexer(pd.Index(places["protein"]))
    scale = 100 / proteins["length"].to_numpy()[rows]
    starts = (places["start"] - 1) * scale
    ends = starts + places["peptide"].str.len() * scale
    for shared, colour, name in ((True, ORANGE, "shared"), (False, BLUE, "unique")):
        own = (places["shared"] == shared).to_numpy()
        axes.hlines(rows[own], starts[own], ends[own], colour, lw=10, label=name)
    names = proteins["name"].map(shorten) + proteins["length"].map(" ({:,.0f})".format)
    axes.set_yticks(range(len(proteins)), list(names))
    axes.set(title="Peptides along each protein", xlabel="% of its length", xlim=(0, 100))
    axes.set_ylim(len(proteins) - 0.4, -0.6)
    drawing.add_legend(axes)
