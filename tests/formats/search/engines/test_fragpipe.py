import pytest

from engine_samples import FRAGPIPE, read
from protally.errors import DataError


def test_a_folder_is_one_experiment_of_several_runs(tmp_path):
    psms = read(tmp_path, FRAGPIPE, "A1/psm.tsv")
    assert psms[["experiment", "run", "scan"]].to_numpy().tolist() == [
        ["A1", "a.b", 12],
        ["A1", "f2", 12],
    ]


def test_values(tmp_path):
    psms = read(tmp_path, FRAGPIPE)
    assert list(psms["modified_peptide"]) == [
        "[+42.0106]-AC[+57.0215]M[+15.9949]K",
        "LLSK-[-0.9840]",
    ]
    assert list(psms["proteins"]) == ["sp|P1|A_X;sp|P2|B_X;tr|P3|C_X", "odd_P4"]
    assert list(psms["decoy"]) == [False, True]
    assert list(psms["retention_time"]) == [90.5, 95]
    assert list(psms["score"]) == [3, 0]


def test_older_name_of_the_probability(tmp_path):
    older = FRAGPIPE.replace("Probability", "PeptideProphet Probability")
    assert list(read(tmp_path, older)["probability"]) == [0.99, 0.6]


@pytest.mark.parametrize(
    ("right", "wrong", "cause"),
    [
        ("0.99", "99", "line 2: Probability is '99', which is above 1"),
        ("3M(", "5M(", "line 2: the assigned modification .* does not fit"),
    ],
)
def test_refusals(tmp_path, right, wrong, cause):
    with pytest.raises(DataError, match=cause):
        read(tmp_path, FRAGPIPE.replace(right, wrong, 1))
