"""The noise filter and connected components of Khan et al. 2009 (doi:10.1073/pnas.0904100106).

Both ask which peaks lie in a box around each peak. The paper asks a kd-tree. Scans are already
sorted by m/z, so walking each scan beside the next few gives the same answers much sooner.
"""

from collections import deque

import numpy as np

from protally.xic.arrays import PPM, Floats, Integers
from protally.xic.compiled import compiled, unsigned
from protally.xic.extraction.peaks import Peaks

NOISE = -1
# A row of links says that the peaks `LOW:HIGH` lie in the box of the peak `PEAK`.
PEAK, LOW, HIGH = range(3)
STRIDE = 3  # Peaks that the walk compares at once, since a branch for each is often mispredicted.
_BEYOND = np.full(STRIDE, np.nan)  # Fails every comparison, and so stops the walk.


def find_components(peaks: Peaks, ppm: float, scans: int, min_neighbours: int) -> Integers:
    """Give each peak the number of its component, or `NOISE`.

    A peak is signal if its box of +-`ppm` and +-`scans` holds `min_neighbours` peaks, itself
    included. Signal peaks in each other's boxes are connected.
    """
    others = max(min_neighbours - 1, 0)
    lacking = np.full(len(peaks.mz), others, dtype=np.min_scalar_type(others))
    forest = np.arange(len(peaks.mz), dtype=np.int32)
    waiting: deque[Integers] = deque()
    for scan in range(len(peaks.times)):
        links = _links(peaks, scan, scans, 1 + ppm * PPM)
        _count(links, lacking)
        waiting.append(links)
        if len(waiting) > scans:  # Only now are both ends of the oldest links fully counted.
            _connect(waiting.popleft(), lacking, forest)
    for links in waiting:
        _connect(links, lacking, forest)
    _number(forest, lacking)
    return forest


def _links(peaks: Peaks, scan: int, reach: int, factor: float) -> Integers:
    """Link a scan's peaks within it and to the scans before it, so that each pair comes once."""
    scans = range(scan, max(scan - reach, 0) - 1, -1)
    parts = [part for other in scans for part in (peaks.mz[peaks.of_scan(other)], _BEYOND)]
    places = np.cumsum([0, *map(len, parts)])[:-1:2].copy()
    links = np.empty((len(parts[0]) * len(scans), 3), dtype=np.uint32)
    to_peaks = peaks.first[scans] - places
    found = _walk(np.concatenate(parts), len(parts[0]), places, to_peaks, factor, links)
    return links[:found].copy()


@compiled
def _walk(
    mz: Floats, size: int, places: Integers, to_peaks: Integers, factor: float, links: Integers
) -> int:
    """Walk the first of some scans beside them all, and return the number of links.

    `mz` holds the scans end to end, with `_BEYOND` after each. `places` is how far the walk has
    come in each, and adding `to_peaks` turns a place into the number of a peak.
    """
    found = 0
    for peak in range(size):
        here, places[0] = mz[peak], peak + 1
        for scan in range(len(places)):
            low, passed = places[scan], STRIDE
            while passed == STRIDE:
                passed = 0
                for ahead in range(STRIDE):
                    passed += mz[unsigned(low + ahead)] * factor < here
                low += passed
            places[scan] = low
            high = low + (mz[unsigned(low)] <= here * factor)
            while mz[unsigned(high)] <= here * factor:
                high += 1
            row = unsigned(found)  # An empty link is written too, and then written over.
            links[row, PEAK] = peak + to_peaks[0]
            links[row, LOW], links[row, HIGH] = low + to_peaks[scan], high + to_peaks[scan]
            found += high > low
    return found


@compiled
def _count(links: Integers, lacking: Integers) -> None:
    """Count down the neighbours that each peak still lacks to be signal."""
    for row in range(len(links)):
        peak = links[row, PEAK]
        for near in range(links[row, LOW], links[row, HIGH]):
            lacking[peak] -= lacking[peak] > 0
            lacking[near] -= lacking[near] > 0


@compiled
def _connect(links: Integers, lacking: Integers, forest: Integers) -> None:
    """Join signal peaks in a union-find forest, in which a parent comes before its children."""
    for row in range(len(links)):
        peak = links[row, PEAK]
        for near in range(links[row, LOW], links[row, HIGH]):
            if not (lacking[peak] or lacking[near]):
                a, b = forest[peak], forest[near]
                while forest[a] != a:
                    a = forest[a]
                while forest[b] != b:
                    b = forest[b]
                forest[a] = forest[b] = forest[peak] = forest[near] = a if a < b else b


@compiled
def _number(forest: Integers, lacking: Integers) -> None:
    """Replace each peak's parent with the number of its tree."""
    trees = 0
    for peak in range(len(forest)):
        if lacking[peak]:
            forest[peak] = NOISE
        elif forest[peak] == peak:
            forest[peak] = trees
            trees += 1
        else:
            forest[peak] = forest[forest[peak]]
