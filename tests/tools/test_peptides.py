"""Peptides as rows, what one run holds, and the quality of runs."""

# ruff: noqa: E501

import numpy as np
import pandas as pd
import pytest

import protally as library
from ion_samples import table
from protally.analysis.quality.run_section import check_runs
from protally.analysis.quality.runs import RunQuality, missed_cleavages
from protally.proteins.sequences import coverage_table, located
from simulation.ion_studies import diann_report, simulate

STUDY = simulate(5)


def read(path):
    return pd.read_csv(path, sep="\t")


def test_peptides_of_ions_get_the_test_of_proteins(protally, tmp_path):
    diann_report(STUDY).to_csv(tmp_path / "report", sep="\t", index=False)
    STUDY.design.to_csv(tmp_path / "design", sep="\t", index=False)
    sequences = STUDY.areas.index.to_frame(index=False).groupby("protein")["peptide"].sum()
    (tmp_path / "fasta").write_text(
        "".join(f">{name}\nMR{text}\n" for name, text in sequences.items())
    )
    protally(
        "quantify",
        tmp_path / "report",
        "--fasta",
        tmp_path / "fasta",
        "--peptides",
        "-o",
        tmp_path / "out",
    )
    protally(
        "compare",
        tmp_path / "out/peptides.tsv",
        "--design",
        tmp_path / "design",
        "-o",
        tmp_path / "changes",
    )
    changes = read(tmp_path / "changes").sort_values(["protein", "position"])
    assert changes["position"].tolist() == [3, 15, 27] * 30
    assert changes["log2_fold_change"].tolist() == pytest.approx(
        np.repeat([2, -2, 2, -2, *[0] * 26], 3), abs=0.4
    )
    assert set(read(tmp_path / "out/coverage.tsv")["coverage"]) == {round(100 * 36 / 38, 1)}


def test_counted_peptides_go_to_a_matrix_a_comparison_and_mztab(protally, test_data, tmp_path):
    study = test_data / "knockout"
    protally(
        "count",
        study,
        "--fasta",
        study / "proteins.fasta",
        "--peptides",
        "--no-report",
        "-o",
        tmp_path,
    )
    peptides = read(tmp_path / "peptides.tsv").query("not decoy")
    protally("matrix", tmp_path / "peptides.tsv", "-o", tmp_path / "wide")
    spectra = peptides.groupby("experiment")["spectra"].sum()
    assert read(tmp_path / "wide")[spectra.index].sum().tolist() == spectra.tolist()
    protally(
        "compare",
        tmp_path / "peptides.tsv",
        "--design",
        study / "design.tsv",
        "-o",
        tmp_path / "changes",
    )
    assert set(read(tmp_path / "changes")["peptide"]) == set(peptides["peptide"])
    words = "--fasta", study / "proteins.fasta", "--peptides", tmp_path / "peptides.tsv"
    lines = protally("mztab-export", tmp_path / "counts.tsv", *words).out.splitlines()
    header, *rows = (line.split("\t") for line in lines if line.startswith(("PRH", "PRT")))
    exported = pd.DataFrame(rows, columns=header).set_index("accession")["protein_coverage"]
    own = read(tmp_path / "coverage.tsv").set_index("protein")["coverage"]
    assert (100 * exported[own.index].astype(float)).tolist() == pytest.approx(own.tolist())


@pytest.mark.parametrize(
    "text",
    [
        "Sequence | Proteins | Leading razor protein | Intensity | Intensity a | LFQ intensity a | Reverse\n AK | P1;P2 | P1 | 1 | 5000 | 1 | ~\n CK | ~ | REV__P1 | 1 | 7000 | 1 | +",
        "Peptide Sequence | Protein | a Spectral Count | a Intensity | a MaxLFQ Intensity\n AK | sp|P1|A | 1 | 5000 | 1\n CK | contam_P9 | 1 | 7000 | 1",
        "Protein.Group | Protein.Ids | Proteotypic | Modified.Sequence | Precursor.Charge | Precursor.Id | D:/a.raw\n P1 | P1 | 1 | AK | 2 | AK2 | 5000",
        "PG.ProteinGroups | PEP.StrippedSequence | [1] a.raw.PEP.Quantity\n P1 | AK | 5000",
        "peptide | protein | a\n AK | P1 | 5000",
    ],
    ids=["MaxQuant", "FragPipe", "DIA-NN", "Spectronaut", "plain"],
)
def test_other_programs_peptides_are_rows_too(protally, tmp_path, text):
    (tmp_path / "table").write_text(table(text))
    assert (
        protally("matrix", tmp_path / "table").out == "modified_peptide\tprotein\ta\nAK\tP1\t5000\n"
    )
    assert "table of peptides" in protally.fails("read-proteins", tmp_path / "table")


def test_maxquant_s_real_peptides_keep_their_intensities(reference):
    path = reference / "protein-tables/maxquant-egfr/peptides.txt"
    own = read(path).query("Reverse != '+' and Contaminant != '+'").set_index("Sequence")
    name = "HCC827_EGFR_TAP_1_run1"
    ours = library.read_quantities(path).query("experiment == @name").set_index("modified_peptide")
    assert ours["abundance"].fillna(0).to_dict() == own[f"Intensity {name}"].to_dict()


def test_coverage_and_weight_by_arithmetic(tmp_path):
    (tmp_path / "fasta").write_text(">A\nGGIKAAAKCC\n>B\nAAAK\n")
    database = library.read_fasta(tmp_path / "fasta")
    pairs = pd.DataFrame({"protein": list("AAAB"), "peptide": ["GGLK", "LKAA", "AAAK", "AAAK"]})
    found = coverage_table(located(pairs, database), database).set_index("protein")
    assert found[["coverage", "unique_coverage"]].to_numpy().tolist() == [[80, 60], [100, 0]]
    assert found.loc["B", "molecular_weight"] == round((3 * 71.08 + 128.17 + 18.02) / 1000, 2)


def test_one_real_run_shows_its_contents_and_its_poor_digest(protally, reference, tmp_path):
    study = reference / "iprg2016"
    log = protally(
        "count", study / "fragpipe/A1", "--fasta", study / "proteins.fasta", "-o", tmp_path
    ).err
    psms, (run,) = (
        read(study / "fragpipe/A1/psm.tsv"),
        read(tmp_path / "quality_mqc.tsv").itertuples(),
    )
    assert run.missed_cleavage_percent == pytest.approx(
        100 * (psms["Number of Missed Cleavages"] > 0).mean(), abs=1
    )
    assert run.charge_2_percent == pytest.approx(100 * (psms["Charge"] == 2).mean(), abs=0.5)
    assert run.half_minutes == pytest.approx(psms["Retention"].median() / 60, rel=0.05)
    exact = psms[(psms["Observed Mass"] - psms["Calculated Peptide Mass"]).abs() < 0.5]
    errors = 1e6 * (exact["Observed Mass"] / exact["Calculated Peptide Mass"] - 1)
    assert run.mass_error_ppm == pytest.approx(errors.median(), abs=0.3)
    assert "have a missed cleavage" in log
    assert "A map of the peptides" in (tmp_path / "report.html").read_text()


def test_only_a_known_enzyme_has_missed_cleavages():
    assert missed_cleavages(pd.Series(["AKAR", "AKPK", "AAR"])).tolist() == [1, 0, 0]
    assert missed_cleavages(pd.Series(["ARAK", "AKAK"])).tolist() == [0, 1]
    assert missed_cleavages(pd.Series(["AKAE", "ARAD"])).isna().all()


def test_drift_shows_only_along_the_design_s_order(tmp_path):
    study = simulate(1, proteins=100, replicates=6)
    order = np.random.default_rng(1).permutation(12)
    fading = type(study)(study.areas * 0.85**order, study.design)
    diann_report(fading).to_csv(tmp_path / "report", sep="\t", index=False)
    ions, design = library.read_ions(tmp_path / "report"), study.design.assign(run="")
    assert not list(check_runs(RunQuality.of_ions(ions, design).table))
    (doubt,) = check_runs(RunQuality.of_ions(ions, design.assign(order=order)).table)
    assert "drift in log2 signal" in doubt
