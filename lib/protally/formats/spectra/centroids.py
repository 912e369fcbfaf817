"""Turning profile spectra into peaks. A file may declare the wrong kind, so the points decide."""

import numpy as np

from protally.formats.spectra.scans import Scan
from protally.runtime.arrays import Floats

POINTS_TO_JUDGE = 400
WIDEST_PROFILE_STEP = 0.1  # An ion trap's; the isotopes of a 9+ ion are further apart.
POINTS_PER_SMOOTH_PEAK = 6


def peaks_of(scan: Scan) -> tuple[Floats, Floats, int]:
    """Return the m/z and the height of a scan's peaks in order, and how many m/z were repeats."""
    mz: Floats = scan.mz
    intensity: Floats = scan.intensity
    if (mz[1:] <= mz[:-1]).any():
        mz, places = np.unique(mz, return_inverse=True)
        intensity = np.bincount(places, intensity).astype(float)
    repeats = len(scan.mz) - len(mz)
    # Up to four reporters lie evenly within one mass, and must not pass for the points of a peak.
    if is_profile(mz) and (scan.origin is None or (mz[5:] - mz[:-5] < 0.5).any()):
        mz, intensity = centroid(mz, intensity)
    intensity = intensity.astype(np.float32)
    if not (real := (intensity > 0) & (mz > 0)).all():
        mz, intensity = mz[real], intensity[real]
    return mz, intensity, repeats


def is_profile(mz: Floats) -> bool:
    """Tell whether most points lie on a fine, even grid."""
    middle = len(mz) // 2
    steps = np.diff(mz[max(middle - POINTS_TO_JUDGE // 2, 0) : middle + POINTS_TO_JUDGE // 2])
    even = np.abs(np.diff(steps)) < 0.2 * steps[1:]
    on_grid = np.count_nonzero(even & (steps[1:] < WIDEST_PROFILE_STEP))
    return bool(on_grid >= max(0.4 * len(even), 3))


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
