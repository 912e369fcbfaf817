"""Covariates, contrasts, trends and repeated measures, against least squares, limma and a truth."""

import numpy as np
import pandas as pd
import pytest

from protally import Contrast, DataError, Quantity, UsageError, compare, table_for_pictures
from protally.analysis.compare.expressions import parse_contrast
from simulation.designs import paired, plant, time_course, two_by_two

INTERACTION = "(ko_drug - ko) - (wt_drug - wt)"
both_kinds = pytest.mark.parametrize("column", ["abundance", "total_spectra"])


def ask(study, column="abundance", **settings):
    table, design = study
    return compare(table, design, Contrast(**settings), Quantity(column)).set_index("protein")


def called(result):
    """Return how many proteins of each planted kind are called."""
    names = result.index[result["q_value"] < 0.05]
    return names.str.replace(r"_\d+", "", regex=True).value_counts().to_dict()


def only(result, *kinds):
    """Tell whether nearly all proteins of these kinds are called, and hardly any other."""
    found = called(result)
    return all(found.pop(kind, 0) >= 8 for kind in kinds) and sum(found.values()) <= 2


def logs_of(table, design):
    wide = table.pivot(index="protein", columns="experiment", values="abundance")
    return np.log2(wide[design["experiment"]])


@pytest.fixture(scope="module")
def scaled_study():
    """The two-by-two study, scaled on its unchanged proteins."""
    table, design = two_by_two()
    shifts = logs_of(table, design).filter(like="same", axis="index").mean()
    return table.assign(abundance=table["abundance"] / 2 ** table["experiment"].map(shifts)), design


def interaction_in(study):
    return ask(study, expressions=(INTERACTION,), covariates=("age", "sex"), normalisation="none")


def test_on_complete_data_the_estimates_are_those_of_least_squares(scaled_study):
    logs, design = logs_of(*scaled_study), scaled_study[1]
    columns = pd.get_dummies(design["condition"]).assign(age=design["age"], m=design["sex"] == "m")
    fit = pd.DataFrame(np.linalg.lstsq(columns.astype(float), logs.T)[0], columns.columns)
    expected = fit.loc["ko_drug"] - fit.loc["ko"] - fit.loc["wt_drug"] + fit.loc["wt"]
    found = interaction_in(scaled_study)["log2_fold_change"][logs.index]
    assert found.to_numpy() == pytest.approx(expected.to_numpy(), abs=1e-9)


def test_on_complete_data_the_p_values_agree_with_limma(scaled_study):
    """These are of limma 3.54, by lmFit, contrasts.fit and eBayes on the same values."""
    limma = {"both_1": 4.869e-10, "both_2": 2.956e-8, "drug_1": 0.1050, "same_2": 0.8875}
    found = interaction_in(scaled_study)["p_value"][list(limma)]
    assert np.log(found.to_numpy()) == pytest.approx(np.log(list(limma.values())), rel=0.05)


@both_kinds
@pytest.mark.parametrize(
    ("expression", "kinds"),
    [(INTERACTION, ["both"]), ("ko - wt", ["genotype"]), ("ko_drug - ko", ["drug", "both"])],
)
def test_a_contrast_finds_what_was_planted(column, expression, kinds):
    result = ask(two_by_two(), column, expressions=(expression,), covariates=("age", "sex"))
    assert only(result, *kinds)


@both_kinds
def test_any_difference_sees_every_effect_of_the_conditions(column):
    result = ask(two_by_two(), column, any_difference=True, covariates=("age", "sex"))
    assert only(result, "genotype", "drug", "both")


def test_all_pairs_and_each_against_the_rest():
    assert ask(two_by_two(), all_pairs=True)["contrast"].nunique() == 6
    result = ask(two_by_two(), against_rest=True, covariates=("age", "sex"))
    rest = result[result["contrast"] == "ko - the rest"]["log2_fold_change"]
    assert rest.filter(like="genotype").mean() == pytest.approx(2 - 2 / 3, abs=0.2)


@both_kinds
def test_a_trend_finds_the_steady_proteins_and_their_slope(column):
    result = ask(time_course(), column, trend="hours")
    assert only(result, "steady")
    assert result["log2_fold_change"].filter(like="steady").mean() == pytest.approx(0.3, abs=0.04)


@both_kinds
def test_a_partly_paired_study_uses_its_pairs_and_its_other_samples(column):
    table, design = paired()
    design = design.drop([0, 3])
    result = ask((table, design), column)
    unpaired = ask((table, design.drop(columns="sample")), column)
    assert called(result).get("treatment", 0) > called(unpaired).get("treatment", 0)
    widths = [r["log2_fold_change_high"] - r["log2_fold_change_low"] for r in (result, unpaired)]
    assert widths[0].median() < 0.7 * widths[1].median()
    assert result["found_in_condition"].max() == result["found_in_reference"].max() == 4


@both_kinds
def test_repeated_measures_are_no_replicates_of_a_difference_between_subjects(column):
    design = time_course()[1]
    design = pd.concat([design.assign(sample=side + design["sample"], side=side) for side in "ab"])
    design = design.reset_index(drop=True).assign(
        experiment=lambda rows: rows["side"] + rows["experiment"],
        condition=lambda rows: rows["side"] + rows["condition"],
    )
    table = plant(design, {}, proteins=600, subject_sd=0.5)
    result = ask((table, design), column, expressions=("ah0+ah2+ah4+ah6 - (bh0+bh2+bh4+bh6)",))
    assert (result["p_value"] < 0.05).mean() < 0.09


def plates(planted, plate):
    names = [f"s{n}" for n in range(len(plate))]
    conditions = np.repeat(["a", "b"], len(plate) // 2)
    design = pd.DataFrame({"experiment": names, "condition": conditions, "plate": list(plate)})
    effects = {f"plate{n}": planted * (design["plate"] == "y") * (-1) ** n for n in range(6)}
    return plant(design, effects), design


def test_an_unnamed_column_that_confounds_is_allowed_for(caplog):
    result = ask(plates(3, "xxxxxxyyxxyyyyyy"))
    assert "so it is allowed for" in caplog.text
    assert result["log2_fold_change"].filter(like="plate").abs().mean() < 0.3


def test_a_column_that_nearly_is_the_condition_stops_until_the_user_has_chosen():
    study = plates(3, "xxxxxxxyxyyyyyyy")
    with pytest.raises(DataError, match="name plate either in --covariates or in --ignore"):
        ask(study)
    assert called(ask(study, covariates=("plate",))) == {}
    assert len(ask(study, ignored_columns=("plate",))) == 150


def test_a_harmless_column_stops_nothing_and_is_named(caplog):
    caplog.set_level("INFO")
    assert called(ask(plates(0, "xxxxxxxyxyyyyyyy"))) == {}
    assert "plate went unused" in caplog.text


def test_a_covariate_that_is_the_condition_is_refused_by_name():
    with pytest.raises(DataError, match="b - a is confounded with plate"):
        ask(plates(0, "xxxyyy"), covariates=("plate",))


def test_a_run_is_left_out_by_option_or_by_column_and_the_methods_say_so():
    table, design = two_by_two()
    without = ask((table[table["experiment"] != "ko_1"], design[design["experiment"] != "ko_1"]))
    marked = design.assign(exclude=design["experiment"] == "ko_1")
    for result in (ask((table, design), exclude=("ko_1",)), ask((table, marked))):
        assert result["p_value"].equals(without["p_value"])
        assert "We left out ko_1." in result["provenance"].iloc[0]


def test_a_failed_run_is_left_out(caplog):
    table, design = two_by_two()
    lost = (table["experiment"] == "ko_1") & ~table["protein"].str.endswith("_1")
    result = ask((table[~lost], design), condition="ko")
    assert "left out ko_1 as a failed run" in caplog.text
    assert result["found_in_condition"].max() == 3


def test_a_noisy_run_gets_less_weight():
    table, design = plates(0, "xxxxxxxx")
    noise = np.random.default_rng(0).normal(0, 2, len(table)) * (table["experiment"] == "s0")
    result = ask((table.assign(abundance=table["abundance"] * 2**noise), design))
    assert result["log2_fold_change"].std() < 0.3  # With equal weights it is 0.54.


@pytest.mark.parametrize("name", ["healthy", "RBC_ctrl", "Untreated"])
def test_a_reference_is_known_by_its_name(name):
    table, design = plates(0, "xxxxxx")
    assert set(ask((table, design.replace({"condition": {"b": name}})))["reference"]) == {name}


def test_the_filter_on_valid_values():
    table, design = plates(0, "xxxxxx")
    table = table[(table["protein"] != "same_1") | table["experiment"].isin(["s0", "s1", "s3"])]
    assert ask((table, design), min_values=2)["p_value"].count() == 150
    assert ask((table, design), min_values=3)["note"]["same_1"] == "too few values to test"


@pytest.mark.parametrize(
    ("text", "weights"),
    [
        ("a - b", {"a": 1, "b": -1}),
        ("(a + b) / 2 - 'day-1'", {"a": 0.5, "b": 0.5, "day-1": -1}),
        ('2*A \u2212 b - "high dose"', {"a": 2, "b": -1, "high dose": -1}),
        ("10 - a", {"a": -1, "10": 1}),
    ],
)
def test_expressions_are_parsed(text, weights):
    assert parse_contrast(text, ["a", "b", "day-1", "high dose", "10"]) == weights


@pytest.mark.parametrize(
    "text", ["a", "a + b", "a * b", "a - c", "(a - b", "a / 0 - b", "f(a)", ""]
)
def test_what_is_no_contrast_is_refused(text):
    with pytest.raises(UsageError):
        parse_contrast(text, ["a", "b"])


def test_the_table_for_pictures_has_no_gaps_or_batches_and_cannot_be_tested():
    table, design = two_by_two()
    table = table[(table["protein"] != "same_1") | ~table["experiment"].str.contains("drug")]
    contrast = Contrast(covariates=("sex", "age"))
    pictures = table_for_pictures(table, design, contrast, Quantity("abundance"))
    logs = logs_of(pictures, design)

    def difference(kind, samples):
        rows = logs.filter(like=kind, axis="index").to_numpy()
        return rows[:, samples].mean() - rows[:, ~samples].mean()

    assert logs.notna().all(axis=None)
    assert logs.loc["same_1", "ko_drug_1"] <= logs.loc["same_1", ["ko_1", "wt_1"]].min()
    assert difference("sex", design["sex"] == "m") == pytest.approx(0, abs=0.1)
    assert difference("genotype", design["condition"].str[0] == "k") == pytest.approx(2, abs=0.15)
    with pytest.raises(DataError, match="for pictures"):
        compare(pictures, design)
