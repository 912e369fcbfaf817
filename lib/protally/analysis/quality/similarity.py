"""How alike experiments are: correlations and principal components of log quantities."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

MIN_COMMON_PROTEINS = 3
BLOCK_ROWS = 2000  # Proteins at a time, to keep the copies small.
DECIMALS = 6  # Beyond these, matrix products depend on the processor and its threads.


@dataclass(frozen=True)
class Components:
    """Each experiment's place on the first two components, and their shares of the variance."""

    places: pd.DataFrame
    explained: tuple[float, float]


def log_counts(counts: pd.DataFrame) -> pd.DataFrame:
    """Return log2(1 + count) at the median depth. An experiment without spectra is NaN."""
    depths = counts.sum().where(lambda depth: depth > 0)
    logs = counts.to_numpy(float) * (depths.dropna().median() / depths).to_numpy(float) + 1
    return pd.DataFrame(np.log2(logs, out=logs), counts.index, counts.columns, copy=False)


def log_abundances(abundances: pd.DataFrame) -> pd.DataFrame:
    """Return log2 values, in which 0 means not measured."""
    return pd.DataFrame(np.log2(abundances.where(abundances > 0)))


def correlations(logs: pd.DataFrame) -> pd.DataFrame:
    """Pearson's r of each two experiments, over the proteins that both measured.

    This is `logs.corr()` as matrix products, which is 50 times quicker on 500 experiments.
    """
    means = logs.mean()
    common, sums, squares, products = np.zeros((4, len(means), len(means)))
    for start in range(0, len(logs), BLOCK_ROWS):
        block = logs.iloc[start : start + BLOCK_ROWS] - means
        seen, values = block.notna().to_numpy(float), block.fillna(0).to_numpy()
        common += seen.T @ seen
        sums += values.T @ seen
        squares += (values**2).T @ seen
        products += values.T @ values
    with np.errstate(divide="ignore", invalid="ignore"):
        squares -= sums**2 / common
        r = (products - sums * sums.T / common) / np.sqrt(squares * squares.T)
    r[(common < MIN_COMMON_PROTEINS) | ~np.isfinite(r)] = np.nan
    return pd.DataFrame(r.round(DECIMALS), logs.columns, logs.columns)


def replicate_correlations(r: pd.DataFrame, conditions: pd.Series) -> pd.Series:
    """Return each experiment's median correlation with the others of its condition."""
    codes, _ = pd.factorize(conditions)
    replicates = (codes[:, None] == codes) & ~np.eye(len(codes), dtype=bool)
    return r.where(replicates).dropna(how="all").median(axis="columns").reindex(r.index)


def principal_components(logs: pd.DataFrame) -> Components | None:
    """Use proteins that half of the experiments measured; a gap takes the protein's mean."""
    logs = logs.dropna(axis="columns", how="all")
    logs = logs[logs.notna().mean(axis="columns") >= 0.5]
    centred = logs.to_numpy() - logs.mean(axis="columns").to_numpy()[:, None]
    centred[np.isnan(centred)] = 0
    if min(centred.shape) < 3 or not np.round([centred.min(), centred.max()], DECIMALS).any():
        return None
    variances, directions = np.linalg.eigh(centred.T @ centred)
    leading, directions = variances[:-3:-1].clip(0), directions[:, :-3:-1]
    places = (directions * np.sqrt(leading)).round(DECIMALS)
    places *= np.where(places[0] > 0, -1, 1)  # A component's sign is arbitrary.
    first, second = leading / variances.sum()
    return Components(pd.DataFrame(places + 0.0, logs.columns, ["x", "y"]), (first, second))
