"""The lines, cells and numbers of search results that are not XML.

Every Series here is indexed by line number, so that a fault found later can name its line.
"""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import reduce
from pathlib import Path
from typing import TypeVar

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from protally.errors import DataError
from protally.files.sheets.grid import read_grid, split_lines
from protally.files.text import text_blocks

logger = logging.getLogger(__name__)

Changed = TypeVar("Changed", pd.Series, pd.DataFrame)

_FIXED_SPACE = "\u00a0"  # In pasted text. It must end a protein's name as a space does.
_BLANK = r"(?:|-?nan|#?n/?a|null|n\. def\.)"
_NUMBER = r"[+-]?(?:(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?|inf|infinity)"


def read_lines(path: Path) -> Iterator[pd.Series]:
    """Yield the lines that are not blank, a block at a time, indexed by line number."""
    first = 1
    for block in text_blocks(path):
        lines = pd.Series(split_lines(block.replace(_FIXED_SPACE, " ")), dtype="str")
        lines.index = pd.RangeIndex(first, first + len(lines))
        first += len(lines)
        blank = (lines == "") | np.asarray(pc.ascii_is_space(pa.array(lines)))
        if (filled := lines[~blank] if blank.any() else lines).empty:
            continue
        if not block.endswith("\n") and filled.index[-1] == lines.index[-1]:
            tabs = filled.str.count("\t")
            refuse_first(tabs.iloc[-1:] < tabs.iloc[:-1].min(), "the line is cut off")
            logger.warning("%s: the last line has no line end; check that the file is whole", path)
        yield filled


def read_saved_lines(path: Path) -> pd.Series:
    """Return the rows of a workbook, or of text between commas or semicolons, between tabs."""
    cells, _ = read_grid(path)
    first, *others = [column for _, column in cells.items()] or [pd.Series(dtype="str")]
    joined = reduce(lambda line, cell: line + "\t" + cell, others, first)
    return joined.str.replace(_FIXED_SPACE, " ")


class Cells:
    """Lines split at their tabs."""

    def __init__(self, lines: pd.Series) -> None:
        self._index = lines.index
        split = pc.split_pattern(pa.chunked_array(pa.array(lines)).combine_chunks(), "\t")
        self._cells, self._starts = split.values, split.offsets.to_numpy()[:-1]
        self.counts = pd.Series(np.diff(split.offsets.to_numpy()), index=lines.index)

    def column(self, position: int) -> pd.Series:
        """Return each line's cell at this position, unpadded and unquoted; "" if it has none."""
        places = pa.array(self._starts + position, mask=self.counts.to_numpy() <= position)
        return self._tidy(self._cells.take(places).fill_null(""))

    def gather(self, position: int, width: int) -> pd.Series:
        """Return the cell at `position` and those that a line has beyond `width`, between tabs.

        The cells after them move up, so take any earlier column first.
        """
        counts = self.counts.to_numpy()
        sizes = np.where(counts > position, 1 + np.maximum(counts - width, 0), 0)
        bounds = np.append(0, sizes.cumsum())
        places = np.repeat(self._starts + position - bounds[:-1], sizes) + np.arange(bounds[-1])
        lists = pa.LargeListArray.from_arrays(bounds, self._cells.take(places))
        self._starts = self._starts + np.maximum(sizes - 1, 0)
        self.counts = self.counts.clip(upper=width)
        return self._tidy(pc.binary_join(lists, pa.scalar("\t", self._cells.type)))

    def _tidy(self, cells: pa.Array) -> pd.Series:
        return pd.Series(pc.ascii_trim(cells, ' "'), index=self._index, dtype="str")


def refuse_first(faulty: pd.Series, cause: str, values: pd.Series | None = None) -> None:
    """Stop at the first faulty line, whose value takes the place of `{}` in the cause."""
    if faulty.any():
        row = int(faulty.to_numpy(bool).argmax())
        if values is not None:
            cause = cause.replace("{}", repr(str(values.iloc[row])[:60]))
        remedy = "give the whole file, as the program wrote it"
        raise DataError(cause, remedy, place=f"line {faulty.index[row]}")


def numbers(cells: pd.Series, name: str) -> pd.Series:
    """Read numbers, with a decimal point or a decimal comma. Blanks become NaN."""
    if (plain := _plain_numbers(cells)) is not None:
        return pd.Series(plain.to_numpy(zero_copy_only=False), index=cells.index, copy=True)
    blank = cells.str.fullmatch(_BLANK, case=False)
    valid = blank | cells.str.fullmatch(_NUMBER, case=False)
    refuse_first(~valid, f"{name} is {{}}, which is not a number", cells)
    values = pc.cast(pa.array(cells.mask(blank).str.replace(",", ".")), pa.float64())
    return pd.Series(values.to_numpy(zero_copy_only=False), index=cells.index, copy=True)


def whole_numbers(cells: pd.Series, name: str) -> pd.Series:
    """Read whole numbers, which some programs write as `2.00000`."""
    values = numbers(cells, name).to_numpy()
    faulty = pd.Series((np.floor(values) < values) | (abs(values) > 2**53), cells.index)
    if cells.str.contains(",", regex=False).any():
        faulty |= cells.str.fullmatch(r"\d+,\d{3}")
    refuse_first(faulty, f"{name} is {{}}, which is not a whole number", cells)
    whole = pd.arrays.IntegerArray(np.nan_to_num(values).astype(np.int64), np.isnan(values))
    return pd.Series(whole, cells.index)


def _plain_numbers(cells: pd.Series) -> pa.Array | None:
    """Read a column of nothing but usual numbers and empty cells, which needs no pattern."""
    texts = pa.array(cells)
    try:
        return pc.cast(pc.if_else(pc.equal(texts, ""), None, texts), pa.float64())
    except pa.ArrowInvalid:
        return None


def extract(texts: pd.Series, pattern: str) -> pd.DataFrame:
    """Return a column for each named group, with "" for no match. pandas's own is a Python loop."""
    found = pc.extract_regex(pa.array(texts), pattern)
    groups = {field.name: pc.struct_field(found, field.name).fill_null("") for field in found.type}
    return pd.DataFrame(pa.table(groups).to_pandas(), dtype="str").set_axis(texts.index)


def preceding(children: pd.Index, parents: pd.Index, parent: str) -> pd.Index:
    """Return the number of the last parent line before each child line."""
    places = np.searchsorted(parents, children) - 1
    refuse_first(pd.Series(places < 0, children), f"the line does not follow {parent}")
    return parents[places]


def for_distinct(texts: pd.Series, change: Callable[[pd.Series], Changed]) -> Changed:
    """Change each distinct text once. `change` sees it under the number of its first line."""
    codes, _ = pd.factorize(texts, use_na_sentinel=False)
    firsts = np.flatnonzero(np.diff(np.maximum.accumulate(codes), prepend=-1))
    return change(texts.take(firsts)).take(codes).set_axis(texts.index)


@contextmanager
def blaming(path: Path) -> Iterator[None]:
    """Put the file's name into errors that know only the line."""
    try:
        yield
    except DataError as error:
        raise DataError(error.cause, error.remedy, error.file or path, error.place) from None
