"""Tolerances that follow from a run's own XICs, so that defaults suit any instrument."""

import numpy as np
import pandas as pd

from protally.runtime.arrays import Floats, Integers, within

TIGHTEST_PPM, LOOSEST_PPM = 10.0, 50.0
PPM_PER_SPREAD = 3
XICS_TO_JUDGE = 500


def usual_ppm(xics: pd.DataFrame) -> float:
    """Return how far apart two measurements of one m/z may lie."""
    return float(np.fmax(PPM_PER_SPREAD * xics["mz_spread"].median(), TIGHTEST_PPM))


def usual_width(xics: pd.DataFrame) -> float:
    """Return the seconds that a strong elution spends above half its height."""
    measures = xics[["signal_to_noise", "width"]]
    return float(measures.nlargest(XICS_TO_JUDGE, "signal_to_noise")["width"].median())


PPM = 1e-6


def ppm_apart(mz: Floats, other: Floats) -> Floats:
    """Return how far `mz` lies above `other`."""
    return (mz / other - 1) / PPM


def within_ppm(wanted: Floats, sorted_mz: Floats, ppm: float) -> tuple[Integers, Integers]:
    """Return the positions of every wanted m/z and sorted m/z that lie within `ppm`."""
    return within(wanted * (1 - ppm * PPM), wanted * (1 + ppm * PPM), sorted_mz)
