import json
import re
import shutil
import sqlite3
from contextlib import closing

import pandas as pd
import pytest

from protally.files import text
from protally.files.sheets.tsv import read_table
from protally.formats.study import fasta
from protally.tables.counts import ACCOUNT, COUNTS

COMBINED = "interact-COMBINED.prot.xml"


@pytest.fixture
def study(test_data, tmp_path):
    return shutil.copytree(test_data / "tpp", tmp_path / "study")


@pytest.fixture
def count(protally, tmp_path):
    def run(*arguments, out=tmp_path / "out"):
        protally("count", *arguments, "--no-report", "-o", out)
        return read_table(out / "counts.tsv", COUNTS)

    return run


def edit(folder, pattern, replacement, files="*.xml"):
    for path in folder.glob(files):
        path.write_text(re.sub(pattern, replacement, path.read_text()))


def errors(counts, truth):
    truth = pd.read_csv(truth, sep="\t")
    members = counts.assign(protein=counts["members"].str.split(";"), row=counts.index)
    true = members.explode("protein").merge(truth).groupby("row")["spectra"].sum()
    true = true.reindex(counts.index, fill_value=0)
    return [(counts[name] - true).abs().sum() for name in ("adjusted_spectra", "total_spectra")]


@pytest.mark.parametrize("way", ["--peptides", "--infer", "--genes-from-headers"])
def test_a_database_too_large_to_hold_gives_the_same_counts(count, study, monkeypatch, way):
    arguments = study, "--fasta", study / "proteins.fasta", "--empai", "trypsin", way
    whole = count(*arguments)
    monkeypatch.setattr(text, "BLOCK_CHARACTERS", 5000)
    monkeypatch.setattr(fasta, "HELD_BYTES", 0)
    monkeypatch.setattr(fasta, "LEADING_RESIDUES", 5000)
    pd.testing.assert_frame_equal(count(*arguments), whole)


def test_everything_is_written(protally, study, tmp_path):
    extras = ["--evidence", "--peptides", "--members", "--database", "--figures"]
    protally("count", study, "--min-peptides", 2, *extras, "-o", out := tmp_path / "new" / "out")
    tables = ["account", "counts", "evidence", "matrix", "members", "peptides", "removed"]
    others = {"counts.sqlite", "figures.pdf", "quality_mqc.tsv", "report.html", "settings.json"}
    assert {path.name for path in out.glob("[!.]*")} == {f"{name}.tsv" for name in tables} | others
    assert json.loads((out / "settings.json").read_text())["proteins"]["min_peptides"] == 2
    assert "and at least 2 peptides." in (out / "report.html").read_text()
    with closing(sqlite3.connect(out / "counts.sqlite")) as database:
        assert database.execute("SELECT count(*) FROM spectra").fetchone() == (4 * 170,)


def test_accepted_spectra_are_those_that_the_file_gives_half_a_chance(count, study, tmp_path):
    count(study)
    text = (study / "interact-control_001.pep.xml").read_text()
    probabilities = re.findall(r'peptideprophet_result probability="(.*?)"', text)
    first = read_table(tmp_path / "out" / "account.tsv", ACCOUNT).iloc[0]
    assert first["accepted"] == sum(float(probability) >= 0.5 for probability in probabilities)


@pytest.mark.parametrize("genes", [False, True])
def test_the_tools_in_a_row_give_the_same_bytes(
    protally, count, study, tmp_path, monkeypatch, genes
):
    monkeypatch.chdir(tmp_path)
    fasta, gene_map = study / "proteins.fasta", ["--genes", study / "gene2prot.tsv"] * genes
    count(study, "--fasta", fasta, "--evidence", *gene_map)
    names = [f"{condition}_00{n}" for condition in ("treated", "control") for n in (2, 1)]
    for name in names:
        protally("read-psms", study / f"interact-{name}.pep.xml", "-o", f"{name}.psms")
        protally("read-groups", study / f"interact-{name}.prot.xml", "-o", f"{name}.groups")
    protally("read-groups", study / COMBINED, "-o", "groups")
    protally("filter", "groups", "--removed", "removed.tsv", "-o", "kept")
    own_groups = [f"{name}.groups" for name in names]
    protally("select-representative", "kept", "--experiment-groups", *own_groups, "-o", "proteins")
    if genes:
        protally("gene-rollup", "proteins", *gene_map, "-o", "genes")
    extras = ["--evidence", "evidence.tsv", "--account", "account.tsv"]
    psms = [f"{name}.psms" for name in names]
    protally("adjust-counts", "genes" if genes else "proteins", *psms, *extras, "-o", "adjusted")
    protally("nsaf", "adjusted", "--fasta", fasta, "-o", "counts.tsv")
    protally("matrix", "counts.tsv", "-o", "matrix.tsv")
    for table in ("counts", "matrix", "account", "evidence", "removed"):
        stepwise, chained = (folder / f"{table}.tsv" for folder in (tmp_path, tmp_path / "out"))
        assert stepwise.read_bytes() == chained.read_bytes(), table


def test_the_tools_in_a_row_infer_the_same_proteins(protally, count, study, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    fasta, searches = ("--fasta", study / "proteins.fasta"), sorted(study.glob("*.pep.xml"))
    count(*searches, *fasta, "--psm-fdr", 0.05)
    psms = [search.name for search in searches]
    for search in searches:
        protally("read-psms", search, "-o", "read")
        protally("filter-psms", "read", "--psm-fdr", 0.05, "-o", search.name)
    protally("infer-proteins", *psms, *fasta, "-o", "groups")
    protally("filter", "groups", "-o", "kept")
    protally("select-representative", "kept", "-o", "proteins")
    protally("adjust-counts", "proteins", *psms, "-o", "adjusted")
    assert protally("nsaf", "adjusted", *fasta).out == (tmp_path / "out/counts.tsv").read_text()


def test_order_and_threads_change_no_byte(count, study, tmp_path):
    count(study, "--threads", 1, out=tmp_path / "one")
    count(*sorted(study.glob("*.xml"), reverse=True), "--threads", 3, out=tmp_path / "three")
    for name in ("counts.tsv", "matrix.tsv", "account.tsv", "removed.tsv"):
        assert (tmp_path / "one" / name).read_bytes() == (tmp_path / "three" / name).read_bytes()


def test_adjusted_counts_are_nearer_the_truth(count, test_data):
    adjusted, total = errors(count(test_data / "tpp"), test_data / "tpp" / "truth.tsv")
    assert adjusted < total


def test_a_design_merges_fractions(count, study):
    apart = count(study)
    runs = [f"{name[:-4]}\t{name}.raw" for name in apart["experiment"].unique()]
    (study / "fractions.tsv").write_text("\n".join(["experiment\trun", *runs]))
    merged = count(study, "--design", study / "fractions.tsv")
    summed = apart.groupby(["protein", apart["experiment"].str[:-4]])["total_spectra"].sum()
    assert merged["total_spectra"].tolist() == summed.tolist()


def test_names_stay_as_the_user_spells_them(count, study):
    name = "1 \"é\" 'x'=y"
    named = f"{name}={study / 'interact-control_001.pep.xml'}"
    assert set(count("--named", named, "--combined", study / COMBINED)["experiment"]) == {name}


def test_with_no_lengths_it_still_counts(count, study, caplog):
    edit(study, r'<parameter name="prot_length".*', "")
    counts = count(study)
    assert counts["total_spectra"].sum() > 0
    assert counts["nsaf"].isna().all()
    assert "NSAF is left empty" in caplog.text


def test_a_combined_file_of_other_spectra_is_spoken_of(count, study, caplog):
    edit(study, r'(?<= peptide=")[AGS]', "W", files="*treated_002.pep.xml")
    count(study)
    assert re.search(
        r"lacks the peptides of many accepted spectra \(\d+% in treated_002\)", caplog.text
    )


@pytest.mark.parametrize(
    ("files", "pattern", "replacement", "cause"),
    [
        ("*treated_001.pep.xml", r"(?s)(?<=^.{9000}).*", "", r"treated_001\.pep\.xml, line \d+"),
        (COMBINED, r"(?s)<protein_group .*</protein_group>", "", "no protein groups"),
        (COMBINED, r' probability="[\d.]+"', ' probability="0.5"', "probability below 0.9: \\d+"),
        (COMBINED, r'"prot_length" value="\d*[1-5]"', '"prot_length" value="0"', "no length for"),
        ("*.pep.xml", r' probability="[\d.]+"', ' probability="0.1"', "none of the 680"),
    ],
)  # fmt: skip
def test_bad_input_gets_one_line_and_leaves_nothing(
    protally, study, tmp_path, files, pattern, replacement, cause
):
    edit(study, pattern, replacement, files)
    assert re.search(cause, protally.fails("count", study, "-o", tmp_path / "out"))
    assert not (tmp_path / "out").exists()


def test_the_simulated_reference_study_is_counted_nearer_its_truth(count, reference):
    study = reference / "abacus" / "simulated" / "study"
    adjusted, total = errors(count(study, "--fasta", study / "proteins.fasta"), study / "truth.tsv")
    assert adjusted < total


# The combined file of bsa was made from run 8168 alone, so it lacks peptides of the other run.
@pytest.mark.parametrize(
    ("name", "run", "cut"), [("bsa", "8168", 0.9), ("raft", "raft", 0.9), ("groups", "real", 0.99)]
)
def test_total_counts_of_real_files_agree_with_abacus(count, reference, name, run, cut):
    folder = reference / "abacus" / name
    abacus = pd.read_csv(folder / "expected" / "default.tsv", sep="\t", index_col="PROTID")
    theirs = abacus.filter(like=f"{run.upper()}_NUMSPECSTOT").squeeze(axis=1)
    files = folder.glob("study/*COMBINED*"), folder.glob(f"study/*{run}*.pep.xml")
    rules = "--min-psm-probability", 0.5, "--min-best-peptide-probability", cut
    counts = count(*files[0], *files[1], *rules)
    members = counts.assign(protein=counts["members"].str.split(";")).explode("protein")
    ours = members[members["experiment"] == run].set_index("protein")["total_spectra"]
    assert ours[theirs.index].to_dict() == theirs.to_dict()
