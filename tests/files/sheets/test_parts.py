import pandas as pd
import pytest

from protally.errors import DataError
from protally.files import text
from protally.files.sheets.parts import read_in_parts
from protally.tables.counts import EVIDENCE


@pytest.fixture
def table(tmp_path, monkeypatch):
    monkeypatch.setattr(text, "BLOCK_CHARACTERS", 60)

    def write(odd=None):
        rows = [f"P{n}\te\tAK\t{n}\t1" for n in range(100)]
        rows[70] = odd or rows[70]
        (tmp_path / "t").write_text(
            "protein\texperiment\tpeptide\tspectra\tshare\n" + "\n".join(rows) + "\n"
        )
        return tmp_path / "t"

    return write


@pytest.mark.parametrize("odd", [None, "\nP70\te\tAK\t70\t1", "P70\te\tAK\t70\t#N/A"])
def test_each_row_comes_once(table, odd):
    parts = list(read_in_parts(table(odd), EVIDENCE))
    assert len(parts) > 1
    assert list(pd.concat(parts)["spectra"]) == list(range(100))


def test_a_bad_cell_in_a_late_part_is_named(table):
    with pytest.raises(DataError, match="row 72, column spectra"):
        list(read_in_parts(table("P70\te\tAK\tmany\t1"), EVIDENCE))
