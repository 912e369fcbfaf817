import io

import numpy as np
import pandas as pd
import pytest
from scipy import stats


@pytest.fixture
def fit(protally):
    def run(*arguments):
        printed = protally("linearity", *arguments).out
        return pd.read_csv(io.StringIO(printed), sep="\t", index_col="name")

    return run


def test_a_series_agrees_with_scipy(fit, test_data, tmp_path):
    spike, figure = test_data / "spike", tmp_path / "lines.png"
    lines = fit(spike / "counts.tsv", "--design", spike / "design.tsv", "--figure", figure)
    counts, design = (pd.read_csv(spike / f"{name}.tsv", sep="\t") for name in ("counts", "design"))
    points = counts[counts["protein"] == "RNG3"].merge(design)
    line = stats.linregress(points["amount"], points["dnsaf"])
    found = lines.loc["RNG3", ["slope", "intercept", "r_squared"]].tolist()
    assert found == pytest.approx([line.slope, line.intercept, line.rvalue**2])
    assert figure.read_bytes().startswith(b"\x89PNG")


def test_a_standard_is_fitted_on_logarithms_and_by_amount(fit, tmp_path, caplog):
    (tmp_path / "areas").write_text("protein,one\nA,1000\nB,3000\nC,200000\nD,20000000\nE,\n")
    (tmp_path / "amounts").write_text("protein,amount\nA,1\nB,1\nC,10\nD,100\nE,1\nF,5\n")
    line = fit(tmp_path / "areas", "--standard", tmp_path / "amounts").loc["one"]
    assert (line["scale"], line["points"], line["group_points"]) == ("log", 4, 3)
    by_amount = line[["group_slope", "group_intercept", "group_r_squared"]].tolist()
    assert by_amount == pytest.approx([2, np.log10(2000), 1])
    assert "not found: F" in caplog.text


@pytest.mark.parametrize(
    ("amount", "message"), [("\uff11", "is not a number"), ("inf", "negative or infinite amount")]
)
def test_an_odd_amount_is_refused(protally, test_data, tmp_path, amount, message):
    (tmp_path / "amounts").write_text(f"protein,amount\nLYS1,{amount}\nLYS2,4\nLYS3,16\n", "utf-8")
    arguments = test_data / "spike/counts.tsv", "--standard", tmp_path / "amounts"
    assert message in protally.fails("linearity", *arguments)


def test_the_amounts_must_be_given_once(protally, test_data):
    counts = test_data / "spike/counts.tsv"
    assert "give --design or --standard" in protally.fails("linearity", counts, status=2)
    arguments = test_data / "steps/purifications.tsv", "--design", test_data / "tpp/design.tsv"
    assert "fill in its column called amount" in protally.fails("linearity", *arguments)


@pytest.mark.parametrize(
    ("table", "mean", "good"), [("2.1-mspc", 0.885, 14), ("2.2-abacus", 0.845, 11)]
)
def test_the_r2_columns_of_gemperlines_tables(fit, reference, table, mean, good):
    papers = reference / "papers"
    design = "--design", papers / "gemperline-design.tsv"
    found = fit(papers / f"gemperline-table{table}.tsv", *design)["r_squared"]
    printed = pd.read_csv(papers / "gemperline-r2.tsv", sep="\t", index_col=0)[f"table_{table[:3]}"]
    assert found[printed.index].tolist() == pytest.approx(printed.tolist(), abs=0.005)
    assert found.mean() == pytest.approx(mean, abs=0.001)
    assert (found > 0.9).sum() == good


def test_gemperlines_summed_complex(fit, reference):
    stem = f"{reference}/papers/gemperline"
    options = "--design", f"{stem}-design.tsv", "--complexes", f"{stem}-complexes.tsv"
    line = fit(f"{stem}-table2.1-mspc.tsv", *options).loc["20S"]
    assert [line["r_squared"], line["slope"]] == pytest.approx([0.987, 0.825], abs=0.001)
