"""Apportioning the areas of shared peptides by the unique ones, as shared spectra are.

Unique peptides give each protein's profile across experiments, but say little of how much of one
protein there is beside another, since peptides differ in their response. The shared peptides do:
each must follow the sum of its proteins' profiles. So every protein's scale is fitted to them.
"""

import numpy as np
import pandas as pd

from protally.tables.compact import first_rows, number_rows
from protally.xic.abundance import estimates
from protally.xic.abundance.batches import SHARED, cells_of
from protally.xic.abundance.robust_fit import weighted_means
from protally.xic.abundance.weighted_fit import DOUBT, Noise
from protally.xic.arrays import Floats

STEPS = 20
SCALE_SD = 1.5  # How far, in log units, a protein's mean unique ion may mislead about its amount.
_DAMPING = 0.5  # All proteins of a family move at once, and would overshoot.


def apportioned(areas: pd.DataFrame, links: pd.DataFrame, noise: Noise) -> pd.DataFrame:
    """Turn each shared area into one for each of its proteins, with the `share` that it got.

    A protein with no unique peptide in an experiment gets none there. If no protein has any,
    the area is left out; so is the whole ion, if a protein has none in the study, since that tells
    nothing of its amount. `links` has a row for each `ion` and `protein`.
    """
    is_shared = areas["protein"] == SHARED
    unique = areas[~is_shared].assign(share=1.0)
    parts = areas[is_shared].drop(columns="protein").reset_index(names="whole").merge(links)
    parts = parts[~parts["ion"].isin(parts["ion"][~parts["protein"].isin(unique["protein"])])]
    if parts.empty:
        return unique
    claimants = unique[unique["protein"].isin(parts["protein"])]
    parts = parts.merge(_mean_ions(claimants, noise), on=["protein", "experiment"])
    if parts.empty:
        return unique
    shares = _shares(parts, noise)
    parts = parts.assign(
        ion=links["ion"].max() + 1 + number_rows([parts["ion"], parts["protein"]]),
        area=parts["area"] * shares,
        share=shares,
        peptide=SHARED,
    )
    return pd.concat([unique, parts[unique.columns]], ignore_index=True)


def _mean_ions(areas: pd.DataFrame, noise: Noise) -> pd.DataFrame:
    """Return the area that the fit expects of each protein's mean ion in each experiment."""
    fitted = estimates.weighted(areas, noise, rough=True)
    ions = fitted["protein"].iloc[first_rows(number_rows([fitted["ion"]]))].value_counts()
    cells = fitted.iloc[first_rows(cells_of(fitted))]
    claims = cells["abundance"] / cells["protein"].map(ions)
    return cells[["protein", "experiment"]].assign(claim=claims)


def _shares(parts: pd.DataFrame, noise: Noise) -> Floats:
    """Scale the claims by Gauss-Newton steps, so that their sums fit the shared areas."""
    whole, protein, ion = (number_rows([parts[name]]) for name in ("whole", "protein", "ion"))
    link, ion = number_rows([parts["ion"], parts["protein"]]), ion[first_rows(whole)]
    logs = np.log(parts["area"].to_numpy())[first_rows(whole)]
    precisions = weights = 1 / noise.at(logs) ** 2
    scales = np.zeros(protein.max() + 1)
    for _ in range(STEPS):
        claims = parts["claim"].to_numpy() * np.exp(scales)[protein]
        sums = np.bincount(whole, claims)
        shares: Floats = claims / sums[whole]
        residuals = logs - np.log(sums)
        residuals -= weighted_means(residuals, ion, weights)[ion]
        weights = precisions / (1 + precisions * (residuals / DOUBT) ** 2)
        # What a share has in common over all experiments goes into the ion's response.
        of_part, of_ion = weights[whole], np.bincount(ion, weights)[ion][whole]
        centred = shares - np.bincount(link, shares * of_part)[link] / of_ion
        residuals -= weighted_means(residuals, ion, weights)[ion]
        slope = np.bincount(protein, of_part * shares * residuals[whole]) - scales / SCALE_SD**2
        curvature = np.bincount(protein, of_part * shares * centred) + 1 / SCALE_SD**2
        scales += np.clip(_DAMPING * slope / curvature, -1, 1)
    return shares
