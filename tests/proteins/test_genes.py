import pandas as pd
import pytest

from inference_samples import write_fasta
from protally.errors import DataError
from protally.formats.study.fasta import read_fasta
from protally.proteins.genes import gene_map_from_descriptions, gene_map_from_fasta, roll_up_genes
from protally.tables.identifications import PROTEINS


def table(*rows):
    """A protein table from dicts, whose `peptide` is a list."""
    rows = [{"members": row["protein"], "peptide": ["AAK"]} | row for row in rows]
    return PROTEINS.conform(pd.DataFrame(rows).explode("peptide"))


def gene_map(*pairs):
    return pd.DataFrame(pairs, columns=["gene", "protein"]).assign(description="")


def peptides(genes):
    return genes.groupby("protein")["peptide"].agg(list).to_dict()


def test_a_gene_has_all_peptides_the_best_probability_and_the_mean_length():
    first = {"protein": "P1", "members": "P1;P2", "member_lengths": "100;200", "length": 100}
    first |= {"peptide": ["AAK", "DDK"], "probability": 0.9, "entry": "1-a", "description": "One"}
    second = {"protein": "P3", "length": 600, "peptide": ["DDK", "EEK"], "probability": 1.0}
    second |= {"entry": "1-b", "flag": "in control"}
    genes = roll_up_genes(table(first, second), gene_map(("G", "P1"), ("G", "P2"), ("G", "P3")))
    assert peptides(genes) == {"G": ["AAK", "DDK", "EEK"]}
    expected = {"members": "P1;P2;P3", "member_lengths": "100;200;600", "length": 300}
    expected |= {"probability": 1, "entry": "1-a;1-b", "description": "One", "flag": "in control"}
    assert genes.iloc[0][list(expected)].to_dict() == expected


def test_unmapped_proteins_and_decoys_keep_their_names(caplog):
    proteins = table({"protein": "P1"}, {"protein": "P2"}, {"protein": "rev_P1", "decoy": True})
    genes = roll_up_genes(proteins, gene_map(("G", "P1"), ("G", "rev_P1")))
    assert genes["protein"].tolist() == ["G", "P2", "rev_P1"]
    assert "1 of 2 proteins have no gene, and keep their own names: P2" in caplog.text


def test_an_unmapped_member_takes_no_peptides_from_its_entrys_gene():
    genes = roll_up_genes(table({"protein": "P1", "members": "P1;P2"}), gene_map(("G", "P2")))
    assert peptides(genes) == {"G": ["AAK"]}


def test_a_protein_named_like_a_gene_joins_it():
    proteins = table({"protein": "P1"}, {"protein": "G", "peptide": ["DDK"]})
    genes = roll_up_genes(proteins, gene_map(("G", "P1")))
    assert peptides(genes) == {"G": ["AAK", "DDK"]}
    assert set(genes["members"]) == {"G;P1"}


def test_a_protein_under_two_genes_gives_its_peptides_to_both(caplog):
    genes = roll_up_genes(table({"protein": "P1"}), gene_map(("G", "P1"), ("H", "P1")))
    assert peptides(genes) == {"G": ["AAK"], "H": ["AAK"]}
    assert "under several genes" in caplog.text


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ("P01857", "sp|P01857|IGHG1_HUMAN"),
        ("P01857-2", "P01857"),
        ("A0A024R161-2", "A0A024R161"),
        ("NP_000468.1", "NP_000468"),
        ("ENSP00000295897", "ENSP00000295897.4"),
    ],
)
def test_other_spellings_of_an_accession_are_found(ours, theirs):
    assert peptides(roll_up_genes(table({"protein": ours}), gene_map(("G", theirs)))).keys() == {
        "G"
    }


def test_a_map_of_other_proteins_is_refused():
    with pytest.raises(DataError, match=r"none of the proteins, such as m\.1; it names .* m\.2"):
        roll_up_genes(table({"protein": "m.1"}), gene_map(("G", "m.2")))


def test_a_gene_name_that_two_organisms_use_is_reported(caplog):
    proteins = table(
        {"protein": "P02768", "description": "Albumin OS=Homo sapiens OX=9606 GN=ALB PE=1"},
        {"protein": "P02769", "description": "Albumin OS=Bos taurus OX=9913 GN=ALB PE=1"},
    )
    assert peptides(roll_up_genes(proteins, gene_map_from_descriptions(proteins))) == {
        "ALB": ["AAK"]
    }
    assert "several organisms, which may be contaminants: ALB" in caplog.text


def test_headers_with_no_genes_are_refused(tmp_path):
    database = read_fasta(write_fasta(tmp_path / "own.fasta", {"contig_1": "MAAK"}))
    with pytest.raises(DataError, match=r"no FASTA header names a gene.*--genes"):
        gene_map_from_fasta(database)
