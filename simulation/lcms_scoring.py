"""Comparing the XIC tools' results with the truth, for the tests and the benchmarks."""

import numpy as np
import pandas as pd


def log_log_fits(abundance: pd.DataFrame, truth: pd.DataFrame) -> pd.DataFrame:
    """Return each spiked protein's `r2` and `slope` against its amount, and its `points`."""
    known = truth.merge(abundance).dropna(subset="abundance")
    fits = {}
    for protein, rows in known.groupby("protein"):
        x, y = np.log(rows["amount"]), np.log(rows["abundance"])
        fits[protein] = (np.corrcoef(x, y)[0, 1] ** 2, np.polyfit(x, y, 1)[0], len(rows))
    return pd.DataFrame.from_dict(fits, orient="index", columns=["r2", "slope", "points"])


def match_pairs(pairs: pd.DataFrame, known: pd.DataFrame) -> pd.DataFrame:
    """Join each known pair with those found at its charge, m/z and time.

    Both keep their row numbers, as `known` and `found`.
    """
    both = known.reset_index(names="known").merge(
        pairs.reset_index(names="found"), on="charge", suffixes=("_known", "")
    )
    same = (both["light_apex"] - both["time"]).abs() < 20
    for mz in ("light_mz", "heavy_mz"):
        same &= (both[mz] / both[f"{mz}_known"] - 1).abs() < 20e-6
    return both[same]


def check_transfers(groups: pd.DataFrame, xics: pd.DataFrame, truth: pd.DataFrame) -> pd.DataFrame:
    """Return each transfer's `transfer_q_value`, and whether it is `false` or of an `absent` one.

    A group that a wrong PSM named is passed over: that is the search's error, not the transfer's.
    """
    transfers = groups.dropna(subset="transfer_q_value").astype({"run": "str", "peptide": "str"})
    transfers = transfers.merge(xics[["run", "xic", "start", "end"]])
    both = transfers.merge(truth, on=["run", "peptide"], suffixes=("", "_known"))
    both = both[(both["mz"] / both["mz_known"] - 1).abs() < 50e-6]
    elsewhere = ~both["time"].between(both["start"] - 4, both["end"] + 4)
    return both[["run", "transfer_q_value"]].assign(
        absent=~both["present"], false=~both["present"] | elsewhere
    )
