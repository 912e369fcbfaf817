import pytest

from engine_samples import read, save, tabbed
from protally import DataError, PsmColumns, filter_psms

TABLE = tabbed("""
    Raw | Nr | Pep | Prot | E | E
    a.raw | 7 | K.AM[+15.995]K.A | P1, P2 | 0.5 | 1
    a.raw | 7 | K.AM[+15.995]K.A | P3 | 0.5 | 1
    a.raw | 7 | CCK | P4 | 0.9 | 1
    b.raw | 7 | DDK | rev_P1 | 0.1 | 1
""")


@pytest.mark.parametrize(
    ("text", "columns"),
    [
        (TABLE, PsmColumns("nr", "Pep", "Prot", "Raw", 5, lower_is_better=True)),
        ("My search\n" + TABLE, PsmColumns(2, 3, 4, 1, 5, lower_is_better=True)),
        (TABLE.partition("\n")[2], PsmColumns(2, 3, 4, 1, 5, lower_is_better=True)),
    ],
    ids=["headings", "numbers", "no header"],
)
def test_each_spectrum_gets_its_best_row_and_all_its_proteins(tmp_path, text, columns):
    psms = read(tmp_path, text, columns=columns)
    shown = ["experiment", "scan", "modified_peptide", "proteins", "score", "decoy"]
    assert psms[shown].to_numpy().tolist() == [
        ["a", 7, "AM[+15.9950]K", "P1;P2;P3", -0.5, False],
        ["b", 7, "DDK", "rev_P1", -0.1, True],
    ]


def test_without_scores_a_spectrum_still_counts_once(tmp_path, caplog):
    psms = filter_psms(read(tmp_path, TABLE, columns=PsmColumns(2, 3, 4, 1)))
    assert (psms["status"] == "accepted").sum() == 2
    assert "taken as filtered" in caplog.text


@pytest.mark.parametrize(
    ("columns", "cause"),
    [
        (PsmColumns("Nr", "Pepp"), "no column Pepp; did you mean Pep"),
        (PsmColumns("Nr", 9), "no column 9; choose from 1 to 6"),
        (PsmColumns("Nr", "Pep", score="E"), "several columns are called E"),
        (
            PsmColumns("Nr", "Pep", score="Prot"),
            r"line 2: column 4 \(Prot\) is 'P1, P2', which is not",
        ),
    ],
)
def test_a_wrong_column_is_named(tmp_path, columns, cause):
    with pytest.raises(DataError, match=cause):
        read(tmp_path, TABLE, columns=columns)


def test_the_error_for_an_unknown_table_leads_to_the_options(protally, tmp_path):
    table = save(tmp_path, TABLE)
    assert "--spectrum-column and --peptide-column" in protally.fails("read-psms", table)
    partly = "read-psms", table, "--spectrum-column", "Nr"
    assert "--peptide-column is missing" in protally.fails(*partly, status=2)
    assert "\tDDK\t" in protally(*partly, "--peptide-column", "Pep").out
