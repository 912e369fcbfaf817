"""Gathering a run's survey scans into flat arrays of centroided peaks."""

import logging
import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from protally.errors import DataError
from protally.formats.spectra.centroids import peaks_of
from protally.formats.spectra.scans import WINDOW, Scans, refuse_mobility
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


class ScanKind(NamedTuple):
    """What makes MS1 scans unlike each other. A `partial` one, such as SIM, has a narrow range."""

    analyser: str
    negative: bool
    partial: bool

    def __str__(self) -> str:
        polarity = "negative" if self.negative else "positive"
        analyser = f" of analyser {self.analyser}" if self.analyser else ""
        return f"{polarity} {'narrow' if self.partial else 'full'} scans{analyser}"


def pick_peaks(scans: Scans, min_intensity: float = 0.0) -> Scans:
    """Return the scans' real peaks in order of m/z, and their median as the `noise`."""
    scans = peaks_of(scans)
    noise = [_median(intensity) for _, intensity in scans.peaks()]
    if min_intensity > 0:
        scans = scans.only(np.flatnonzero(scans.intensity >= min_intensity))
    return replace(scans, about=scans.about.assign(noise=noise, peaks=np.diff(scans.bounds)))


def _median(intensity: Floats) -> float:
    """For a few thousand values, numpy sorts much sooner than it finds a median."""
    if not (size := len(intensity)):
        return np.inf
    ordered = np.sort(intensity)
    return float((ordered[(size - 1) // 2] + ordered[size // 2]) / 2)


class _Gatherer:
    """Grows its arrays in place, since joining a list of scans would double the memory."""

    def __init__(self) -> None:
        self._mz, self._intensity = bytearray(), bytearray()
        self.rows: list[int] = []

    def add(self, row: int, mz: Floats, intensity: Floats) -> None:
        self._mz += mz.data
        self._intensity += intensity.data
        self.rows.append(row)

    def finish(self, about: pd.DataFrame) -> Peaks:
        sizes = about["peaks"].take(self.rows)
        scans = about.take(self.rows).assign(first=sizes.cumsum() - sizes, last=sizes.cumsum())
        columns = ["time", "number", "noise", "first", "last"]
        ordered = scans[columns].sort_values(columns)
        times, numbers, noise, first, last = (np.array(ordered[name]) for name in columns)
        mz, intensity = np.frombuffer(self._mz), np.frombuffer(self._intensity, np.float32)
        return Peaks(mz, intensity, first, last, times, numbers, noise)


def gather_peaks(picked: Iterable[Scans], path: Path) -> dict[float | None, Peaks]:
    """Return the peaks at each FAIMS voltage, from the best kind of MS1 scan in the run."""
    gatherers: dict[tuple[ScanKind, float | None], _Gatherer] = defaultdict(_Gatherer)
    parts, mobilities, rows = [], set(), count()
    for scans in picked:
        parts.append(about := scans.about)
        mobilities |= set(about["mobility"].dropna())
        if len(mobilities) > 1:
            refuse_mobility("a scan for each mobility", path)
        kinds = map(ScanKind, *(about[name].tolist() for name in ScanKind._fields))
        for kind, voltage, pair in zip(kinds, about["voltage"], scans.peaks(), strict=True):
            gatherers[kind, None if math.isnan(voltage) else voltage].add(next(rows), *pair)
    if not gatherers:
        raise DataError("the file has no MS1 scans", "convert it again with all MS levels", path)
    about = pd.concat(parts, ignore_index=True)
    series = {key: gatherer.finish(about) for key, gatherer in gatherers.items()}
    best = _best_kind(series)
    of_best = [row for (kind, _), found in gatherers.items() if kind == best for row in found.rows]
    _refuse_tiles(about.loc[sorted(of_best), WINDOW].dropna().to_numpy(), path)
    if others := sum(len(peaks.times) for (kind, _), peaks in series.items() if kind != best):
        message = "%s: using the %s, and passing over %d MS1 scans of other kinds"
        logger.info(message, path, best, others)
    chosen = {voltage: peaks for (kind, voltage), peaks in series.items() if kind == best}
    for peaks in chosen.values():
        if np.count_nonzero(np.diff(peaks.times) == 0) > len(peaks.times) / 3:
            refuse_mobility("or so it seems, as many MS1 scans share one time", path)
    sums = (about[["repeats", "points"]].take(found.rows).sum() for found in gatherers.values())
    if any(repeats > points / 10 for repeats, points in sums):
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
