import numpy as np
import pandas as pd
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from inference_samples import psms
from protally.counting.adjustment import adjust_counts, list_evidence
from protally.counting.nsaf import add_nsaf
from protally.counting.settings import Sharing
from protally.errors import DataError
from protally.proteins.sharing import round_half_up
from small_studies import make_proteins, make_tally

IMMUNOGLOBULINS = make_proteins(IGHG1="AK SK", IGHG2="CK SK", IGHG3="DK SK", IGHG4="EK SK")
FIGURE_2 = make_tally(patient={"AK": 140, "CK": 56, "DK": 14, "EK": 9, "SK": 8})


def column(counts, name):
    return counts[name].tolist()


def test_figure_2_of_the_abacus_paper():
    counts, _ = adjust_counts(IMMUNOGLOBULINS, FIGURE_2, Sharing(round_shares=True))
    assert (counts["adjusted_spectra"] - counts["unique_spectra"]).tolist() == [5, 2, 1, 0]
    assert column(counts, "total_spectra") == [148, 64, 22, 17]


def test_shares_stay_fractional_by_default():
    counts, _ = adjust_counts(IMMUNOGLOBULINS, FIGURE_2)
    expected = [unique + 8 * unique / 219 for unique in (140, 56, 14, 9)]
    assert column(counts, "adjusted_spectra") == pytest.approx(expected)


def test_halves_round_up():
    assert round_half_up(np.array([0.5, 1.5, 2.5, 49 * (1 / 98), 0.49])).tolist() == [1, 2, 3, 1, 0]


def test_each_experiment_shares_by_its_own_unique_spectra():
    tally = make_tally(A={"AK": 3, "CK": 1, "SK": 4}, B={"CK": 2, "SK": 4}, C={"SK": 5})
    counts, account = adjust_counts(make_proteins(P1="AK SK", P2="CK SK"), tally)
    assert column(counts, "experiment") == ["A", "B", "C"] * 2
    assert column(counts, "adjusted_spectra") == [6, 0, 2.5, 2, 6, 2.5]
    assert column(counts, "total_peptides") == [2, 1, 1, 2, 2, 1]
    assert column(counts, "unique_peptides") == [1, 0, 0, 1, 1, 0]
    assert column(account, "split_evenly") == [0, 0, 5]


def test_isoleucine_and_leucine_are_one_peptide():
    proteins = make_proteins(P1="AK PEPTIDEK", P2="CK PEPTLDEK")
    counts, _ = adjust_counts(proteins, make_tally(A={"AK": 1, "PEPTLDEK": 2, "PEPTIDEK": 1}))
    assert column(counts, "total_spectra") == [4, 3]
    assert column(counts, "unique_spectra") == [1, 0]
    assert column(counts, "total_peptides") == [2, 1]


def test_the_account_places_every_spectrum():
    proteins = make_proteins(P1="AK SK", P2="CK SK", rev_P3="DK")
    spectra = {"AK": 1, "CK": 2, "SK": 4, "DK": 8, "EK": 16, "FK": 33}
    _, account = adjust_counts(proteins, make_tally(A=spectra, decoys={"DK", "EK"}))
    assert account.iloc[0].dropna().to_dict() == {
        "experiment": "A", "read": 64, "rejected": 0, "accepted": 64, "decoy": 24, "assigned": 7,
        "unique": 3, "shared": 4, "split_evenly": 0, "left_over": 33, "spectrum_fdr": 0.75,
        "chimeras_set_aside": 0,
        "reported_proteins": 2, "one_peptide_proteins": 2,
    }  # fmt: skip


def test_fragment_intensities_count_in_full_for_each_sharer_unless_some_are_missing(caplog):
    matches = psms(
        experiment=list("AAAABB"),
        peptide=["AK", "SK", "SK", "XK", "AK", "CK"],
        fragment_intensity=[1, 20, 300, None, 4000, None],
        status="accepted",
    )
    counts, _ = adjust_counts(make_proteins(P1="AK SK", P2="CK SK"), matches)
    found = counts.set_index(["experiment", "protein"])["fragment_intensity"]
    assert found["A"].to_dict() == {"P1": 321, "P2": 320}
    assert found["B"].isna().all()
    assert "some spectra of B have no fragment intensities" in caplog.text


def test_a_row_rests_on_one_peptide_if_the_whole_study_gives_it_one_or_one_of_its_own():
    proteins = make_proteins(TWO="AK CK SK", OWN="DK SK", UNSEEN="EK FK", X="GK HK", Y="GK HK")
    tally = make_tally(A={"AK": 1, "DK": 1, "SK": 1, "EK": 9}, B={"CK": 1, "GK": 1, "HK": 1})
    counts, account = adjust_counts(proteins, tally)
    assert set(counts.loc[counts["one_peptide"], "protein"]) == {"OWN", "UNSEEN"}
    assert account[["reported_proteins", "one_peptide_proteins"]].to_numpy().tolist() == [
        [3, 2],
        [3, 0],
    ]


def test_a_target_wins_a_peptide_from_a_decoy():
    proteins = make_proteins(P1="SK", rev_P2="DK SK")
    tally = make_tally(A={"DK": 9, "SK": 2}, decoys={"DK"})
    assert column(adjust_counts(proteins, tally).counts, "protein") == ["P1"]
    counts, _ = adjust_counts(proteins, tally, Sharing(keep_decoys=True))
    assert column(counts, "unique_spectra") == column(counts, "adjusted_spectra") == [2, 9]


def test_an_experiment_without_the_proteins_has_zeros_and_a_warning(caplog):
    tally = make_tally(run_10={"AK": 1}, run_2={"XK": 3}, blank={})
    counts, _ = adjust_counts(make_proteins(P1="AK"), tally)
    assert column(counts, "experiment") == ["blank", "run_2", "run_10"]
    assert column(add_nsaf(counts), "nsaf") == [0, 0, 1]
    assert "in blank, run_2, whose counts are all 0" in caplog.text


def test_a_protein_leaves_an_experiment_where_its_best_peptide_is_weak():
    tally = make_tally(A={"AK": 2, "CK": 1}, B={"CK": 1, "DK": 1}, probabilities={"CK": 0.6})
    sharing = Sharing(min_experiment_peptide_probability=0.9)
    counts, account = adjust_counts(make_proteins(P1="AK", P2="CK DK"), tally, sharing)
    assert column(counts, "total_spectra") == [2, 0, 0, 2]
    assert column(account, "left_over") == [1, 0]


@pytest.mark.parametrize(
    ("proteins", "spectra", "cause"),
    [
        ({"P1": "AK"}, {"XK": 2}, "none of the 2 accepted spectra belongs to a reported protein"),
        ({"P1": "AK"}, {}, "none of the 0 spectrum matches was accepted"),
        ({"rev_P1": "AK"}, {"AK": 1}, "no target proteins"),
    ],
)
def test_nothing_to_count_is_an_error(proteins, spectra, cause):
    with pytest.raises(DataError, match=cause):
        adjust_counts(make_proteins(**proteins), make_tally(A=spectra))


PEPTIDES = st.sampled_from([f"{residue}K" for residue in "ACDEFGH"])
STUDIES = st.tuples(
    st.dictionaries(
        st.sampled_from(["P1", "P2", "P3", "P4"]), st.sets(PEPTIDES, min_size=1), min_size=1
    ),
    st.dictionaries(
        st.sampled_from("XYZ"), st.dictionaries(PEPTIDES, st.integers(1, 9)), min_size=1
    ),
)


def build(study):
    owned, seen = study
    known = set().union(*owned.values())
    assigned = {name: sum(seen[name].get(peptide, 0) for peptide in known) for name in seen}
    assume(any(assigned.values()))
    proteins = make_proteins(**{name: " ".join(sorted(own)) for name, own in owned.items()})
    return proteins, make_tally(**seen), assigned


@given(STUDIES)
def test_no_spectrum_is_lost_or_made(study):
    proteins, tally, assigned = build(study)
    counts, account = adjust_counts(proteins, tally)
    sums = add_nsaf(counts).groupby("experiment").sum(numeric_only=True)
    assert sums["adjusted_spectra"].to_dict() == pytest.approx(assigned)
    assert account.set_index("experiment")["assigned"].to_dict() == assigned
    assert (counts["unique_spectra"] <= counts["adjusted_spectra"]).all()
    assert (counts["adjusted_spectra"] <= counts["total_spectra"]).all()
    for factor in ("nsaf", "dnsaf"):
        assert sums[factor].to_dict() == pytest.approx({e: min(n, 1) for e, n in assigned.items()})


@given(STUDIES)
def test_the_evidence_adds_up_to_each_cell(study):
    proteins, tally, _ = build(study)
    cells = adjust_counts(proteins, tally).counts.query("total_spectra > 0")
    sums = list_evidence(proteins, tally).groupby(["protein", "experiment"]).sum(numeric_only=True)
    assert column(sums, "spectra") == column(cells, "total_spectra")
    assert column(sums, "adjusted_spectra") == pytest.approx(column(cells, "adjusted_spectra"))


@given(STUDIES, st.integers(0, 99))
def test_the_order_of_inputs_changes_nothing(study, seed):
    proteins, tally, _ = build(study)
    backwards = {name: dict(reversed(seen.items())) for name, seen in reversed(study[1].items())}
    shuffled = adjust_counts(proteins.sample(frac=1, random_state=seed), make_tally(**backwards))
    for first, second in zip(adjust_counts(proteins, tally), shuffled, strict=True):
        pd.testing.assert_frame_equal(first, second, check_exact=True)
