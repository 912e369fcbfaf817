"""What the readers of labelled studies share: each channel of each file is a run of its own."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd

from protally.files.sheets.columns import Columns
from protally.formats.ions.measured import Measured, from_long, ion_keys
from protally.formats.ions.verdicts import Verdicts
from protally.naming.experiments import channel_of
from protally.tables.compact import expanded, first_rows, number_rows, spread

LEAST_PURITY = 0.5  # The precursor's share of all that was isolated with it.
SAMPLE = "sample "  # Sets a channel that the user has named apart from our own columns.
_ABOUT = ["run", "plex", "proteins", "decoy", "contaminant", "minutes", "mass_error"]


def channel_columns(table: Columns, pattern: str) -> dict[str, int]:
    """Return the place of each channel, which is the group of a `pattern` for columns' keys."""
    found = (re.fullmatch(pattern, key) for key in table.keys)
    return {match[1].upper(): place for place, match in enumerate(found) if match}


def only_pure(verdicts: Verdicts, rows: pd.DataFrame, heading: str) -> None:
    """A program that has not measured the purity writes 0 on every line."""
    if heading in rows and (rows[heading] > 0).any():
        verdicts.at_least(heading, LEAST_PURITY)


def from_channels(rows: pd.DataFrame, channels: list[str], kept: np.ndarray) -> Measured:
    """Take a row for each spectrum, with its `run`, its `plex` and a column for each channel."""
    each = np.repeat(np.arange(len(rows)), len(channels))
    about = [*ion_keys(rows), *rows.columns.intersection(_ABOUT)]
    names = pd.Series(channels).str.removeprefix(SAMPLE)
    long = (
        rows[about]
        .iloc[each]
        .assign(
            channel=spread(names, np.tile(np.arange(len(channels)), len(rows))),
            area=rows[channels].to_numpy().ravel(),
        )
    )
    return from_reporters(long, kept[each])


def from_reporters(rows: pd.DataFrame, kept: np.ndarray) -> Measured:
    """Take a row for each `channel` of each spectrum. An ion's spectra in one `run` add up."""
    run = number_rows(rows[name] for name in ("run", "plex", "channel"))
    runs = expanded(rows[["run", "plex", "channel"]].iloc[first_rows(run)])
    names = channel_of(runs["run"], runs["channel"])
    cells = number_rows([pd.Series(run), *(rows[name] for name in ion_keys(rows))])
    areas = rows["area"].to_numpy()
    sums = np.bincount(cells, np.where(kept & (areas > 0), areas, 0))[cells]
    rows = rows.assign(run=spread(names, run), area=np.where(areas < 0, areas, sums))
    measured = from_long(rows.assign(identified=True), "max")
    runs = runs.assign(run=names, experiment=channel_of(runs["plex"], runs["channel"]))
    return replace(measured, runs=runs.reset_index(drop=True))
