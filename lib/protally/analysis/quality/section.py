"""The parts of the report on the quality of a study."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from protally.analysis.measures import label
from protally.analysis.quality import figures
from protally.analysis.quality.overview import Overview, decoy_curve
from protally.analysis.section import Chart, Section


def chart_of_experiments(overview: Overview) -> Chart:
    """Return the bars of the experiments in an `overview`."""
    return Chart(
        partial(figures.draw_experiments, overview.experiments, overview.row),
        "Bar charts with one bar for each experiment",
        "Every experiment at a glance. One that is much lower than the rest may have failed.",
    )


def quality_sections(overview: Overview, groups: pd.DataFrame | None) -> list[Section]:
    """Return those sections that an `overview` and the study's unfiltered `groups` can fill."""
    firmness = dict(_of_identification(overview.proteins, groups))
    sections = [
        Section("identification", "How firm are the proteins and their counts?", firmness),
        Section("replicates", "Do replicates agree?", dict(_of_replicates(overview))),
    ]
    return [section for section in sections if section.charts]


def _of_identification(
    proteins: pd.DataFrame, groups: pd.DataFrame | None
) -> Iterator[tuple[str, Chart]]:
    if groups is not None and (curve := decoy_curve(groups)) is not None:
        chart = Chart(
            partial(figures.draw_decoy_curve, curve),
            "Cumulative target and decoy entries",
            "Entries before any protein filter, from the surest to the least sure. Each decoy "
            "stands for about one false target, so a sound cut lies before the decoys rise.",
        )
        yield "decoys", chart
    if len(proteins) and {"total_spectra", "adjusted_spectra"} <= set(proteins):
        chart = Chart(
            partial(figures.draw_adjustment, proteins),
            "Total against adjusted spectra of each protein",
            "Spectra summed over all experiments. A protein below the line shares peptides "
            "with others, and its total overstates it. Those that lose most are named.",
        )
        yield "adjustment", chart


def _of_replicates(overview: Overview) -> Iterator[tuple[str, Chart]]:
    main, conditions = label(overview.main), overview.experiments["condition"]
    if overview.correlations is not None:
        logs = f"log2 {main} of the proteins that both measured"
        logs = f"log2(1 + {main}), at equal depth" if overview.kind == "counts" else logs
        chart = Chart(
            partial(figures.draw_correlations, overview.correlations),
            "Heat map of correlations between experiments",
            f"From {logs}. Replicates form bright blocks; a dark stripe is an odd experiment.",
        )
        yield "correlations", chart
    if overview.components is not None:
        advice = " Give a design to colour them by condition." * bool((conditions == "").all())
        chart = Chart(
            partial(figures.draw_components, overview.components, conditions),
            "Experiments on the first two principal components",
            "Experiments that lie close together are alike. A replicate among another "
            f"condition's may be a swapped sample.{advice}",
        )
        yield "components", chart
        for name, levels in overview.factors.drop(columns="condition", errors="ignore").items():
            chart = Chart(
                partial(figures.draw_components, overview.components, levels),
                f"The same components, coloured by {name}",
                f"If the colours fall apart, {name} affects the data and should be allowed for.",
            )
            yield f"components by {name}", chart
    if len(overview.spread.cvs):
        chart = Chart(
            partial(figures.draw_variation, overview.spread.cvs),
            "Box plots of the coefficients of variation in each condition",
            "Each protein's SD over its mean, after normalisation. A box holds half of the "
            "proteins, and its line 90%."
            + " Counts below 5 are left out."
            * (overview.kind == "counts"),
        )
        yield "variation", chart
    if len(overview.proteins) and len(conditions) > 1:
        chart = Chart(
            partial(figures.draw_distributions, overview.spread, main),
            "Box plots of each experiment's values, and its share of missing proteins",
            "The boxes should line up after normalisation. One that stays high belongs to a run "
            "that lacks its faint proteins. The comparison refines this scale for each contrast.",
            wide=True,
        )
        yield "distributions", chart
