import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pyteomics import auxiliary

from protally.psms.fdr import expected_q_values, q_values


def test_q_value_is_the_lowest_rate_of_any_cut_passed():
    found = q_values([9, 8, 7, 6, 5, 4, 3], [0, 0, 1, 0, 0, 1, 1])
    assert found == pytest.approx([0, 0, 1 / 4, 1 / 4, 1 / 4, 2 / 4, 3 / 4])


def test_a_target_cannot_slip_past_a_decoy_of_the_same_score():
    assert q_values([5, 3, 3], [0, 0, 1]).tolist() == [0, 0.5, 0.5]


def test_missing_scores_take_no_part():
    assert q_values([np.nan, 2, 1], [1, 0, 0]) == pytest.approx([np.nan, 0, 0], nan_ok=True)
    assert q_values([], []).size == 0


def test_probabilities_predict_their_mean_error():
    assert expected_q_values([0.5, 1, 0.9]) == pytest.approx([0.6 / 3, 0, 0.1 / 2])


@given(st.lists(st.tuples(st.integers(0, 12), st.booleans()), max_size=40))
def test_agrees_with_pyteomics(items):
    items = sorted([(13, False), *items], reverse=True)
    theirs = auxiliary.qvalues(
        items, key=lambda item: -item[0], is_decoy=lambda item: item[1], formula=1
    )
    assert q_values(*zip(*items, strict=True)) == pytest.approx(np.minimum(theirs["q"], 1))
