import gzip

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pyteomics import fasta

from inference_samples import write_fasta
from protally.errors import DataError
from protally.files import text
from protally.formats.study import fasta as fasta_module
from protally.formats.study.fasta import Fasta, look_up, read_fasta

CLEAN = ">sp|P1|ONE_HUMAN Première GN=ONE\nMKAAD\nEEK\n>two\nMFFK\n"


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("fasta") / "dataset.dat"

    def read(content):
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_fasta(path)

    return read


def test_columns(read):
    assert read(CLEAN).to_dict("list") == {
        "name": ["sp|P1|ONE_HUMAN", "two"],
        "protein": ["P1", "two"],
        "description": ["Première GN=ONE", ""],
        "gene": ["ONE", ""],
        "sequence": ["MKAADEEK", "MFFK"],
        "length": [8, 4],
    }


FORMS = {
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "BOM": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.encode("utf-16"),
    "Latin-1": CLEAN.encode("latin-1"),
    "gzip": gzip.compress(CLEAN.encode()),
    "no last line end": CLEAN.strip(),
    "empty lines": "\n" + CLEAN.replace("\n", "\n\n"),
    "trailing spaces": CLEAN.replace("\n", " \t\n"),
    "stops": CLEAN.replace("K\n", "K*\n"),
    "lower case": CLEAN.replace("MKAAD", "mkaad"),
    "numbered blocks": CLEAN.replace("MKAAD\nEEK", "  1 MKA AD\n  6 EEK"),
    "comments": "# PEFF 1.0\n;old\n" + CLEAN.replace("EEK", "; note\nEEK"),
    "space after >": CLEAN.replace(">", "> "),
    "indented header": CLEAN.replace(">", " >"),
    "tab after the name": CLEAN.replace("HUMAN ", "HUMAN\t"),
    "files with a BOM joined": CLEAN.replace(">", "\ufeff>"),
    "an entry twice": CLEAN + ">two\nMFFK\n",
}


@pytest.mark.parametrize("form", FORMS)
def test_other_forms_read_the_same(read, form):
    pd.testing.assert_frame_equal(read(FORMS[form]), read(CLEAN))


@pytest.mark.parametrize(
    ("header", "protein", "gene"),
    [
        ("sp|P01857|IGHG1_HUMAN Heavy OS=Homo sapiens OX=9606 GN=IGHG1 PE=1", "P01857", "IGHG1"),
        ("tr|A0A0|A0A0_DROME Kinase OS=Drosophila GN=l(2)k 01 PE=4 SV=1", "A0A0", "l(2)k 01"),
        ("sp|P01088|ITRF_MAIZE Inhibitor OS=Zea mays PE=1 SV=2", "P01088", ""),
        (
            "ENSP01.4 pep gene:ENSG01.7 gene_biotype:x gene_symbol:ALB description:y",
            "ENSP01.4",
            "ALB",
        ),
        ("ENSP01.4 pep gene:ENSG01.7 transcript:ENST01.1", "ENSP01.4", "ENSG01.7"),
        ("ENSP1.2|ENST1.7|ENSG1.7|OTTG1.4|-|ALB-201|ALB|609", None, "ALB"),
        ("NP_000468.1 albumin preproprotein [Homo sapiens]", "NP_000468.1", ""),
        ("gi|4502027|ref|NP_000468.1| albumin [Homo sapiens]", "NP_000468.1", ""),
        ("lcl|NC_1_prot_NP_1.1_1 [gene=thrL] [locus_tag=b0001]", None, "thrL"),
        ("lcl|NC_1_prot_NP_2.1_2 [locus_tag=b0002] [protein=x]", None, "b0002"),
        ("NP_1.1 ALB [organism=Homo sapiens] [GeneID=213]", "NP_1.1", "213"),
        ("AT1G01020.2 | Symbols: ARV1 | Arv1-like protein", "AT1G01020.2", "AT1G01020"),
        ("YAL001C TFC3 SGDID:S000000001, Chr I from 151006-147594", "YAL001C", "TFC3"),
        ("IPI:IPI01.2|SWISS-PROT:P1 Tax_Id=9606 Gene_Symbol=ALB;ALB2 Albumin", "IPI01.2", "ALB"),
        ("IPI:IPI02.1 Tax_Id=9606 Gene_Symbol=- Unknown", "IPI02.1", ""),
        ("2L52.1a wormpep=CE1 gene=WBGene00007063 locus=abc-1 status=x", "2L52.1a", "abc-1"),
        ("FBpp0070000 type=protein; parent=FBgn0031081,FBtr0070000;", None, "FBgn0031081"),
        ("CHOYP_AADAT.1.1|m.12672 made at home", "CHOYP_AADAT.1.1|m.12672", ""),
        ("rev_sp|P01857|IGHG1_HUMAN", "rev_P01857", ""),
    ],
)
def test_headers(read, header, protein, gene):
    found = read(f">{header}\nMK\n").iloc[0]
    assert (found["protein"], found["gene"]) == (protein or header.split()[0], gene)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("\n", "the file is empty"),
        ("<?xml version='1.0'?>\n<a\n>", "not a FASTA file"),
        ("MKAAD\n>one\nMK", "not a FASTA file"),
        (">one\nMK\n>\nMK", "entry 2: the header has no name"),
        (">one\nMK>two\nMK", "one: the sequence holds '>'.*a line of its own"),
        (">one\nMK?", r"one: the sequence holds '\?'"),
        (">one\n>two\n", "no sequences"),
        (">gene\n" + "ACGT" * 60, "nucleotides"),
    ],
)
def test_what_is_no_protein_database_is_refused(read, content, message):
    with pytest.raises(DataError, match=message):
        read(content)


def test_empty_and_clashing_entries_are_reported(read, caplog):
    database = read(">sp|P1|A\nMK\n>b\n>sp|P1|A\nMKK\n>sp|P1|A\nMK\n")
    assert database.set_index("protein")["length"].to_dict() == {"P1": 2, "P1#2": 3}
    assert "no sequence: b" in caplog.text
    assert "the later ones are called sp|P1|A#2" in caplog.text


def test_look_up_by_name_accession_or_part(tmp_path):
    lengths = {"sp|P1|A": 1, "rev_sp|P1|A": 2, "Q2|B_HUMAN": 3, "sp|P3|C": 4, "tr|P3|D": 5}
    lengths |= {"sp|P4|E": 6, "sp|P4|E_again": 6}
    database = read_fasta(write_fasta(tmp_path / "a", {k: "M" * n for k, n in lengths.items()}))
    wanted = {"sp|P1|A": 1, "P1": 1, "tr|P1|OLD": 1, "rev_P1": 2, "Q2": 3, "tr|P3|D": 5, "P4": 6}
    wanted |= {"P3": 0, "rev_Q2": 0, "absent": 0}
    found = look_up(database, pd.Series(list(wanted), index=list(wanted)))
    assert found["length"].fillna(0).to_dict() == wanted


@given(st.integers(0, len(CLEAN)), st.integers(0, 6), st.text(">\n\r *;#|a1é\0", max_size=3))
def test_a_damaged_file_gives_sound_rows_or_a_clean_error(read, start, cut, inserted):
    try:
        database = read(CLEAN[:start] + inserted + CLEAN[start + cut :])
    except DataError:
        return
    assert database["name"].is_unique
    assert database["name"].str.fullmatch(r"\S+").all()
    assert database["sequence"].str.fullmatch(r"[A-Z*]*[A-Z]").all()


NAMES = ["P1", "sp|P1|A", "tr|P1|B", "rev_sp|P1|A", "sp|P2|A", "Q2|B_HUMAN", "Q2|C", "x"]
ASKED = [*NAMES, "A", "P2", "Q2", "rev_P1", "tr|P2|OLD", "P1#2", "sp|P1|A#2", "A#2", "x#3", "y"]


@given(
    st.lists(st.tuples(st.sampled_from(NAMES), st.sampled_from(["", "MK", "MFF\nK"])), max_size=12),
    st.lists(st.sampled_from(ASKED), min_size=1, max_size=3),
)
def test_a_database_that_is_not_held_answers_as_a_whole_one(tmp_path_factory, entries, asked):
    path = tmp_path_factory.mktemp("fasta") / "a.fasta"
    entries = [("first", "MAAK"), *entries]
    path.write_text("".join(f">{name} GN=G\n{residues}\n" for name, residues in entries))
    whole, names = read_fasta(path), pd.Series(asked)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(text, "BLOCK_CHARACTERS", 1)
        patch.setattr(fasta_module, "LEADING_RESIDUES", 1)
        large = Fasta(path, room=0)
        pd.testing.assert_frame_equal(look_up(large.select(names), names), look_up(whole, names))
        pd.testing.assert_frame_equal(large.genes(), whole[["name", "gene"]])


def test_only_the_first_and_the_wanted_entries_of_a_large_database_stay(tmp_path, monkeypatch):
    monkeypatch.setattr(text, "BLOCK_CHARACTERS", 1)
    monkeypatch.setattr(fasta_module, "LEADING_RESIDUES", 1)
    entries = {"first": "MK", "named": "MK", "other": "MK", "holder": "MWK"}
    large = Fasta(write_fasta(tmp_path / "a", entries), room=0)
    chosen = large.select(pd.Series(["named"]), lambda found: found.str.contains("W").to_numpy())
    assert chosen["name"].tolist() == ["first", "named", "holder"]


def test_agrees_with_pyteomics(reference):
    path = reference / "lcms/bsa/proteins.fasta.gz"
    with gzip.open(path, "rt") as file:
        theirs = {header.split()[0]: sequence for header, sequence in fasta.FASTA(file)}
    assert read_fasta(path).set_index("name")["sequence"].to_dict() == theirs
