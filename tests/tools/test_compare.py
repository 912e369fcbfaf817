import numpy as np
import pandas as pd
import pytest
from scipy import stats

import protally as library
from simulation.quantities import draw_counts, two_conditions


@pytest.fixture
def compare(protally, tmp_path):
    def run(matrix, design, *options, fails=False):
        matrix.to_csv(tmp_path / "matrix", index_label="protein")
        design.to_csv(tmp_path / "design", index=False)
        arguments = "compare", tmp_path / "matrix", "--design", tmp_path / "design", *options
        if fails:
            return protally.fails(*arguments)
        protally(*arguments, "-o", tmp_path / "out")
        return pd.read_csv(tmp_path / "out", sep="\t", index_col="protein").loc[matrix.index]

    return run


def simulate(kind, seed=1, proteins=3000, replicates=3, changed=0):
    rng = np.random.default_rng(seed)
    means, design = two_conditions(rng, proteins, replicates, typical=30, changed=changed)
    spread = rng.lognormal(np.log(0.06), 0.5, (proteins, 1))
    if kind == "counts":
        means[:] = draw_counts(rng, means.to_numpy(), spread)
        return means, design
    return 1e5 * means * rng.lognormal(0, np.sqrt(spread), means.shape), design


@pytest.mark.parametrize("kind", ["counts", "abundances"])
@pytest.mark.parametrize("replicates", [2, 5])
def test_p_values_are_close_to_uniform_when_nothing_changes(compare, kind, replicates):
    result = compare(*simulate(kind, replicates=replicates))
    p_values = result["p_value"].dropna()
    assert stats.kstest(p_values, "uniform").statistic < 0.05
    assert 0.03 < (p_values < 0.05).mean() < 0.065
    assert (result["q_value"] < 0.05).sum() <= 1


@pytest.mark.parametrize("kind", ["counts", "abundances"])
def test_fourfold_changes_are_found_at_the_stated_fdr(compare, kind):
    result = compare(*simulate(kind, changed=300))
    called = result["q_value"] < 0.05
    assert called[:300].mean() > 0.7
    assert called[300:].sum() / called.sum() < 0.08
    changes = result["log2_fold_change"]
    assert [changes[:300:2].median(), changes[1:300:2].median()] == pytest.approx([2, -2], abs=0.15)


@pytest.mark.parametrize("kind", ["counts", "abundances"])
@pytest.mark.parametrize("column", ["sample", "batch"])
def test_pairs_and_batches_take_out_what_subjects_differ_by(compare, kind, column):
    matrix, design = simulate(kind, proteins=600, changed=60)
    matrix = (matrix * np.tile(np.random.default_rng(2).lognormal(0, 1, (600, 3)), 2)).round()
    found = [
        (compare(matrix, table)["q_value"][:60] < 0.05).sum()
        for table in (design, design.assign(**{column: list("abcabc")}))
    ]
    assert found[0] < 10 < 35 < found[1]


def test_technical_replicates_are_added_up(compare):
    matrix, design = simulate("counts", proteins=200, replicates=4)
    design["sample"] = list("aabbccdd")
    summed = matrix.T.groupby(design["sample"].to_numpy()).sum().T
    of_samples = design.assign(experiment=design["sample"]).drop_duplicates()
    assert compare(matrix, design).equals(compare(summed, of_samples))


def test_a_missing_abundance_is_not_zero(compare):
    matrix, design = simulate("abundances", proteins=100)
    matrix.iloc[0] = [1e6, 1e6, np.nan, 4e6, 4e6, 4e6]
    matrix.iloc[1, :3] = np.nan
    result = compare(matrix, design, "--normalisation", "none")
    assert result["log2_fold_change"].iloc[0] == pytest.approx(2, abs=0.05)
    assert np.isnan(result["mean_in_reference"].iloc[1])
    assert result["note"].iloc[1] == "only in the condition"


def test_the_reference_sets_the_sign_and_the_figure_is_drawn(compare, tmp_path):
    matrix, design = simulate("counts", proteins=100, changed=10)
    usual = compare(matrix, design)
    turned = compare(matrix, design, "--reference", "treated", "--figure", tmp_path / "plot.pdf")
    assert turned["log2_fold_change"].tolist() == pytest.approx(
        -usual["log2_fold_change"], abs=0.01
    )
    assert (tmp_path / "plot.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"condition": list("abbbbb")}, "a has no replicates"),
        ({"sample": list("aaabcd")}, "only technical replicates of one sample"),
        ({"batch": list("aaabbb")}, "cannot be told from the difference between batches"),
        ({"condition": "one"}, "the design has one condition"),
    ],
)
def test_a_design_that_cannot_answer_is_refused(compare, changes, message):
    matrix, design = simulate("counts", proteins=60)
    assert message in compare(matrix, design.assign(**changes), fails=True)


def test_the_real_spike_in_is_found_as_well_as_by_edger(reference, tmp_path):
    samples = pd.read_csv(reference / "ups1-yeast/samples.tsv", sep="\t")
    samples.to_csv(tmp_path / "design", header=["experiment", "condition"], index=False)
    counts = library.read_quantities(reference / "ups1-yeast/counts.tsv")
    design, precisions, calls = library.read_design(tmp_path / "design"), [], {}
    for low, high in ((100, 200), (200, 400), (200, 600), (100, 600), (400, 600)):
        result = library.compare(counts, design, library.Contrast(f"U{low}", f"U{high}"))
        result = result[~result["protein"].str.endswith("-R")]
        spiked, called = result["protein"].str.contains("_HUMAN"), result["q_value"] < 0.05
        precisions.append((spiked.cumsum() / np.arange(1, len(spiked) + 1))[spiked].mean())
        calls[low, high] = (called & spiked).sum(), (called & ~spiked).sum()
    assert calls[200, 600][0] >= 25
    assert calls[200, 600][1] <= 4
    assert np.mean(precisions) >= 0.45
