"""The reporter ions of every fragment spectrum of a run."""

import logging
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from protally.errors import DataError, examples
from protally.files.inputs import Location
from protally.formats.ions.spectrum_reporters import spectrum_keys
from protally.formats.spectra.catalogue import map_scans
from protally.formats.spectra.centroids import peaks_of
from protally.formats.spectra.scans import Scans
from protally.naming.channels import KITS
from protally.naming.experiments import run_name
from protally.reporters.impurities import mixing_matrix, unmixed
from protally.reporters.purity import Surveys
from protally.reporters.settings import Reporters
from protally.runtime.arrays import Floats, cheapest, significant, within
from protally.runtime.logs import collecting_warnings
from protally.tables.ions import REPORTERS
from protally.tables.provenance import Provenance

logger = logging.getLogger(__name__)

FEWEST_WITH_REPORTERS = 0.05
STRAY_SHARE = 0.3  # Of a usual channel. No impurity is as strong.
FEWEST_DEUTERATED = 6  # Those lie between two other channels, whose peaks may merge there.
SAME_PRECURSOR = 0.011  # A filter line may have two decimals.
_EVERY_MZ = np.unique([round(mz, 6) for kit in KITS.values() for mz in kit.values()])
_COLUMNS = ["name", "level", "parents", "mz", "charge", "low", "high", "time", "voltage"]


@collecting_warnings()
def extract_reporters(
    path: Location,
    settings: Reporters,
    *,
    impurities: pd.DataFrame | None = None,
    run: str | None = None,
    threads: int = 1,
) -> pd.DataFrame:
    """Return the reporter table of the mzML or mzXML file at `path`, for `read_ions`.

    `settings` name the label, and `impurities` come from `read_impurities`. The `run` is by default
    named after the file. That many `threads` decode the spectra.
    """
    path = Path(path)
    mixing = None if impurities is None else mixing_matrix(impurities, settings)
    spectra, heights, surveys = _read(path, settings.window, threads)
    own = np.searchsorted(_EVERY_MZ, np.round(list(settings.channels.values()), 6))
    seen = heights[:, own].sum(axis=1) > 0
    level = settings.level or (3 if seen[spectra["level"] == 3].any() else 2)
    used = np.flatnonzero(spectra["level"] == level)
    if not len(used) or seen[used].mean() < FEWEST_WITH_REPORTERS:
        cause = f"{seen[used].sum():,} of {len(used):,} MS{level} spectra have {settings.label}"
        remedy = "check --label, and for an ion trap or a TOF widen --tolerance"
        raise DataError(f"{cause} reporters", remedy, path)
    _refuse_larger_kit(heights[used], own, settings, path)
    heights = heights[used][:, own]
    if level == 3:
        parents = _parents(spectra, used)
        if orphans := (parents < 0).sum():
            message = "%s: left out %s MS3 spectra whose MS2 spectrum is not in the file"
            logger.warning(message, path, f"{orphans:,}")
        heights, used = heights[parents >= 0], parents[parents >= 0]
    spectra = spectra.take(used).reset_index(drop=True)
    spectra["purity"] = surveys.purities(spectra).round(3)
    heights = heights if mixing is None else unmixed(heights, mixing)
    logger.info("%s: read %s in %s MS%d spectra", path, settings.label, f"{len(used):,}", level)
    table = _lay_out(spectra, heights, list(settings.channels)).assign(
        run=run_name(run or path.name)
    )
    methods = _methods(settings, level, corrected=mixing is not None)
    return Provenance().then(*methods, settings=settings).on(REPORTERS.conform(table))


def _read(path: Path, window: float, threads: int) -> tuple[pd.DataFrame, Floats, Surveys]:
    """Return the fragment spectra, their heights at the m/z of every kit, and the MS1 scans."""
    spectra, heights, surveys = [], [], Surveys()
    work = partial(_peaks, window=window)
    for scans, found in map_scans(work, path, threads, fragments=True):
        is_fragment = (scans.about["level"] != 1).to_numpy()
        surveys.add(scans)
        spectra.append(scans.about.loc[is_fragment, _COLUMNS])
        heights.append(found[is_fragment])
    if not spectra:
        raise DataError("the file has no spectra", "convert the run again", path)
    return pd.concat(spectra, ignore_index=True), np.concatenate(heights), surveys


def _peaks(scans: Scans, window: float) -> tuple[Scans, Floats]:
    """Return the peaks, and for each m/z of any kit each scan's nearest one within the `window`."""
    scans = peaks_of(scans)
    reach = 1.001 * window
    near = np.flatnonzero((scans.mz >= _EVERY_MZ[0] - reach) & (scans.mz <= _EVERY_MZ[-1] + reach))
    peak, channel = within(scans.mz[near] - reach, scans.mz[near] + reach, _EVERY_MZ)
    peak = near[peak]
    apart = np.abs(scans.mz[peak] - _EVERY_MZ[channel])
    cell = scans.scans_of(peak) * len(_EVERY_MZ) + channel
    best = cheapest(cell, apart) & (apart <= window)
    heights = np.zeros((len(scans.about), len(_EVERY_MZ)), np.float32)
    heights.flat[cell[best]] = scans.intensity[peak[best]]
    return scans, heights


def _refuse_larger_kit(heights: Floats, own: np.ndarray, settings: Reporters, path: Path) -> None:
    """With too small a kit, samples would be lost without a word."""
    nearest = own[np.abs(_EVERY_MZ[:, None] - _EVERY_MZ[own]).argmin(axis=1)]
    # Within the tolerance, one peak may stand at several m/z.
    others = np.median(heights * (heights != heights[:, nearest]), axis=0)
    usual = np.median(heights[:, own], axis=0).max()
    strays = _EVERY_MZ[(others > STRAY_SHARE * usual) & (usual > 0)]
    family = [kit for name, kit in KITS.items() if name[:3] == settings.label[:3]][-1]
    names = [name for name, mz in family.items() if round(mz, 6) in strays]
    if sum("D" in name for name in names) < FEWEST_DEUTERATED:
        names = [name for name in names if "D" not in name]
    if names:
        cause = f"the spectra also have the channels {examples(names)}, which {settings.label}"
        raise DataError(f"{cause} lacks", "give the --label that was used", path)


def _parents(spectra: pd.DataFrame, used: np.ndarray) -> np.ndarray:
    """Find each MS3 spectrum's MS2: the one that it names, or else the last of its precursor."""
    second = spectra[spectra["level"] == 2]
    named = spectra["parents"].take(used).explode()
    rows = pd.Series(second.index, second["name"]).groupby(level=0).first()
    found = named.map(rows).groupby(level=0).first()
    lost = spectra.loc[found.index[found.isna()], ["time", "mz"]].dropna()
    pairs = lost.assign(key=lost["mz"].round(), third=lost.index).merge(
        second[["time", "mz"]].assign(key=second["mz"].round(), row=second.index), on="key"
    )
    fits = ((pairs["mz_x"] - pairs["mz_y"]).abs() < SAME_PRECURSOR) & (
        pairs["time_y"] <= pairs["time_x"]
    )
    latest = pairs[fits].sort_values("time_y").groupby("third")["row"].last()
    return found.fillna(latest).fillna(-1).to_numpy(int)


def _lay_out(spectra: pd.DataFrame, heights: Floats, channels: list[str]) -> pd.DataFrame:
    about = {
        "spectrum": spectrum_keys(spectra["name"].astype("str")),
        "retention_time": spectra["time"].astype(float).round(2),
        "precursor_mz": spectra["mz"].astype(float).round(5),
        "purity": spectra["purity"],
    }
    table = pd.DataFrame(about).take(np.repeat(spectra.index, len(channels)))
    return table.assign(
        channel=pd.array(channels, "str").take(np.tile(range(len(channels)), len(spectra))),
        intensity=significant(heights.ravel().astype(float)),
    )


def _methods(settings: Reporters, level: int, corrected: bool) -> Iterator[str]:
    yield (
        f"Reporter ions ({settings.label}) were read from the MS{level} spectra, within "
        f"{settings.window:g} of their m/z."
    )
    if corrected:
        yield "They were corrected for the labels' impurities by non-negative least squares."
