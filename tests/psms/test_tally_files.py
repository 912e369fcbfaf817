import pandas as pd
import pytest

from inference_samples import psms as make_psms
from protally.errors import DataError
from protally.files.inputs import Input
from protally.files.sheets.tsv import write_table
from protally.formats.study.design import read_design
from protally.psms.settings import PsmCriteria
from protally.psms.tally import merge_tallies, tally_psms
from protally.psms.tally_files import TalliedFiles, tally_files
from protally.runtime.parallel import ONE_WORKER, Workers
from protally.tables.identifications import PSMS


@pytest.fixture
def psm_file(tmp_path):
    """Write a PSM table with one match for each scan, counting from 1."""

    def write(name, peptides, run="run", **columns):
        peptides = peptides.split()
        scans = range(1, len(peptides) + 1)
        given = {"scan": scans, "spectrum": [f"s{scan}" for scan in scans], "peptide": peptides}
        rows = pd.DataFrame({"experiment": "", "run": run, **given, "probability": 1.0} | columns)
        path = tmp_path / f"{name}.tsv"
        path.parent.mkdir(exist_ok=True)
        write_table(PSMS.conform(rows), path)
        return Input(path)

    return write


def spectra(tally):
    table = tally.peptide_table()
    return table.set_index(["experiment", "peptide"])["spectra"].to_dict()


@pytest.mark.parametrize("workers", [ONE_WORKER, Workers(2)])
def test_the_same_scans_count_in_each_experiment(psm_file, workers):
    tally = tally_files([psm_file("B", "AK CK AK"), psm_file("A", "CK")], workers=workers)
    assert spectra(tally) == {("A", "CK"): 1, ("B", "AK"): 2, ("B", "CK"): 1}
    assert tally.study_ions()["spectra"].tolist() == [2, 2]


def test_tallies_with_and_without_fragment_intensities_merge():
    def tally(name, **columns):
        return tally_psms(make_psms(experiment=[name] * 2, status="accepted", **columns))

    merged = merge_tallies([tally("a"), tally("b", fragment_intensity=[1, 2]), tally("c")])
    assert merged.counts["spectra"].tolist() == [2, 2, 2]
    assert merged.counts["fragment_intensity"].fillna(-1).tolist() == [-1, 3, -1]


def test_a_run_in_two_files_of_one_experiment_counts_once(psm_file, caplog):
    comet = psm_file("comet", "AK CK", probability=[0.9, 0.6])
    tandem = psm_file("tandem", "AK DK EK", probability=0.8)
    files = [Input(comet.path, "X"), psm_file("Y", "FK"), Input(tandem.path, "X")]
    expected = {("X", "AK"): 1, ("X", "DK"): 1, ("X", "EK"): 1, ("Y", "FK"): 1}
    assert spectra(tally_files(files)) == expected
    assert "several files hold run run" in caplog.text


def test_targets_and_decoys_in_two_files_compete(psm_file):
    targets = psm_file("x.target", "AK CK DK", probability=None, score=[9, 8, 2])
    decoys = psm_file("x.decoy", "KA KC KD", probability=None, score=[1, 1, 3], decoy=True)
    tally = tally_files([decoys, targets])
    assert spectra(tally) == {("x.target", "AK"): 1, ("x.target", "CK"): 1}
    assert tally.runs["read"].tolist() == [6]


def test_a_design_merges_fractions_in_the_tally_and_in_the_psms(psm_file, tmp_path):
    files = [psm_file(run, peptides, run=run) for run, peptides in [("f1", "AK"), ("f2", "AK CK")]]
    (tmp_path / "design.csv").write_text("experiment,run\nliver,f1.raw\nliver,/data/f2.mzML\n")
    design = read_design(tmp_path / "design.csv")
    tallied = TalliedFiles(files, PsmCriteria(), design=design, decoy_tag=None, workers=ONE_WORKER)
    assert spectra(tallied.tally) == {("liver", "AK"): 2, ("liver", "CK"): 1}
    assert pd.concat(tallied.psms())["experiment"].tolist() == ["liver"] * 3


def test_an_ion_is_one_row_whatever_proteins_each_run_gave_it(psm_file):
    files = [psm_file(run, "AK", run=run, experiment="X", proteins=run) for run in ("P1", "P2")]
    assert spectra(tally_files(files)) == {("X", "AK"): 2}


def test_a_file_without_matches_is_still_an_experiment(psm_file):
    blanks = [psm_file(name, "") for name in ("blank_1", "blank_2")]
    assert tally_files([psm_file("A", "AK"), *blanks]).experiments == ["A", "blank_1", "blank_2"]


def test_the_same_file_twice_is_refused(psm_file):
    first, copy = psm_file("A", "AK"), psm_file("B", "AK")
    with pytest.raises(DataError, match=r"A\.tsv: this file is given twice"):
        tally_files([first, first])
    with pytest.raises(DataError, match=r"B\.tsv: this file is a copy of .*A\.tsv"):
        tally_files([first, copy])


def test_files_of_one_name_in_two_folders_are_not_merged(psm_file):
    with pytest.raises(DataError, match="would both be the experiment a;"):
        tally_files([psm_file("day1/a", "AK"), psm_file("day2/a", "CK")])
