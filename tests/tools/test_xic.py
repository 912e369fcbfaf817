"""The four XIC tools and their chain, as a user runs them."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

import protally as package
from xic_samples import elution, spectra_of, write_run

PNG = b"\x89PNG"


def read(path):
    return pd.read_csv(path, sep="\t")


def extract_all(protally, runs, folder):
    for run in runs:
        protally("xic-extract", run, "-o", folder / f"{run.stem}.xics")
    return sorted(folder.glob("*.xics"), reverse=True)


def test_label_free_steps_give_the_chains_bytes_and_the_truth(protally, test_data, tmp_path):
    study, chain = test_data / "lcms", tmp_path / "chain"
    protally("xic", study, "--psms", study, "--design", study / "design.tsv", "-o", chain)
    tables = extract_all(protally, study.glob("*.mzML"), tmp_path)
    protally(
        *("xic-group", *tables, "--psms", *study.glob("*.pep.xml"), "-o", tmp_path / "groups.tsv"),
        *("--alignments", tmp_path / "alignments.tsv", "--figure", tmp_path / "shifts.png"),
        *("--peptide-figure", tmp_path / "chromatograms.png"),
    )
    protally(
        *("xic-quantify", tmp_path / "groups.tsv", "-o", tmp_path / "abundance.tsv"),
        *("--figure", tmp_path / "correlations.png"),
    )
    protally("matrix", tmp_path / "abundance.tsv", "-o", tmp_path / "matrix.tsv")
    design = "--design", study / "design.tsv"
    protally("compare", tmp_path / "abundance.tsv", *design, "-o", tmp_path / "changes.tsv")
    made = [*tmp_path.glob("*.tsv"), *tmp_path.glob("*.png")]
    assert {path.name for path in chain.glob("[!.]*")} == {
        "quality_mqc.tsv",
        "report.html",
        *(path.name for path in made),
    }
    for path in made:
        assert path.read_bytes() == (chain / path.name).read_bytes(), path.name

    spiked = read(chain / "abundance.tsv").merge(read(study / "truth.tsv"))
    means = spiked.groupby(["protein", "amount"])["abundance"].mean().unstack()
    assert (means[400] / means[100]).tolist() == pytest.approx([4, 4], rel=0.15)


def test_the_changes_are_measured_from_the_reference_proteins(protally, test_data, tmp_path):
    """SPIKE1 rises fourfold and SPIKE2 falls fourfold, so beside the first the second falls 16."""
    study, listed = test_data / "lcms", tmp_path / "reference.txt"
    listed.write_text("SPIKE1\n")
    inputs = study, "--psms", study, "--design", study / "design.tsv", "--threads", 1
    protally("xic", *inputs, "--reference-proteins", listed, "-o", tmp_path / "out")
    changes = read(tmp_path / "out/changes.tsv").set_index("protein")["log2_fold_change"]
    assert changes[["SPIKE1", "SPIKE2"]].tolist() == pytest.approx([0, -4], abs=0.4)


def test_labelled_steps_give_the_chains_bytes_and_the_truth(protally, test_data, tmp_path):
    study, chain = test_data / "silac", tmp_path / "chain"
    common = ("--label", "Lys8,Arg10", "--psms", study)
    protally("xic", study, *common, "--threads", 1, "-o", chain)
    tables = extract_all(protally, study.glob("*.mzXML"), tmp_path)
    outputs = ("-o", tmp_path / "pairs.tsv", "--ratios", tmp_path / "ratios.tsv")
    protally("xic-pair", *tables, *common, *outputs)
    for name in ("pairs.tsv", "ratios.tsv"):
        assert (tmp_path / name).read_bytes() == (chain / name).read_bytes()
    assert (chain / "chromatograms.png").read_bytes().startswith(PNG)

    ratios = read(chain / "ratios.tsv").merge(read(study / "truth.tsv"), on="protein")
    assert len(ratios) == 8
    assert ratios["heavy_to_light_x"].tolist() == pytest.approx(ratios["heavy_to_light_y"], rel=0.1)


def test_extraction_gives_the_same_bytes_at_any_thread_count(protally, test_data, tmp_path):
    for threads in "13":
        run = test_data / "lcms/mix1_1.mzML"
        protally("xic-extract", run, "--threads", threads, "-o", tmp_path / threads)
    assert (tmp_path / "1").read_bytes() == (tmp_path / "3").read_bytes()
    assert read(tmp_path / "3")["charge"].count() > 200


def test_labels_need_no_identifications(protally, test_data, tmp_path):
    run = f"Zoé's 1st={test_data}/silac/silac_1.mzXML"
    protally("xic", "--named", run, "--label", "Lys8,Arg10", "-o", tmp_path)
    assert read(tmp_path / "pairs.tsv")["experiment"].value_counts()["Zoé's 1st"] >= 30
    assert read(tmp_path / "ratios.tsv").empty


def test_an_option_of_the_other_kind_of_study_is_named(protally, test_data, tmp_path, caplog):
    run = test_data / "silac/silac_1.mzXML"
    protally("xic", run, "--label", "Lys8,Arg10", "--min-runs", 3, "--ppm", 12, "-o", tmp_path)
    unused = [message for message in caplog.messages if "no effect" in message]
    assert unused == ["--min-runs has no effect with --label"]


def test_a_bad_run_is_named_and_nothing_is_written(protally, test_data, tmp_path):
    text = (test_data / "lcms/mix1_1.mzML").read_text()
    psms, run = test_data / "lcms/mix1_1.pep.xml", tmp_path / "mix1_1.mzML"
    for content, cause in (
        (text[:50_000], "cut off"),
        (text.replace('level" value="1"', 'level" value="2"'), "no MS1 scans"),
    ):
        run.write_text(content)
        error = protally.fails("xic", run, "--psms", psms, "-o", tmp_path / "out")
        assert "mix1_1.mzML" in error
        assert cause in error
    assert not (tmp_path / "out").exists()


def test_mistakes_are_explained(protally, test_data, tmp_path):
    run, psms = test_data / "lcms/mix1_1.mzML", test_data / "lcms/mix1_1.pep.xml"
    chain = ("xic", run, "-o", tmp_path)
    assert "add --psms" in protally.fails(*chain, status=2)
    error = protally.fails(*chain, "--psms", test_data / "silac")
    assert "of other runs (silac_1, silac_2), not of mix1_1" in error
    error = protally.fails(*chain, "--psms", psms, "--peptide", "NGAFQFGR", status=2)
    assert "did you mean NGAFQFGK" in error
    assert "xic-extract" in protally.fails("xic-group", run)


def test_it_runs_from_a_read_only_folder_with_no_home(tmp_path):
    """Root may write anywhere, so files stand in the way of the folders that numba would make."""
    library = Path(package.__file__).parent.parent
    shutil.copytree(library, tmp_path / "lib", ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(library.parent / "tools/xic_extract.py", tmp_path)
    packages = [file.parent for file in (tmp_path / "lib/protally/xic").rglob("__init__.py")]
    for blocked in (*(folder / "__pycache__" for folder in packages), "home"):
        (tmp_path / blocked).touch()
    run = write_run(tmp_path / "run.mzML", spectra_of({500.0: elution(), 501.0034: elution() / 4}))
    kernels = tmp_path / "lib/protally/xic/extraction/components.py"
    with kernels.open("a") as file:  # One kernel is made to compile, small though the run is.
        file.write("_count(np.zeros((10**6, 3), np.uint32), np.zeros(1, np.uint8))\n")
    before = sorted(tmp_path.rglob("*"))
    done = subprocess.run(
        [sys.executable, "-B", tmp_path / "xic_extract.py", run, "--quiet"],
        env={"PATH": os.environ["PATH"], "HOME": tmp_path / "home", "PYTHONPATH": tmp_path / "lib"},
        capture_output=True,
        text=True,
    )
    assert (done.returncode, done.stderr) == (0, "")
    assert "run\t1\t500\t38\t82\t60\t" in done.stdout
    assert sorted(tmp_path.rglob("*")) == before
