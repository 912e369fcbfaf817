"""The noise filter and connected components of Khan et al. 2009 (doi:10.1073/pnas.0904100106).

Both ask which peaks lie in a box around each peak. The paper asks a kd-tree. Scans are already
sorted by m/z, so walking each scan beside the next few gives the same answers much sooner.
"""

import numpy as np

from protally.xic.arrays import PPM, Floats, Integers
from protally.xic.compiled import compiled
from protally.xic.peaks import Peaks

NOISE = -1


def find_components(peaks: Peaks, ppm: float, scans: int, min_neighbours: int) -> Integers:
    """Give each peak the number of its component, or `NOISE`.

    A peak is signal if its box of +-`ppm` and +-`scans` holds `min_neighbours` peaks, itself
    included. Signal peaks in each other's boxes are connected.
    """
    box = (peaks.mz, peaks.first, peaks.last, scans, 1 + ppm * PPM)
    nodes = np.ones(len(peaks.mz), dtype=np.int32)
    _sweep(*box, nodes, False)
    noise = nodes < min_neighbours
    nodes = np.arange(len(nodes), dtype=np.int32)
    nodes[noise] = NOISE
    _sweep(*box, nodes, True)
    return nodes


@compiled
def _sweep(
    mz: Floats,
    first: Integers,
    last: Integers,
    reach: int,
    factor: float,
    nodes: Integers,
    connect: bool,
) -> None:
    """Visit each pair of neighbours once, to count them in `nodes` or else to connect them.

    To connect, `nodes` is a union-find forest in which a parent comes before its children. It
    ends as component numbers. One kernel does both jobs, so that only one is compiled.
    """
    for scan in range(len(first)):
        for other in range(scan, len(first)):
            if other > scan + reach:
                break
            low, end = first[other], last[other]
            for peak in range(first[scan], last[scan]):
                if nodes[peak] == NOISE:
                    continue
                if other == scan:
                    low = peak + 1
                while low < end and mz[low] * factor < mz[peak]:
                    low += 1
                near = low
                while near < end and mz[near] <= mz[peak] * factor:
                    if not connect:
                        nodes[peak] += 1
                        nodes[near] += 1
                    elif nodes[near] != NOISE:
                        a, b = nodes[peak], nodes[near]
                        while nodes[a] != a:
                            a = nodes[a]
                        while nodes[b] != b:
                            b = nodes[b]
                        nodes[a] = nodes[b] = nodes[peak] = nodes[near] = a if a < b else b
                    near += 1
    if connect:
        count = 0
        for peak in range(len(nodes)):
            if nodes[peak] == peak:
                nodes[peak] = count
                count += 1
            elif nodes[peak] != NOISE:
                nodes[peak] = nodes[nodes[peak]]
