"""The report's part on each LC-MS run, and the warnings that follow from it."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
import pandas as pd

from protally.analysis import drawing, wording
from protally.analysis.quality.runs import RunQuality
from protally.analysis.section import Chart, Section, ShortTable
from protally.errors import examples
from protally.runtime.figures import BLUE

if TYPE_CHECKING:
    from matplotlib.figure import Figure

FEWEST_IONS, FEWEST_FOR_DRIFT, MOST_LISTED = 200, 8, 40
LEAST_DRIFT = 0.7  # The rank correlation with the order.
MOST_MISSED, MOST_CONTAMINANTS, LARGEST_ERROR = 50, 30, 10


class _Metric(NamedTuple):
    """A run is odd if it lies `margin` from the usual one. `ions` are judged by their log2."""

    title: str
    margin: float
    advice: str


_METRICS = {
    "ions": _Metric("Peptide ions", 1, "the sample's amount, the spray and the column"),
    "log2_signal": _Metric("log2 signal", 2, "the sample's amount and the spray"),
    "missed_cleavage_percent": _Metric("Missed cleavages, %", 15, "the digestion"),
    "charge_2_percent": _Metric("Charge 2, %", 15, "the digestion and the spray"),
    "mass_error_ppm": _Metric("Mass error, ppm", 4, "the calibration"),
    "contaminant_percent": _Metric("Contaminants, %", 15, "the sample's handling"),
    "half_minutes": _Metric("Median time, min", np.inf, ""),
}


def run_section(quality: RunQuality) -> Section:
    """Return the figures and the table of the runs."""
    table = quality.table
    shown = table.columns.intersection(list(_METRICS))
    charts = {}
    if len(table) > 1:
        order = "that of the queue" if "order" in table else "that of their names"
        advice = "" if "order" in table else " Give the design a column called order to see drift."
        charts["runs"] = Chart(
            partial(_draw_runs, table[["run", *shown]]),
            "Each measure of quality for each run",
            f"Each point is a run, and their order is {order}. A point far from the others is a "
            f"run to check, and a slope is drift.{advice}",
            wide=True,
        )
    if len(quality.times) and np.ptp(quality.times["minutes"]) > 0:
        charts["gradient"] = Chart(
            partial(_draw_gradient, quality.times, table["run"]),
            "Identifications over the gradient, for each run",
            "Each row is a run, and darker is a larger share of its peptides. A pale stripe within "
            "the gradient means that the spray failed.",
            wide=True,
        )
    cells = {"Run": table["run"].head(MOST_LISTED)}
    for name in shown:
        form = ",.0f" if name == "ions" else "z.1f"
        cells[_METRICS[name].title] = (
            table[name].head(MOST_LISTED).map(partial(wording.number, form=form))
        )
    rest = f"The first {MOST_LISTED} runs are listed. " * (len(table) > MOST_LISTED)
    return Section(
        "runs",
        "Is each run good?",
        charts,
        tables=[ShortTable("The runs", pd.DataFrame(cells), ("Run",))],
        note=f"{rest}A good tryptic digest has a missed cleavage in under a third of its matches, "
        "and more in a phosphopeptide study. Contaminants are those that the database tags.",
    )


def check_runs(table: pd.DataFrame) -> Iterator[str]:
    """Yield a sentence for each finding that may change what is done next."""
    fractionated = table["experiment"].duplicated().any()  # Fractions differ by their nature.
    table = (
        table[table["ions"] >= FEWEST_IONS]
        .set_index("run")
        .drop(columns="experiment")
        .astype(float)
    )
    table["ions"] = np.log2(table["ions"])
    known = table.reindex(columns=[*_METRICS, "mass_error_sd_ppm"])
    precise = known["mass_error_sd_ppm"] < LARGEST_ERROR
    known["mass_error_ppm"] = known["mass_error_ppm"].where(precise)
    limits = {
        "missed_cleavage_percent": (MOST_MISSED, "% of the peptides have a missed cleavage"),
        "contaminant_percent": (MOST_CONTAMINANTS, "% of the signal is of contaminants"),
        "mass_error_ppm": (LARGEST_ERROR, " ppm is the usual mass error"),
    }
    for name, metric in _METRICS.items():
        values = known[name].dropna()
        limit, words = limits.get(name, (np.inf, ""))
        if len(high := values[values.abs() > limit]):
            finding = f"over {limit}{words} (up to {high.abs().max():.0f})"
            yield f"in {examples(high.index)}, {finding}; check {metric.advice}"
        if fractionated or len(values) < 3:
            continue
        what = metric.title.split(",")[0].lower()
        odd = (values - values.median()).abs() > metric.margin
        # The report judges the number of proteins already, and within each condition.
        if name not in ("ions", "log2_signal") and (
            runs := examples(values.index[odd].difference(high.index))
        ):
            yield f"{runs}: far from the other runs in {what}; check {metric.advice}"
        if "order" in table and _drifts(values, table["order"], metric.margin):
            yield (
                f"the runs drift in {what} along the queue; check {metric.advice}, and that the "
                "conditions were run in a random order"
            )


def _drifts(values: pd.Series, order: pd.Series, margin: float) -> bool:
    pairs = pd.concat([order, values], axis=1).dropna().sort_values("order")
    if len(pairs) < FEWEST_FOR_DRIFT or pairs.nunique().min() < 2:
        return False
    quarter = len(pairs) // 4
    change = pairs.iloc[-quarter:, 1].median() - pairs.iloc[:quarter, 1].median()
    return bool(abs(change) > margin / 4 and abs(np.corrcoef(pairs.rank().T)[0, 1]) > LEAST_DRIFT)


def _draw_runs(table: pd.DataFrame, figure: Figure) -> None:
    names = table.columns.drop("run")
    for axes, name in zip(drawing.panels(figure, len(names), (3.4, 1.9)), names, strict=True):
        axes.plot(np.arange(1, len(table) + 1), table[name].astype(float), ".", color=BLUE)
        axes.set(title=_METRICS[name].title, xlabel="run")
        axes.locator_params(axis="x", integer=True)
        axes.locator_params(nbins=4)
        if name == "ions" or name.endswith("percent"):
            axes.set_ylim(0, 1.15 * max(table[name].max(), 1))


def _draw_gradient(times: pd.DataFrame, runs: pd.Series, figure: Figure) -> None:
    figure.set_size_inches(drawing.WIDE[0], min(1.1 + 0.16 * len(runs), 5))
    edges = np.arange(len(runs) + 1) - 0.5
    counts, _, minutes = np.histogram2d(times["run"], times["minutes"], [edges, 40])
    shares = counts / counts.max(axis=1, keepdims=True).clip(1)
    axes = figure.subplots()
    extent = (minutes[0], minutes[-1], edges[-1], edges[0])
    axes.imshow(shares, "Blues", aspect="auto", interpolation="nearest", extent=extent, vmin=0)
    axes.set(title="Identifications over the gradient", xlabel="minutes")
    drawing.name_ticks(axes.yaxis, list(runs), most=25)
