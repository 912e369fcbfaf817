import pytest

from protally.proteins.representatives import rank_members, select_representatives
from protally.proteins.sightings import sight_proteins
from small_studies import make_entry, make_groups

COMBINED = make_groups(make_entry("1-a", "A B", "AK CK"))


def seen(member, peptides="AK", **columns):
    usual = {"probability": 0.9, "peptide_probability": 0.9}
    return make_groups(make_entry("1-a", member, peptides, **usual | columns))


BETTER_LATER = {"peptide_probability": 1.0, "spectra": 9}


# A is ahead under every later rule, so that only this rule can choose B.
@pytest.mark.parametrize(
    ("rule", "winner", "experiments"),
    [
        (
            "most experiments",
            "B",
            [seen("A", "AK CK", probability=1, **BETTER_LATER), *[seen("B")] * 2],
        ),
        (
            "highest probability",
            "B",
            [seen("A", "AK CK", **BETTER_LATER), seen("B", probability=1)],
        ),
        ("best peptide", "B", [seen("A", "AK CK", spectra=9), seen("B", peptide_probability=1)]),
        ("most peptides", "B", [*[seen("A", spectra=9)] * 2, seen("B", "AK"), seen("B", "CK")]),
        ("most spectra", "B", [seen("A"), seen("B", spectra=2)]),
        ("first accession", "A", [seen("B"), seen("A")]),
    ],
)
def test_each_rule_decides_alone(rule, winner, experiments):
    proteins = select_representatives(COMBINED, sight_proteins(experiments))
    assert proteins[["protein", "peptide", "members", "decided_by"]].to_numpy().tolist() == [
        [winner, "AK", "A;B", rule],
        [winner, "CK", "A;B", rule],
    ]


def test_a_member_that_lost_an_earlier_rule_stays_out():
    groups = make_groups(make_entry("1-a", "A B C", "AK"))
    experiments = [seen("A", probability=1), seen("B C"), seen("B C")]
    members = rank_members(groups, sight_proteins(experiments))
    assert members["experiments"].tolist() == [1, 2, 2]
    assert set(members["representative"]) == {"B"}
    assert set(members["decided_by"]) == {"first accession"}


def test_sightings_add_up_over_many_experiments():
    sightings = sight_proteins(seen("A", f"AK {'C' * (n % 5)}IK") for n in range(40))
    assert sightings.loc["A", ["experiments", "peptides", "spectra"]].tolist() == [40, 6, 80]


def test_without_experiments_the_combined_groups_decide():
    groups = make_groups(make_entry("1-a", "A", "AK"), make_entry("1-a", "B", "AK CK"))
    chosen = select_representatives(groups).iloc[0]
    assert (chosen["protein"], chosen["decided_by"]) == ("B", "most peptides")


def test_decoys_leave_an_entry_that_has_a_target():
    groups = make_groups(make_entry("1-a", "rev_A z", "AK"), make_entry("2-a", "rev_B", "CK"))
    proteins = select_representatives(groups)
    assert proteins[["protein", "members", "decoy", "decided_by"]].to_numpy().tolist() == [
        ["rev_B", "rev_B", True, "only member"],
        ["z", "z", False, "only target"],
    ]


def test_a_representative_without_a_length_takes_its_entrys():
    groups = make_groups(make_entry("1-a", "B", "AK", length=80), make_entry("1-a", "A", "AK"))
    chosen = select_representatives(groups).iloc[0]
    assert chosen[["protein", "length", "member_lengths"]].tolist() == ["A", 80, ";80"]


def test_a_protein_in_two_entries_gets_one_row(caplog):
    groups = make_groups(make_entry("1-a", "A", "AK SK"), make_entry("2-a", "A", "CK SK"))
    proteins = select_representatives(groups)
    assert proteins["peptide"].tolist() == ["AK", "CK", "SK"]
    assert set(proteins["entry"]) == {"1-a;2-a"}
    assert "A stands for several entries" in caplog.text
