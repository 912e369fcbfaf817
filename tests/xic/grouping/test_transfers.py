import numpy as np
import pandas as pd
import pytest

from protally.files.inputs import Input
from protally.psms.accepted import read_judged_psms
from protally.xic.grouping.group import group_xics
from protally.xic.inputs import extract_runs, find_runs
from protally.xic.settings import Grouping
from simulation.lcms import Instrument
from simulation.lcms_scoring import check_transfers
from simulation.lcms_studies import Strangers, write_absent_proteins
from xic_samples import ion_mz, psm, psm_table, with_crowd

PEPTIDE = "LVNELTEFAK"
ION = {"mz": ion_mz(PEPTIDE), "apex": 500, "charge": 2}
AT_OTHER_MASSES = [
    ION | {"mz": ION["mz"] + steps * 1.0005 / 2, "apex": 500 + seconds}
    for steps in range(5, 13)
    for seconds in range(-120, 121, 30)
]
AT_OTHER_TIMES = [ION | {"apex": 500 + seconds} for seconds in (-27, 27)]


def transfer(*ions_of_b, **settings):
    """Group two runs, of which the first identifies the peptide. Return the second's results."""
    runs = [with_crowd("A", [ION]), with_crowd("B", list(ions_of_b))]
    groups = group_xics(runs, psm_table(psm("A", PEPTIDE, 500)), Grouping(**settings))
    named = groups.table[groups.table["peptide"] == PEPTIDE].set_index("run")
    counts = groups.alignments.loc[1, ["transfers", "transfers_rejected"]].tolist()
    return named["transfer_q_value"].dropna().to_dict(), counts


def test_a_lone_transfer_is_as_sure_as_its_128_decoys_can_show():
    assert transfer(ION) == ({"B": 0.00781}, [1, 0])


def test_the_same_match_is_doubted_where_half_the_decoys_find_a_better_one(caplog):
    poor = ION | {"apex": 508, "charge": None, "area": 1e4}
    assert transfer(poor, *AT_OTHER_MASSES, transfer_fdr=1)[0]["B"] == pytest.approx(65 / 128, 0.01)
    assert transfer(poor, *AT_OTHER_MASSES) == ({}, [0, 1])
    assert "only 0 of 1 transfers between runs pass a q-value of 0.01" in caplog.text


def test_isomers_nearby_cast_doubt_on_a_poor_match_only():
    assert transfer(ION | {"apex": 508, "area": 5e5}, *AT_OTHER_TIMES) == ({}, [0, 1])
    assert transfer(ION, *AT_OTHER_TIMES)[1] == [1, 0]


@pytest.mark.parametrize(("protein", "kept"), [("P1", 0), ("P2", 1)])
def test_a_lone_match_is_doubted_if_the_rest_of_its_protein_is_missing(protein, kept):
    others = {"SAMPLER": 700, "ELVESK": 900, "AGEDSVK": 1100}
    ions = [ION | {"mz": ion_mz(peptide), "apex": time} for peptide, time in others.items()]
    psms = [psm("A", peptide, time, proteins=protein) for peptide, time in others.items()]
    runs = [with_crowd("A", [ION, *ions]), with_crowd("B", [ION])]
    groups = group_xics(runs, psm_table(psm("A", PEPTIDE, 500), *psms))
    assert groups.alignments["transfers"].tolist() == [0, kept]


def test_a_rate_of_zero_allows_no_transfer(caplog):
    assert transfer(ION, transfer_fdr=0) == ({}, [0, 1])
    assert "pass a q-value" not in caplog.text


def test_a_rejected_transfer_does_not_count_toward_the_fewest_runs():
    runs, psms = [with_crowd(run, [ION]) for run in "AB"], psm_table(psm("A", PEPTIDE, 500))
    table = group_xics(runs, psms, Grouping(min_runs=2, transfer_fdr=0)).table
    assert set(table["peptide"]) == {""}


def test_the_false_share_is_at_most_the_nominal_one(tmp_path):
    instrument = Instrument(scans=300, noise_peaks=20)
    truth = write_absent_proteins(tmp_path, 1, 150, Strangers(4000, 0.2), instrument=instrument)
    xics = list(extract_runs(find_runs([Input(tmp_path)])))
    groups = group_xics(xics, read_judged_psms([tmp_path]), Grouping(transfer_fdr=1))
    found = check_transfers(groups.table, pd.concat(xics), truth)
    assert found["false"].mean() > 0.06
    for nominal, power in ((0.01, 0.5), (0.05, 0.9)):
        kept = found.loc[found["transfer_q_value"] <= nominal, "false"]
        assert kept.mean() <= nominal
        assert np.sum(~kept) >= power * np.sum(~found["false"])
