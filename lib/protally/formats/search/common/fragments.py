"""The summed intensity of a match's b and y ions, from the engines that list each fragment."""

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

# MaxQuant writes `y7` or `y7(2+)`, and MetaMorpheus `y7+2`. Losses, such as `y7-H2O`, do not fit.
_PLAIN_ION = r"^[by]\d+(?:\(\d\+\)|\+\d+)?$"
_NUMBER = r"^\d+(?:\.\d*)?(?:[Ee][+-]?\d+)?$"


def sum_listed(ions: pd.Series, intensities: pd.Series) -> pd.Series:
    """Sum `10;5` for the ions `y1;b2`. Lists that are empty or damaged give no value."""
    names, values = (
        pc.split_pattern(pa.array(c, pa.large_string()), ";") for c in (ions, intensities)
    )
    paired = np.array(pc.equal(pc.list_value_length(names), pc.list_value_length(values)))
    names, values = names.filter(paired), values.filter(paired)
    rows = np.flatnonzero(paired)[np.array(pc.list_parent_indices(values))]
    names, values = pc.list_flatten(names), pc.list_flatten(values)
    readable = pc.if_else(pc.match_substring_regex(values, _NUMBER), values, None)
    amounts = np.array(pc.cast(readable, pa.float64()))
    sums = np.bincount(
        rows, amounts * np.array(pc.match_substring_regex(names, _PLAIN_ION)), len(ions)
    )
    return pd.Series(sums, ions.index).where(paired)


def sum_labelled(cells: pd.Series, heading: str) -> pd.Series:
    """Sum `[b2+1:5];[y1+1:10, y2+1:7]`. Of tied matches, which `|` parts, the first counts."""
    items = cells.str.replace(r"\|.*|[][ ]", "", regex=True).str.replace(",", ";")
    items = items.str.replace(";;+", ";", regex=True).str.strip(";")
    ions = items.str.replace(":[^;]*", "", regex=True)
    return sum_listed(ions, items.str.replace("[^;]*:", "", regex=True))
