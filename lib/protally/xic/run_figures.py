"""Figures that judge the runs: retention shifts, and the correlations of their areas."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from protally.naming.experiments import natural_order
from protally.runtime.figures import BLUE, COLOURS, INK, Drawing, shorten
from protally.xic.grouping.alignment import Alignment

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

MOST_POINTS, MOST_GROUPS, MOST_LABELS, FEWEST_SHARED = 20_000, 5_000, 30, 5


def shift_figure(anchors: dict[str, Alignment]) -> Drawing:
    """Draw each run's anchors against the reference, before and after alignment."""

    def draw(figure: Figure) -> None:
        figure.set_size_inches(9, 3.8)
        before, after = figure.subplots(1, 2, sharex=True, sharey=True)
        step = 1 + sum(len(found.times) for found in anchors.values()) // MOST_POINTS
        for number, (run, found) in enumerate(anchors.items()):
            colour, minutes = COLOURS[number % len(COLOURS)], found.times[::step] / 60
            for axes, shifts in ((before, found.shifts), (after, found.residuals())):
                axes.scatter(minutes, shifts[::step], s=5, color=colour, alpha=0.35, linewidths=0)
            times = np.linspace(found.times.min(), found.times.max(), 200)
            before.plot(times / 60, found.drift.at(times), color=colour, label=shorten(run))
        for axes, title in ((before, "Before alignment"), (after, "After alignment")):
            axes.axhline(0, color=INK, linewidth=0.6)
            axes.set(title=title, xlabel="Retention time (min)")
        before.set_ylabel("Lag behind the reference run (s)")
        if not anchors:
            note(before, "No run was aligned to another")
        elif len(anchors) <= len(COLOURS):
            figure.legend(loc="outside right upper")

    return draw


def correlation_figure(groups: pd.DataFrame) -> Drawing:
    """Draw the correlations of log areas between runs, and the run that agrees least."""
    logs = log_areas(groups, MOST_GROUPS)
    correlations = logs.corr(min_periods=FEWEST_SHARED).mask(np.eye(logs.shape[1], dtype=bool))

    def draw(figure: Figure) -> None:
        figure.set_size_inches(9.5, 4.4)
        matrix, scatter = figure.subplots(1, 2, width_ratios=(1.15, 1))
        matrix.set_title("Correlation of log areas")
        if correlations.isna().all(axis=None):
            scatter.set_axis_off()
            matrix.set_axis_off()
            note(matrix, "No two runs share enough ions")
            return
        _draw_matrix(figure, matrix, correlations)
        run = correlations.max().idxmin()
        partner = correlations[run].idxmax()
        scatter.scatter(logs[partner], logs[run], s=6, color=BLUE, alpha=0.4, linewidths=0)
        scatter.axline((logs[partner].median(),) * 2, slope=1, color=INK, linewidth=0.6)
        scatter.set(
            title=f"Least alike run and its best match, r = {correlations[run].max():.2f}",
            xlabel=f"log10 area in {shorten(str(partner))}",
            ylabel=f"log10 area in {shorten(str(run))}",
        )

    return draw


def log_areas(groups: pd.DataFrame, most: int) -> pd.DataFrame:
    """Return a column for each run, of an even sample of the shared groups that have a charge."""
    sizes = groups.loc[groups["charge"].notna(), "group"].value_counts().sort_index()
    shared = sizes.index[sizes > 1]
    sample = groups[groups["group"].isin(shared[:: 1 + len(shared) // most])]
    sample = sample.assign(log=np.log10(sample["area"]), run=sample["run"].astype("str"))
    wide = sample.pivot_table(index="group", columns="run", values="log")
    return wide.reindex(columns=natural_order(groups["run"].unique()))


def note(axes: Axes, text: str) -> None:
    """Say why a panel is empty."""
    axes.text(0.5, 0.6, text, transform=axes.transAxes, ha="center")


def _draw_matrix(figure: Figure, axes: Axes, correlations: pd.DataFrame) -> None:
    values = correlations.to_numpy()
    low = min(float(np.nanmin(values)), 0.9)
    image = axes.imshow(values, vmin=low, vmax=1, cmap="viridis", interpolation="nearest")
    figure.colorbar(image, ax=axes, shrink=0.8)
    ticks = range(0, len(values), 1 + (len(values) - 1) // MOST_LABELS)
    labels = [shorten(correlations.index[tick], 18) for tick in ticks]
    axes.set_xticks(ticks, labels, rotation=90)
    axes.set_yticks(ticks, labels)
    if len(values) <= len(COLOURS):
        for row, column in np.argwhere(~np.isnan(values)):
            value = values[row, column]
            colour = INK if value > (low + 1) / 2 else "white"
            axes.text(column, row, f"{value:.2f}", ha="center", va="center", color=colour)
