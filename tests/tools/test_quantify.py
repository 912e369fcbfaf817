"""DIA and reporter studies, against a simulation's truth, arithmetic and known mixtures."""

import numpy as np
import pandas as pd
import pytest

from simulation.ion_studies import diann_report, discoverer_psms, simulate

STUDY = simulate(5)
TRUTH = [2, -2, 2, -2, *[0] * 26]


def read(path):
    return pd.read_csv(path, sep="\t", index_col="protein")


@pytest.fixture
def quantify(protally, tmp_path):
    def run(*tables, design=None, fails=False):
        paths = [tmp_path / f"{number}.tsv" for number in range(len(tables) + 1)]
        for path, table in zip(paths, (design, *tables), strict=True):
            if table is not None:
                table.to_csv(path, sep="\t", index=False)
        designed = ("--design", paths[0]) * (design is not None)
        words = "quantify", *paths[1:], *designed, "-o", tmp_path / "out"
        return protally.fails(*words) if fails else protally(*words).err

    return run


def assert_true_changes(folder):
    changes = read(folder / "out/changes.tsv").sort_index()
    assert changes["log2_fold_change"].tolist() == pytest.approx(TRUTH, abs=0.35)
    assert (changes["q_value"][:4] < 0.05).all()


def test_a_study_in_two_dia_reports(quantify, tmp_path):
    report = diann_report(STUDY)
    first = report["Run"].str.endswith("1")
    quantify(report[first], report[~first], design=STUDY.design)
    assert_true_changes(tmp_path)
    assert "several of the tables have the runs" in quantify(report, report[first], fails=True)


def test_a_pool_joins_plexes_that_share_no_condition(quantify, tmp_path):
    psms, annotation = discoverer_psms(STUDY, 5)
    assert "is empty" in quantify(psms, design=annotation.replace("127N", ""), fails=True)
    annotation.iloc[0, annotation.columns.get_loc("Condition")] = "CONTROL"
    quantify(psms, design=annotation)
    assert_true_changes(tmp_path)
    assert "plex1_128N" not in read(tmp_path / "out/matrix.tsv")


def test_without_a_pool_each_plex_is_a_block(quantify, tmp_path):
    """Both plexes have both conditions, unevenly, so their equal means hide part of each change."""
    swapped = {"control_3": "treated", "treated_3": "control"}
    mixed = STUDY.design["experiment"].map(swapped).fillna(STUDY.design["condition"])
    psms, about = discoverer_psms(type(STUDY)(STUDY.areas, STUDY.design.assign(condition=mixed)), 5)
    about = about[about["Condition"] != "Norm"]
    design = {
        "experiment": about["Mixture"].str.replace("plex", "F") + "_" + about["Channel"],
        "condition": about["BioReplicate"].str[:-2],
    }
    log = quantify(psms.drop(columns="Abundance: 128N"), design=pd.DataFrame(design))
    assert "each plex is a batch" in log
    assert_true_changes(tmp_path)


def test_plexes_without_a_pool_cannot_compare_their_conditions(quantify, tmp_path):
    psms, annotation = discoverer_psms(STUDY, 5)
    log = quantify(psms, design=annotation.replace("Norm", "Empty"))
    assert "no conditions were compared" in log


def test_one_plex_may_be_described_by_its_channels(quantify, tmp_path):
    psms = discoverer_psms(STUDY, 5)[0].query("`File ID` == 'F1'")
    channels = ["126", "127N", "127C", "128N"]
    quantify(psms, design=pd.DataFrame({"experiment": channels, "condition": list("aabb")}))
    assert set(channels) <= set(read(tmp_path / "out/matrix.tsv"))


def test_an_empty_channel_is_no_sample(quantify, tmp_path):
    psms = discoverer_psms(STUDY, 5)[0].query("`File ID` == 'F1'")
    log = quantify(psms.assign(**{"Abundance: 128C": 0.03 * psms["Abundance: 127C"]}))
    assert "F1_128C: under 5% of the usual signal" in log
    assert read(tmp_path / "out/abundance.tsv")["experiment"].nunique() == 4


def test_fractions_are_not_taken_for_plexes(quantify, tmp_path):
    psms = discoverer_psms(STUDY, 5)[0].query("`File ID` == 'F1'")
    late = (psms["First Scan"] % 2).map({0: "1", 1: "2"})
    psms = psms.assign(**{"Spectrum File": "f" + late + ".raw"})
    assert "few ions in common" in quantify(psms.assign(**{"File ID": "F" + late}), fails=True)
    quantify(psms.assign(**{"File ID": "F1." + late}))
    assert read(tmp_path / "out/abundance.tsv")["experiment"].nunique() == 4


def test_fragments_follow_the_amount_despite_interference(protally, reference, tmp_path):
    study = reference / "dia/bruderer"
    protally("xic-quantify", study / "ions.tsv.gz", "--normalisation=none", "-o", tmp_path / "out")
    levels = pd.read_csv(study / "levels.tsv", sep="\t", index_col="group").loc["mix2"]
    table = read(tmp_path / "out").join(read(study / "truth.tsv")).query("group == 'mix2'")
    table = table.reset_index().merge(pd.read_csv(study / "design.tsv", sep="\t"))
    slopes = [
        np.polyfit(levels[rows["condition"]], np.log2(rows["abundance"]), 1)[0]
        for _, rows in table.dropna(subset="abundance").groupby("protein")
    ]
    assert slopes == pytest.approx([1] * 5, abs=0.15)


def test_shared_peptides_do_not_flatten_the_ceruloplasmins(protally, reference, tmp_path):
    protally("quantify", reference / "tmt/ceruloplasmin/msstatstmt.csv.gz", "-o", tmp_path)
    matrix = read(tmp_path / "matrix.tsv")
    ratios = np.log2(matrix["plex1_117"] / matrix["plex1_114"])
    assert ratios["P13635"] > 2.6
    assert ratios["Q61147"] < -2.6
    assert abs(ratios["P00450"]) < 0.3


def test_a_study_beyond_the_limit_is_refused(protally, test_data, tmp_path, monkeypatch):
    monkeypatch.setattr("protally.tables.matrix.MOST_CELLS", 200)
    protally("xic-quantify", test_data / "dia/report.tsv")  # Its 90 ions make no matrix.
    monkeypatch.setattr("protally.tables.matrix.MOST_CELLS", 100)
    error = protally.fails("quantify", test_data / "dia/report.tsv", "-o", tmp_path)
    assert "proteins by runs are 30 by 6, over the limit of 100 values" in error
    error = protally.fails("report", test_data / "spike/counts.tsv", "-o", tmp_path / "a.html")
    assert "rows by experiments are 67 by 10, over the limit" in error
