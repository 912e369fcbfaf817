import pytest

from protally.exports import msstats
from saved_forms import read_rows, save

HEADER = "group|experiment|fraction|run|charge|area|peptide|modified_peptide|proteins"
XICS = [
    "1|a||a|2|100|AAK||P1",
    "1|b||b|2|400|AAK||P1",
    "2|a||a|3|50|AAK||P1",
    "3|b||b|2|7.5|MIK|M[+15.9949]IK|P2",
    "4|a||a|2|9|SHAREDK||P1;P2",
    "5|a||a||9|||",
]
DESIGN = "experiment|condition|sample\na|ctrl|mouse1\nb|drug|"


@pytest.fixture
def export(tmp_path):
    def arguments(xics=XICS, design=DESIGN, header=HEADER):
        rows = [f"{header}|xic|mz|apex|signal_to_noise", *(f"{xic}|1|500|60|9" for xic in xics)]
        groups, design = save(tmp_path, "\n".join(rows)), save(tmp_path, design, name="design")
        return "msstats-export", groups, "--design", design, "-o", tmp_path / "out"

    return arguments


def cells(tmp_path, *columns):
    return [tuple(row.split("|")[n] for n in columns) for row in read_rows(tmp_path / "out")[1:]]


def test_each_unique_ion_has_a_row_in_each_run(protally, export, tmp_path):
    protally(*export())
    assert read_rows(tmp_path / "out") == [
        "ProteinName|PeptideSequence|PrecursorCharge|FragmentIon|ProductCharge|IsotopeLabelType|"
        "Condition|BioReplicate|Run|Intensity",
        "P1|AAK|2|NA|NA|L|ctrl|mouse1|a|100",
        "P1|AAK|2|NA|NA|L|drug|b|b|400",
        "P1|AAK|3|NA|NA|L|ctrl|mouse1|a|50",
        "P1|AAK|3|NA|NA|L|drug|b|b|NA",
        "P2|M[+15.9949]IK|2|NA|NA|L|ctrl|mouse1|a|NA",
        "P2|M[+15.9949]IK|2|NA|NA|L|drug|b|b|7.5",
    ]


def test_fractions_add_up_and_repeats_are_averaged(protally, export, tmp_path):
    xics = ["1|a|1|a1|2|100", "1|a|1|a1r|2|200", "2|a|2|a2|2|10", "1|b|1|b1|2|3", "2|b|2|b2|2|4"]
    protally(*export([f"{xic}|AAK||P1" for xic in xics]))
    assert cells(tmp_path, 8, 9) == [("a", "160"), ("b", "7")]


def test_ions_are_summed_alike_a_few_at_a_time(protally, export, tmp_path, monkeypatch):
    protally(*export())
    whole = read_rows(tmp_path / "out")
    monkeypatch.setattr(msstats, "_XICS_AT_ONCE", 1)
    protally(*export())
    assert read_rows(tmp_path / "out") == whole


def test_leucine_and_isoleucine_make_one_ion(protally, export, tmp_path):
    protally(*export(["1|a||a|2|1|AIK||P1", "2|b||b|2|2|ALK||P1"]))
    assert cells(tmp_path, 1, 9) == [("AIK", "1"), ("AIK", "2")]


def test_faims_voltages_are_features_of_their_own(protally, export, tmp_path):
    xics = ["1|a||a|2|100|AK||P1|-45", "2|a||a|2|4|AK||P1|-65", "1|b||b|2|90|AK||P1|-45"]
    protally(*export(xics, header=f"{HEADER}|faims_voltage"))
    assert cells(tmp_path, 3, 9) == [
        ("CV-45", "100"),
        ("CV-45", "90"),
        ("CV-65", "4"),
        ("CV-65", "NA"),
    ]


@pytest.mark.parametrize("way", ["steady", "median"])
def test_normalising_evens_out_the_load(protally, export, tmp_path, way):
    loads = {"a": 100, "b": 400}
    xics = [f"{n}|{r}||{r}|2|{n * loads[r]}|{'A' * n}K||P1" for n in range(1, 7) for r in loads]
    protally(*export(xics), "--normalisation", way)
    assert [row for row in cells(tmp_path, 1, 9) if row[0] == "AK"] == [("AK", "200")] * 2


def test_names_are_written_so_that_r_reads_them(protally, export, tmp_path):
    design = "experiment|condition|sample\na|wild type|Bob's\nb|10uM|#2"
    printed = protally(*export(design=design))
    assert cells(tmp_path, 6, 7)[:2] == [("wild.type", "Bob_s"), ("X10uM", "_2")]
    assert "wild type as wild.type" in printed.err


@pytest.mark.parametrize(
    ("design", "message"),
    [
        ("experiment|sample\na|1\nb|2", "gives no conditions"),
        ("experiment|condition\na|IL-2\nb|IL+2", "could not tell apart IL-2"),
        ("experiment|condition|sample\na|x|1.1\nb|y|1.10", "could not tell apart 1.1"),
        ("experiment|condition\na|T\nb|F", "for true or false"),
        ("experiment|run|condition\nboth|a|x\nboth|b|x", "give xic-group the same design"),
    ],
)
def test_a_design_that_would_mislead_msstats_is_refused(protally, export, design, message):
    assert message in protally.fails(*export(design=design))


def test_groups_without_names_are_refused(protally, export):
    assert "nothing is identified" in protally.fails(*export(["1|a||a|2|5|||", "1|b||b|2|5|||"]))
