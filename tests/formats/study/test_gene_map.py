import pytest

from protally.errors import DataError
from protally.formats.study.gene_map import read_gene_map
from saved_forms import FORMS, save


@pytest.mark.parametrize("form", FORMS)
def test_reads_every_saved_form(tmp_path, form):
    text = "NA|P01857|heavy chain, ä\nNA|P01859|\n001|P01859|other gene"
    assert read_gene_map(save(tmp_path, text, form)).to_numpy().tolist() == [
        ["NA", "P01857", "heavy chain, ä"],
        ["NA", "P01859", ""],
        ["001", "P01859", "other gene"],
    ]


@pytest.mark.parametrize(
    ("text", "known"),
    [
        ("g|a\ng|b", []),
        ("a|g\nb|g", ["sp|a|A_HUMAN"]),
        ("long words|a|g\nlong words|b|g", ["b"]),
        ("Accession|Gene Symbol\na|g\nb|g", []),
        ("Entry|Length|Gene Names (primary)\na|1|g\nb|2|g\nc|3|", []),
        ("g|a; b\ng|a", []),
    ],
)
def test_tells_which_column_is_which(tmp_path, text, known):
    genes = read_gene_map(save(tmp_path, text), known)
    assert genes[["gene", "protein"]].to_numpy().tolist() == [["g", "a"], ["g", "b"]]


@pytest.mark.parametrize("protein", ["P01857", "NP_000468.1", "ENSP00000295897", "AT1G01010.1"])
def test_knows_the_look_of_accessions(tmp_path, protein):
    assert read_gene_map(save(tmp_path, f"{protein}|ALB"))["gene"].tolist() == ["ALB"]


@pytest.mark.parametrize(
    ("text", "message"),
    [("ALB P02768", "only one column"), ("gene|protein\nALB|", "no row has both")],
)
def test_refuses_a_map_without_pairs(tmp_path, text, message):
    with pytest.raises(DataError, match=message):
        read_gene_map(save(tmp_path, text))
