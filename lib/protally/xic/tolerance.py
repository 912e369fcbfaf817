"""Tolerances that follow from a run's own XICs, so that defaults suit any instrument."""

import numpy as np
import pandas as pd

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
