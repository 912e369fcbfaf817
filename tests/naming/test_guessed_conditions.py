import pytest

from protally.naming.guessed_conditions import guess_conditions


@pytest.mark.parametrize(
    ("names", "conditions"),
    [
        ("wt_1 wt_2 ko_1 ko_2", "wt wt ko ko"),
        ("WT1 WT2 KO1 KO2", "WT WT KO KO"),
        ("mix1_1 mix1_2 mix2_1 mix2_2", "mix1 mix1 mix2 mix2"),
        ("ctrl-rep1 ctrl-rep2 drug-rep1 drug-rep2", "ctrl ctrl drug drug"),
        ("lab_dose1-A lab_dose1-B lab_dose2-A lab_dose2-B", "dose1 dose1 dose2 dose2"),
        ("QE_wt_R1_DIA QE_wt_R2_DIA QE_ko_R1_DIA QE_ko_R2_DIA", "wt wt ko ko"),
        ("17_wt 18_ko 19_wt 20_ko", "wt ko wt ko"),
        ("20240105_wt_1 20240106_wt_2 20240105_ko_1 20240107_ko_2", "wt wt ko ko"),
        ("wt_1 wt_2 wt_3 ko_1 ko_2 ko_3 blank", "wt wt wt ko ko ko blank"),
    ],
)
def test_a_condition_is_the_name_without_its_replicate(names, conditions):
    assert guess_conditions(names.split()) == conditions.split()


@pytest.mark.parametrize("names", ["S1 S2 S3 S4", "liver heart lung", "one", "1 2 3 4", ""])
def test_names_that_make_no_groups_get_no_guess(names):
    assert guess_conditions(names.split()) == [""] * len(names.split())
