"""The lines, cells and numbers of search results that are not XML.

Every Series here is indexed by line number, so that a fault found later can name its line.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from protally.errors import DataError
from protally.files.sheets.delimited import (
    between_tabs,
    read_delimited,
    split_lines,
    split_rows,
    with_whole_cells,
)
from protally.files.sheets.numbers import SAMPLE_CELLS, decimal_mark, read_numbers
from protally.files.sheets.widths import check_last_line, warn_of_open_end
from protally.files.text import text_blocks

Changed = TypeVar("Changed", pd.Series, pd.DataFrame)

_FIXED_SPACE = "\u00a0"  # In pasted text. It must end a protein's name as a space does.


def read_lines(path: Path) -> Iterator[pd.Series]:
    """Yield the lines of a text file that are not blank, a block at a time, by line number."""
    return _filled_lines(text_blocks(path), path)


def table_lines(path: Path) -> Iterator[pd.Series]:
    """Do the same for a table that is saved in any way, with tabs between its cells."""
    separator, blocks = read_delimited(path)
    if separator != "\t":
        blocks = (_with_tabs(block, separator) for block in with_whole_cells(blocks))
    return _filled_lines(blocks, path)


def _with_tabs(block: str, separator: str) -> str:
    text = between_tabs(split_rows(block, separator))
    return text if block.endswith("\n") else text.removesuffix("\n")


def _filled_lines(blocks: Iterable[str], path: Path) -> Iterator[pd.Series]:
    first = 1
    for block in blocks:
        lines = pd.Series(split_lines(block.replace(_FIXED_SPACE, " ")), dtype="str")
        lines.index = pd.RangeIndex(first, first + len(lines))
        first += len(lines)
        blank = (lines == "") | np.asarray(pc.ascii_is_space(pa.array(lines)))
        if (filled := lines[~blank] if blank.any() else lines).empty:
            continue
        if not block.endswith("\n") and filled.index[-1] == lines.index[-1]:
            check_last_line(count_cells(filled))
            warn_of_open_end(path, first - 1)
        yield filled


def count_cells(lines: pd.Series) -> pd.Series:
    """Count the cells between the tabs of each line. pandas would use a regular expression."""
    return pd.Series(np.asarray(pc.count_substring(pa.array(lines), "\t")) + 1, lines.index)


def up_to(texts: pd.Series, mark: str) -> pd.Series:
    """Cut each text at its first `mark`."""
    pieces = pc.split_pattern(pa.array(texts), mark, max_splits=1)
    return pd.Series(pc.list_element(pieces, 0), texts.index, "str")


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

    def decimal_mark(self) -> str | None:
        """Return the decimal mark that the first cells show, if they show one."""
        return decimal_mark(pc.ascii_trim(self._cells[:SAMPLE_CELLS], ' "'))

    def _tidy(self, cells: pa.Array) -> pd.Series:
        return pd.Series(pc.ascii_trim(cells, ' "'), index=self._index, dtype="str")


def refuse_first(
    faulty: pd.Series,
    cause: str,
    values: pd.Series | None = None,
    remedy: str = "give the whole file, as the program wrote it",
) -> None:
    """Stop at the first faulty line, whose value takes the place of `{}` in the cause."""
    if faulty.any():
        row = int(faulty.to_numpy(bool).argmax())
        if values is not None:
            cause = cause.replace("{}", repr(str(values.iloc[row])[:60]))
        raise DataError(cause, remedy, place=f"line {faulty.index[row]}")


def numbers(cells: pd.Series, name: str, separator: str = "\t") -> pd.Series:
    """Read the numbers under the heading `name`. Blanks become NaN."""

    def refuse(wrong: np.ndarray, fault: str, remedy: str) -> None:
        cause = f"{name} is {{}}, which {fault}"
        refuse_first(pd.Series(wrong[0], cells.index), cause, cells, remedy)

    return pd.Series(read_numbers([cells], refuse, separator)[0], cells.index, copy=False)


def whole_numbers(cells: pd.Series, name: str) -> pd.Series:
    """Read whole numbers, which some programs write as `2.00000`."""
    values = numbers(cells, name).to_numpy()
    faulty = pd.Series((np.floor(values) < values) | (abs(values) > 2**53), cells.index)
    refuse_first(faulty, f"{name} is {{}}, which is not a whole number", cells)
    whole = pd.arrays.IntegerArray(np.nan_to_num(values).astype(np.int64), np.isnan(values))
    return pd.Series(whole, cells.index)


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
