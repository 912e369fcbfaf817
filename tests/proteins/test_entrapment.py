import pytest

from protally.counting.adjustment import adjust_counts
from protally.proteins.filter import filter_groups
from protally.proteins.representatives import select_representatives
from protally.proteins.settings import ProteinCriteria
from small_studies import make_entry, make_groups, make_tally

ENTRIES = (
    make_entry("1-a", "A", "AK CK", q_value=0),
    make_entry("2-a", "B", "DK", name="sp|B|B_ARATH", q_value=0),
    make_entry("3-a", "C_ARATH D", "EK FK", q_value=0),
    make_entry("4-a", "E_ARATH", "GK HK", q_value=0),
    make_entry("4-b", "F", "GK", probability=0),
    make_entry("4-c", "G", "HK", probability=0),
    make_entry("5-a", "rev_H_ARATH", "MK", q_value=0),
)
SPECTRA = {"one": dict.fromkeys(["AK", "CK", "DK"], 1), "two": {"EK": 1, "FK": 1, "GK": 1, "HK": 1}}


def counted(entries=ENTRIES, **criteria):
    kept, _ = filter_groups(make_groups(*entries), ProteinCriteria(**criteria))
    return adjust_counts(select_representatives(kept), make_tally(**SPECTRA, none={}))


def test_a_row_is_caught_only_if_all_that_it_may_be_have_the_tag():
    counts, account = counted(entrapment_tag="_ARATH")
    assert set(counts.loc[counts["entrapment"], "protein"]) == {"B"}
    account = account.set_index("experiment").loc[["one", "two", "none"]]
    assert account["reported_proteins"].tolist() == [2, 2, 0]
    assert account["entrapment_proteins"].tolist() == [1, 0, 0]
    assert account["entrapment_fdr"].tolist() == pytest.approx([0.5, 0, float("nan")], nan_ok=True)
    assert account["study_entrapment_fdr"].tolist() == [0.25] * 3


def test_a_clean_list_has_an_observed_fdr_of_zero():
    assert counted(entrapment_tag="_ARATH", min_peptides=2).account["study_entrapment_fdr"][0] == 0


@pytest.mark.parametrize("tag", [None, "_ARTH"])
def test_no_tag_or_a_mistyped_one_gives_no_figure(tag, caplog):
    account = counted(entrapment_tag=tag).account
    assert account[["entrapment_proteins", "study_entrapment_fdr"]].isna().all(axis=None)
    assert ("the FDR was not checked" in caplog.text) == bool(tag)


@pytest.mark.parametrize(("fdr", "warned"), [(0.01, True), (0.02, False)])
def test_a_clear_excess_is_warned_of(fdr, warned, caplog):
    """One or more in four happens with a chance of 3.9% at an FDR of 1%, and 7.8% at 2%."""
    counted(entrapment_tag="_ARATH", fdr=fdr)
    assert ("(25.0%), clearly more than the FDR" in caplog.text) == warned
