"""The volcano plot, and the surest changes with their intervals."""

from __future__ import annotations

import logging
from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from protally.analysis import drawing
from protally.analysis.compare.expressions import quoted
from protally.analysis.compare.questions import THE_REST
from protally.analysis.measures import short_names
from protally.analysis.settings import Q_CUT
from protally.errors import UsageError, examples
from protally.runtime.figures import BLUE, GREY, RED, shorten
from protally.tables.rows import by_row

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

logger = logging.getLogger(__name__)

MOST_PANELS, MOST_NAMED, MOST_INTERVALS = 9, 14, 20
_SMALLEST_P = 1e-300


def draw_volcano(
    comparison: pd.DataFrame, figure: Figure, q_cut: float = Q_CUT, labelled: Collection[str] = ()
) -> None:
    """Draw a panel for each comparison, and colour the proteins below `q_cut`.

    The `labelled` genes or proteins are named, or else the surest changes.
    """
    comparison = _with_labels(comparison, labelled)
    parts = [part for _, part in comparison.groupby(["contrast", "condition"], sort=False)]
    if len(parts) > MOST_PANELS:
        logger.warning("drew the first %d comparisons", MOST_PANELS)
    size = (6.4, 4.8) if len(parts) == 1 else (4.6, 3.8)
    panels = drawing.panels(figure, min(len(parts), MOST_PANELS), size)
    for axes, part in zip(panels, parts, strict=False):
        _draw_one(axes, part.set_index("name"), q_cut)


def title_of(rows: pd.DataFrame) -> str:
    """Name the comparison that these rows are of: `ko against wt`, or else as it was asked."""
    contrast, condition, reference = rows[["contrast", "condition", "reference"]].iloc[0]
    plain = contrast in ("", f"{quoted(condition)} - {quoted(reference)}") or reference == THE_REST
    return f"{condition} against {reference}" if plain else str(contrast)


def _with_labels(rows: pd.DataFrame, labelled: Collection[str]) -> pd.DataFrame:
    """Give each protein the `name` of its first gene, unless another protein has that too."""
    rows = by_row(rows).reset_index(drop=True)
    proteins = rows["protein"].astype("str")
    if "name" not in rows:
        rows["name"] = proteins.map(
            short_names(rows.drop_duplicates("protein").set_index("protein"))
        )
    if not labelled:
        return rows
    names = (
        (proteins + ";" + rows["gene"] + ";" + rows["name"] + ";" + rows.get("parent", ""))
        .str.casefold()
        .str.split(";")
        .explode()
    )
    known = set(names)
    if unknown := examples(name for name in labelled if name.casefold() not in known):
        raise UsageError(f"no protein or gene is called {unknown}", "name it as the table does")
    return rows.assign(labelled=names.isin(map(str.casefold, labelled)).groupby(level=0).any())


def _draw_one(axes: Axes, part: pd.DataFrame, q_cut: float) -> None:
    title = shorten(title_of(part), 45)
    part = part.dropna(subset="p_value")
    x, y = part["log2_fold_change"], -part["p_value"].clip(_SMALLEST_P).transform(np.log10)
    called = part["q_value"] < q_cut
    many = len(part) > drawing.MOST_VECTOR_POINTS
    axes.plot(x[~called], y[~called], ".", color=GREY, mew=0, ms=6, alpha=0.7, rasterized=many)
    for rows, colour, direction in (
        (called & (x < 0), BLUE, "down"),
        (called & (x > 0), RED, "up"),
    ):
        name = f"{rows.sum():,} {direction}"
        axes.plot(x[rows], y[rows], ".", color=colour, mew=0, ms=8, label=name, rasterized=many)
    reach = 1.25 * max([*x.abs(), 1])
    axes.set(xlim=(-reach, reach), ylim=(0, 1.1 * max([*y, 2])), ylabel="-log10 p")
    axes.set(xlabel="log2 fold change", title=title)
    axes.legend(loc="lower left", title=f"q < {q_cut:g}", handletextpad=0, alignment="left")
    named = y[part["labelled"]] if "labelled" in part else y[called].nlargest(MOST_NAMED)
    drawing.name_points(axes, x, y, named.index)


def draw_intervals(changed: Sequence[pd.DataFrame], figure: Figure) -> None:
    """A panel for each comparison: its surest changes by size, each with its 95% interval."""
    size = (6.4, 4.8) if len(changed) == 1 else (4.6, 3.8)
    for axes, part in zip(drawing.panels(figure, len(changed), size), changed, strict=True):
        part = part.head(MOST_INTERVALS).sort_values("log2_fold_change", kind="stable")
        middle, low, high = (part[f"log2_fold_change{end}"] for end in ("", "_low", "_high"))
        known = np.abs([*middle, *low, *high, 1])
        reach = 1.1 * known[np.isfinite(known)].max()
        rows, colours = np.arange(len(part)), np.where(middle > 0, RED, BLUE).tolist()
        axes.axvline(0, color=GREY, linewidth=0.8)
        axes.hlines(rows, low.clip(-reach), high.clip(upper=reach), colours, linewidth=1.4)
        axes.scatter(middle.clip(-reach, reach), rows, 24, colours, linewidths=0, zorder=3)
        for end, marker, edge in ((low, "<", -reach), (high, ">", reach)):
            endless = np.isinf(end.to_numpy())
            arrows = np.full(endless.sum(), edge), rows[endless], 60, np.array(colours)[endless]
            axes.scatter(*arrows, marker=marker, linewidths=0, zorder=3)
        axes.set_yticks(rows, [shorten(name, 18) for name in part["name"]])
        axes.grid(axis="y")
        spare = max(MOST_INTERVALS // 2 - len(part), 0) / 2 + 0.7
        axes.set(xlim=(-1.06 * reach, 1.06 * reach), ylim=(-spare, len(part) - 1 + spare))
        axes.set(
            xlabel="log2 fold change, with its 95% interval", title=shorten(title_of(part), 45)
        )
