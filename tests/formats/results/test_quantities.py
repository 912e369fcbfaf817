import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from protally.errors import DataError
from protally.files.sheets.tsv import write_table
from protally.formats.results.quantities import read_counts, read_quantities
from protally.tables.abundances import ABUNDANCE, RATIOS
from protally.tables.identifications import PSMS
from saved_forms import FORMS, save

MATRIX = """
Protein|Length|001|Müller 2|Description
NA|100|3|0|first, of two
rev_P2|250|1.5|12|second
"""
TOTALS = {("NA", "001"): 3, ("NA", "Müller 2"): 0, ("rev_P2", "001"): 1.5}
TOTALS["rev_P2", "Müller 2"] = 12
ABACUS = """
PROTID|PROTLEN|ISFWD|DEFLINE|ALL_NUMSPECSTOT|A_1_ID|A_1_NUMSPECSTOT|A_1_TOTNSAF|A_1_NUMSPECSADJ
P1|100|1|first|3|1-a|3|75.0|2
1:P1:::P9|101|1|member|3|1-a|3|75.0|2
odd_P2|200|0|second|2|null|2|25.0|0
"""


def values(table, column="total_spectra"):
    return table.set_index(["protein", "experiment"])[column].to_dict()


@pytest.mark.parametrize("form", FORMS)
def test_reads_a_matrix_in_every_saved_form(tmp_path, form):
    counts = read_counts(save(tmp_path, MATRIX, form))
    assert values(counts) == TOTALS
    assert counts["length"].tolist() == [100, 100, 250, 250]
    assert counts["decoy"].tolist() == [False, False, True, True]
    assert counts["description"].tolist() == ["first, of two"] * 2 + ["second"] * 2
    assert counts["adjusted_spectra"].isna().all()


@pytest.mark.parametrize(
    "text",
    [
        pytest.param("Locus|A|B\nP1|1|2\nP2|3|4", id="any first column"),
        pytest.param("|A|B\nP1|1|2\nP2|3|4", id="unnamed first column"),
        pytest.param("A|B\nP1|1|2\nP2|3|4", id="R"),
        pytest.param("protein|A|B\n1|P1|1|2\n2|P2|3|4", id="R with row numbers"),
        pytest.param("|protein|A|B\n0|P1|1|2\n1|P2|3|4", id="pandas"),
        pytest.param("B|A|Name\n2|1|P1\n4|3|P2", id="reversed"),
        pytest.param("Locus|Name|A|B\nP1|x|1|2\nP2|x|3|4", id="two names"),
        pytest.param("gene|protein|description|A|B\ng|P1|d|1|2\ng|P2|d|3|4", id="like a gene map"),
        pytest.param("#|Accession|MW [kDa]|A|B|Total\n1|P1|5|1|2|3\n2|P2|6|3|4|7", id="others"),
        pytest.param("protein|A|B\nP1|1|2\nP2|3|4\nTotal|4|6", id="totals"),
        pytest.param("P1|1|2\nprotein|A|B\nP2|3|4", id="sorted"),
        pytest.param("|control|treated\nprotein|A|B\nP1|1|2\nP2|3|4", id="groups"),
        pytest.param("protein|A_total_spectra|B_total_spectra\nP1|1|2\nP2|3|4", id="ours"),
        pytest.param("PROTID|PROTLEN|A_SPC|B_SPC\nna|na|x|y\nP1|9|1|2\nP2|9|3|4", id="REPRINT"),
        pytest.param(
            "Protein IDs|Peptides|MS/MS count A|MS/MS count B\nP1|9|1|2\nP2|9|3|4", id="MaxQuant"
        ),
        pytest.param(
            "Protein|Combined Total Spectral Count|A Spectral Count|A Total Spectral Count"
            "|B Total Spectral Count\nP1|3|9|1|2\nP2|7|9|3|4",
            id="FragPipe",
        ),
    ],
)
def test_finds_proteins_and_experiments(tmp_path, text):
    expected = {("P1", "A"): 1, ("P1", "B"): 2, ("P2", "A"): 3, ("P2", "B"): 4}
    assert values(read_counts(save(tmp_path, text))) == expected


def test_an_experiment_may_end_like_a_quantity(tmp_path):
    counts = read_counts(save(tmp_path, "protein|spiked_peptides|low_rank|blank\nP1|1|2|3"))
    assert counts["experiment"].tolist() == ["spiked_peptides", "low_rank", "blank"]


def test_says_which_columns_are_not_experiments(tmp_path, caplog):
    read_counts(save(tmp_path, "protein|mass|note|A\nP1|5|hm|1"))
    assert "not taken for experiments: mass, note" in caplog.text


def test_an_empty_cell_is_no_spectra_but_an_unknown_quantity(tmp_path, caplog):
    path = save(tmp_path, "protein|A|B\nP1||2\nP2|NA|3")
    assert read_quantities(path)["value"].isna().tolist() == [True, False, True, False]
    assert read_counts(path)["total_spectra"].tolist() == [0, 2, 0, 3]
    assert "took 2 empty cells for 0 spectra" in caplog.text


def test_reads_an_abacus_table(tmp_path):
    counts = read_counts(save(tmp_path, ABACUS))
    assert values(counts) == {("P1", "A_1"): 3, ("odd_P2", "A_1"): 2}
    assert counts["adjusted_spectra"].tolist() == [2, 0]
    assert counts["nsaf"].tolist() == [0.75, 0.25]
    assert counts["decoy"].tolist() == [False, True]
    assert counts["description"].tolist() == ["first", "second"]


@pytest.mark.parametrize("name", ["default", "gene", "verbose", "custom", "decoys"])
def test_agrees_with_pandas_on_real_abacus_tables(reference, name):
    path = reference / f"abacus/simulated/expected/{name}.tsv"
    table = pd.read_csv(path, sep="\t", index_col=0)
    expected = table.loc[~table.index.str.contains(":::"), "TREATED_002_NUMSPECSADJ"]
    counts = read_counts(path).query("experiment == 'TREATED_002'").set_index("protein")
    assert counts["adjusted_spectra"].to_dict() == expected.to_dict()
    assert counts["length"].gt(0).all()


@pytest.mark.parametrize(
    ("table", "column"), [(ABUNDANCE, "abundance"), (RATIOS, "heavy_to_light")]
)
def test_other_quantities_are_not_counts(tmp_path, table, column):
    frame = table.conform(pd.DataFrame({"protein": ["P1"], "experiment": ["A"], column: [2.5]}))
    write_table(frame, tmp_path / "table")
    pd.testing.assert_frame_equal(read_quantities(tmp_path / "table"), frame)
    with pytest.raises(DataError, match=f"{table.title}; this tool needs a counts table"):
        read_counts(tmp_path / "table")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("|".join(PSMS.names), "this is a PSM table; this tool needs a counts table"),
        ("experiment|amount\nA|1", "no column is called protein"),
        ("MODPEP|CHARGE|A_NSPECS\nPEPK|2|1", "a table of peptides or spectra"),
        ("P1|1|2\nP2|3|4", "no row names the columns"),
        ("protein|A|A\nP1|1|2", "several columns are called A"),
        ("protein|A\nP1|1\nP1|2", 'row 3, column protein: "P1" is in the table twice'),
        ("protein|A\nP1|1\n|2", "row 3, column protein: the cell is empty"),
        ("protein|A\nP1|1\nP2|2\nP3|few", 'row 4, column A: "few" is not a number'),
        ("protein|A\nP1|1\nP2|inf", 'row 3, column A: "inf" is not finite'),
        ("protein|A\nP1|1\nP2|-2", "P2 has -2 spectra in A"),
        ("protein|A\nP1|0.25\nP2|0.75", "these are not counts"),
        ("protein|A_nsaf|A_dnsaf\nP1|1|1", "no counts of spectra"),
        ("protein|note\nP1|hm", "no column holds numbers"),
        ("protein|A", "has no rows"),
        ("protein|experiment|total_spectra\nP1|A|1\nP1|A|2", "row 3.* in this experiment twice"),
    ],
)
def test_refuses_what_would_give_wrong_counts(tmp_path, text, message):
    with pytest.raises(DataError, match=message):
        read_counts(save(tmp_path, text))


@given(st.sampled_from([MATRIX, ABACUS]), st.sampled_from(sorted(FORMS)), st.data())
def test_a_damaged_file_is_read_or_refused(tmp_path_factory, text, form, data):
    folder = tmp_path_factory.getbasetemp()
    content = save(folder, text, form).read_bytes()
    # A workbook holds the time, so its size varies: draw shares of it.
    start, end = sorted(round(data.draw(st.floats(0, 1)) * len(content)) for _ in range(2))
    filler = data.draw(st.sampled_from([b"", b"\t", b"\n", b'"', b",", b"\0", b"\xff", b"-"]))
    try:
        counts = read_counts(save(folder, content[:start] + filler + content[end:]))
    except DataError as error:
        assert error.file  # noqa: PT017
    else:
        assert not counts.duplicated(["protein", "experiment"]).any()
        assert not counts["total_spectra"].lt(0).any()


def test_experiments_that_are_spelled_nearly_alike_are_named(tmp_path, caplog):
    path = tmp_path / "counts.tsv"
    path.write_text("protein\texperiment\ttotal_spectra\nP1\tone\t1\nP2\tONE\t2\n")
    assert set(read_counts(path)["experiment"]) == {"one", "ONE"}
    assert "one, ONE differ only in letter case" in caplog.text
