"""Median-of-medians normalisation of areas between runs."""

import logging

import numpy as np
import pandas as pd

from protally.errors import examples
from protally.xic.abundance.robust_fit import median_polish
from protally.xic.arrays import Integers

logger = logging.getLogger(__name__)

MOST_AREAS, FEWEST_SHARED = 1_000_000, 5


def run_factors(groups: pd.DataFrame) -> pd.Series:
    """Return what each run's areas are multiplied by, so that its median is that of the medians.

    A run with less sample also loses its weakest XICs, which would lift its plain median. So each
    area is first taken relative to its own group. Fractions are scaled apart.
    """
    ions = ion_numbers(groups)
    sizes = np.bincount(ions)
    shared = sizes[ions] > 1
    # An XIC without isotopes is weak, or no peptide.
    charged = shared & groups["charge"].notna().to_numpy()
    rows = np.flatnonzero(charged if charged.any() else shared)
    rows = rows[ions[rows] % (1 + len(rows) // MOST_AREAS) == 0]
    sample = groups[["fraction", "run", "area"]].take(rows).assign(ion=ions[rows])
    sample = sample[sample.groupby("run", observed=True)["ion"].transform("size") >= FEWEST_SHARED]

    factors = pd.Series(np.nan, index=pd.Index(groups["run"].unique(), dtype="str"))
    for _, alike in sample.groupby("fraction", observed=True):
        runs, names = pd.factorize(alike["run"])
        logs = np.log(alike["area"].to_numpy())
        _, medians = median_polish(logs, pd.factorize(alike["ion"])[0], runs)
        factors[list(names)] = np.exp(np.median(medians) - medians)
    if factors.hasnans and groups["experiment"].nunique() > 1:
        message = "%s: too few ions are shared with other runs, so the areas are not normalised"
        logger.warning(message, examples(sorted(factors.index[factors.isna()])))
    return factors.fillna(1.0)


def ion_numbers(groups: pd.DataFrame) -> Integers:
    """Number the groups, joining those of one name, as when a run would not align."""
    ions = groups["group"].to_numpy(dtype=np.int64, copy=True)
    named = (groups["peptide"] != "").to_numpy()
    keys = ["fraction", "peptide", "modified_peptide", "charge"]
    same_ion = groups.loc[named, [*keys, "group"]].groupby(keys, observed=True, dropna=False)
    ions[named] = same_ion["group"].transform("min")
    return ions
