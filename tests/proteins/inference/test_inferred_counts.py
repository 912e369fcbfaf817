"""`protally count` with no protXML, against what is known to be in the sample."""

import pandas as pd
import pytest

from simulation.search import false_rows, write_search


@pytest.fixture
def count(protally, tmp_path):
    def count(*arguments):
        protally("count", *arguments, "--threads", 1, "--no-report", "-o", tmp_path / "out")
        return pd.read_csv(tmp_path / "out/counts.tsv", sep="\t")

    return count


def absent_pool_shares(counts, column):
    """Runs B hold only pool B, and runs C only pool A."""
    pools = counts["protein"].str.extract(r"_(pool[AB])$", expand=False)
    spectra = counts.groupby(["experiment", pools])[column].sum().unstack()
    shares = spectra.div(spectra.sum(axis=1), axis=0)
    return [*shares.loc[["B1", "B2", "B3"], "poolA"], *shares.loc[["C1", "C2", "C3"], "poolB"]]


@pytest.mark.parametrize("engine", ["fragpipe", "percolator"])
def test_iprg_2016_gives_absent_proteins_little(count, reference, engine, tmp_path):
    folder = reference / "iprg2016"
    tagged = ("--fasta", folder / "proteins.fasta", "--entrapment-tag", "_entrapment")
    counts = count(folder / engine, *tagged)
    assert min(absent_pool_shares(counts, "total_spectra")) > 0.2
    assert max(absent_pool_shares(counts, "adjusted_spectra")) <= 0.04

    false = counts["protein"].str.endswith("_entrapment")
    reported, caught = counts["protein"].nunique(), counts.loc[false, "protein"].nunique()
    account = pd.read_csv(tmp_path / "out/account.tsv", sep="\t")
    assert account["study_entrapment_fdr"][0] == pytest.approx(caught / reported)
    assert reported - caught >= 355
    # The others are in runs A and B alone, as true impurities of pool B would be.
    in_c = false & counts["experiment"].str.startswith("C") & (counts["total_spectra"] > 0)
    assert counts.loc[in_c, "protein"].nunique() <= 0.01 * reported
    assert caught / reported <= {"fragpipe": 0.03, "percolator": 0.02}[engine]


def test_comet_finds_albumin_in_the_bsa_runs(count, reference, tmp_path):
    folder = reference / "lcms/bsa"
    counts = count(folder, "--fasta", folder / "proteins.fasta.gz")
    top = counts[counts["rank"] == 1]
    assert top["experiment"].tolist() == ["BSA1", "BSA2", "BSA3"]
    assert top["protein"].str.contains("P02769").all()
    account = pd.read_csv(tmp_path / "out/account.tsv", sep="\t")
    assert account["accepted"].tolist() == [36, 37, 20]


def test_nsaf_is_dtaselects_but_for_the_proteins_cut_from_its_file(count, reference):
    path = reference / "formats/dtaselect/DTASelect-filter_V2_1_13.txt"
    loci = [line.split("\t") for line in path.read_text().splitlines() if line.startswith("sp|")]
    theirs = pd.Series({locus[0].split("|")[1]: float(locus[8]) for locus in loci})
    ours = count(path).set_index("protein")["nsaf"]
    theirs = theirs.drop("P63261")  # The two actins are one row.
    assert ours.to_dict() == pytest.approx((theirs / theirs.sum()).to_dict(), rel=1e-6)


def test_the_stated_protein_fdr_is_close_to_the_true_one(count, tmp_path):
    search = write_search(tmp_path, seed=0, proteins=8000, runs=2, spectra=30_000)
    count(*search.runs, "--fasta", search.fasta, "--psm-fdr", 0.05, "--protein-fdr", 0.05)
    for fdr in (0.01, 0.05):
        false = false_rows(tmp_path / "out/counts.tsv", search.present, fdr)
        assert len(false) > len(search.present) / 2
        # The false targets and the decoys are two Poisson counts.
        expected = fdr * len(false)
        assert false.sum() == pytest.approx(expected, abs=3 * (2 * expected) ** 0.5)


def test_with_isoforms_the_fdr_holds_for_members_and_alternatives_together(count, tmp_path):
    search = write_search(tmp_path, seed=0, proteins=3000, isoforms=2, runs=1, spectra=20_000)
    count(*search.runs, "--fasta", search.fasta)
    table = tmp_path / "out/counts.tsv"
    assert false_rows(table, search.present, 0.01).mean() > 0.04
    assert false_rows(table, search.present, 0.01, or_alternatives=True).mean() < 0.02
