"""Where the unchanged proteins lie and how far they scatter, told from the changes themselves.

They are the largest part of a mixture (Efron 2004, doi:10.1198/016214504000000089). The other
parts are a group that rises together, one that falls together, and large changes of any size.
"""

from dataclasses import dataclass

import numpy as np
from scipy import optimize

from protally.analysis.compare.linear_model import Floats

LEAST_SHIFT = 0.2  # In log2. A group that moves by less is taken for scatter.
WIDEST_GROUP = 1.0
CHANGE_SD = 1.5  # Of the large changes.
MOST_PROTEINS = 3000
# The likelihood has several tops, so the groups start at each of these shifts, widths and log odds.
STARTS = ((0.4, 0.1, -2), (1.0, 0.1, -2), (2.0, 0.7, -0.5))

Range = tuple[float, float]


@dataclass(frozen=True)
class Null:
    """An unchanged protein lies about the `centre`.

    Its variance is `inflation` times its own, plus the square of the log2 `drift`. `loss` is minus
    the log likelihood of the fit.
    """

    centre: float = 0.0
    inflation: float = 1.0
    drift: float = 0.0
    loss: float = 0.0


def fit_null(
    changes: Floats,
    errors: Floats,
    *,
    centre: Range = (0, 0),
    inflation: Range = (1, 1),
    most_drift: float = 0,
    least_shift: float = LEAST_SHIFT,
    groups: bool = True,
) -> Null:
    """Fit log2 changes with normal errors, within these ranges, with or without `groups`."""
    rows = np.argsort(changes, kind="stable")[:: len(changes) // MOST_PROTEINS + 1]
    changes, squares = changes[rows], errors[rows] ** 2

    def loss(parameters: Floats) -> tuple[float, Floats]:
        middle, factor, added, up, down, *widths = parameters[:7]
        variances = factor * squares + added + np.array([0, *widths, CHANGE_SD])[:, None] ** 2
        distances = changes - middle - np.array([0, up, down, 0])[:, None]
        odds = np.array([0, *parameters[7:]])  # None is above 0.
        log_shares = odds - np.log(np.exp(odds).sum())
        scaled = distances**2 / variances
        logs = log_shares[:, None] - (np.log(variances) + scaled) / 2
        totals = _log_sums(logs)
        parts = np.exp(logs - totals)
        by_mean = (parts * distances / variances).sum(axis=1)
        by_variance = parts * (scaled - 1) / (2 * variances)
        sums = by_variance.sum(axis=1)
        common = [by_mean.sum(), (by_variance @ squares).sum(), sums.sum()]
        by_odds = parts.sum(axis=1) - len(changes) * np.exp(log_shares)
        gradient = [common, by_mean[1:3], 2 * parameters[5:7] * sums[1:3], by_odds[1:]]
        return -float(totals.sum()), -np.concatenate(gradient)

    # No other part may be larger than that of the unchanged proteins.
    group_odds = (-12, 0) if groups else (-30, -30)
    # The drift is fitted as a variance: an SD has no slope at 0, and would stay there.
    ranges = [centre, inflation, (0, most_drift**2), (least_shift, 5), (-5, -least_shift)]
    bounds = np.array([*ranges, *[(0, WIDEST_GROUP)] * 2, group_odds, group_odds, (-8, 0)]).T
    fits = []
    for shift, width, odds in STARTS if groups else STARTS[1:2]:
        null = [np.mean(centre), 1, (most_drift / 4) ** 2]
        start = np.array([*null, shift, -shift, width, width, odds, odds, -3])
        fits.append(
            optimize.minimize(
                loss,
                start.clip(*bounds),
                jac=True,
                method="L-BFGS-B",
                bounds=optimize.Bounds(*bounds),
            )
        )
    best = min(fits, key=lambda fit: fit.fun)
    middle, factor, added = best.x[:3]
    return Null(middle, factor, np.sqrt(added), best.fun)


def _log_sums(logs: Floats) -> Floats:
    """Do what scipy's `logsumexp` does for each column. Its checks would take most of the time."""
    tops = logs.max(axis=0)
    lower = logs < tops
    ties = len(logs) - lower.sum(axis=0)
    return np.asarray(
        np.log1p((np.exp(logs - tops) * lower).sum(axis=0) / ties) + np.log(ties) + tops
    )
