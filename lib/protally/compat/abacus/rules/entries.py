"""Abacus's cuts on the entries of the combined file, and of each experiment's own."""

import pandas as pd

from protally.compat.abacus.parameters import Parameters
from protally.compat.abacus.rules.listing import group_weights
from protally.errors import DataError


def keep_in_combined(groups: pd.DataFrame, parameters: Parameters) -> pd.DataFrame:
    """Keep the entries that reach `minCombinedFilePw`. If all siblings are 0, the first stays."""
    least = parameters.min_protein
    require_some(groups, f"a peptide that passes {parameters.peptide_cuts}")
    first = _all_siblings_zero(groups) & groups["entry"].str.endswith("-a")
    own = (groups["probability"] >= least) & ~_all_siblings_zero(groups)
    groups = groups[(groups["group_probability"] >= least) & (own | first)]
    require_some(groups, f"a probability that passes minCombinedFilePw={least:g}")
    return groups


def keep_in_experiment(groups: pd.DataFrame, parameters: Parameters) -> pd.DataFrame:
    """Apply `epiTH` and `recalcPepWts`."""
    if parameters.min_experiment_peptide > parameters.min_peptide:
        best = groups.groupby("entry")["peptide_probability"].transform("max")
        groups = groups[best >= parameters.min_experiment_peptide]
    if parameters.recalculate_weights:
        own = groups["probability"].mask(_all_siblings_zero(groups), groups["group_probability"])
        groups = groups.assign(weight=group_weights(groups), probability=own)
    return groups


def require_some(rows: pd.DataFrame, quality: str) -> None:
    """Name the filter that removed the last row."""
    if rows.empty:
        cause = f"nothing is left of the combined file: no protein there has {quality}"
        raise DataError(cause, "check the files, or loosen that setting")


def _all_siblings_zero(groups: pd.DataFrame) -> pd.Series:
    return groups.groupby("group")["probability"].transform("max") == 0
