"""The whole method against simulated truth, and against other programs on real runs."""

import numpy as np
import pandas as pd
import pytest
from lxml import etree

from protally.abundance.quantify import quantify_proteins
from protally.abundance.settings import Quantification
from protally.files.inputs import Input
from protally.psms.accepted import read_judged_psms
from protally.xic.extraction.extract import extract_xics
from protally.xic.grouping.group import group_xics
from protally.xic.inputs import extract_runs, find_runs
from protally.xic.pairs.labels import parse_labels
from protally.xic.pairs.pair import pair_xics
from simulation.lcms_scoring import log_log_fits, match_pairs
from simulation.lcms_studies import LABELLINGS, write_dilution_series, write_labelled_run


@pytest.fixture(scope="module")
def dilution_series(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dilution")
    truth = write_dilution_series(folder, seed=2009, background=30, replicates=2)
    return group_xics(extract_runs(find_runs([Input(folder)])), read_judged_psms([folder])), truth


OUTWEIGHED = pytest.mark.xfail(
    strict=True, reason="three bright ions with interference outweigh five faint, clean ones"
)


@pytest.mark.parametrize("method", ["best-group", pytest.param("weighted", marks=OUTWEIGHED)])
def test_a_dilution_series_is_as_linear_as_in_the_paper(dilution_series, method):
    groups, truth = dilution_series
    fit = log_log_fits(quantify_proteins(groups.table, Quantification(method)), truth)
    assert fit["points"].tolist() == [12] * 6
    assert fit["r2"].min() >= 0.97
    assert fit["slope"].between(0.85, 1.15).all()


@pytest.mark.parametrize(
    ("label", "proteins", "recall"),
    [("D5-propionyl", 3, 1.0), *((label, 30, 0.95) for label in LABELLINGS)],
)
def test_simulated_pairs(tmp_path, label, proteins, recall):
    """The paper found all of 22 pairs, with a precision of 92%. Crowded runs lose a few."""
    truth = write_labelled_run(tmp_path / "run.mzML", 2009, label, proteins)
    pairs = pair_xics([extract_xics(tmp_path / "run.mzML")], parse_labels(label.split(",")))
    right = match_pairs(pairs, truth)
    assert right["known"].nunique() / len(truth) >= recall
    assert right["found"].nunique() / len(pairs) >= 0.92
    assert np.log2(right["heavy_to_light"] / right["heavy_to_light_known"]).abs().median() < 0.1


@pytest.fixture(scope="module")
def bsa(reference):
    runs = list(extract_runs(find_runs([Input(reference / "lcms/bsa")])))
    return pd.concat(runs), group_xics(runs, read_judged_psms([reference / "lcms/bsa"]))


def test_as_many_psms_fall_in_an_xic_as_in_biosaur2s_features(bsa):
    alignments = bsa[1].alignments
    assert alignments["psms"].tolist() == [36, 37, 20]
    assert alignments["psms_in_xics"].sum() >= 87


def test_a_study_of_one_protein_keeps_its_few_transfers(bsa):
    alignments = bsa[1].alignments
    assert alignments["transfers"].sum() >= 15 > 3 >= alignments["transfers_rejected"].sum()


def test_the_shift_is_that_of_the_shared_peptides(bsa):
    shifts = bsa[1].alignments.set_index("run")["shift"].fillna(0)
    assert shifts["BSA1"] - shifts["BSA2"] == pytest.approx(71, abs=10)


def test_areas_correlate_as_well_as_biosaur2s(bsa):
    """Its features all have isotopes, so the XICs that are compared have them too."""
    xics, groups = bsa
    with_isotopes = xics.loc[xics["charge"].notna(), ["run", "xic"]]
    features = groups.table.astype({"run": "str"}).merge(with_isotopes)
    logs = np.log(features.pivot_table(index="group", columns="run", values="area"))
    correlations = logs.corr(min_periods=500).to_numpy()[np.triu_indices(3, 1)]
    assert (correlations >= [0.82, 0.73, 0.83]).all()


def openms_pairs(path):
    for pair in etree.parse(path).iter("consensusElement"):
        light, heavy = ({k: float(v) for k, v in side.items()} for side in pair.iter("element"))
        places = {"light_mz": light["mz"], "heavy_mz": heavy["mz"], "time": light["rt"]}
        yield places | {"charge": int(light["charge"]), "heavy_to_light": heavy["it"] / light["it"]}


def test_most_of_openms_pairs_are_found_with_like_ratios(reference):
    known, differences = 0, []
    for number, label in ((1, "Dimethyl8"), (2, "Lys8,Arg10"), (9, "6.03705")):
        stem = reference / f"lcms/labelled/FeatureFinderMultiplex_{number}"
        theirs = pd.DataFrame(openms_pairs(f"{stem}_output.consensusXML"))
        xics = extract_xics(stem.with_name(f"{stem.name}_input.mzML"))
        both = match_pairs(pair_xics([xics], parse_labels(label.split(","))), theirs)
        both = both.drop_duplicates("known")
        known += len(theirs)
        differences += np.log2(both["heavy_to_light"] / both["heavy_to_light_known"]).tolist()
    assert known == 35
    assert len(differences) >= 0.9 * known
    assert np.median(np.abs(differences)) < 0.25
