"""Reporters from spectra, against a simulation's truth and the masses that the makers print."""

import numpy as np
import pandas as pd
import pytest

from protally.errors import DataError
from protally.formats.study.impurities import read_impurities
from protally.naming.channels import KITS, same_channels
from protally.reporters.extract import extract_reporters
from protally.reporters.impurities import mixing_matrix, unmixed
from protally.reporters.settings import Reporters
from simulation import lcms_xml
from simulation.ion_studies import simulate
from simulation.lcms import Spectrum
from simulation.reporter_runs import write_run

STUDY = simulate(3, proteins=20, peptides=2)


def read(path):
    return pd.read_csv(path, sep="\t")


@pytest.fixture
def reporters(protally, tmp_path):
    def run(*options, ms3=False):
        write_run(STUDY, tmp_path, ms3)
        protally(
            "reporters", tmp_path / "plex.mzML", "--label=tmt6", *options, "-o", tmp_path / "r"
        )
        return read(tmp_path / "r")

    return run


@pytest.mark.parametrize("ms3", [False, True])
def test_the_impurities_are_undone_and_the_purity_is_measured(reporters, tmp_path, ms3):
    table = reporters("--impurities", tmp_path / "impurities.tsv", ms3=ms3)
    assert table["intensity"].tolist() == pytest.approx(STUDY.areas.to_numpy().ravel() / 100, 1e-4)
    assert set(table["purity"]) == {0.667}
    assert table["spectrum"].iloc[[0, 6]].tolist() == [11, 41 if ms3 else 31]


def test_spectra_and_a_search_give_the_true_changes(reporters, protally, tmp_path):
    reporters("--impurities", tmp_path / "impurities.tsv", ms3=True)
    inputs = tmp_path / "r", tmp_path / "plex.pep.xml"
    protally("quantify", *inputs, "--design", tmp_path / "design.tsv", "-o", tmp_path / "out")
    changes = read(tmp_path / "out/changes.tsv").sort_values("protein")["log2_fold_change"]
    assert changes.tolist() == pytest.approx([2, -2, 2, -2, *[0] * 16], abs=0.35)
    assert "every peptide has its tags" in (tmp_path / "out/report.html").read_text()
    assert "yet to be identified" in protally.fails("quantify", inputs[0], "-o", tmp_path / "o")


def test_scan_numbers_of_another_file_are_refused(reporters, protally, tmp_path):
    table = reporters()
    table.assign(spectrum=table["spectrum"] + 20).to_csv(tmp_path / "r", sep="\t", index=False)
    error = protally.fails(
        "quantify", tmp_path / "r", tmp_path / "plex.pep.xml", "-o", tmp_path / "o"
    )
    assert "scan numbers of the search results are not those of the reporters" in error


def test_sage_s_reporters_equal_ours(reporters, protally, tmp_path):
    wide = reporters().pivot_table("intensity", "spectrum", "channel")
    sage = wide.set_axis([f"tmt_{n}" for n in range(1, 7)], axis=1).assign(
        filename="plex.mzML",
        scannr="controllerType=0 controllerNumber=1 scan=" + wide.index.astype("str"),
        ion_injection_time=50,
    )
    sage.to_csv(tmp_path / "tmt.tsv", sep="\t", index=False)
    for name in ("r", "tmt.tsv"):
        protally(
            "quantify", tmp_path / name, tmp_path / "plex.pep.xml", "-o", tmp_path / f"{name}_"
        )
    assert read(tmp_path / "r_/matrix.tsv").equals(read(tmp_path / "tmt.tsv_/matrix.tsv"))


def test_the_masses_are_the_makers():
    printed = {"126": 126.127726, "127N": 127.124761, "131C": 131.144499, "135N": 135.151600}
    printed |= {"127D": 127.134003, "128ND": 128.131038, "135CD": 135.160842}
    assert {name: KITS["tmt35"][name] for name in printed} == pytest.approx(printed, abs=3e-6)
    assert [len(kit) for kit in KITS.values()] == [4, 8, 6, 10, 11, 16, 18, 32, 35]


def one_spectrum(folder, mz):
    spectrum = Spectrum(1, np.array(mz), 100.0 + np.arange(len(mz)), 2, 500)
    (folder / "a.mzML").write_text("".join(lcms_xml.mzml([spectrum])))
    return folder / "a.mzML"


@pytest.mark.parametrize("label", KITS)
def test_each_kit_s_channels_are_told_apart(label, tmp_path):
    path = one_spectrum(tmp_path, [mz + 0.0008 for mz in KITS[label].values()])
    table = extract_reporters(path, Reporters(label))
    assert table["intensity"].tolist() == list(range(100, 100 + len(KITS[label])))


@pytest.mark.parametrize(
    ("used", "given", "message"),
    [
        ("tmt10", "tmt6", "also have the channels 127C"),
        ("tmt18", "tmt16", "also have the channels 134C, 135N"),
        ("tmt35", "tmt18", "also have the channels 127D"),
        ("itraq4", "tmt10", "0 of 1 MS2 spectra have tmt10 reporters"),
    ],
)
def test_the_wrong_label_is_refused(used, given, message, tmp_path):
    with pytest.raises(DataError, match=message):
        extract_reporters(one_spectrum(tmp_path, list(KITS[used].values())), Reporters(given))


def test_a_sheet_by_atoms_sends_each_share_to_its_channel(tmp_path):
    rows = [f"TMT10-{name},0.5%,N/A,100%,N/A,4.5%" for name in KITS["tmt10"]]
    rows[1] = "TMT10-127N,N/A,1% (126),100%,N/A,4%"
    (tmp_path / "s").write_text("\n".join(["Lot 1", "Tag,-13C,-15N,Monoisotopic,+15N,+13C", *rows]))
    names = list(KITS["tmt10"])
    matrix = pd.DataFrame(
        mixing_matrix(read_impurities(tmp_path / "s"), Reporters("tmt10")), names, names
    )
    expected = {
        "127N": {"126": 1, "127N": 100, "128N": 4},
        "128C": {"127C": 0.5, "128C": 100, "129C": 4.5},
    }
    for label, shares in expected.items():
        assert (105 * matrix[label][matrix[label] > 0]).to_dict() == pytest.approx(shares)
    with pytest.raises(DataError, match="lacks the channels 131C"):
        mixing_matrix(read_impurities(tmp_path / "s"), Reporters("tmt11"))


def test_no_amount_is_below_zero():
    amounts = unmixed(np.array([[100.0, 0.0]]), np.array([[0.9, 0.0], [0.1, 1.0]]))
    assert amounts[0] == pytest.approx([90 / 0.82, 0])


def test_channels_pair_by_mass_only_as_whole_kits():
    assert same_channels(["2", "1", "3"], ["127C", "126", "127N"]) == {
        "1": "126",
        "2": "127N",
        "3": "127C",
    }
    assert same_channels(["130C", "131N"], ["130C", "131"]) == {"130C": "130C", "131N": "131"}
    assert not same_channels(["1", "2"], ["126", "127N", "127C"])
    assert not same_channels(["126", "127"], ["126", "128"])
