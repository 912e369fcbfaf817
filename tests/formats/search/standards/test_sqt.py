import pytest

from engine_samples import SQT, read
from protally.errors import DataError


def test_best_matches(tmp_path):
    psms = read(tmp_path, SQT, "step_01.sqt")
    assert list(psms["run"]) == ["step_01"] * 2
    assert list(psms["scan"]) == [10, 12]
    assert list(psms["modified_peptide"]) == ["AIS[+79.9663]K", "M[*]LK"]
    assert list(psms["enzymatic_termini"]) == [2, 1]
    assert list(psms["decoy"]) == [False, True]
    assert psms["precursor_mz"][0] == pytest.approx(501.007276)


def test_the_same_sequence_with_leucine_is_no_rival(tmp_path):
    psms = read(tmp_path, SQT)
    assert psms["proteins"][0] == "P1;P2;P3"
    assert list(psms["delta_cn"]) == [(4 - 3) / 4, 1]


def test_the_header_may_be_missing_or_alone(tmp_path):
    lines = SQT.splitlines(True)
    assert list(read(tmp_path, "".join(lines[2:]))["scan"]) == [10, 12]
    assert read(tmp_path, "".join(lines[:2])).empty


@pytest.mark.parametrize(
    ("kept", "cause"),
    [
        (range(13), "line 13: the match has no L line"),
        ([0, 3, 4], "line 2: the line does not follow an S line"),
        ([0, 2, 3, 4, 10, 13], "line 6: the line does not follow an M line"),
    ],
)
def test_missing_lines_are_refused(tmp_path, kept, cause):
    lines = SQT.splitlines(True)
    with pytest.raises(DataError, match=cause):
        read(tmp_path, "".join(lines[number] for number in kept))


@pytest.mark.parametrize("mass", ["160.0307", "160.139", "57.0215", "+57.0215"])
def test_a_static_modification_is_on_every_such_residue(tmp_path, mass):
    text = SQT.replace("H\tDiff", f"H\tStaticMod\tC={mass}\nH\tDiff").replace(
        "K.AIS#K.A", "C.CS#C.C"
    )
    assert read(tmp_path, text)["modified_peptide"][0] == "C[+57.0215]S[+79.9663]C[+57.0215]"
