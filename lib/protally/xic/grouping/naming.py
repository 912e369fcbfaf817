"""Naming whole groups after the spectra in any of their XICs, and settling conflicts."""

import logging

import pandas as pd

logger = logging.getLogger(__name__)

_ION = ["form", "charge"]


def settle_names(evidence: pd.DataFrame) -> pd.DataFrame:
    """Return the rows of `evidence` that stand.

    A row holds the `psms` of one ion in one XIC, with the XIC's `area`, `group` and `block` (the
    runs that were aligned together). A group takes the ion that most runs saw in it, then most
    spectra; a tie leaves it unnamed. An ion that then names several groups of a block keeps the
    one in which most runs saw it, then the largest: the others are mostly its own tail.
    """
    claims = evidence.groupby(["block", "group", *_ION], as_index=False).agg(
        runs=("psms", "size"), psms=("psms", "sum"), area=("area", "sum")
    )
    claims = claims.sort_values(["runs", "psms"], ascending=False, kind="stable")
    tied = claims.duplicated(["group", "runs", "psms"], keep=False)
    first = ~claims["group"].duplicated()
    named = claims[first & ~tied].sort_values(["runs", "area"], ascending=False, kind="stable")
    repeated = named.duplicated(["block", *_ION])
    if len(claims):
        logger.info(
            "%d groups are named; conflicts: %d groups held several peptides (%d tied and stay "
            "unnamed), and %d gave way to a better group of the same ion",
            (~repeated).sum(),
            claims.loc[~first, "group"].nunique(),
            (first & tied).sum(),
            repeated.sum(),
        )
    return evidence.merge(named.loc[~repeated, ["group", *_ION]])
