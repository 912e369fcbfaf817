"""Making experiments comparable, on the premise that most proteins do not change."""

import numpy as np
import pandas as pd

from protally.analysis.compare.linear_model import Floats

RATIO_TRIM, ABUNDANCE_TRIM = 0.3, 0.05


def trimmed_depths(counts: Floats) -> Floats:
    """Total counts, corrected by the trimmed mean of M-values (Robinson and Oshlack 2010).

    Plain totals would make every other protein seem to fall when a few rise.
    """
    totals = counts.sum(axis=0)
    typical = np.sqrt(counts / totals).sum(axis=0).argmax()
    factors = np.array([_trimmed_mean(column, counts[:, typical]) for column in counts.T])
    return np.asarray(totals * np.exp(factors - factors.mean()))


def median_shifts(logs: Floats) -> Floats:
    """Each experiment's median distance from the proteins' means, which gaps do not bias."""
    table, shifts = pd.DataFrame(logs), np.zeros(logs.shape[1])
    table = table[table.count(axis="columns") > 1]
    for _ in range(3):  # The mean of a protein with gaps depends on the shifts.
        distances = table.sub((table - shifts).mean(axis="columns"), axis="index")
        medians = distances.dropna(axis="columns", how="all").median()
        shifts = medians.reindex(table.columns, fill_value=0).to_numpy()
    return np.asarray(shifts - shifts.mean())


def _trimmed_mean(counts: Floats, typical: Floats) -> float:
    both = (counts > 0) & (typical > 0)
    shares, typical_shares = counts[both] / counts.sum(), typical[both] / typical.sum()
    ratios = np.log(shares / typical_shares)
    kept = _middle(ratios, RATIO_TRIM) & _middle(shares * typical_shares, ABUNDANCE_TRIM)
    variances = 1 / counts[both] + 1 / typical[both]
    return float(np.average(ratios[kept], weights=1 / variances[kept])) if kept.any() else 0.0


def _middle(values: Floats, trim: float) -> np.ndarray:
    cut = int(len(values) * trim)
    return pd.Series(values).rank().between(cut + 1, len(values) - cut).to_numpy()
