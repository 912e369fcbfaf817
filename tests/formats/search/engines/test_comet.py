import pytest

from engine_samples import read, save, tabbed
from protally import PsmCriteria, count, filter_psms
from protally.errors import DataError

COMET = tabbed("""
    CometVersion 2019.01 rev. 5 | /data/liver | 12/24/2024, 05:08:18 AM | db.fasta
    scan | num | charge | exp_neutral_mass | e-value | xcorr | modified_peptide | protein | modifications
    7 | 1 | 2 | 1000 | 1E-01 | 1.5 | K.AAK.A | P9 | -
    7 | 1 | 3 | 1500 | 1E-03 | 2.5 | K.n[42.0106]CM[15.9949]K.A | P1,P2 | 1_V_42.010565_n, 1_S_57.021464,2_V_15.9949
    8 | 1 | 2 | 1000 | 1E-02 | 1.5 | A.DDK.- | DECOY_P1 | 3_S_-0.984016_C
    8 | 2 | 2 | 1000 | 1E-02 | 1.4 | K.EEK.A | P3 | -
""")  # noqa: E501
CRUX_HEADER = (
    "file | scan | charge | spectrum precursor m/z | xcorr score | xcorr rank | sequence | "
    "protein id | target/decoy | decoy index"
)


def crux(*rows):
    lines = (f"a.ms2 | {scan} | 2 | 500 | {rest}" for scan, rest in rows)
    return tabbed("\n".join([CRUX_HEADER, *lines]))


def test_comets_best_match_at_any_charge_has_all_its_modifications(tmp_path):
    psms = filter_psms(read(tmp_path, COMET), PsmCriteria(fdr=1))
    psms = psms[psms["status"] == "accepted"].reset_index()
    shown = ["run", "scan", "modified_peptide", "proteins", "decoy", "score", "enzymatic_termini"]
    assert psms[shown].to_numpy().tolist() == [
        ["liver", 7, "[+42.0106]-C[+57.0215]M[+15.9949]K", "P1;P2", False, 3, 2],
        ["liver", 8, "DDK-[-0.9840]", "DECOY_P1", True, 2, 1],
    ]
    assert psms["precursor_mz"][0] == pytest.approx(501.007276)


def test_a_fault_in_comets_table_names_its_file_and_line(tmp_path):
    with pytest.raises(DataError, match=r"sample\.dat, line 5: the modifications"):
        read(tmp_path, COMET.replace("3_S_", "3_?_"))


def test_tides_targets_meet_one_set_of_decoys_from_another_file(tmp_path):
    targets = [(n, "3 | 1 | AM[15.99]K | P1(3),P2(14) | target | ") for n in (1, 2)]
    decoys = [(n, f"4 | 1 | MAK | P1(3) | decoy | {index}") for n, index in ((1, 0), (2, 1))]
    psms = read(tmp_path, crux(*targets, *decoys))
    assert psms[["scan", "modified_peptide", "proteins", "decoy"]].to_numpy().tolist() == [
        [2, "AM[+15.9900]K", "P1;P2", False],
        [1, "MAK", "P1", True],
    ]


def test_assign_confidence_has_the_last_word_in_its_folder(tmp_path):
    search = crux(*((scan, "3 | 1 | AAAGK | P1(3) | target | ") for scan in (1, 2)))
    header, first, second = search.splitlines()
    judged = f"{header}\ttdc q-value\n{first}\t0.001\n{second}\t0.2\n"
    save(tmp_path, search, "out/tide-search.target.txt")
    psms = read(tmp_path, judged, "out/assign-confidence.target.txt")
    assert list(filter_psms(psms)["status"]) == ["accepted", "q-value above 0.01"]
    assert count([tmp_path / "out"]).counts["total_spectra"].tolist() == [1]
