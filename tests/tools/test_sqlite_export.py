import re
import sqlite3
from contextlib import closing
from pathlib import Path

import pandas as pd
import pytest

from protally_cli.main import main

MANUAL = Path(__file__).parents[2] / "docs" / "database.md"


def query(path, sql):
    with closing(sqlite3.connect(path)) as database:
        return pd.read_sql(sql, database)


@pytest.fixture(scope="module")
def counted(test_data, tmp_path_factory):
    study, out = test_data / "tpp", tmp_path_factory.mktemp("counted")
    options = ["--database", "--evidence", "--no-report", "--fasta", study / "proteins.fasta"]
    assert main(map(str, ["count", study, *options, "-o", out])) == 0
    return out


def test_the_file_is_sound_and_says_what_it_is(counted):
    database = counted / "counts.sqlite"
    assert query(database, "PRAGMA integrity_check").squeeze() == "ok"
    assert query(database, "PRAGMA foreign_key_check").empty
    assert query(database, "PRAGMA user_version").squeeze() == 1
    settings = dict(query(database, "SELECT * FROM settings").to_numpy())
    assert settings["proteins.min_combined_probability"] == "0.9"


def test_the_spectra_of_each_cell_add_up_to_its_total(counted):
    sql = """SELECT total_spectra, (SELECT count(*) FROM protein_spectra AS s
             WHERE s.protein = c.protein AND s.experiment = c.experiment) AS found
             FROM counts AS c"""
    cells = query(counted / "counts.sqlite", sql)
    assert len(cells) == 16 * 4
    assert (cells["found"] == cells["total_spectra"]).all()


def test_the_manuals_queries_answer_their_questions(counted):
    queries = re.findall(r"(?s)```sql\n(.*?)```", MANUAL.read_text())
    spectra, peptides, missing, sharers, enriched = (
        query(counted / "counts.sqlite", sql) for sql in queries
    )
    assert len(spectra) == 69
    assert peptides["adjusted_spectra"].sum() == pytest.approx(2.5)
    assert missing["fate"].tolist() == ["counted under O15377"]
    assert sharers["peptides"].iloc[0] > 0
    assert enriched["protein"].iloc[0] == "O80855"


def test_the_separate_tables_give_the_same_rows_in_any_order(
    protally, counted, test_data, tmp_path
):
    tables = [counted / f"{name}.tsv" for name in ("counts", "evidence", "account", "removed")]
    tables += sorted((test_data / "tpp").glob("*.pep.xml"))
    settings = "--settings", counted / "settings.json"
    protally("sqlite-export", *tables, *settings, "-o", tmp_path / "one")
    protally("sqlite-export", *reversed(tables), *settings, "-o", tmp_path / "other")
    assert (tmp_path / "one").read_bytes() == (tmp_path / "other").read_bytes()
    for name in ("settings", "spectra", "peptides", "counts", "evidence", "account", "removed"):
        sql = f"SELECT * FROM {name}"
        assert query(tmp_path / "one", sql).equals(query(counted / "counts.sqlite", sql)), name


def test_a_matrix_stands_for_counts_and_its_text_stays_text(protally, test_data, tmp_path):
    text = "'); DROP TABLE counts; --"
    (tmp_path / "matrix").write_text(f"protein\tdescription\tZoé's 1st\nA\t{text}\t3\n")
    genes = "--genes", test_data / "steps/genes.tsv"
    protally("sqlite-export", tmp_path / "matrix", *genes, "-o", tmp_path / "out")
    sql = """SELECT gene, experiment, total_spectra, counts.description
             FROM counts JOIN genes USING (protein)"""
    assert query(tmp_path / "out", sql).to_numpy().tolist() == [["AB", "Zoé's 1st", 3, text]]


def test_tables_of_several_analyses_are_refused(protally, counted, test_data, tmp_path):
    counts, out = counted / "counts.tsv", ("-o", tmp_path / "out")
    error = protally.fails("sqlite-export", counts, counted / "matrix.tsv", *out)
    assert "would list O15377 in control_001 twice" in error
    error = protally.fails("sqlite-export", counts, test_data / "steps/psms.tsv", *out)
    assert "spectra of one, but no counts" in error
    assert "not settings" in protally.fails("sqlite-export", counts, "--settings", counts, *out)
    assert not (tmp_path / "out").exists()


def test_negative_counts_are_refused_and_decoys_told(protally, tmp_path):
    header = "protein\texperiment\tlength\ttotal_spectra\tunique_spectra\tadjusted_spectra\tnsaf"
    arguments = "sqlite-export", tmp_path / "counts", "-o", tmp_path / "out"
    (tmp_path / "counts").write_text(f"{header}\tdecoy\nA\ta\t9\t-1\t1\t1\t1\tfalse\n")
    assert "A has -1 spectra in a" in protally.fails(*arguments)
    (tmp_path / "counts").write_text(f"{header}\nrev_A\ta\t9\t1\t1\t1\t1\n")
    protally(*arguments)
    assert query(tmp_path / "out", "SELECT decoy FROM counts").squeeze() == 1


def test_tables_that_lack_most_optional_columns_are_still_told(protally, test_data, tmp_path):
    tables = [test_data / "steps" / f"{name}.tsv" for name in ("counts", "proteins", "psms")]
    protally("sqlite-export", *tables, "-o", tmp_path / "study.sqlite")
    stored = query(tmp_path / "study.sqlite", "SELECT protein, length FROM proteins ORDER BY 1")
    assert stored.to_numpy().tolist() == [["A2", 100], ["B", 100]]
