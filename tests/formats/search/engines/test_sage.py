import pandas as pd
import pytest

from engine_samples import SAGE, read


def test_first_ranks_alone_are_read(tmp_path):
    psms = read(tmp_path, SAGE)
    assert list(psms["modified_peptide"]) == ["[+42.0106]-AM[+15.9949]K", "SSK-[-0.9840]"]
    assert list(psms["experiment"]) == ["r1", "r2"]
    assert list(psms["decoy"]) == [False, True]
    assert list(psms["retention_time"]) == [90, 120]
    assert list(psms["precursor_mz"]) == pytest.approx([501.007276, 301.007276])


def test_a_scan_number_that_repeats_between_functions_is_not_taken(tmp_path):
    psms = read(tmp_path, SAGE)
    assert list(psms["scan"]) == [8, pd.NA]
    assert psms["native_id"][1] == "function=2 process=0 scan=8"
