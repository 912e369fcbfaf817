import pandas as pd
import pytest

from engine_samples import CRUX, MOKAPOT, PERCOLATOR, read, tabbed
from protally.formats.search.psms import read_psms

HEADER = PERCOLATOR.splitlines(True)[0]


def test_extra_cells_are_proteins_and_runs_are_experiments(tmp_path):
    psms = read(tmp_path, PERCOLATOR, experiment="ignored")
    assert list(psms["proteins"]) == ["P1;P2;P3", "P4"]
    assert list(psms["experiment"]) == ["run_1", "run_2"]
    assert list(psms["modified_peptide"]) == ["AM[+15.9949]K", "LLK"]
    assert list(psms["q_value"]) == [0.001, 0.2]


@pytest.mark.parametrize(
    ("psm_id", "expected"),
    [
        ("a_b_12_2_1", ["a_b", 12, 2]),
        ("a_1_2.00012.00012.3_1", ["a_1_2", 12, 3]),
        ("a_b_SII_5_1_12_2_1", ["a_b", 12, 2]),
        ("a-1-12-AM[UNIMOD:35]K-2-1", ["a-1", 12, 2]),
        ("target_0_12_4_-1", ["liver", 12, 4]),
        ("12", ["liver", pd.NA, pd.NA]),
    ],
)
def test_each_engine_has_its_own_ids(tmp_path, psm_id, expected):
    psms = read(tmp_path, f"{HEADER}{psm_id}\t1\t0\t0\tK.AMK2.A\tP1\n", experiment="liver")
    assert list(psms.loc[0, ["run", "scan", "charge", "peptide"]]) == [*expected, "AMK"]


def test_a_file_name_before_and_a_retention_time_after_the_proteins(tmp_path):
    text = tabbed("""
        PSMId | filename | score | q-value | posterior_error_prob | peptide | proteinIds | rt
        7 | r1.mzML | 1 | 0 | 0 | AMK | P1 | P2 | 33.5
    """)
    assert list(read(tmp_path, text).loc[0, ["run", "proteins"]]) == ["r1", "P1;P2"]


def test_crux_numbers_its_runs(tmp_path):
    psms = read(tmp_path, CRUX, "liver.txt")
    assert list(psms["experiment"]) == list(psms["run"]) == ["liver_0", "liver_1"]
    assert list(psms["proteins"]) == ["P1;P2", "decoy_P3"]
    assert list(psms["decoy"]) == [False, True]


def test_mokapot_under_old_and_new_headings(tmp_path):
    newer = MOKAPOT.replace("mokapot q-value", "mokapot_qvalue").replace("t score", "t_score")
    for text in (MOKAPOT, newer):
        assert read(tmp_path, text)[["run", "scan", "proteins", "decoy"]].to_numpy().tolist() == [
            ["r1", 40, "P1;P2", False],
            ["r1", 41, "odd_P3", True],
        ]


def test_targets_and_decoys_in_two_files_name_the_same_runs(reference):
    targets, decoys = (
        read_psms(reference / f"iprg2016/percolator/percolator_{kind}.psms")
        for kind in ("target", "decoy")
    )
    runs = {f"{pool}{replicate}" for pool in "ABC" for replicate in "123"}
    assert set(targets["experiment"]) == set(decoys["experiment"]) == runs
    assert decoys["decoy"].all()
    assert not targets["decoy"].any()
