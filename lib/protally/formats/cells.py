"""How text, numbers and flags are spelled in the cells of a table, both ways."""

from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from protally.errors import DataError

TRUE_WORDS = ("true", "t", "yes", "y", "1", "x", "wahr", "vrai", "verdadero")
FALSE_WORDS = ("false", "f", "no", "n", "0", "", "falsch", "faux", "falso")
MISSING_WORDS = ("", "na", "nan", "n/a", "#n/a", "null", "none", "-", ".")

# A spreadsheet would run this as a formula. Apostrophes before it count too, so that
# adding one more can always be undone.
_FORMULA = r"'*(?:[=@]|[+-].*[^\d.])"
_NUMBER = r"[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|inf|infinity)"
_GROUPED = r"[+-]?[1-9]\d{0,2}(?:%s\d{3})+(?:%s\d*)?"
_EITHER_WAY = r"[+-]?[1-9]\d{0,2}[.,]\d{3}"
_SPACE_IN_NUMBER = "(\\d)[ \u00a0\u202f'](\\d{3})"


def spell(column: pd.Series) -> pa.Array:
    """Return a column as cells. Numbers get the fewest digits that read back exactly."""
    values = pa.array(column, from_pandas=True)
    if isinstance(values, pa.ChunkedArray):
        values = values.combine_chunks()
    if pa.types.is_floating(values.type):
        values = pc.add(values, pa.scalar(0, values.type))  # Turns -0 into 0.
    elif not pa.types.is_integer(values.type):
        distinct = pc.dictionary_encode(values)
        values = _guard(distinct.dictionary.cast(pa.large_string())).take(distinct.indices)
    return values.cast(pa.large_string()).fill_null("")


def _guard(texts: pa.Array) -> pa.Array:
    """Keep each text in one cell of one line, and from being a formula."""
    texts = pc.utf8_trim_whitespace(pc.replace_substring_regex(texts, r"[\x00-\x1f]+", " "))
    texts = pc.replace_substring_regex(texts, f"^({_FORMULA})", r"'\1")
    # Readers take a first quote for the start of a quoted cell, and R an unpaired one too.
    unpaired = pc.equal(pc.bit_wise_and(pc.count_substring(texts, '"'), 1), 1)
    quoted = pc.replace_substring_regex(pc.replace_substring(texts, '"', '""'), "^(.+)$", r'"\1"')
    return pc.if_else(pc.or_(pc.starts_with(texts, '"'), unpaired), quoted, texts)


def as_text(cells: pd.Series) -> pd.Series:
    """Take off the apostrophe that kept a spreadsheet from seeing a formula."""
    if not cells.str.startswith("'").any():
        return cells
    return cells.str.replace(f"^'({_FORMULA})", r"\1", regex=True)


def as_flags(cells: pd.Series, path: Path) -> pd.Series:
    """Read true and false, yes and no, or 1 and 0. An empty cell is false."""
    words = cells.str.lower()
    wrong = ~words.isin(TRUE_WORDS + FALSE_WORDS + MISSING_WORDS)
    refuse_cells(cells, wrong, "is neither true nor false", "write true or false", path)
    return words.isin(TRUE_WORDS)


def is_missing(cells: pd.Series) -> pd.Series:
    return cells.str.lower().isin(MISSING_WORDS)


def looks_numeric(cells: pd.Series) -> pd.Series:
    """Tell the cells that are numbers in some country."""
    return cells.str.fullmatch("[+-]?[.,]?\\d[\\d.,' \u00a0\u202f]*(?:[eE][+-]?\\d+)?")


def as_numbers(cells: pd.DataFrame, separator: str, path: Path) -> pd.DataFrame:
    """Read a file's columns of numbers, which between them show what `.` and `,` mean."""
    if separator != ";":
        try:
            return _to_floats(cells)
        except pa.ArrowInvalid:
            pass
    tidy = {name: _tidy(column) for name, column in cells.items()}
    decimal = _decimal_mark(tidy, separator, path)
    thousands = "," if decimal == "." else "."
    for name, column in tidy.items():
        grouped = column.str.fullmatch(_GROUPED % (f"[{thousands}]", f"[{decimal}]"))
        readable = grouped | ~column.str.contains(thousands, regex=False)
        tidy[name] = column.str.replace(thousands, "").str.replace(decimal, ".")
        readable &= tidy[name].str.fullmatch(f"(?:{_NUMBER})?")
        remedy = f"write it like 1234{decimal}5, or leave the cell empty"
        refuse_cells(cells[name], ~readable, "is not a number", remedy, path)
    return _to_floats(pd.DataFrame(tidy, index=cells.index))


def _tidy(cells: pd.Series) -> pd.Series:
    cells = cells.mask(is_missing(cells), "").str.lower().str.replace("\u2212", "-")
    for _ in range(2):  # Matches overlap in 1 234 567.
        cells = cells.str.replace(_SPACE_IN_NUMBER, r"\1\2", regex=True)
    return cells


def _decimal_mark(columns: dict[object, pd.Series], separator: str, path: Path) -> str:
    """Go by the numbers that can be read in only one way."""
    votes = {".": 0, ",": 0}
    for column in columns.values():
        clear = column[~column.str.fullmatch(_EITHER_WAY)]
        for mark, other in (".,", ",."):
            decimals = rf"[+-]?[\d{other}]*[{mark}]\d+(?:e[+-]?\d+)?|\d+(?:[{other}]\d+){{2,}}"
            votes[mark] += int(clear.str.fullmatch(decimals).sum())
    if any(votes.values()):
        return max(votes, key=votes.__getitem__)
    # Semicolons part the cells where commas are decimal, which makes a point the doubtful mark.
    decimal, doubtful = ",." if separator == ";" else ".,"
    for column in columns.values():
        unclear = column.str.fullmatch(_EITHER_WAY) & column.str.contains(doubtful, regex=False)
        remedy = "save numbers with a decimal point and no thousands separator, between tabs"
        refuse_cells(column, unclear, "may be decimals or thousands", remedy, path)
    return decimal


def _to_floats(cells: pd.DataFrame) -> pd.DataFrame:
    floats = {}
    for name, column in cells.items():
        texts = pa.array(column)
        numbers = pc.if_else(pc.equal(texts, ""), None, texts).cast(pa.float64())
        floats[name] = np.array(numbers)
    return pd.DataFrame(floats, index=cells.index, copy=False)


def refuse_cells(cells: pd.Series, wrong: pd.Series, fault: str, remedy: str, path: Path) -> None:
    """Stop at the first wrong cell of a column that is indexed by row number."""
    if wrong.any():
        row = wrong.idxmax()
        cell = f'"{cells[row]:.60}"' if cells[row] else "the cell"
        raise DataError(f"{cell} {fault}", remedy, path, f"row {row}, column {cells.name}")
