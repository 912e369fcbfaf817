import pytest

from engine_samples import MAXQUANT, read
from protally.errors import DataError


def test_values_in_new_and_old_notation(tmp_path):
    psms = read(tmp_path, MAXQUANT)
    assert list(psms["experiment"]) == list(psms["run"]) == ["r1", "r2"]
    assert list(psms["modified_peptide"]) == [
        "[+42.0106]-AM[+15.9949]K",
        "[+42.0106]-S[+79.9663]M[+15.9949]K",
    ]
    assert list(psms["proteins"]) == ["P1;CON__P2", ""]
    assert list(psms["decoy"]) == [False, True]
    assert list(psms["retention_time"]) == [90, 120]
    assert list(psms["probability"]) == [0.99, 0]


def test_the_unfiltered_table_of_scans_is_refused(tmp_path):
    with pytest.raises(DataError, match=r"unfiltered scans; give msms\.txt"):
        read(tmp_path, MAXQUANT.replace("Reverse", "Identified"))
