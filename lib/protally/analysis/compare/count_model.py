"""A quasi-likelihood F-test for overdispersed counts.

The method is edgeR's (Lund et al. 2012, doi:10.1515/1544-6115.1826): a negative binomial model
with one dispersion for all proteins, and a moderated factor on each protein's variance. Most
spectral counts are small, where a deviance is far from chi-squared, so each is rescaled by its
exact mean and variance (Chen et al. 2025, doi:10.1093/nar/gkaf018).
"""

from dataclasses import dataclass

import numpy as np
from scipy import optimize, special

from protally.analysis.compare.linear_model import Floats, Model, least_squares
from protally.analysis.compare.moderation import moderate

PRIOR_COUNT = 0.125
ABUNDANT_SHARE, FEWEST_ABUNDANT = 0.05, 30
DISPERSION_RANGE = (1e-4, 4.0)
MOST_STEPS, LONGEST_STEP, TOLERANCE = 50, 3.0, 1e-6
_LOWEST_LOG_MEAN = -20.0
_MEAN_GRID = np.geomspace(1e-4, 60, 100)


@dataclass(frozen=True)
class _Fit:
    means: Floats
    leverages: Floats


def compare_counts(counts: Floats, depths: Floats, model: Model) -> tuple[Floats, Floats]:
    """Return each row's log2 fold change and p-value. Counts may be fractional."""
    sizes = depths / depths.mean()
    dispersion = _shared_dispersion(counts, sizes, _fit(counts, sizes, model, 0.05))
    full = _fit(counts, sizes, model, dispersion)
    null = _fit(counts, sizes, model.without_effect(), dispersion)
    deviances = _deviances(counts, full.means, dispersion)
    gain = (_deviances(counts, null.means, dispersion) - deviances).sum(axis=1).clip(0)

    expected, variance = _deviance_moments(full.means, dispersion)
    scale = 2 * expected / variance
    squares = (scale * deviances).sum(axis=1)
    df = (scale * expected * (1 - full.leverages)).sum(axis=1).clip(0)
    factors, total_df = moderate(squares, df, np.log(counts.mean(axis=1)))
    # Dynamic exclusion makes repeated injections agree better than chance, but a difference is
    # never believed more than Poisson noise alone would allow (edgeR's `poisson.bound`).
    poisson_gain = gain * (1 + dispersion * counts.mean(axis=1))
    p_values = np.maximum(
        special.fdtrc(1, total_df, gain / factors), special.chdtrc(1, poisson_gain)
    )

    # A little is added so that a protein absent from one side has a finite fold change.
    padded = _fit(counts + PRIOR_COUNT * sizes, sizes, model, dispersion).means
    return least_squares(model, np.log2(padded / sizes), np.ones_like(padded)).effect, p_values


def _fit(counts: Floats, sizes: Floats, model: Model, dispersion: float) -> _Fit:
    """Reweighted least squares, until no mean moves. Rows drop out as they settle."""
    offsets = np.log(sizes)
    log_means = np.log(counts.mean(axis=1, keepdims=True)) + offsets
    leverages = np.zeros_like(counts)
    rows = np.arange(len(counts))
    for _ in range(MOST_STEPS):
        means = np.exp(log_means[rows].clip(_LOWEST_LOG_MEAN))
        # Newton's weights, unlike Fisher's, do not overshoot beside an outlier.
        curvature = (1 + dispersion * counts[rows]) / (1 + dispersion * means)
        working = (counts[rows] / means - 1) / curvature
        fit = least_squares(model, working, curvature * means / (1 + dispersion * means))
        steps = working - fit.residuals
        steps /= (np.abs(steps).max(axis=1, keepdims=True) / LONGEST_STEP).clip(1)
        log_means[rows] += steps
        leverages[rows] = fit.leverages
        rows = rows[(means * steps**2).max(axis=1) > TOLERANCE]
        if not len(rows):
            break
    return _Fit(np.exp(log_means.clip(_LOWEST_LOG_MEAN)), leverages)


def _shared_dispersion(counts: Floats, sizes: Floats, fit: _Fit) -> float:
    """The dispersion at which the deviances of the most abundant proteins are as expected.

    In smaller counts it is hidden by Poisson noise.
    """
    enough = max(FEWEST_ABUNDANT, int(ABUNDANT_SHARE * len(counts)))
    rows = np.argsort(counts.sum(axis=1), kind="stable")[-enough:]
    counts, means, free = counts[rows], fit.means[rows], 1 - fit.leverages[rows]

    def excess(log_dispersion: float) -> float:
        dispersion = np.exp(log_dispersion)
        expected, _ = _deviance_moments(means, dispersion)
        return float((_deviances(counts, means, dispersion) - expected * free).sum())

    low, high = np.log(DISPERSION_RANGE)
    if excess(low) <= 0:
        return DISPERSION_RANGE[0]
    return float(
        np.exp(high if excess(high) >= 0 else optimize.brentq(excess, low, high, xtol=0.01))
    )


def _deviances(counts: Floats, means: Floats, dispersion: float) -> Floats:
    size = 1 / dispersion
    rest = (counts + size) * np.log1p((counts - means) / (means + size))
    return np.asarray(2 * (special.xlogy(counts, counts / means) - rest)).clip(0)


def _deviance_moments(means: Floats, dispersion: float) -> tuple[Floats, Floats]:
    """The mean and variance of a count's deviance. They level off, near 1 and 2, as it grows."""
    size, grid = 1 / dispersion, _MEAN_GRID[:, None]
    counts = np.arange(_MEAN_GRID[-1] * (3 + 15 * dispersion))
    ways = special.gammaln(counts + size) - special.gammaln(size) - special.gammaln(counts + 1)
    chances = np.exp(ways - size * np.log1p(grid / size) - counts * np.log1p(size / grid))
    deviances = _deviances(counts, grid, dispersion)
    expected = (chances * deviances).sum(axis=1)
    variance = (chances * deviances**2).sum(axis=1) - expected**2
    return np.interp(means, _MEAN_GRID, expected, left=0), np.interp(means, _MEAN_GRID, variance)
