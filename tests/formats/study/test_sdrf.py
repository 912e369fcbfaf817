import pytest

from protally.errors import DataError
from protally.formats.study.design import read_design
from saved_forms import FORMS, save

HEADER = (
    "Source Name|comment[modification parameters]|comment[modification parameters]"
    "|comment[data file]|comment[fraction identifier]|Comment [technical replicate]"
    "|factor value[disease]|factor value[time]"
)


def design_of(folder, *rows, form="plain"):
    lines = [row.replace("|", "|NT=Oxidation;TA=M|NT=Acetyl|", 1) for row in rows]
    design = read_design(save(folder, "\n".join([HEADER, *lines]), form))
    assert (design["batch"] == "").all()  # Replicate numbers pair nothing.
    columns = design[["experiment", "run", "fraction", "sample", "condition"]]
    return ["|".join(row) for row in columns.to_numpy()]


@pytest.mark.parametrize("form", FORMS)
def test_merges_fractions_and_parts_technical_replicates(tmp_path, form):
    rows = [
        "liver|a.raw|1|1|normal|2 h",
        "liver|b.raw|2|1|normal|2 h",
        "liver|c.raw|1|2|normal|2 h",
        "tumour|d.raw|1|1|cancer|not applicable",
    ]
    assert design_of(tmp_path, *rows, form=form) == [
        "liver_1|a|1|liver|normal_2 h",
        "liver_1|b|2|liver|normal_2 h",
        "liver_2|c|1|liver|normal_2 h",
        "tumour|d|1|tumour|cancer",
    ]


def test_a_source_under_two_conditions_is_two_samples(tmp_path):
    rows = design_of(tmp_path, "p|a.raw|1|1|ill|", "p|b.raw|1|1|well|")
    assert rows == ["p_ill|a|1|p_ill|ill", "p_well|b|1|p_well|well"]


def test_files_of_one_fraction_are_repeated_injections(tmp_path):
    rows = design_of(tmp_path, "p|a.raw|1|1|ill|", "p|b.raw|1|1|ill|")
    assert rows == ["p_a|a|1|p|ill", "p_b|b|1|p|ill"]


def test_the_label_channels_of_one_sample_are_one_run(tmp_path):
    assert design_of(tmp_path, *["p|a.raw|1|1|ill|"] * 2) == ["p|a|1|p|ill"]


@pytest.mark.parametrize(
    ("second", "message"),
    [("q|a.raw|1|1|well|", '"a.raw" holds several samples'), ("q|not available", "row 3.*empty")],
)
def test_refuses_runs_that_are_not_one_sample(tmp_path, second, message):
    with pytest.raises(DataError, match=message):
        design_of(tmp_path, "p|a.raw|1|1|ill|", second)


def test_biological_replicates_of_one_source_are_samples_and_archives_are_runs(tmp_path):
    header = "source name\tcharacteristics[biological replicate]\tcomment[fraction identifier]"
    rows = [f"newt\t{n}\t{f}\tr{n}_f{f}.d.zip\n" for n in (1, 2) for f in (1, 2)]
    (tmp_path / "sdrf").write_text(f"{header}\tcomment[data file]\n" + "".join(rows))
    design = read_design(tmp_path / "sdrf")
    assert design["run"].tolist() == ["r1_f1", "r1_f2", "r2_f1", "r2_f2"]
    assert (
        design["experiment"].tolist()
        == design["sample"].tolist()
        == ["newt_1"] * 2 + ["newt_2"] * 2
    )
