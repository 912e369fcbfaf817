import pytest

from engine_samples import MORPHEUS, MORPHEUS_GROUPS, read, save
from protally.errors import DataError
from protally.formats.search.groups import read_groups


def test_psms(tmp_path):
    psms = read(tmp_path, MORPHEUS)
    assert list(psms["modified_peptide"]) == ["[+42.0106]-AC[+57.0215]K", "M[+15.9949]K"]
    assert list(psms["proteins"]) == ["sp|P1|A_X", "sp|DECOY_P2|B_X"]
    assert list(psms["q_value"]) == [0.005, 1]
    assert list(psms["retention_time"]) == [120, 180]


def test_runs_of_one_name_in_two_folders_stay_apart(tmp_path):
    assert list(read(tmp_path, MORPHEUS)["experiment"]) == ["A_f1", "B_f1"]


def test_groups_have_a_row_for_each_member(tmp_path):
    groups = read_groups(save(tmp_path, MORPHEUS_GROUPS))
    columns = ["entry", "protein", "description", "length", "decoy", "q_value", "sequence"]
    assert groups[columns].to_numpy().tolist() == [
        ["1-a", "P1", "Alpha; first", 6, False, 0, "ACKAAK"],
        ["1-a", "P3", "", 3, False, 0, "ACK"],
        ["2-a", "DECOY_P2", "Beta", 4, True, 0.5, "GKMK"],
    ]


def test_a_table_with_no_groups_is_empty(tmp_path):
    assert read_groups(save(tmp_path, MORPHEUS_GROUPS.splitlines(True)[0])).empty


def test_a_member_without_a_sequence_is_refused(tmp_path):
    with pytest.raises(DataError, match=r"line 2: .* one sequence for each protein"):
        read_groups(save(tmp_path, MORPHEUS_GROUPS.replace(";; ACK", "")))
