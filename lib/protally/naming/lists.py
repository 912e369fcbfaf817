"""Cells that list several names."""

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

LIST_SEPARATOR = ";"


def among(texts: pd.Series, others: pd.Series) -> pd.Series:
    """Do what `texts.isin(others)` does. pandas would make a Python object of each other text."""
    found = pc.is_in(pa.array(texts, pa.large_string()), pa.array(others, pa.large_string()))
    return pd.Series(np.array(found), texts.index)


def positions_in(texts: pd.Series, distinct: pd.Series | pd.Index) -> np.ndarray:
    """Do what `distinct.get_indexer(texts)` does, for the same reason."""
    found = pc.index_in(pa.array(texts, pa.large_string()), pa.array(distinct, pa.large_string()))
    return np.array(found.fill_null(-1))


def sorted_rows(frame: pd.DataFrame, by: list[str]) -> pd.DataFrame:
    """Do what a stable `frame.sort_values(by)` does. pandas would number each column first."""
    keys = pa.table({name: pa.array(frame[name]) for name in by})
    return frame.take(np.array(pc.sort_indices(keys, [(name, "ascending") for name in by]), int))


def split_lists(lists: pd.Series, separator: str = LIST_SEPARATOR) -> pd.Series:
    """Return every item of the lists, under its list's index. pandas's own is a Python loop."""
    texts = pa.table([lists.astype("str").fillna("")], ["text"])[0].combine_chunks()
    items = pc.split_pattern(texts, separator)
    rows = np.asarray(pc.list_parent_indices(items))
    return pd.Series(pc.list_flatten(items), lists.index.take(rows), "str", lists.name)


def join_lists(texts: pd.Series, keys: pd.Series) -> pd.Series:
    """Join each key's texts, in their order, into one list."""
    groups = texts.groupby(keys)
    distinct, numbers = groups.size().index, groups.ngroup().to_numpy()
    rows = np.flatnonzero(texts.notna() & (numbers >= 0))
    return joined_in_order(texts.take(rows), numbers[rows], len(distinct)).set_axis(distinct)


def joined_in_order(texts: pd.Series, numbers: np.ndarray, count: int) -> pd.Series:
    """Make `count` lists, given the number of the list that each text goes into."""
    order = np.argsort(numbers, kind="stable")
    items = pa.table([texts], ["text"])[0].cast(pa.large_string()).combine_chunks().take(order)
    bounds = np.searchsorted(numbers[order], np.arange(count + 1))
    separator = pa.scalar(LIST_SEPARATOR, pa.large_string())
    lists = pc.binary_join(pa.LargeListArray.from_arrays(bounds, items), separator)
    return pd.Series(lists, dtype="str", name=texts.name)
