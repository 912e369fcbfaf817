import pandas as pd
import pytest

from saved_forms import read_rows, save

MATRIX = """
protein|length|hot 1a|hot 1b|hot 2|cold 1|cold 2|warm
P2|200.5|0.25|0.25|7|1|2|9
P1 b|100|1.4|1.4|0|3|4|9
rev_P3|300|1|1|1|1|1|1
"""
DESIGN = """
experiment|condition|sample|batch|control
hot 2|hot||x|
hot 1a|hot|Müller's|y|
hot 1b|hot|Müller's|y|
cold 1|cold||y|true
cold 2|cold||x|true
"""


@pytest.fixture
def arguments(tmp_path):
    def write(matrix=MATRIX, design=DESIGN):
        inputs = save(tmp_path, matrix), "--design", save(tmp_path, design, name="design")
        return "qspec-export", *inputs, "-o", tmp_path / "qspec.txt"

    return write


def test_adds_replicates_before_rounding_and_lines_up_batches(protally, arguments, tmp_path):
    protally(*arguments())
    assert (tmp_path / "qspec.txt").read_text() == (
        "protid\tprotLen\t0\t0\t1\t1\nP1_b\t100\t4\t3\t0\t3\nP2\t201\t2\t1\t7\t1\n"
    )
    assert read_rows(tmp_path / "qspec.key.tsv") == [
        "column|group|condition|sample|experiments",
        "3|0|cold|cold 2|cold 2",
        "4|0|cold|cold 1|cold 1",
        "5|1|hot|hot 2|hot 2",
        "6|1|hot|Müller's|hot 1a;hot 1b",
    ]


def test_two_of_several_conditions_are_chosen(protally, arguments, tmp_path):
    three = arguments(design=DESIGN + "warm|warm")
    assert "--conditions two, such as cold,hot" in protally.fails(*three, status=2)
    assert "did you mean warm?" in protally.fails(*three, "--conditions", "hot,wamr", status=2)
    protally(*three, "--conditions", "warm,cold", "--key", tmp_path / "key")
    assert read_rows(tmp_path / "qspec.txt")[:2] == ["protid|protLen|0|1|1", "P1_b|100|9|4|3"]
    assert read_rows(tmp_path / "key")[1] == "3|0|warm|warm|warm"


def test_lengths_come_from_the_database(protally, arguments, tmp_path):
    without = arguments("protein|A|B\nP1|1|2", "experiment|condition\nA|x\nB|y")
    assert "no length for P1; give the FASTA" in protally.fails(*without)
    protally(*without, "--fasta", save(tmp_path, b">sp|P1|X\nPEPTIDE\n", name="fasta"))
    assert read_rows(tmp_path / "qspec.txt")[1] == "P1|7|1|2"


@pytest.mark.parametrize(
    ("design", "options", "message"),
    [
        ("experiment\nwarm", (), "gives no conditions"),
        ("experiment|condition\nwarm|x", (), "the only condition is x"),
        (DESIGN, ("--column", "unique_spectra"), "unique_spectra is empty"),
    ],
)
def test_refuses_what_qspec_cannot_use(protally, arguments, tmp_path, design, options, message):
    assert message in protally.fails(*arguments(design=design), *options)
    assert not (tmp_path / "qspec.txt").exists()


def test_agrees_with_the_export_of_abacus(protally, reference, test_data, tmp_path):
    expected = reference / "abacus/simulated/expected"
    design = test_data / "tpp/design.tsv"
    protally("qspec-export", expected / "default.tsv", "--design", design, "-o", tmp_path / "q")
    ours, theirs = (
        pd.read_csv(path, sep="\t").sort_values("protid").to_numpy().tolist()
        for path in (tmp_path / "q", expected / "protein-qspec.tsv")
    )
    assert ours == theirs
