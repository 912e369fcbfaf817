"""The quick way to read a long table gives what the careful way gives."""

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from protally.errors import DataError
from protally.files import text
from protally.files.sheets.long import plain_file, read_compact, read_plain
from protally.files.sheets.tsv import read_table
from protally.formats.results.quantities import read_compact_quantities
from protally.tables.compact import expanded
from protally.tables.counts import COUNTS

HEADER = "protein\texperiment\tlength\ttotal_spectra\tdecoy\tdescription\n"
TEXTS = ["P1", " P2 ", "", "NA", '"a ""b"""', '"a" b', 'a"b', '"', "'=1", "é", '"a\tb"', "protein"]
NUMBERS = ["1", "", "NA", "2.5", " 3", "1e3", "-", "nan", "inf", "1,5", "x", '"4"', "1e20", "+1"]
FLAGS = ["true", "", "0", "maybe"]
ROWS = st.tuples(*map(st.sampled_from, (TEXTS, TEXTS, NUMBERS, NUMBERS, FLAGS, TEXTS)))


@settings(max_examples=120, deadline=None, derandomize=True)
@given(st.lists(ROWS.map("\t".join) | st.sampled_from(["", "\t" * 5, "P\tx"]), max_size=2))
def test_both_ways_agree(tmp_path_factory, rows):
    path = tmp_path_factory.getbasetemp() / "long.tsv"
    path.write_text(HEADER + "P0\tx\t1\t1\tfalse\t\n" + "".join(row + "\n" for row in rows))
    if (quick := read_plain(plain_file(path, COUNTS), COUNTS, None)) is not None:
        pd.testing.assert_frame_equal(expanded(quick), read_table(path, COUNTS))


@pytest.fixture
def counts(tmp_path, monkeypatch):
    monkeypatch.setattr(text, "BLOCK_CHARACTERS", 100)
    rows = (f"P{n // 3}\te{n % 3}\t\t{n}\tfalse\tof {n // 3}\n" for n in range(60))
    (path := tmp_path / "counts.tsv").write_text(HEADER + "".join(rows))
    return path


def test_a_table_of_many_blocks_holds_each_text_once(counts):
    table = read_plain(plain_file(counts, COUNTS), COUNTS, ["protein", "total_spectra"])
    assert list(table) == ["protein", "total_spectra"]
    assert table["total_spectra"].tolist() == list(range(60))
    assert table["protein"].tolist() == [f"P{n // 3}" for n in range(60)]
    assert len(table["protein"].cat.categories) == 20


def test_a_wrong_cell_is_still_named(counts):
    counts.write_text(counts.read_text().replace("\t50\t", "\tmany\t"))
    with pytest.raises(DataError, match="row 52, column total_spectra"):
        read_compact(counts, COUNTS)


def test_all_quantities_are_read_when_the_chosen_ones_give_none(counts):
    assert "nsaf" not in read_compact_quantities(counts, ["total_spectra"])
    assert "total_spectra" in read_compact_quantities(counts, ["nsaf"])
    assert "total_spectra" in read_compact_quantities(counts, ["misspelt"])


def test_a_header_of_too_many_columns_is_refused_before_any_work_on_them(tmp_path):
    (path := tmp_path / "wide.tsv").write_text("\t".join(f"c{n}" for n in range(100_001)) + "\n")
    with pytest.raises(DataError, match="a row has 100,001 cells"):
        plain_file(path, COUNTS)
