"""Gathering a run's survey scans into flat arrays of centroided peaks."""

import logging
from array import array
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from protally.errors import DataError
from protally.formats.spectra.centroids import peaks_of
from protally.formats.spectra.scans import Scan, ScanKind, refuse_mobility
from protally.runtime.arrays import Floats, Integers, robust_sd
from protally.xic.tolerance import ppm_apart

logger = logging.getLogger(__name__)

SCANS_TO_JUDGE, PEAKS_TO_JUDGE = 100, 30


@dataclass(frozen=True)
class Peaks:
    """Scans in time order. Scan `s` has the peaks `first[s]:last[s]`, in order of m/z."""

    mz: Floats
    intensity: Floats
    first: Integers
    last: Integers
    times: Floats
    numbers: Floats
    noise: Floats

    def of_scan(self, scan: int) -> slice:
        return slice(self.first[scan], self.last[scan])

    def scatter(self) -> float:
        """Return the SD, in ppm, of a strong peak's change in m/z from one scan to the next."""
        changes = []
        for scan in range(1, len(self.times), 1 + len(self.times) // SCANS_TO_JUDGE):
            here, before = self.of_scan(scan), self.mz[self.of_scan(scan - 1)]
            strong = self.mz[here][np.argsort(self.intensity[here])[-PEAKS_TO_JUDGE:]]
            if len(before):
                changes.append(np.abs(ppm_apart(strong[:, None], before)).min(axis=1))
        distances = np.concatenate([[], *changes])
        same_ion = distances[distances < 500]
        return robust_sd(same_ion) if len(same_ion) else np.nan


@dataclass(frozen=True)
class Picked:
    """A scan's real peaks in order of m/z, their median, and how many of its m/z were repeats."""

    scan: Scan
    mz: Floats
    intensity: Floats
    noise: float
    repeats: int


def pick_peaks(scan: Scan, min_intensity: float = 0.0) -> Picked:
    mz, intensity, repeats = peaks_of(scan)
    noise = _median(intensity)
    if min_intensity > 0:
        kept = intensity >= min_intensity
        mz, intensity = mz[kept], intensity[kept]
    return Picked(scan, np.ascontiguousarray(mz), intensity, noise, repeats)


class _Gatherer:
    """Grows its arrays in place, since joining a list of scans would double the memory."""

    def __init__(self) -> None:
        self.mz, self.intensity = array("d"), array("f")
        self.scans: list[tuple[float, float, float, int, int]] = []
        self.points = self.repeats = 0

    def add(self, picked: Picked) -> None:
        scan, first = picked.scan, len(self.mz)
        self.mz.frombytes(picked.mz.data.cast("B"))
        self.intensity.frombytes(picked.intensity.data.cast("B"))
        self.scans.append((scan.time, scan.number, picked.noise, first, len(self.mz)))
        self.points += len(scan.mz)
        self.repeats += picked.repeats

    def finish(self) -> Peaks:
        times, numbers, noise, first, last = map(np.array, zip(*sorted(self.scans), strict=True))
        mz, intensity = np.frombuffer(self.mz), np.frombuffer(self.intensity, dtype=np.float32)
        return Peaks(mz, intensity, first, last, times, numbers, noise)


def _median(intensity: Floats) -> float:
    """For a few thousand values, numpy sorts much sooner than it finds a median."""
    if not (count := len(intensity)):
        return np.inf
    ordered = np.sort(intensity)
    return float((ordered[(count - 1) // 2] + ordered[count // 2]) / 2)


def gather_peaks(scans: Iterable[Picked], path: Path) -> dict[float | None, Peaks]:
    """Return the peaks at each FAIMS voltage, from the best kind of MS1 scan in the run."""
    gatherers: dict[tuple[ScanKind, float | None], _Gatherer] = defaultdict(_Gatherer)
    mobilities = set()
    windows: dict[ScanKind, list[tuple[float, float]]] = defaultdict(list)
    for picked in scans:
        scan = picked.scan
        mobilities.add(scan.mobility)
        if len(mobilities - {None}) > 1:
            refuse_mobility("a scan for each mobility", path)
        if scan.window:
            windows[scan.kind].append(scan.window)
        gatherers[scan.kind, scan.faims_voltage].add(picked)
    if not gatherers:
        raise DataError("the file has no MS1 scans", "convert it again with all MS levels", path)
    series = {key: gatherer.finish() for key, gatherer in gatherers.items()}
    best = _best_kind(series)
    _refuse_tiles(np.array(windows[best]), path)
    if others := sum(len(peaks.times) for (kind, _), peaks in series.items() if kind != best):
        message = "%s: using the %s, and passing over %d MS1 scans of other kinds"
        logger.info(message, path, best, others)
    chosen = {voltage: peaks for (kind, voltage), peaks in series.items() if kind == best}
    for peaks in chosen.values():
        if np.count_nonzero(np.diff(peaks.times) == 0) > len(peaks.times) / 3:
            refuse_mobility("or so it seems, as many MS1 scans share one time", path)
    if any(found.repeats > found.points / 10 for found in gatherers.values()):
        message = "%s: m/z values repeat within scans, as in ion mobility frames, and are summed"
        logger.warning(message, path)
    return chosen


def _refuse_tiles(windows: Floats, path: Path) -> None:
    """Stop if the scans take turns over ranges of m/z, which would leave gaps in every trace."""
    if len(windows) < 2:
        return
    (low, high), before, after = windows.T, slice(None, -1), slice(1, None)
    common = np.minimum(high[before], high[after]) - np.maximum(low[before], low[after])
    if (common < np.minimum((high - low)[before], (high - low)[after]) / 2).mean() > 0.5:
        cause = "its MS1 scans take turns over several scan windows, as in tiled SIM"
        raise DataError(
            cause, "quantify it with another program, and give its ions to xic-quantify", path
        )


def _best_kind(series: dict[tuple[ScanKind, float | None], Peaks]) -> ScanKind:
    """Prefer full scans, then positive ions, then scans that span the run, then precise ones."""
    most = max(len(peaks.times) for peaks in series.values())

    def drawbacks(key: tuple[ScanKind, float | None]) -> tuple[bool, bool, bool, float]:
        kind, peaks = key[0], series[key]
        scatter = float(np.nan_to_num(peaks.scatter(), nan=np.inf)) if len(series) > 1 else 0
        return kind.partial, kind.negative, len(peaks.times) < most / 10, scatter

    return min(series, key=drawbacks)[0]
