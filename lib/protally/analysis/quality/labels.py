"""The report's part on labelled samples: the labelling, each channel, and the effect of plexes."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from protally.abundance.channels import describe_channels
from protally.analysis import drawing
from protally.analysis.quality import figures, similarity
from protally.analysis.section import Chart, Section
from protally.naming.known_modifications import MODIFICATIONS
from protally.runtime import logs
from protally.tables.compact import number_rows
from protally.tables.matrix import pivot

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_TAGS = {
    f"{tag.shift:.2f}"[:5] for name, tag in MODIFICATIONS.items() if name[:3] in ("TMT", "iTR")
}
_TAG = rf"\[\+(?:{'|'.join(sorted(_TAGS))})\d*\]"


def label_section(ions: pd.DataFrame, design: pd.DataFrame | None, table: pd.DataFrame) -> Section:
    """Return the section on `ions` with channels, whose quantities are in the `table`."""
    with logs.silenced():
        channels = describe_channels(ions, design)
    charts = {
        "channels": Chart(
            partial(_draw_channels, channels),
            "Bars of each channel's summed signal",
            "The signal of each channel before normalisation, against the median of its plex. One "
            "below half had little sample, or was poorly labelled.",
            wide=True,
        )
    }
    paragraphs = list(_labelling(ions["modified_peptide"].drop_duplicates().astype("str")))
    plexes = channels[channels["wanted"]].groupby("experiment")["plex"].first().rename("plex")
    if plexes.nunique() > 1:
        stages = {"before": _summed(ions, channels), "after": pivot(table, "abundance")}
        shares = []
        for stage, values in stages.items():
            logarithms = similarity.log_abundances(values.reindex(columns=plexes.index))
            shares.append(plex_effect(logarithms, plexes))
            if components := similarity.principal_components(logarithms):
                charts[f"plexes {stage}"] = Chart(
                    partial(figures.draw_components, components, plexes),
                    f"Principal components {stage} the plexes were joined",
                    f"The samples {stage} the plexes were joined. "
                    + "The colours should now mingle." * (stage == "after"),
                )
        if np.isfinite(shares).all():
            paragraphs.append(
                "The plex explains {:.0%} of the variance before the plexes were joined, and "
                "{:.0%} after.".format(*shares)
            )
    return Section("labels", "Did the labelling and the mixing work?", charts, paragraphs)


def plex_effect(logarithms: pd.DataFrame, plexes: pd.Series) -> float:
    """Return the median share of a row's variance that lies between the plexes."""
    means = logarithms.T.groupby(plexes).transform("mean").T.where(logarithms.notna())
    rows = logarithms.notna().T.groupby(plexes).any().sum() > 1
    total = logarithms[rows].var(axis=1).loc[lambda variance: variance > 0]
    return float((means.var(axis=1) / total).dropna().median()) if len(total) else np.nan


def _labelling(peptides: pd.Series) -> Iterator[str]:
    """A search shows unlabelled sites only where it had the tag as a variable modification."""
    if not peptides.str.contains(_TAG).any():
        return
    sites = {
        "N-termini": (peptides.str.match(_TAG).sum(), peptides.str.match("[A-Z]").sum()),
        "lysines": (
            peptides.str.count(f"K{_TAG}").sum(),
            peptides.str.count(r"K(?:[A-Z]|$)").sum(),
        ),
    }
    shares = [
        f"{tags / (tags + bare):.1%} of the {n}"
        for n, (tags, bare) in sites.items()
        if tags and bare
    ]
    if shares:
        yield f"The labelling efficiency is {' and '.join(shares)}. It should be over 95%."
    else:
        yield (
            "The labelling efficiency cannot be told, as every peptide has its tags. To measure "
            "it, search one run with the tag as a variable modification."
        )


def _summed(ions: pd.DataFrame, channels: pd.DataFrame) -> pd.DataFrame:
    """Add up the raw signal of each list of proteins in each experiment."""
    codes, names = pd.factorize(channels["experiment"])
    rows = number_rows([ions["proteins"]]).astype(np.int64)
    cells = rows * len(names) + codes[number_rows([ions["run"]])]
    sums = np.bincount(cells, ions["intensity"], (rows.max() + 1) * len(names))
    return pd.DataFrame(sums.reshape(-1, len(names)), columns=names)


def _draw_channels(channels: pd.DataFrame, figure: Figure) -> None:
    figure.set_size_inches(drawing.WIDE)
    axes = figure.subplots()
    totals = channels.groupby(["plex", "channel"], sort=False, as_index=False)["signal"].sum()
    totals["signal"] /= totals.groupby("plex")["signal"].transform("median")
    styles = drawing.group_styles(totals["plex"])
    for plex, own in totals.groupby("plex", sort=False):
        axes.bar(own.index, own["signal"], color=styles[str(plex)][0], label=plex)
    axes.set(title="Signal of each channel", ylabel="against the plex's median")
    drawing.name_ticks(axes.xaxis, list(totals["channel"]), most=80, upright=len(totals) > 20)
    drawing.add_legend(axes)
