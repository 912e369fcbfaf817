import pandas as pd
import pytest

from engine_samples import DTASELECT, read, save
from protally.errors import DataError
from protally.formats.search.groups import read_groups


def test_redundancy_becomes_rows_and_a_shared_spectrum_counts_once(tmp_path):
    psms = read(tmp_path, DTASELECT)
    assert list(psms["modified_peptide"]) == ["AS[+79.9663]K"] * 3 + ["LLK"]
    assert list(psms["proteins"]) == ["P1;P2"] * 3 + ["P1;P2;P3"]
    assert list(psms["run"]) == ["s-01"] * 3 + ["s-02"]
    assert list(psms["scan"]) == [10, pd.NA, pd.NA, 20]
    assert list(psms["probability"]) == [1, 1, 1, 0.4]
    assert psms["spectrum"].is_unique
    assert set(psms["status"]) == {"accepted"}


def test_redundancy_is_ignored_where_every_spectrum_has_a_line(tmp_path):
    assert len(read(tmp_path, DTASELECT.replace("\t2\t4\t1", "\t2\t2\t1"))) == 2


def test_counts_that_do_not_add_up_get_a_warning(tmp_path, caplog):
    read(tmp_path, DTASELECT.replace("P3\t1\t1", "P3\t1\t5"))
    assert "do not add up to the Spectrum Count of P3" in caplog.text


def test_proteins_that_follow_each_other_are_one_entry(tmp_path):
    groups = read_groups(save(tmp_path, DTASELECT)).groupby(["entry", "protein", "length"])
    expected = {("1-a", "P1", 100): 4, ("1-a", "P2", 120): 4, ("2-a", "P3", 50): 1}
    assert groups["spectra"].sum().to_dict() == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (DTASELECT.partition("P3")[0], "cut off before its table of totals"),
        (DTASELECT.replace("276\t3", "276\t3000000000"), "line 8: Redundancy is '3000000000'"),
    ],
)
def test_refusals(tmp_path, text, cause):
    with pytest.raises(DataError, match=cause):
        read(tmp_path, text)


def test_real_spectra_add_up_to_each_protein_s_own_count(reference):
    path = reference / "formats/dtaselect/DTASelect-filter_V2_1_13.txt"
    rows = [line.split("\t") for line in path.read_text().splitlines() if line.startswith("sp|")]
    found = read_groups(path).groupby("name")["spectra"].sum()
    assert found.to_dict() == {row[0]: int(row[2]) for row in rows}
