"""The figures on the quality of a study. Each takes its data, and then the figure to fill."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from protally.analysis import drawing
from protally.analysis.drawing import HALF, WIDE
from protally.analysis.quality.overview import FATES
from protally.analysis.quality.similarity import Components
from protally.analysis.quality.spread import Spread
from protally.runtime.figures import BLUE, GREY, INK, ORANGE, PURPLE, RED, SKY, shorten

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

MOST_NAMED = 10
MOST_NAMED_EXPERIMENTS = 24
FATE_COLOURS = dict(zip(FATES, (BLUE, SKY, ORANGE, PURPLE, GREY), strict=True))


def draw_experiments(experiments: pd.DataFrame, row: str, figure: Figure) -> None:
    """Where each experiment's spectra went, if that is known, and the proteins that it found."""
    accounted = "read" in experiments
    figure.set_size_inches(WIDE[0], WIDE[1] + 1.6 * accounted)
    *upper, lower = figure.subplots(1 + accounted, sharex=True, squeeze=False)[:, 0]
    # One outline for each series is much quicker than 500 bars. NaN leaves a gap between them.
    gap = 0.1 if len(experiments) <= 120 else 0
    edges = (np.arange(len(experiments))[:, None] + [gap - 0.5, 0.5 - gap]).ravel()

    def steps(heights: pd.Series) -> np.ndarray:
        return np.column_stack([heights, np.zeros(len(heights))]).ravel()[:-1]

    for axes in upper:
        tops = experiments[list(FATES)].astype(float).cumsum(axis="columns")
        for fate, colour in reversed(FATE_COLOURS.items()):
            name = fate.replace("_", " ")
            axes.stairs(steps(tops[fate]), edges, fill=True, color=colour, label=name)
        axes.legend(loc="upper left", bbox_to_anchor=(1, 1))
        axes.set(title="Where the spectra went", ylabel="spectra")
    lower.stairs(steps(experiments["proteins"]), edges, fill=True, color=BLUE)
    lower.set(title=f"{row.title()}s found", ylabel=f"{row}s", xlim=(-0.6, len(experiments) - 0.4))
    drawing.name_ticks(lower.xaxis, list(experiments.index), most=40)


def draw_decoy_curve(curve: pd.DataFrame, figure: Figure) -> None:
    """Targets and decoys at or above each cut. The index holds the cuts, and names their scale."""
    figure.set_size_inches(HALF)
    axes = figure.subplots()
    for side, colour in (("targets", BLUE), ("decoys", RED)):
        name = f"{side} ({curve[side].iloc[-1]:,})"
        cuts, entries = [curve.index[0], *curve.index], [0, *curve[side]]
        axes.step(cuts, entries, where="post", color=colour, label=name)
    axes.invert_xaxis()
    axes.locator_params(axis="y", integer=True)
    axes.grid(axis="y")
    axes.legend(loc="best")
    axes.set(title="Targets and decoys", ylabel="entries that pass")
    axes.set_xlabel(f"lowest protein {curve.index.name} accepted")


def draw_adjustment(proteins: pd.DataFrame, figure: Figure) -> None:
    """Total against adjusted spectra, as in Figure 3A of Fermin et al. 2011."""
    figure.set_size_inches(HALF)
    axes = figure.subplots()
    total, adjusted = proteins["total_spectra"], proteins["adjusted_spectra"]
    named = (total - adjusted).loc[lambda lost: lost >= 1].nlargest(MOST_NAMED).index
    many = len(total) > drawing.MOST_VECTOR_POINTS
    top = 1.08 * max(total.max(), 1)
    axes.plot([0, top], [0, top], color=GREY, linewidth=0.8)
    axes.plot(total, adjusted, ".", color=BLUE, alpha=0.5, mew=0, ms=7, rasterized=many)
    axes.plot(total[named], adjusted[named], ".", color=RED, mew=0, ms=9)
    axes.set(xlim=(-0.02 * top, top), ylim=(-0.02 * top, top), title="The effect of sharing")
    axes.set(xlabel="total spectra", ylabel="adjusted spectra")
    drawing.name_points(axes, total, adjusted, named)


def draw_correlations(r: pd.DataFrame, figure: Figure) -> None:
    """A heat map of the correlation between each two experiments."""
    figure.set_size_inches(HALF)
    axes = figure.subplots()
    # The diagonal would flatten the scale.
    highest = r.mask(np.eye(len(r), dtype=bool)).max().max()
    image = axes.imshow(r, cmap="viridis", vmax=highest, interpolation="none", aspect="auto")
    figure.colorbar(image, label="Pearson's r")
    drawing.name_ticks(axes.xaxis, list(r.index), most=16)
    drawing.name_ticks(axes.yaxis, list(r.index), most=16)
    axes.spines[:].set_visible(False)
    axes.tick_params(length=0, labelsize=7)
    axes.set_title("Correlation between experiments")


def draw_components(components: Components, conditions: pd.Series, figure: Figure) -> None:
    """The experiments on two principal components, coloured by `conditions` or the like."""
    figure.set_size_inches(HALF)
    axes = figure.subplots()
    factor, named = conditions.name, (conditions != "").any()
    places, conditions = components.places, conditions[components.places.index]
    few = len(places) <= MOST_NAMED_EXPERIMENTS
    if conditions.nunique() > drawing.MOST_LEGEND_ENTRIES:
        conditions = pd.Series("", conditions.index)
    for condition, (colour, marker) in drawing.group_styles(conditions).items():
        x, y = places[conditions == condition].to_numpy().T
        name = condition or f"no {factor}"
        axes.plot(x, y, marker, color=colour, label=name, ms=6 if few else 4, mew=0, alpha=0.85)
    first, second = components.explained
    axes.margins(0.12)
    axes.set(xlabel=f"PC1 ({first:.0%} of the variance)", ylabel=f"PC2 ({second:.0%})")
    axes.set_title(
        f"Principal components, by {shorten(str(factor))}" if named else "Principal components"
    )
    drawing.add_legend(axes)
    if few:
        drawing.name_points(axes, places["x"], places["y"], places.index)


def draw_distributions(spread: Spread, label: str, figure: Figure) -> None:
    """Each experiment's log2 values, before and after normalisation, and its share of gaps."""
    figure.set_size_inches(WIDE[0], 1.5 * WIDE[1])
    before, after, gaps = figure.subplots(3, sharex=True, height_ratios=(3, 3, 2))
    after.sharey(before)
    _boxes(before, spread.logs, GREY)
    _boxes(after, spread.logs.sub(spread.shifts, axis="index"), BLUE)
    before.set(title="As given", ylabel=f"log2 {label}")
    after.set(title="After normalisation", ylabel=f"log2 {label}")
    places = np.arange(len(spread.missing))
    gaps.vlines(places, 0, 100 * spread.missing, ORANGE, linewidth=_bar_width(len(places), WIDE[0]))
    gaps.set(
        title="Missing values",
        ylabel="%",
        ylim=(0, None),
        xlim=(-0.6, len(places) - 0.4),
    )
    drawing.name_ticks(gaps.xaxis, list(spread.logs.index), most=40)


def draw_variation(cvs: pd.DataFrame, figure: Figure) -> None:
    """The proteins' coefficients of variation within each condition."""
    figure.set_size_inches(HALF)
    axes = figure.subplots()
    _boxes(axes, 100 * cvs, BLUE)
    axes.set(
        title="Variation between replicates",
        ylabel="CV (%)",
        ylim=(0, None),
        xlim=(-0.6, len(cvs) - 0.4),
    )
    drawing.name_ticks(axes.xaxis, [name or "all" for name in cvs.index], most=16)


def _boxes(axes: Axes, quantiles: pd.DataFrame, colour: str) -> None:
    """Draw box plots as three sets of lines, which is quick for a thousand of them."""
    lowest, low, middle, high, highest = quantiles.to_numpy().T
    places = np.arange(len(quantiles))
    width = _bar_width(len(places), axes.figure.bbox.width / axes.figure.dpi)
    axes.vlines(places, lowest, highest, colour, linewidth=min(0.8, width))
    axes.vlines(places, low, high, colour, linewidth=width)
    axes.plot(places, middle, "_", color=INK, ms=width)
    axes.grid(axis="y")


def _bar_width(bars: int, inches: float) -> float:
    return min(0.55 * 72 * inches / max(bars, 1), 24)
