"""A moderated t-test on log abundances, as in limma (Smyth 2004). Nothing is imputed."""

import numpy as np
from scipy import special

from protally.analysis.compare.linear_model import Floats, Model, least_squares
from protally.analysis.compare.moderation import moderate


def compare_logs(logs: Floats, model: Model) -> tuple[Floats, Floats]:
    """Return each row's log2 fold change and p-value. Too few values give NaN."""
    measured, values = np.isfinite(logs).astype(float), np.nan_to_num(logs)
    fit = least_squares(model, values, measured)
    df = (measured - fit.leverages).sum(axis=1).round()
    squares = (measured * fit.residuals**2).sum(axis=1)
    p_values = np.full(len(logs), np.nan)
    if (rows := (df > 0) & np.isfinite(fit.effect)).any():
        variances, total_df = moderate(squares[rows], df[rows], np.nanmean(logs[rows], axis=1))
        statistics = fit.effect[rows] ** 2 * fit.precision[rows] / variances
        p_values[rows] = special.fdtrc(1, total_df, statistics)
    return fit.effect, p_values
