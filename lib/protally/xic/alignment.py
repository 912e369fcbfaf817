"""Aligning a run to a reference: the paper's translation, then a smooth curve.

Anchors are reciprocal nearest XICs, as in Khan et al. 2009. Only strong ones serve at first:
among all XICs, chance neighbours outnumber true ones and pull the shift toward zero.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.interpolate import PchipInterpolator

from protally.xic.arrays import PPM, Floats, cheapest, ppm_apart, robust_sd, within_ppm

FIRST_ANCHORS, MOST_ANCHORS = 1000, 5000
FEWEST_ANCHORS = 5
UNCALIBRATED = 3  # Times the m/z tolerance, until the run's own m/z shift is known.
SPREADS = 4  # Times the anchors' spread, within which an XIC counts as in place.


@dataclass(frozen=True)
class Alignment:
    """How far a run lags behind the reference. `times` and `shifts` are those of its anchors."""

    times: Floats
    shifts: Floats
    ppm_shift: float = 0.0

    def shift_at(self, times: Floats) -> Floats:
        """Follow a smooth curve through the medians of successive anchors."""
        if not len(self.times):
            return np.zeros(len(times))
        size = max(round(len(self.times) ** 0.5), FEWEST_ANCHORS)
        bins = np.array_split(np.argsort(self.times), max(len(self.times) // size, 1))
        medians = [(np.median(self.times[rows]), np.median(self.shifts[rows])) for rows in bins]
        knots, kept = np.unique([time for time, _ in medians], return_index=True)
        shifts = np.array([shift for _, shift in medians])[kept]
        if len(knots) < 2:
            return np.full(len(times), shifts[0])
        shifts = knots - np.maximum.accumulate(knots - shifts)  # Time must not run backwards.
        inside = np.clip(times, knots[0], knots[-1])
        # Beyond the outer knots the trend goes on, but only as far as there are anchors.
        beyond = np.clip(times, self.times.min(), self.times.max()) - inside
        slopes = np.diff(shifts) / np.diff(knots)
        trend = beyond * np.where(beyond < 0, slopes[0], slopes[-1])
        curve: Floats = PchipInterpolator(knots, shifts)(inside) + trend
        return curve

    def residuals(self) -> Floats:
        return self.shifts - self.shift_at(self.times)

    def spread(self) -> float:
        return robust_sd(self.residuals()) if len(self.times) else 0.0

    def corrected_mz(self, mz: Floats) -> Floats:
        return mz / (1 + self.ppm_shift * PPM)


UNMOVED = Alignment(np.empty(0), np.empty(0))


def choose_reference(anchors: dict[str, pd.DataFrame]) -> str:
    """Return the run whose strong ions most other runs share, so never a blank or a stranger."""
    bins = {
        run: np.unique(np.log(_strongest(xics, FIRST_ANCHORS)["mz"]) // (20 * PPM))
        for run, xics in anchors.items()
    }
    found, runs = np.unique(np.concatenate(list(bins.values())), return_counts=True)
    return max(bins, key=lambda run: int((runs[np.searchsorted(found, bins[run])] - 1).sum()))


def align(
    xics: pd.DataFrame, reference: pd.DataFrame, ppm: float, width: float, max_shift: float
) -> Alignment | None:
    """Align two runs' XICs, which are in order of m/z. `None` if their order in time disagrees."""
    ours, theirs = _strongest(xics, FIRST_ANCHORS), _strongest(reference, FIRST_ANCHORS)
    rough = _match(ours, theirs, UNMOVED, UNCALIBRATED * ppm, max_shift)
    if len(rough.times) < FEWEST_ANCHORS:
        return None
    translation = Alignment(np.zeros(1), np.median(rough.shifts, keepdims=True), rough.ppm_shift)
    alignment = _match(ours, theirs, translation, ppm, max_shift)

    span = np.ptp(ours["apex"].to_numpy())
    agreeing = np.count_nonzero(np.abs(alignment.residuals()) < max(2 * width, span / 100))
    if agreeing < max(FEWEST_ANCHORS, len(alignment.times) / 3, min(len(ours), len(theirs)) / 50):
        return None
    ours, theirs = _strongest(xics, MOST_ANCHORS), _strongest(reference, MOST_ANCHORS)
    for _ in range(2):
        window = max(2 * SPREADS * alignment.spread(), 2 * width)
        alignment = _match(ours, theirs, alignment, ppm, min(window, max_shift))
    return alignment if len(alignment.times) >= FEWEST_ANCHORS else None


def _strongest(xics: pd.DataFrame, count: int) -> pd.DataFrame:
    return xics.nlargest(count, "area").sort_index()


def _match(
    ours: pd.DataFrame, theirs: pd.DataFrame, guess: Alignment, ppm: float, window: float
) -> Alignment:
    """Find the XICs that are each other's nearest in time, once `guess` has moved ours."""
    mz, time, charge = (ours[column].to_numpy() for column in ("mz", "apex", "charge"))
    their_mz, their_time, their_charge = (theirs[c].to_numpy() for c in ("mz", "apex", "charge"))
    a, b = within_ppm(guess.corrected_mz(mz), their_mz, ppm)
    distance = np.abs((time - guess.shift_at(time))[a] - their_time[b])
    unknown = (charge[a] == 0) | (their_charge[b] == 0)
    near = (distance <= window) & (unknown | (charge[a] == their_charge[b]))
    a, b, distance = a[near], b[near], distance[near]
    mutual = cheapest(a, distance) & cheapest(b, distance)
    a, b = a[mutual], b[mutual]
    ppm_shift = float(np.median(ppm_apart(mz[a], their_mz[b]))) if len(a) else 0.0
    return Alignment(time[a], time[a] - their_time[b], ppm_shift)
