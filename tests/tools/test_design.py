import io

import pandas as pd
import pytest

from protally import read_design, start_design


def table(text):
    return pd.read_csv(io.StringIO(text), sep="\t", dtype=str, keep_default_na=False)


@pytest.mark.parametrize(
    ("given", "written"),
    [
        ("knockout", "knockout/design.tsv"),
        ("tpp", "tpp/design.tsv"),
        ("dia/report.tsv", "dia/design.tsv"),
        ("phospho/evidence.tsv", "phospho/design.tsv"),
        ("phospho/proteome.tsv", "phospho/design.tsv"),
    ],
)
def test_it_guesses_the_design_that_the_study_was_simulated_with(test_data, given, written):
    guessed, true = start_design([test_data / given]), read_design(test_data / written)
    pairs = ["experiment", "condition"]
    assert sorted(guessed[pairs].values.tolist()) == sorted(true[pairs].values.tolist())


def test_runs_may_be_given_names(protally, test_data):
    runs = sorted(test_data.glob("lcms/*.mzML"))
    named = (
        f"--named={name}.mzML={run}"
        for name, run in zip(["b 2", "b 1", "a 2", "a 1"], runs, strict=True)
    )
    design = table(protally("design", *named).out)
    assert design["experiment"].tolist() == ["a 1", "a 2", "b 1", "b 2"]
    assert design["condition"].tolist() == ["a", "a", "b", "b"]


def test_channels_are_listed_without_guesses(protally, test_data):
    design = table(protally("design", test_data / "tmt/PSMs.tsv").out)
    assert design.columns.tolist() == ["experiment", "condition"]
    assert design["experiment"].str.fullmatch(r"F\d_1\d\d[NC]?").all()
    assert set(design["condition"]) == {""}


@pytest.mark.parametrize("name", ["design.tsv", "design.xlsx"])
def test_guesses_that_nobody_checked_are_warned_of(protally, test_data, tmp_path, name):
    report = test_data / "dia/report.tsv"
    protally("design", report, "-o", tmp_path / name)
    said = protally("quantify", report, "--design", tmp_path / name, "--summary", "-o", tmp_path)
    assert "treated against control" in said.err
    summary = " ".join((tmp_path / "summary.txt").read_text().split())
    assert f": - {name}: the conditions are still marked as guesses" in summary


@pytest.mark.parametrize(
    ("file", "conditions"),
    [
        ("protein-tables/maxquant/proteinGroups.txt.gz", {"H": 5, "L": 5, "N": 5}),
        ("sites/maxquant-table/PhosphoSites.txt", {"shL_1": 3, "shR_2": 3}),
    ],
)
def test_real_tables(reference, file, conditions):
    assert start_design([reference / file])["condition"].value_counts().to_dict() == conditions
