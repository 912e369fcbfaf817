import pandas as pd
import pytest

from engine_samples import SAGE, read, tabbed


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


@pytest.mark.parametrize(
    ("mass", "lag", "kept"), [(1000, 0, True), (1400, 3, True), (1000, 3, False)]
)
def test_a_second_rank_is_kept_if_it_is_a_second_peptide(tmp_path, mass, lag, kept):
    text = tabbed(f"""
        peptide | proteins | filename | scannr | rank | label | expmass | charge | delta_best | spectrum_q
        AK | P1 | r | scan=8 | 1 | 1 | 1000 | 2 | 0 | 0
        CK | P2 | r | scan=8 | 2 | 1 | {mass} | 2 | {lag} | 0
    """)  # noqa: E501
    assert read(tmp_path, text)["peptide"].tolist() == ["AK", "CK"][: 1 + kept]
