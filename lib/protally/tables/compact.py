"""Long tables that hold each text once, as a category, and the numbering of their rows."""

from collections.abc import Iterable

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray


def spread(texts: pd.Series, rows: ArrayLike) -> pd.Categorical:
    """Return `texts` at these rows, as categories in sorted order."""
    codes, distinct = pd.factorize(texts.astype("str"), sort=True)
    short = pd.Categorical.from_codes(codes, distinct, validate=False)
    return pd.Categorical.from_codes(short.codes[np.asarray(rows)], distinct, validate=False)


def compacted(frame: pd.DataFrame) -> pd.DataFrame:
    """Turn the columns of text into categories."""
    return frame.astype(dict.fromkeys(frame.select_dtypes("str").columns, "category"))


def expanded(frame: pd.DataFrame) -> pd.DataFrame:
    """Turn the categories into text."""
    return frame.assign(
        **{
            str(name): column.cat.categories.astype("str").array.take(
                column.cat.codes.to_numpy(), allow_fill=True
            )
            for name, column in frame.items()
            if column.dtype == "category"
        }
    )


def number_rows(columns: Iterable[pd.Series]) -> NDArray[np.int32]:
    """Number the distinct rows of some columns from 0, as they first appear."""
    keys, most = None, 1
    for column in columns:
        if column.dtype == "category":
            codes, size = column.cat.codes.to_numpy(), len(column.cat.categories)
        else:
            codes, size = (found := pd.factorize(column))[0], len(found[1])
        if keys is not None and most * (size + 1) >= 2**62:
            keys, most = pd.factorize(keys)[0], len(keys)
        keys = codes.astype(np.int64) if keys is None else _mixed(keys, size + 1, codes)
        most *= size + 1
    return pd.factorize(np.asarray(keys), size_hint=1024)[0].astype(np.int32)


def _mixed(keys: NDArray[np.int64], base: int, codes: NDArray[np.int64]) -> NDArray[np.int64]:
    keys *= base
    keys += codes
    return keys


def first_rows(numbers: NDArray[np.int32]) -> NDArray[np.intp]:
    """Return the row in which each number of `number_rows` first appears."""
    highest = np.maximum.accumulate(numbers)
    return np.searchsorted(highest, np.arange(numbers.max(initial=-1) + 1, dtype=numbers.dtype))


def repeated_pairs(first: ArrayLike, second: ArrayLike) -> NDArray[np.intp]:
    """Return the rows whose two numbers are also those of another row."""
    second = np.asarray(second)
    keys = _mixed(np.array(first, np.int64), int(second.max(initial=0)) + 1, second)
    ordered = np.sort(keys)
    twice = ordered[1:][ordered[1:] == ordered[:-1]]
    del ordered
    return np.flatnonzero(pd.Index(keys, copy=False).isin(twice)) if len(twice) else twice
