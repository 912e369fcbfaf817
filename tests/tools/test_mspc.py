import pandas as pd
import pytest

from engine_samples import MORPHEUS_GROUPS, save

GROUPS = {
    "P1 one": "AAKSSKTTK" + "G" * 1,
    "P2 two;; P3 three": "CCKSSKEEK" + "G" * 6 + ";; CCKSSKEEK" + "G" * 16,
    "P4 four": "DDKTTK" + "G" * 4,
    "P5 only shared": "EEKG",
    "DECOY_P1 one": "WWKGG",
}
# P1 shares SSK with P2 and TTK with P4. P5 has nothing of its own, which makes EEK unique to P2.
SPECTRA = {"AAK": 6, "CCK": 2, "DDK": 1, "SSK": 9, "TTK": 2, "EEK": 1, "WWK": 1}
PSM_HEADER = (
    "Filename\tSpectrum Number\tPrecursor Charge\tPeptide Sequence\tProtein Description"
    "\tMorpheus Score\tDecoy?\tQ-Value (%)\n"
)


def write_search(folder, datasets=("a.raw",), prefix="a."):
    """Every run gets SPECTRA, and one more of AAK whose q-value is exactly 1%."""
    matches = [(p, 0.5) for p, n in SPECTRA.items() for _ in range(n)] + [("AAK", 1)]
    psms = (
        f"{run}\t{scan}\t2\tK.{peptide}.A\tP\t9\tFalse\t{q}\n"
        for run in datasets
        if run.endswith(".raw")
        for scan, (peptide, q) in enumerate(matches, start=1)
    )
    groups = (f"{name}\t{sequence}\t9\tFalse\t0.5\n" for name, sequence in GROUPS.items())
    save(folder, PSM_HEADER + "".join(psms), f"{prefix}PSMs.tsv")
    header = MORPHEUS_GROUPS.splitlines(True)[0]
    save(folder, header + "".join(groups), f"{prefix}protein_groups.tsv")
    rows = "".join(f"{dataset}\t9\t99\t\n" for dataset in datasets)
    return save(folder, f"Dataset\tProteins\tMS/MS Spectra\n{rows}", "summary.tsv")


@pytest.fixture
def mspc(protally, tmp_path):
    """Run on the search above, and return the table of the run `a`."""

    def run(*options):
        protally("mspc", write_search(tmp_path), *options, "-o", tmp_path / "out")
        return read(tmp_path / "out/a_NSAF_Sumary.tsv")

    return run


def read(path):
    return pd.read_csv(path, sep="\t", skiprows=1).iloc[:, :-1]


@pytest.mark.parametrize(
    ("study", "expected", "options"),
    [
        ("bsa", "expected", []),
        ("simulated", "expected", []),
        ("simulated", "expected-two-peptides", ["--min-unique-peptides", 2]),
    ],
)
def test_every_table_is_mspc_s_own(protally, reference, tmp_path, study, expected, options):
    folder = reference / "morpheus" / study
    protally("mspc", folder / "search/summary.tsv", *options, "-o", tmp_path)
    ours, theirs = (
        {p.name: p.read_bytes() for p in f.iterdir()} for f in (tmp_path, folder / expected)
    )
    assert ours == theirs


def test_shared_spectra_are_pooled(mspc):
    table = mspc()
    assert list(table["ProteinGroup"].str[:2]) == ["P1", "P2", "P4", "DE"]
    assert list(table["UniquePsms"]) == [6, 3, 1, 1]
    assert list(table["SharedPsms"]) == [11, 9, 2, 0]
    assert list(table["UniquePeptides"]) == [3, 3, 2, 1]
    corrected = [6 + 11 * 6 / 10, 3 + 9 * 3 / 9, 1 + 2 * 1 / 7, 1]
    assert list(table["TotalCorrectedPsms"]) == pytest.approx(corrected)
    per_residue = pd.Series(corrected) / [10, 20, 10, 5]
    assert list(table["dNSAF"]) == pytest.approx(list(per_residue / per_residue.sum()))


def test_a_group_with_too_few_peptides_claims_nothing(mspc):
    table = mspc("--min-unique-peptides", 3)
    assert list(table["TotalCorrectedPsms"]) == pytest.approx([6 + 11 * 6 / 9, 3 + 9 * 3 / 9])


def test_a_looser_fdr_and_a_choice_of_factors(mspc):
    table = mspc("--psm-fdr", 0.011, "--factors", "dNSAF,uNSAF")
    assert table["UniquePsms"][0] == 7
    assert list(table.columns[-3:]) == ["TotalCorrectedPsms", "uNSAF", "dNSAF"]


def test_a_whitelist_labels_targets_after_normalising(mspc, tmp_path, caplog):
    table = mspc("--whitelist", save(tmp_path, "P3,Beta\nP1,=Alpha\nP9,None\n", "list.csv"))
    assert list(table["WhiteListID"]) == ["'=Alpha", "Beta"]
    assert list(read(tmp_path / "out/NSAF_Summary.tsv")["WhiteListID"]) == ["'=Alpha", "Beta"]
    assert list(table["NSAF"]) == list(mspc()["NSAF"][:2])
    assert "in no group's description: P9" in caplog.text


def test_folders_pool_their_runs_and_no_file_overwrites_another(protally, tmp_path):
    runs = ["/d/A/1.raw", "/d/A/2.raw", "/d/A/B/1.raw", "/d/C/a.raw", "/d/C/empty.mzML"]
    write_search(tmp_path, [*runs, "/d/A", "/d/A*", "AGGREGATE"], "aggregate.")
    printed = protally("mspc", tmp_path, "-o", tmp_path / "out")
    tables = (tmp_path / "out").glob("*_Sumary.tsv")
    found = {p.name.partition("_NSAF")[0]: read(p)["UniquePsms"].head(1).sum() for p in tables}
    assert found == {"A_1": 6, "2": 6, "B_1": 6, "a": 6, "empty": 0, "A_2": 12, "A_3": 18}
    assert "has no PSMs of empty" in printed.err


@pytest.mark.parametrize(
    ("options", "cause", "status"),
    [
        (["--psm-fdr", 1], "write 1% as 0.01", 2),
        (["--factors", "dnsaf"], "did you mean dNSAF?", 2),
        (["--psm-fdr", 0.005], "no PSM has a q-value below 0.005", 1),
        (["--protein-fdr", 0.005], "no protein group has a q-value below 0.005", 1),
        (["--psms", "a.protein_groups.tsv"], "not Morpheus's table of PSMs", 1),
        (["--psms", "other/b.PSMs.tsv"], "the summary does not list b", 1),
    ],
)
def test_refusals(protally, tmp_path, monkeypatch, options, cause, status):
    monkeypatch.chdir(tmp_path)
    write_search(tmp_path / "other", ["b.raw"], "b.")
    error = protally.fails("mspc", write_search(tmp_path), *options, "-o", "out", status=status)
    assert cause in error
    assert not (tmp_path / "out").exists()


def test_a_missing_table_is_named(protally, tmp_path):
    error = protally.fails("mspc", write_search(tmp_path, prefix="x."), "-o", tmp_path / "out")
    assert "no a.PSMs.tsv or aggregate.PSMs.tsv or PSMs.tsv beside this summary" in error


def test_count_shares_the_same_search_peptide_by_peptide(protally, tmp_path):
    write_search(tmp_path / "search")
    protally("count", tmp_path / "search", "--psm-fdr", 0.009, "-o", tmp_path / "out")
    counts = pd.read_csv(tmp_path / "out/counts.tsv", sep="\t", index_col="protein")
    assert counts["adjusted_spectra"]["P1"] == pytest.approx(6 + 9 * 6 / 8 + 2 * 6 / 7)
    assert counts["adjusted_spectra"].sum() == pytest.approx(21)
