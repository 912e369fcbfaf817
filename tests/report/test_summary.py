import pandas as pd

from protally import read_design


def test_the_called_changes_are_those_that_the_simulation_made(protally, test_data, tmp_path):
    study = test_data / "knockout"
    arguments = "--fasta", study / "proteins.fasta", "--design", study / "design.tsv"
    protally("count", study, *arguments, "--reference=knockout", "--summary", "-o", tmp_path)
    called = pd.read_csv(tmp_path / "called.tsv", sep="\t").set_index("Name")
    assert sorted(called.index[called["log2"] > 0]) == ["KIN1", "PAR1", "PAR2"]
    assert sorted(called.index[called["log2"] < 0]) == ["CHP1", "CHP2", "CHP3", "STR1"]
    assert set(called["Comparison"]) == {"wildtype against knockout"}
    summary = (tmp_path / "summary.txt").read_text()
    assert summary.startswith(
        "No warnings.\n\nwildtype against knockout: Of 202 proteins tested, 7"
    )

    swapped = read_design(study / "design.tsv")[["experiment", "condition"]]
    swapped.loc[[0, 5], "condition"] = swapped["condition"][[5, 0]].to_numpy()
    swapped.to_csv(tmp_path / "swapped.csv", index=False)
    forms = "--summary", tmp_path / "swapped.txt", "--called", tmp_path / "none.tsv"
    for tool in ("compare", "report"):
        protally(tool, tmp_path / "counts.tsv", "--design", tmp_path / "swapped.csv", *forms)
        warnings = (tmp_path / "swapped.txt").read_text().split("\n\n")[0]
        assert "wildtype_1 is labelled knockout" in " ".join(warnings.split())
        assert pd.read_csv(tmp_path / "none.tsv", sep="\t").empty

    # As a background, the changed proteins alone would give wrong sets.
    sets = test_data / "phospho/substrates.tsv"
    assert "p_value" in protally.fails("enrich", tmp_path / "called.tsv", "--sets", sets)


def test_the_called_preys_are_the_partners(protally, test_data, tmp_path):
    study = test_data / "pull_down"
    design = "--design", study / "design.tsv"
    protally("interactors", study / "counts.tsv", *design, "--summary", "-o", tmp_path)
    called = pd.read_csv(tmp_path / "called.tsv", sep="\t")
    assert ["BAIT1", "PREY1A"] in called[["Bait", "Prey"]].values.tolist()
    assert "TWIN1A" not in set(called["Prey"])
    assert f"{len(called)} were called" in (tmp_path / "summary.txt").read_text()
