"""What each channel of each file is: which sample, of which plex, and whether it is wanted."""

import logging

import numpy as np
import pandas as pd

from protally.abundance.robust_fit import linked_parts
from protally.errors import DataError, examples
from protally.naming.channels import ISOTOPE_LABELS, REFERENCE, same_channels
from protally.naming.design_matching import assign_experiments, match_names
from protally.naming.experiments import channel_of
from protally.tables.compact import expanded, first_rows, number_rows
from protally.tables.typed import DESIGN

logger = logging.getLogger(__name__)

EMPTY_SHARE = 0.05  # Of the plex's upper quartile. Its neighbours' impurities stay below that.


def has_channels(ions: pd.DataFrame) -> bool:
    return "channel" in ions and bool((ions["channel"] != "").any())


def describe_channels(ions: pd.DataFrame, design: pd.DataFrame | None) -> pd.DataFrame:
    """Return a row for each `run`, in the order in which the ions first have them.

    It has the `experiment`, `plex`, `channel` and summed `signal`, and tells whether it is a
    `wanted` sample or a `reference`.
    """
    run = number_rows([ions["run"]])
    channels = expanded(ions[["run", "experiment", "plex", "channel"]].iloc[first_rows(run)])
    channels = channels.reset_index(drop=True).assign(
        signal=np.bincount(run, ions["intensity"]), wanted=True, reference=False
    )
    if design is not None:
        channels = _designed(channels, design)
    faint = _faint(channels)
    if faint.any():
        fate = "left out as empty" if design is None else "kept, since the design has them"
        names = examples(channels["experiment"][faint].unique())
        message = "%s: under %.0f%% of the usual signal, and %s"
        logger.warning(message, names, 100 * EMPTY_SHARE, fate)
    return channels.assign(wanted=~faint) if design is None else channels


def files_of(channels: pd.DataFrame) -> pd.Series:
    """Return the LC-MS run of each row that has a `run` and a `channel`."""
    pairs = zip(channels["run"], channels["channel"], strict=True)
    names = [run.removesuffix(f"_{channel}") if channel else run for run, channel in pairs]
    return pd.Series(names, channels.index, "str")


def _designed(channels: pd.DataFrame, design: pd.DataFrame) -> pd.DataFrame:
    named = _as_the_design_names(channels, design)
    design = DESIGN.conform(design)
    is_reference = design["condition"].str.fullmatch(REFERENCE)
    experiments = assign_experiments(
        named, design.assign(exclude=design["exclude"] & ~is_reference), every_row=False
    )
    channels = channels.assign(experiment=experiments.fillna(channels["run"]))
    plexes = _plexes(channels)
    references = experiments.isin(design["experiment"][is_reference])
    excluded = experiments.isna() | experiments.isin(
        design["experiment"][design["exclude"] & is_reference]
    )
    references &= plexes.nunique() > 1
    return channels.assign(plex=plexes, reference=references, wanted=~excluded & ~references)


def _as_the_design_names(channels: pd.DataFrame, design: pd.DataFrame) -> pd.DataFrame:
    """A design may spell the channels in another way, or name them by sample or by plex."""
    own = design.rename(columns=str.lower)
    by_plex = {"plex", "channel"} <= set(own)
    listed = own["channel"] if by_plex else own.get("run", own["experiment"][:0])
    listed = listed.mask(listed == "", own["experiment"]).str.replace(".*_", "", regex=True)
    spelling = same_channels(list(channels["channel"].unique()), list(listed.unique()))
    if changed := examples(f"{old} is {new}" for old, new in spelling.items() if old != new):
        logger.info("the channels are paired with the design's in order of mass: %s", changed)
    labels, plexes = channels["channel"].replace(spelling), channels["plex"]
    names = channel_of(plexes, labels)
    alone = plexes.groupby(labels).transform("nunique") == 1
    names = names.mask(alone & labels.isin(design["experiment"]), labels)
    if by_plex:
        known = dict.fromkeys(plexes, own["plex"].iloc[0])
        if plexes.nunique() > 1 or own["plex"].nunique() > 1:
            known = match_names(plexes, own["plex"])
        wanted = channel_of(plexes.replace(known), labels)
        for column in own.columns.intersection(["channel", "sample"]):
            keys = channel_of(own["plex"], own[column])
            names = wanted.map(dict(zip(keys, own["experiment"], strict=True))).fillna(names)
    return channels.assign(run=channel_of(files_of(channels), labels), experiment=names)


def _plexes(channels: pd.DataFrame) -> pd.Series:
    """Files are fractions of one plex if the design gives their channels the same experiments."""
    if (channels.groupby("experiment")["channel"].nunique() > 1).any():
        cause = "the design puts different channels into one experiment"
        raise DataError(cause, "give each its own, and name their sample in the column sample")
    files = files_of(channels)
    parts = linked_parts(number_rows([files]), number_rows([channels["experiment"]]))
    plexes = channels["plex"].groupby(parts).transform("first")
    apart = pd.Series(parts).groupby(plexes).transform("nunique") > 1
    return plexes.mask(apart, files.groupby(parts).transform("first"))


def _faint(channels: pd.DataFrame) -> pd.Series:
    """Scaling would pass off such a channel's share of its neighbours as a sample."""
    totals = channels["signal"].groupby(channels["experiment"]).transform("sum")
    usual = totals.groupby(channels["plex"]).transform("quantile", 0.75, interpolation="lower")
    used = (channels["wanted"] | channels["reference"]) & ~channels["channel"].isin(ISOTOPE_LABELS)
    return (totals < EMPTY_SHARE * usual) & used
