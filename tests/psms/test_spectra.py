import logging

import pandas as pd
import pytest

from inference_samples import psms
from protally.errors import DataError
from protally.psms.filter import CHIMERIC, LESSER, SUPERSEDED, filter_psms
from protally.psms.settings import PsmCriteria
from protally.psms.tally import tally_psms

THERMO = "controllerType=0 controllerNumber=1 scan=7"


def statuses(*tables, **criteria):
    return filter_psms(pd.concat(tables), PsmCriteria(**criteria))["status"].tolist()


@pytest.mark.parametrize(
    ("ids", "charges", "spectra"),
    [
        ([THERMO, ""], [2, 2], 1),
        ([THERMO, "scan=7"], [2, 2], 1),
        (["function=2 process=0 scan=7", ""], [2, 2], 1),
        (["function=2 process=0 scan=7", "function=3 process=0 scan=7"], [2, 3], 2),
        (["index=1", "index=2"], [2, 3], 1),
        (["index=1", "index=902"], [2, 2], 2),  # A peak list that was merged from two runs.
    ],
)
def test_ids_part_only_the_spectra_that_a_scan_number_cannot(ids, charges, spectra):
    table = psms(scan=[7, 7], native_id=ids, charge=charges, probability=[1, 0.9])
    assert statuses(table).count("accepted") == spectra


def test_a_second_peptide_is_set_aside_and_counted_unless_chimeras_are_kept():
    table = psms(
        scan=7, peptide=["AIK", "ALK", "CK", "CK", "DK"], probability=[1, 0.9, 0.8, 0.7, 0]
    )
    low = "probability below 0.5"
    assert statuses(table) == ["accepted", LESSER, CHIMERIC, LESSER, low]
    assert tally_psms(filter_psms(table)).runs["chimeras"].tolist() == [1]
    assert statuses(table, keep_chimeras=True) == ["accepted", LESSER, "accepted", LESSER, low]


def test_a_poor_match_at_another_charge_is_no_chimera():
    table = psms(
        scan=[1, 1, 1, 2, 3],
        peptide=["AK", "CK", "DK", "EK", "KF"],
        score=[9, 8, 1, 7, 2],
        decoy=[0, 0, 0, 0, 1],
    )
    assert statuses(table)[:3] == ["accepted", CHIMERIC, LESSER]


def test_a_precursors_target_and_decoy_compete_even_with_chimeras():
    table = psms(scan=[1, 1, 2, 2], peptide=["AK", "KA", "CK", "KC"], score=[9, 8, 2, 3], charge=2)
    table["decoy"] = [False, True] * 2
    assert statuses(table, keep_chimeras=True) == ["accepted", LESSER, LESSER, "q-value above 0.01"]


def test_the_last_stage_of_scoring_decides_and_the_log_says_so(caplog):
    caplog.set_level(logging.INFO)
    search = psms(q_value=[0, 0, 0.5], score=[9, 8, 1], score_name="Sage discriminant")
    rescored = psms(q_value=[0, 0.5, 0], score=[2, -1, 1], score_name="SVM score")
    wanted = [*[SUPERSEDED] * 3, "accepted", "q-value above 0.01", "accepted"]
    assert statuses(search, rescored) == wanted
    assert "judged by the file's q-values (SVM score)" in caplog.text


def test_engines_are_judged_by_their_own_scores_and_each_scan_counts_once():
    comet = psms(scan=[1, 2, 3], score=[3, 2, 1], decoy=[0, 0, 1], score_name="xcorr")
    mascot = psms(scan=[2, 3, 4], score=[60, 50, 40], decoy=[0, 0, 1], score_name="ionscore")
    judged = filter_psms(pd.concat([comet, mascot]))
    assert sorted(judged.loc[judged["status"] == "accepted", "scan"]) == [1, 2, 3]


def test_the_union_of_engines_keeps_the_fdr():
    """Each has 1 decoy in 4 targets, but they agree on the targets, so the union has 2 in 4."""
    first, second = (
        psms(scan=[1, 2, 3, 4, own], decoy=[0, 0, 0, 0, 1], score=[5, 4, 3, 2, 1], score_name=name)
        for own, name in [(5, "xcorr"), (6, "ionscore")]
    )
    assert statuses(first, fdr=0.25).count("accepted") == 5
    assert statuses(first, second, fdr=0.25).count("accepted") == 4


def test_engines_whose_spectra_cannot_be_matched_are_refused():
    first, second = (
        psms(scan=None, spectrum=[f"{name} {n}" for n in range(50)], q_value=0.0, score_name=name)
        for name in ("xcorr", "ionscore")
    )
    with pytest.raises(DataError, match="number their spectra differently"):
        statuses(first, second)


def test_a_run_without_decoys_is_judged_by_the_studys(caplog):
    table = psms(run=list("aaabb"), score=[9, 8, 3, 7, 1], decoy=[0, 0, 1, 0, 0])
    assert [s == "accepted" for s in statuses(table)] == [True, True, False, True, False]
    assert "no decoys in one (run b)" in caplog.text
