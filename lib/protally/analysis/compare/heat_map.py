"""The changed proteins as a clustered heat map, and what several comparisons have in common."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import cycle
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from protally.analysis import drawing
from protally.runtime.figures import BLUE, COLOURS, RED, shorten

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

MOST_ROWS, MOST_NAMED_ROWS, MOST_COMPARISONS = 400, 60, 20
REACH = 2.5  # In SDs, at which the colours end.


def draw_heat_map(logs: pd.DataFrame, factors: pd.DataFrame, figure: Figure) -> None:
    """Draw z-scores of `logs`, which are proteins by experiments, below the design's `factors`."""
    from matplotlib import colormaps

    # For the order, a gap counts as a low value.
    filled = logs.T.fillna(logs.min(axis="columns") - 1).T
    scores = filled.sub(filled.mean(axis="columns"), axis="index")
    scores = scores.div(scores.std(axis="columns").clip(1e-9), axis="index").fillna(0)
    rows, columns = drawing.clustered(scores), drawing.clustered(scores.T)
    named = len(rows) <= MOST_NAMED_ROWS
    heights = [0.2 * max(factors.shape[1], 0.01), max(0.125 * len(rows), 2) if named else 6]
    figure.set_size_inches(drawing.WIDE[0], sum(heights) + 1.4)
    above, axes = figure.subplots(2, sharex=True, height_ratios=heights)
    image = axes.imshow(
        scores.where(logs.notna()).loc[rows, columns],
        cmap=colormaps["RdBu_r"].with_extremes(bad="#c8ccd2"),
        vmin=-REACH,
        vmax=REACH,
        aspect="auto",
        interpolation="none",
    )
    figure.colorbar(
        image,
        ax=axes,
        label="SDs from the row's mean",
        location="bottom",
        shrink=0.3,
        aspect=25,
    )
    axes.set_yticks(range(len(rows) * named), [shorten(name, 18) for name in rows] * named, size=7)
    drawing.name_ticks(axes.xaxis, list(columns), most=50)
    _draw_factors(above, factors.loc[columns], figure)
    for one in (above, axes):
        one.spines[:].set_visible(False)
        one.tick_params(length=0)


def _draw_factors(axes: Axes, factors: pd.DataFrame, figure: Figure) -> None:
    from matplotlib import colormaps
    from matplotlib.patches import Patch

    levels = [(name, level) for name, cells in factors.items() for level in sorted(cells.unique())]
    palette: list[Any] = [
        *COLOURS[:6],
        *map(colormaps["tab20b"], range(0, 20, 2)),
        *map(colormaps["tab20c"], range(20)),
    ]
    colours = dict(zip(levels, cycle(palette), strict=False))
    for row, (name, cells) in enumerate(factors.items()):
        own = [colours[name, level] for level in cells]
        axes.bar(range(len(cells)), 0.85, 1, row - 0.425, color=own, linewidth=0)
    axes.set_yticks(range(factors.shape[1]), [shorten(name, 18) for name in factors.columns])
    axes.invert_yaxis()
    if 0 < len(levels) <= 2 * drawing.MOST_LEGEND_ENTRIES:
        names = [shorten(f"{name}: {level or 'none'}", 28) for name, level in levels]
        patches = [
            Patch(color=c, label=name) for c, name in zip(colours.values(), names, strict=True)
        ]
        figure.legend(handles=patches, loc="outside right upper")


def draw_overlap(changed: Mapping[str, pd.DataFrame], figure: Figure) -> None:
    """Draw how many of each comparison's `changed` rows rise and fall, and are in the others."""
    names = list(changed)[:MOST_COMPARISONS]
    signs = pd.DataFrame(
        {n: np.sign(changed[n].set_index("protein")["log2_fold_change"]) for n in names}
    )
    shared = signs.notna().T.astype(int) @ signs.notna().astype(int)
    figure.set_size_inches(drawing.WIDE[0], 1.8 + 0.3 * len(names))
    bars, grid = figure.subplots(1, 2, sharey=True)
    places = np.arange(len(names))
    for sign, colour in ((1, RED), (-1, BLUE)):
        counts = (signs == sign).sum()
        bars.bar_label(
            bars.barh(places, sign * counts, color=colour), list(counts), padding=2, size=8
        )
    bars.set_yticks(places, [f"{shorten(name, 36)}  {n + 1}" for n, name in enumerate(names)])
    bars.set(title="Falling and rising", xticks=[])
    bars.margins(x=0.15)
    grid.imshow(
        shared, cmap="Blues", vmin=0, vmax=1.6 * shared.to_numpy().max(initial=1), aspect="auto"
    )
    for (row, column), count in np.ndenumerate(shared):
        grid.text(column, row, f"{count:,}", ha="center", va="center", size=7)
    grid.set(title="Changed in both", xticks=places, xticklabels=places + 1)
