from math import inf, nan
from pathlib import Path

import pandas as pd
import pytest

from protally.errors import DataError
from protally.files.sheets.numbers import as_numbers


def numbers(separator, first, second):
    cells = pd.DataFrame({"a": [first], "b": [second]}, index=[7], dtype="str")
    return as_numbers(cells, separator, Path("t.tsv")).loc[7].tolist()


@pytest.mark.parametrize(
    ("separator", "first", "second", "expected"),
    [
        ("\t", "-1.5", "2E-3", [-1.5, 0.002]),
        ("\t", "1.234", "+7", [1.234, 7]),
        ("\t", "1,5", "1,234", [1.5, 1.234]),
        ("\t", "0,125", "1.234", [0.125, 1234]),
        ("\t", "1,234", "0.5", [1234, 0.5]),
        (",", "1,234,567", "1,234", [1234567, 1234]),
        (";", "1,234", "7", [1.234, 7]),
        (";", "1.5", "1.234", [1.5, 1.234]),
        (";", "1.234,5", "1,5E-03", [1234.5, 0.0015]),
        (";", "1\u00a0234\u00a0567,5", "1'234", [1234567.5, 1234]),
        ("\t", "\u22122", "-Inf", [-2, -inf]),
        ("\t", "NA", "", [nan, nan]),
        ("\t", "#N/A", ".", [nan, nan]),
    ],
)
def test_one_cell_shows_how_to_read_the_other(separator, first, second, expected):
    assert numbers(separator, first, second) == pytest.approx(expected, nan_ok=True)


@pytest.mark.parametrize(
    ("separator", "first", "second", "fault"),
    [
        ("\t", "7", "1,234", "may be decimals or thousands"),
        (";", "7", "1.234", "may be decimals or thousands"),
        ("\t", "1.5", "2,5", "is not a number"),
        ("\t", "7", "#DIV/0!", "is not a number"),
        ("\t", "7", "5 fmol", "is not a number"),
        ("\t", "7", "1 2", "is not a number"),
    ],
)
def test_names_the_cell_that_is_unclear(separator, first, second, fault):
    with pytest.raises(DataError, match=f't.tsv, row 7, column b: "{second}" {fault}'):
        numbers(separator, first, second)
