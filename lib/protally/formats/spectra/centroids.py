"""Turning profile spectra into peaks. A file may declare the wrong kind, so the points decide."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from protally.formats.spectra.scans import Scans
from protally.runtime.arrays import Flags, Floats, Integers

POINTS_TO_JUDGE = 400
WIDEST_PROFILE_STEP = 0.1  # An ion trap's; the isotopes of a 9+ ion are further apart.
POINTS_PER_SMOOTH_PEAK = 6


def peaks_of(scans: Scans) -> Scans:
    """Return the m/z and the height of each scan's peaks in order, and count its `repeats`."""
    falls = 1 + np.flatnonzero(scans.mz[1:] <= scans.mz[:-1])
    unsorted = scans.scans_of(falls[~np.isin(falls, scans.bounds)])
    stored = np.diff(scans.bounds)
    scans = _redone(scans, np.unique(unsorted), _summed)
    scans = replace(scans, about=scans.about.assign(repeats=stored - np.diff(scans.bounds)))
    scans = _redone(scans, np.flatnonzero(_are_profiles(scans)), centroid)
    scans = replace(scans, intensity=scans.intensity.astype(np.float32))
    real = (scans.intensity > 0) & (scans.mz > 0)
    return scans if real.all() else scans.only(np.flatnonzero(real))


def _redone(
    scans: Scans, rows: Integers, redo: Callable[[Floats, Floats], tuple[Floats, Floats]]
) -> Scans:
    if not len(rows):
        return scans
    peaks = scans.peaks()
    for row in rows:
        peaks[row] = redo(*peaks[row])
    return Scans.of(scans.about, peaks)


def _summed(mz: Floats, intensity: Floats) -> tuple[Floats, Floats]:
    mz, places = np.unique(mz, return_inverse=True)
    return mz, np.bincount(places, intensity).astype(float)


def _are_profiles(scans: Scans) -> Flags:
    """Tell the scans in whose middle most points lie on a fine, even grid."""
    sizes = np.diff(scans.bounds)
    skipped = (sizes // 2 - POINTS_TO_JUDGE // 2).clip(0)
    judged = (sizes - skipped).clip(max=POINTS_TO_JUDGE)
    ends = judged.cumsum()
    mz = scans.mz
    if len(mz) > judged.sum():
        mz = mz[
            np.arange(ends[-1]) + np.repeat(scans.bounds[:-1] + skipped - ends + judged, judged)
        ]
    steps = np.diff(mz)
    even = (np.abs(np.diff(steps)) < 0.2 * steps[1:]) & (steps[1:] < WIDEST_PROFILE_STEP)
    on_grid = _count(even, ends - judged, ends - 2)
    profile: Flags = on_grid >= np.maximum(0.4 * (judged - 2), 3)
    # Up to four reporters lie evenly within one mass, and must not pass for the points of a peak.
    if (doubtful := profile & (scans.about["level"] != 1).to_numpy()).any():
        crowds = _count(scans.mz[5:] - scans.mz[:-5] < 0.5, scans.bounds[:-1], scans.bounds[1:] - 5)
        profile &= ~doubtful | (crowds > 0)
    return profile


def _count(flags: Flags, starts: Integers, stops: Integers) -> Integers:
    """Count the flags that are set in each range; 0 or less in one that ends before it starts."""
    places = np.flatnonzero(flags)
    return np.searchsorted(places, stops) - np.searchsorted(places, starts)


def centroid(mz: Floats, intensity: Floats) -> tuple[Floats, Floats]:
    """Return the top of a Gaussian through each local maximum and its two neighbours."""
    height = _smoothed(intensity.astype(float))
    tops = 1 + np.flatnonzero((height[1:-1] > height[:-2]) & (height[1:-1] >= height[2:]))
    left, right = mz[tops - 1] - mz[tops], mz[tops + 1] - mz[tops]
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        rise = np.log(height[tops - 1] / height[tops]) / left
        fall = np.log(height[tops + 1] / height[tops]) / right
        curvature = (fall - rise) / (right - left)
        offset = (curvature * left - rise) / (2 * curvature)
        top = height[tops] * np.exp(-curvature * offset**2)
    # The fit needs both neighbours to belong to the peak, which fails where zeros were cut out.
    fitted = (top < 2 * height[tops]) & (right < -2 * left) & (-left < 2 * right)
    return mz[tops] + np.where(fitted, offset, 0), np.where(fitted, top, height[tops])


def _smoothed(intensity: Floats) -> Floats:
    """Smooth peaks that span many points, as in a TOF, or each ripple would be a maximum."""
    top = int(intensity.argmax())
    low = np.flatnonzero(intensity < intensity[top] / 2)
    after = int(np.searchsorted(low, top))
    width = int(low[after] - low[after - 1]) - 1 if 0 < after < len(low) else 0
    if width <= POINTS_PER_SMOOTH_PEAK:
        return intensity
    window = np.hanning(width | 1)
    return np.convolve(intensity, window / window.sum(), mode="same")
