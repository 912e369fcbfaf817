"""From the reporters of each file to one intensity for each ion in each sample.

The channels of one spectrum compare with each other. Two plexes do not, since each catches an ion
at another point of its peak. So each ion is brought to one level in all plexes: that of their
reference channels, or else that of their means.
"""

import logging

import numpy as np
import pandas as pd

from protally.abundance.channels import describe_channels
from protally.errors import DataError, examples
from protally.tables.compact import compacted, first_rows, number_rows, spread
from protally.tables.provenance import Provenance

logger = logging.getLogger(__name__)

LEAST_OVERLAP = 0.3  # Plexes have more of their ions in common, and fractions fewer.


def joined_plexes(ions: pd.DataFrame, design: pd.DataFrame | None) -> pd.DataFrame:
    """Return an ion table in which each experiment is one run, with its fractions added up.

    `plex` is filled in if the samples compare only within their plex.
    """
    run, channels = number_rows([ions["run"]]), describe_channels(ions, design)
    used = (channels["wanted"] | channels["reference"]).to_numpy()[run]
    record, ions, run = Provenance.of(ions), ions[used], run[used]

    ion = number_rows(ions[name] for name in ("modified_peptide", "charge", "variant"))
    experiment = pd.factorize(channels["experiment"])[0][run]
    cells = number_rows([pd.Series(ion), pd.Series(experiment)])
    firsts = first_rows(cells)
    sums, run, ion = np.bincount(cells, ions["intensity"]).astype(float), run[firsts], ion[firsts]
    methods = ["The intensities of each channel were summed over spectra and fractions."]
    several, anchored = channels["plex"].nunique() > 1, channels["reference"].any()
    if several:
        if design is None:
            _refuse_fractions(ion, channels["plex"].to_numpy()[run])
        if not anchored:
            logger.info("no channel is a reference, so each plex is a batch")
        sums *= _factors(sums, ion, run, channels)
        anchor = "reference channels" if anchored else "means"
        methods.append(f"Plexes were joined ion by ion, through their {anchor}.")
    names = spread(channels["experiment"], run)
    blocks = spread(channels["plex"] * int(several and not anchored), run)
    table = ions.iloc[firsts].drop(columns="channel")
    table = table.assign(
        ion=ion, intensity=sums, run=names, experiment=names, fraction="", plex=blocks
    )
    table = table[channels["wanted"].to_numpy()[run] & (sums > 0)].reset_index(drop=True)
    return record.then(*methods).on(compacted(table))


def _refuse_fractions(ion: np.ndarray, plex: np.ndarray) -> None:
    pairs = pd.DataFrame({"ion": ion, "plex": plex}).drop_duplicates()
    if pairs["ion"].duplicated(keep=False).mean() < LEAST_OVERLAP:
        cause = "the files have few ions in common, as the fractions of one plex have"
        raise DataError(cause, "give a design or an annotation that says which plex each is of")


def _factors(
    sums: np.ndarray, ion: np.ndarray, run: np.ndarray, channels: pd.DataFrame
) -> np.ndarray:
    """Return what brings each sum to its ion's level over all plexes, or 0 if nothing can."""
    anchors = channels["reference" if channels["reference"].any() else "wanted"]
    plex, plexes = pd.factorize(channels["plex"])
    sizes = channels[anchors].groupby("plex")["experiment"].nunique().reindex(plexes)
    if channels["reference"].any() and sizes.isna().any():
        cause = f"other plexes have a reference channel, but not {examples(plexes[sizes.isna()])}"
        raise DataError(cause, "name one in each plex, or in none")
    blocks = number_rows([pd.Series(ion), pd.Series(plex[run])])
    levels = np.bincount(blocks, sums * anchors.to_numpy()[run] / sizes.to_numpy()[plex[run]])
    logs = pd.Series(np.log(np.where(levels > 0, levels, np.nan)))
    shifts = logs.groupby(ion[first_rows(blocks)]).transform("mean") - logs
    if lost := shifts.isna().sum():
        logger.info("left out %s ions of a plex whose reference channel lacks them", f"{lost:,}")
    return np.nan_to_num(np.exp(shifts.to_numpy()))[blocks]
