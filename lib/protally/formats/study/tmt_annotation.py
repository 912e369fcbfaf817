"""Designs with a row for each channel: MSstatsTMT's of each run, and FragPipe's of each plex."""

import logging
from pathlib import Path

import pandas as pd

from protally.files.sheets.cells import refuse_cells
from protally.files.sheets.sheet import column_key
from protally.naming.experiments import channel_of, run_name

logger = logging.getLogger(__name__)

_NO_SAMPLES = ("norm", "empty")
_OWN = ("mixture", "techrepmixture", "channel", "bioreplicate", "fraction")


def is_annotation(cells: pd.DataFrame) -> bool:
    return {"run", "condition", "mixture", "channel", "bioreplicate"} <= set(
        cells.columns.map(column_key)
    )


def as_design(cells: pd.DataFrame, path: Path) -> pd.DataFrame:
    """A channel of a mixture is an experiment, and the mixture is its batch."""
    cells = cells.rename(columns=lambda name: key if (key := column_key(name)) in _OWN else name)
    for name in ("run", "mixture", "channel"):
        refuse_cells(cells[name], cells[name] == "", "is empty", "fill it in on every row", path)
    channels = cells["channel"].str.replace(r"(?i)^channel\W?", "", regex=True)
    plexes = cells["mixture"]
    if "techrepmixture" in cells and cells["techrepmixture"].nunique() > 1:
        plexes = plexes + "_" + cells["techrepmixture"]
    samples = cells["bioreplicate"]
    if (samples == cells["condition"]).all():
        logger.warning("BioReplicate only repeats Condition, so each channel counts as a sample")
        samples = channel_of(cells["mixture"], channels)
    return cells.drop(columns=list(_OWN), errors="ignore").assign(
        experiment=channel_of(plexes, channels),
        run=channel_of(cells["run"].map(run_name).astype("str"), channels),
        sample=samples,
        batch=cells["mixture"] if _share_conditions(cells) else "",
        exclude=cells["condition"].str.lower().isin(_NO_SAMPLES).astype("str"),
    )


def by_plex(cells: pd.DataFrame) -> pd.DataFrame:
    """Name each experiment after its sample, if that tells it apart. FragPipe's NA is no sample."""
    own = cells.rename(columns=column_key)
    places = channel_of(own["plex"], own["channel"])
    names = own.get("experiment", own.get("sample", places))
    empty = names.isin(["", "NA"])
    cells = cells.assign(experiment=names.mask(empty | names.duplicated(keep=False), places))
    return cells.assign(exclude=empty.astype("str")) if "exclude" not in cells else cells


def _share_conditions(cells: pd.DataFrame) -> bool:
    """If each mixture has one condition, only their reference channels can compare them."""
    conditions = cells["condition"].str.lower()
    kinds = conditions[~conditions.isin(_NO_SAMPLES)].groupby(cells["mixture"]).nunique()
    return bool((kinds > 1).any())
