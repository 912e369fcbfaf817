import pandas as pd
import pytest

from protally.errors import DataError
from protally.exports.matrix import make_matrix
from protally.formats.results.quantities import read_quantities
from saved_forms import save

COUNTS = """
protein|experiment|length|total_spectra|adjusted_spectra|rank|members|description
P2|run 10|200|4|2.5|1|P2;Q2|Subunit GN=RPN10
P2|run 9|200|6|6|1|P2;Q2|Subunit GN=RPN10
P1|run 10|100|3|0.5|2|P1|'=Subunit GN=RPN1
"""


@pytest.fixture
def matrix(protally, tmp_path):
    def run(*options, table=COUNTS):
        printed = protally("matrix", save(tmp_path, table), *options)
        return printed.out.replace("\t", "|").splitlines()

    return run


def test_shows_adjusted_spectra_by_default(matrix):
    assert matrix() == [
        "protein|length|description|run 9|run 10",
        "P2|200|Subunit GN=RPN10|6|2.5",
        "P1|100|'=Subunit GN=RPN1|0|0.5",
    ]


def test_several_quantities_stand_side_by_side(matrix):
    assert matrix("--columns", "rank,length,total_spectra") == [
        "protein|length|run 9_rank|run 10_rank|run 9_total_spectra|run 10_total_spectra",
        "P2|200|1|1|6|4",
        "P1|100||2|0|3",
    ]


@pytest.mark.parametrize("options", [(), ("--columns", "length,total_spectra,adjusted_spectra")])
def test_a_matrix_is_its_own_matrix(matrix, options):
    first = matrix(*options)
    assert matrix(*options, table="\n".join(first)) == first


def test_an_unmeasured_abundance_stays_empty(matrix):
    table = "protein|experiment|abundance\nP1|A|5\nP2|B|7"
    assert matrix(table=table) == ["protein|A|B", "P1|5|", "P2||7"]


@pytest.mark.parametrize(
    ("whitelist", "rows"),
    [
        (b"p1,first\nP2\n", ["P1|first", "P2|P2"]),
        (b"sp|Q2|X_YEAST,member\n", ["P2|member"]),
        (b"RPN1,not RPN10\n", ["P1|not RPN10"]),
        (b"P1,own\nsubunit,any\n", ["P1|own", "P2|any"]),
    ],
)
def test_a_whitelist_picks_orders_and_labels(matrix, tmp_path, whitelist, rows):
    lines = matrix("--columns", "rank", "--whitelist", save(tmp_path, whitelist, name="list"))
    assert [line.rsplit("|", 2)[0] for line in lines] == ["protein|label", *rows]


def test_warns_of_a_whitelist_that_matches_nothing(matrix, tmp_path, caplog):
    assert len(matrix("--whitelist", save(tmp_path, "YAL001C", name="list"))) == 1
    assert "match no protein: YAL001C; the table has P2, P1" in caplog.text


def test_warns_of_an_empty_quantity(matrix, caplog):
    assert matrix("--columns", "nsaf")[1:] == ["P2||", "P1||"]
    assert "the column nsaf is empty" in caplog.text


def test_suggests_a_column(protally, tmp_path):
    error = protally.fails("matrix", save(tmp_path, COUNTS), "--columns", "dNSAF", status=2)
    assert "did you mean dnsaf?" in error


def test_refuses_an_experiment_that_is_named_like_a_column(protally, tmp_path):
    table = save(tmp_path, COUNTS.replace("run 9", "length"))
    assert "an experiment is called length" in protally.fails("matrix", table)


def test_refuses_repeated_rows_from_python(tmp_path):
    counts = read_quantities(save(tmp_path, COUNTS))
    with pytest.raises(DataError, match="several rows for P1"):
        make_matrix(pd.concat([counts, counts.tail(1)]))
