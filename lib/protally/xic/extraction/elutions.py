"""Measuring each elution of a trace."""

import numpy as np
import pandas as pd
import pyarrow as pa

from protally.naming.lists import LIST_SEPARATOR
from protally.runtime.arrays import Floats, Integers
from protally.runtime.threads import in_parts
from protally.xic.compiled import compiled
from protally.xic.extraction.traces import Traces
from protally.xic.tolerance import PPM

SHAPE_POINTS = 20
_SUMS = ("peaks", "weight", "ppm", "squared_ppm", "area", "height", "top", "width")
PEAKS, WEIGHT, PPM_SUM, SQUARED_PPM, AREA, HEIGHT, TOP, WIDTH = range(len(_SUMS))


def measure_elutions(
    traces: Traces,
    smooth: Floats,
    bounds: Integers,
    seconds: Floats,
    min_peaks: int,
    threads: int = 1,
) -> pd.DataFrame:
    """Return a row for each piece with enough peaks, in order of m/z.

    `seconds` is the time that each scan stands for.
    Beside the measures, `first`, `last` and `top` are scans, and scan `s` is the point
    `origin + s` of `smooth`.
    """
    pieces_of_trace = np.diff(np.searchsorted(bounds, traces.bounds))
    trace = np.repeat(np.arange(len(pieces_of_trace)), pieces_of_trace)
    origin = traces.bounds[trace] - traces.first_scan[trace]
    sums = np.zeros((len(trace), len(_SUMS)))

    def add_up(pieces: slice) -> None:
        located = (bounds[pieces.start :], origin[pieces], seconds)
        _add_up(traces.intensity, traces.ppm, smooth, *located, sums[pieces])

    in_parts(add_up, len(trace), threads)
    kept = np.flatnonzero((sums[:, PEAKS] >= min_peaks) & (sums[:, AREA] > 0))
    mz = traces.base_mz[trace[kept]] * (1 + sums[kept, PPM_SUM] / sums[kept, WEIGHT] * PPM)
    order = np.argsort(mz)
    if not np.diff(mz[order]).all():  # Rare, and much slower to sort.
        order = np.lexsort((bounds[kept] - origin[kept], mz))
    kept = kept[order]
    sums, origin = sums.take(kept, axis=0), origin[kept]
    ppm = sums[:, PPM_SUM] / sums[:, WEIGHT]
    columns = {
        "mz": mz[order],
        "mz_spread": np.sqrt(np.maximum(sums[:, SQUARED_PPM] / sums[:, WEIGHT] - ppm**2, 0)),
        "peaks": sums[:, PEAKS].astype(int),
        "area": sums[:, AREA].copy(),
        "height": sums[:, HEIGHT].copy(),
        "width": sums[:, WIDTH].copy(),
        "origin": origin,
        "first": bounds[kept] - origin,
        "last": bounds[kept + 1] - 1 - origin,
        "top": sums[:, TOP].astype(int),
    }
    return pd.DataFrame(columns, copy=False)


def shapes(elutions: pd.DataFrame, smooth: Floats, threads: int = 1) -> pd.Series:
    """Sketch each elution as text, so that a figure needs no second look at the spectra."""
    parts = in_parts(lambda rows: _shapes(elutions.iloc[rows], smooth), len(elutions), threads)
    return pd.Series(pa.chunked_array(parts), dtype="str")


def _shapes(elutions: pd.DataFrame, smooth: Floats) -> pa.Array:
    start = (elutions["origin"] + elutions["first"]).to_numpy()
    length = (elutions["last"] - elutions["first"]).to_numpy()
    scale = 99 / elutions["height"].to_numpy()
    levels = np.empty((len(elutions), SHAPE_POINTS), dtype=np.uint8)
    _sample(smooth, start, length, scale, np.linspace(0, 1, SHAPE_POINTS), levels)
    text = np.full((len(levels), 3 * SHAPE_POINTS - 1), ord(LIST_SEPARATOR), dtype=np.uint8)
    text[:, 0::3], text[:, 1::3] = ord("0") + levels // 10, ord("0") + levels % 10
    offsets = pa.py_buffer(np.arange(len(text) + 1, dtype=np.int64) * text.shape[1])
    return pa.LargeStringArray.from_buffers(len(text), offsets, pa.py_buffer(text))


@compiled
def _sample(
    smooth: Floats,
    start: Integers,
    length: Integers,
    scale: Floats,
    shares: Floats,
    levels: Integers,
) -> None:
    for row in range(len(start)):
        for step in range(len(shares)):
            place = shares[step] * length[row]
            below = int(place)
            low, high = (
                smooth[start[row] + below],
                smooth[start[row] + below + (below < length[row])],
            )
            levels[row, step] = np.rint((low + (high - low) * (place - below)) * scale[row])


@compiled
def _add_up(
    intensity: Floats,
    ppm: Floats,
    smooth: Floats,
    bounds: Integers,
    origin: Integers,
    seconds: Floats,
    sums: Floats,
) -> None:
    for piece in range(len(origin)):
        top = bounds[piece]
        for point in range(bounds[piece], bounds[piece + 1]):
            if smooth[point] > smooth[top]:
                top = point
        sums[piece, HEIGHT], sums[piece, TOP] = smooth[top], top - origin[piece]
        for point in range(bounds[piece], bounds[piece + 1]):
            value, duration = intensity[point], seconds[point - origin[piece]]
            sums[piece, PEAKS] += value > 0
            sums[piece, WEIGHT] += value
            sums[piece, PPM_SUM] += value * ppm[point]
            sums[piece, SQUARED_PPM] += value * ppm[point] * ppm[point]
            sums[piece, AREA] += duration * (value if value > 0 else smooth[point])
            if smooth[point] >= smooth[top] / 2:
                sums[piece, WIDTH] += duration
