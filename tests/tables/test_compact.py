import numpy as np
import pandas as pd
from hypothesis import given, settings
from hypothesis import strategies as st

from protally.tables.compact import first_rows, number_rows, repeated_pairs

ROWS = st.tuples(
    st.sampled_from([-1, 0, 1, 2**30, 2**40]),
    st.sampled_from([None, 0, 2]),
    st.sampled_from([None, "", "a"]),
)


@settings(max_examples=60, deadline=None, derandomize=True)
@given(st.lists(ROWS, max_size=30))
def test_rows_are_numbered_as_a_dict_would(rows):
    kinds = ("int64", "Int8", "category")
    columns = [
        pd.Series([row[place] for row in rows], dtype=kind) for place, kind in enumerate(kinds)
    ]
    distinct = list(dict.fromkeys(rows))
    numbers = number_rows(columns * 3)
    assert numbers.tolist() == [distinct.index(row) for row in rows]
    assert first_rows(numbers).tolist() == [rows.index(row) for row in distinct]


def test_repeated_pairs():
    assert repeated_pairs(np.array([0, 1, 0, 1]), np.array([1, 0, 1, 1])).tolist() == [0, 2]
