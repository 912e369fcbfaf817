"""Numbers in cells, with a decimal point or comma and perhaps with marks between thousands."""

from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from protally.files.sheets.cells import is_missing, refuse_cells

_NUMBER = r"[+-]?(?:(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[+-]?[0-9]+)?|inf|infinity)"
_EITHER_WAY = r"[+-]?[1-9]\d{0,2}[.,]\d{3}"
_SPACE = "[ \u00a0\u202f']"


def looks_numeric(cells: pd.Series) -> pd.Series:
    """Tell the cells that are numbers in some country."""
    return cells.str.fullmatch(rf"[+-]?[.,]?\d(?:[\d.,]|{_SPACE})*(?:[eE][+-]?\d+)?")


def as_numbers(cells: pd.DataFrame, separator: str, path: Path) -> pd.DataFrame:
    """Read a file's columns of numbers, which between them show what `.` and `,` mean."""
    try:
        numbers = {name: _floats(column) for name, column in cells.items()}
        if separator != ";" or cells.empty:  # With semicolons, 1.234 may well be thousands.
            return pd.DataFrame(numbers, index=cells.index, copy=False)
    except pa.ArrowInvalid:
        pass
    codes, distinct = pd.factorize(pd.concat([column for _, column in cells.items()]))
    codes = codes.reshape(cells.shape, order="F")

    def refuse(wrong: pd.Series, fault: str, remedy: str) -> None:
        if wrong.any():
            marks = pd.DataFrame(wrong.to_numpy()[codes], cells.index, cells.columns)
            name = marks.any().idxmax()
            refuse_cells(cells[name], marks[name], fault, remedy, path)

    texts = _tidy(pd.Series(distinct))
    # Semicolons part the cells where commas are decimal, which makes a point the doubtful mark.
    evident = _decimal_mark(texts)
    decimal = evident or ("," if separator == ";" else ".")
    thousands = "," if decimal == "." else "."
    grouped = texts.str.fullmatch(
        rf"[+-]?[1-9]\d{{0,2}}(?:[{thousands}]\d{{3}})+(?:[{decimal}]\d*)?"
    )
    if not evident:
        remedy = "save numbers with a decimal point and no thousands separator, between tabs"
        refuse(grouped, "may be decimals or thousands", remedy)
    plain = texts.str.replace(thousands, "").str.replace(decimal, ".")
    readable = (texts == "") | plain.str.fullmatch(_NUMBER)
    readable &= grouped | ~texts.str.contains(thousands, regex=False)
    refuse(~readable, "is not a number", f"write it like 1234{decimal}5, or leave the cell empty")
    return pd.DataFrame(_floats(plain)[codes], cells.index, cells.columns)


def _tidy(cells: pd.Series) -> pd.Series:
    cells = cells.mask(is_missing(cells), "").str.lower().str.replace("\u2212", "-")
    spaced = cells.str.fullmatch(rf"[+-]?\d{{1,3}}(?:{_SPACE}\d{{3}})+(?:[.,]\d+)?")
    return cells.mask(spaced, cells.str.replace(_SPACE, "", regex=True))


def _decimal_mark(texts: pd.Series) -> str | None:
    """Go by the numbers that can be read in only one way, if there are any."""
    clear = texts[~texts.str.fullmatch(_EITHER_WAY)]
    votes = {
        mark: clear.str.fullmatch(
            rf"[+-]?[\d{other}]*[{mark}]\d+(?:e[+-]?\d+)?|\d{{1,3}}(?:[{other}]\d{{3}}){{2,}}"
        ).sum()
        for mark, other in ((".", ","), (",", "."))
    }
    return max(votes, key=votes.__getitem__) if any(votes.values()) else None


def _floats(cells: pd.Series) -> np.ndarray:
    texts = pa.array(cells)
    missing = pc.or_(pc.equal(texts, ""), pc.equal(texts, "NA"))
    return np.array(pc.if_else(missing, None, texts).cast(pa.float64()))
