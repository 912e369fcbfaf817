import re
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pandas as pd
import pytest

from protally.compat.abacus.parameter_file import read_parameters
from protally.compat.abacus.parameters import KEYS, Parameters

SIMULATED = "custom decoys default gene gene-qspec oxidised peptide protein-qspec recalculated"
REFERENCE_FILES = [
    *(f"simulated/{name}" for name in (*SIMULATED.split(), "strict", "verbose")),
    *(f"{study}/default" for study in ("bsa", "groups", "raft")),
]


def read(path):
    table = pd.read_csv(path, sep="\t", dtype=str, keep_default_na=False, quoting=3)
    return table.loc[:, ~table.columns.str.startswith("Unnamed")]


@pytest.fixture
def study(test_data, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(test_data / "tpp", tmp_path / "a study"))
    return Path.cwd()


@pytest.fixture
def parameters(study):
    def write(**changes):
        lines = (study / "abacus.param").read_text().splitlines()
        kept = [line for line in lines if line.partition("=")[0] not in changes]
        text = "\n".join([*kept, *(f"{key}={value}" for key, value in changes.items())])
        (study / "changed.param").write_text(text)
        return study / "changed.param"

    return write


@pytest.fixture
def abacus(protally, parameters):
    def run(**changes):
        protally("abacus", "-p", parameters(**changes))
        return pd.read_csv("ABACUS_output.tsv", sep="\t", index_col=0)

    return run


def edit(pattern, replacement, files):
    for path in Path().glob(files):
        path.write_text(re.sub(pattern, replacement, path.read_text()))


@pytest.mark.parametrize("name", REFERENCE_FILES)
def test_the_table_is_abacuss_own(protally, reference, tmp_path, monkeypatch, name):
    path = reference / "abacus" / f"{name}.param"
    monkeypatch.chdir(path.parent)
    protally("abacus", "-p", path.name, "-o", tmp_path / "table")
    ours, theirs = read(tmp_path / "table"), read(path.parent / "expected" / f"{path.stem}.tsv")
    assert list(ours) == list(theirs)
    assert len(ours) == len(theirs) > 0
    if name == "simulated/verbose":  # Abacus sorts by entry alone, so its members have no order.
        assert ours["ALL_ID"].equals(theirs["ALL_ID"])
        ours, theirs = (table.sort_values("PROTID", ignore_index=True) for table in (ours, theirs))
    for column in ours:
        differs = ours[column] != theirs[column]
        assert "NSAF" in column or not differs.any(), column
        last_digits = ours[column][differs].astype(float) - theirs[column][differs].astype(float)
        assert (last_digits.abs() < 1.01e-4).all(), column


def test_a_row_of_the_example_study_is_as_abacus_prints_it(abacus):
    row = abacus().loc["P15317"]
    assert row[["PROTLEN", "ALL_NUMSPECSTOT", "CONTROL_001_NUMSPECSADJ"]].tolist() == [1117, 55, 14]
    assert row["CONTROL_001_ADJNSAF"] == 22.3307


def test_an_experiment_with_none_of_the_proteins_gives_zeros(abacus, caplog):
    edit('protein_name="', 'protein_name="other_', "interact-treated_002.prot.xml")
    table = abacus()
    assert not table.filter(regex="TREATED_002_(NUM|.*NSAF)").any(axis=None)
    assert table["TREATED_001_NUMSPECSTOT"].any()
    assert "TREATED_002 has none of the reported proteins" in caplog.text


def test_iprophet_input_gives_the_same_spectra(abacus):
    expected = abacus().filter(like="NUMSPECSTOT")
    edit("peptideprophet", "interprophet", "*.pep.xml")
    edit(r' charge="\d"', ' charge="0"', "*.prot.xml")
    assert abacus().filter(like="NUMSPECSTOT").equals(expected)


def test_a_protein_without_annotation_stays(abacus):
    expected = abacus().filter(like="NUMSPECS")
    edit(r"<annotation [^>]*/>", "", "*.prot.xml")
    table = abacus()
    assert table.filter(like="NUMSPECS").equals(expected)
    assert table.loc["P15317", "DEFLINE"] == "No Description"


def test_terms_that_only_forbid_keep_the_other_peptides(abacus):
    everything = abacus(output="Peptide").index
    oxidised = everything.str.contains("M[147]", regex=False)
    assert 0 < oxidised.sum() < len(everything)
    assert set(abacus(output="Peptide", reqAAmods="-M[147]").index) == set(everything[~oxidised])
    assert set(abacus(output="Peptide", reqAAmods="+M[147]").index) == set(everything[oxidised])


def test_a_path_may_hold_spaces_and_qspec_means_protqspec(abacus, study):
    table = abacus(srcDir=study, fasta=study / "proteins.fasta", output="Qspec")
    assert table.loc["P15317"].tolist() == [1117, 14, 9, 19, 13]


def test_other_suffixes_and_files_found_by_the_header(abacus):
    expected = abacus()
    for path in Path().glob("*.pep.xml"):
        path.rename(path.name.replace("interact-", "search-").replace("pep.xml", "pepXML"))
    assert abacus(pepXMLsuffix="pepXML").equals(expected)


def test_the_database_holds_the_tables_counts(abacus):
    table = abacus(keepDB="true", dbName="kept")
    with closing(sqlite3.connect("kept.sqlite")) as database:
        totals = pd.read_sql("SELECT * FROM protein_totals", database, index_col="protein")
        settings = dict(database.execute("SELECT * FROM settings"))
    adjusted = table.filter(like="NUMSPECSADJ").sum(axis=1)
    assert totals["adjusted_spectra"].to_dict() == adjusted.to_dict()
    assert settings["iniProbTH"] == "0.5"


def test_the_template_names_every_key_and_gives_the_defaults(protally, study):
    protally("abacus", "-t")
    template = study / "Abacus_template.param"
    assert re.findall(r"(?m)^(\w+)=", template.read_text()) == list(KEYS)
    assert read_parameters(template) == Parameters()
    template.write_text("srcDir=mine")
    assert "may hold your settings" in protally.fails("abacus", "-t", status=2)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_parameter_file_may_be_saved_in_any_way(study, encoding):
    clean = study / "abacus.param"
    text = "# Zoé\n\n" + clean.read_text().replace("=", " = ").replace("true", "TRUE")
    (study / "saved").write_text(text, encoding=encoding, newline="\r\n")
    assert read_parameters(study / "saved") == read_parameters(clean)


@pytest.mark.parametrize(
    ("changes", "status", "message"),
    [
        ({"iniProb": 0.5}, 2, "line 14: iniProb is not known; did you mean iniProbTH?"),
        ({"output": "Genes"}, 2, "did you mean Gene?"),
        ({"output": "Custom", "printE": "numSpecsAjd"}, 2, "did you mean numSpecsAdj?"),
        ({"epiTH": "90"}, 2, "90 is not a probability"),
        ({"output": "Gene"}, 2, "needs a gene map"),
        ({"fasta": ""}, 2, "asNSAF=true needs protein lengths"),
        ({"combinedFile": "lost.prot.xml"}, 1, "no such file; check combinedFile"),
        ({"minCombinedFilePw": 1}, 1, "above minCombinedFilePw=1"),
    ],
)
def test_mistakes_are_named(protally, parameters, changes, status, message):
    assert message in protally.fails("abacus", "-p", parameters(**changes), status=status)
    assert not Path("ABACUS_output.tsv").exists()
