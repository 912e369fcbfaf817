import pandas as pd
import pytest
from pyteomics import parser

from inference_samples import write_fasta
from protally.counting.empai import add_empai
from protally.errors import DataError
from protally.formats.study.fasta import read_fasta
from protally.tables.counts import COUNTS


@pytest.fixture
def empai(tmp_path):
    def empai(sequences, enzyme="trypsin", **columns):
        database = read_fasta(write_fasta(tmp_path / "proteins.fasta", sequences))
        usual = {"protein": list(sequences), "experiment": "A", "total_spectra": 1}
        return add_empai(COUNTS.conform(pd.DataFrame(usual | columns)), database, enzyme)

    return empai


def test_one_peptide_of_3_and_one_of_25_give_what_crux_gives(empai):
    result = empai({"P1": "DDDDDK" * 3, "P2": "DDDDDR" * 25}, total_peptides=1)
    assert result["empai"].tolist() == pytest.approx([10 ** (1 / 3) - 1, 10 ** (1 / 25) - 1])
    assert result["empai_share"].tolist() == pytest.approx([0.92287374, 0.07712623])


@pytest.mark.parametrize(
    ("enzyme", "observable"),
    [("trypsin", 3), ("trypsin/p", 1), ("lys-c", 2), ("asp-n", 1)],
)
def test_observable_peptides_have_6_to_50_residues(empai, enzyme, observable):
    sequence = "AAAAK" + "EEKPEEK" + "EEERPEEK" + "F" * 50 + "R" + "DGGGGG"
    assert empai({"P1": sequence}, enzyme, total_peptides=observable)["empai"][0] == 9


def test_a_protein_with_no_observable_peptide_has_none(empai, caplog):
    assert empai({"P1": "AAKAA"}, total_peptides=1)["empai"].isna().all()
    assert "no emPAI for P1" in caplog.text


def test_a_gene_has_its_members_mean_and_a_decoy_none(empai):
    result = empai(
        {"P1": "DDDDDK", "P2": "DDDDDK" * 3},
        protein=["GENE", "P1"],
        members=["P1;P2", "P1"],
        decoy=[False, True],
        total_peptides=2,
    )
    assert result.loc[0, ["empai", "empai_share"]].tolist() == [9, 1]
    assert result.loc[1, ["empai", "empai_share"]].isna().all()


def test_a_table_of_spectra_alone_is_refused(empai):
    with pytest.raises(DataError, match="needs numbers of peptides"):
        empai({"P1": "DDDDDK"})


def test_count_agrees_with_a_digest_by_pyteomics(protally, test_data, tmp_path):
    study, options = test_data / "tpp", ("--empai", "trypsin", "--no-report", "-o", tmp_path)
    assert "give --fasta" in protally.fails("count", study, *options, status=2)
    protally("count", study, "--fasta", study / "proteins.fasta", "--threads", 1, *options)
    counts = pd.read_csv(tmp_path / "counts.tsv", sep="\t")
    sequences = read_fasta(study / "proteins.fasta").set_index("protein")["sequence"]
    digests = sequences.map(lambda s: parser.xcleave(s, "[KR](?!P)", min_length=6, max_length=50))
    observable = counts["protein"].map(digests.map(lambda peptides: len(set(peptides))))
    expected = 10 ** (counts["total_peptides"] / observable) - 1
    assert counts["empai"].tolist() == pytest.approx(expected.tolist())
