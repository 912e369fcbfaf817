"""The cells of a delimited text file or a workbook, as text and before any header is known."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from protally.errors import DataError
from protally.files.sheets.cells import PADDING
from protally.files.source import read_head
from protally.files.text import text_blocks

MOST_COLUMNS = 100_000
FASTA = "a FASTA file"

_SEPARATORS = "\t;,"
_HIDDEN_SEPARATOR = "\x1f"
_SAMPLE_LINES = 50
_SPARSEST = 100  # Cells in the grid for each cell in the file.
_LONGEST_QUOTED = 1 << 15  # What a spreadsheet's cell holds.
_OTHER_FORMATS = (
    (rb"\xd0\xcf\x11\xe0", "an .xls workbook, which must first be saved as .xlsx"),
    (rb"(\xef\xbb\xbf)?\s*<(\?xml|!|[\w:]+[\s>])", "an XML or HTML file"),
    (rb"(\xef\xbb\xbf)?\s*>", FASTA),
    (rb"SQLite format 3", "a SQLite database"),
)


def other_format(path: Path) -> str | None:
    """Say what a file is, if it is plainly no table."""
    head = read_head(path)
    return next((kind for pattern, kind in _OTHER_FORMATS if re.match(pattern, head)), None)


def read_grid(path: Path) -> tuple[pd.DataFrame, str]:
    """Return trimmed cells, indexed by row number and without empty rows, and the separator."""
    if read_head(path).startswith(b"PK\x03\x04"):
        from protally.files.sheets.workbook import (
            workbook_rows,  # Importing openpyxl takes a while.
        )

        return _stack(workbook_rows(path), path), "\t"
    blocks = _with_whole_cells(text_blocks(path))
    first = next(blocks, "")
    separator = find_separator(first)
    return _stack(_split_blocks(chain([first], blocks), separator, path), path), separator


def _with_whole_cells(blocks: Iterator[str]) -> Iterator[str]:
    """Move the last lines of a block to the next one, if they may end inside a quoted cell."""
    unclosed = re.compile(_quoted(_SEPARATORS, end=r"\Z"))
    block = next(blocks, "")
    for following in blocks:
        end = len(block)
        while opening := unclosed.search(block, len(block) - _LONGEST_QUOTED, end):
            end = block.rfind("\n", 0, opening.start()) + 1
        if end:
            yield block[:end]
        block = block[end:] + following
    yield block


def _quoted(separators: str, end: str | None = None) -> str:
    """Return the pattern of a cell in quotes, whose content is its group."""
    inside_cell = f"[^{separators}\n]"
    return f'"(?<!{inside_cell}")((?:[^"]++|"")*+)' + (end or f'"(?!{inside_cell})')


def find_separator(text: str) -> str:
    """Choose what parts most of the first lines. Tabs count more, as text seldom holds them."""
    sample = "\n".join(text.lstrip("\n").split("\n", _SAMPLE_LINES)[:_SAMPLE_LINES])
    lines = re.sub(_quoted(_SEPARATORS), "x", sample).split("\n")
    parted = {mark: sum(mark in line for line in lines if line.strip()) for mark in _SEPARATORS}
    parted["\t"] *= 4
    return max(parted, key=parted.__getitem__)


def _unquote(text: str, separator: str) -> str:
    """Free quoted cells of their quotes and line breaks. Any other quote is an ordinary letter."""

    def free(quoted: re.Match[str]) -> str:
        if "\n" in quoted[1] and "\t" in quoted[1]:  # Two stray quotes, with rows between them.
            return quoted[0]
        cell = quoted[1].replace('""', '"').replace("\n", " ").replace("\t", " ")
        return cell.replace(separator, _HIDDEN_SEPARATOR)

    return re.sub(_quoted(separator), free, text)


def split_lines(block: str) -> pa.Array:
    text = pa.array([block.removesuffix("\n")], pa.large_string())
    return pc.split_pattern(text, "\n").flatten()


def split_rows(block: str, separator: str) -> pa.ListArray:
    """Return the cells of each line, freed of their quotes."""
    rows = pc.split_pattern(split_lines(_unquote(block, separator)), separator)
    if separator != "\t" and '"' in block:
        cells = pc.replace_substring(rows.values, _HIDDEN_SEPARATOR, separator)
        rows = pa.ListArray.from_arrays(rows.offsets, cells)
    return rows


def _split_blocks(blocks: Iterable[str], separator: str, path: Path) -> Iterator[pa.ListArray]:
    for block in blocks:
        rows = split_rows(block, separator)
        if not block.endswith("\n"):
            _refuse_cut_off(rows, path)
        yield rows


def _refuse_cut_off(rows: pa.ListArray, path: Path) -> None:
    *whole, last = np.diff(rows.offsets)
    if len(whole) > 1 and min(whole) > max(last, 4) and any(rows[-1].as_py()):
        cause = f"the last row stops after {last} of {min(whole)} cells, as in a cut-off file"
        raise DataError(cause, "copy the file again, or complete the row", path)


def too_wide(cells: int, path: Path) -> DataError:
    cause = f"a row has {cells:,} cells, which is too many for this to be a table"
    return DataError(cause, "check that it is the right file", path)


def _stack(blocks: Iterable[pa.ListArray], path: Path) -> pd.DataFrame:
    """Turn blocks of rows of any length into columns, and fill short rows with empty cells."""
    columns: list[list[pa.Array]] = []
    numbers, rows_read, rows_kept, cells_read = [np.empty(0, int)], 0, 0, 0
    for rows in blocks:
        cells = pc.utf8_trim(rows.values, PADDING)
        offsets = rows.offsets.to_numpy()
        filled_before = np.r_[0, np.cumsum(pc.binary_length(cells).to_numpy() > 0)]
        kept = np.flatnonzero(np.diff(filled_before[offsets]))
        starts, ends = offsets[kept], offsets[kept + 1]
        width = max((ends - starts).max(initial=0), len(columns))
        cells_read += len(cells)
        if width > MOST_COLUMNS or width * (rows_kept + len(kept)) > _SPARSEST * cells_read + 1e6:
            raise too_wide(width, path)

        blank = pa.scalar("", pa.large_string())
        columns += [[pa.repeat(blank, rows_kept)] for _ in range(width - len(columns))]
        cells = pa.concat_arrays([cells, pa.repeat(blank, 1)])
        for position, column in enumerate(columns):
            places = starts + position
            column.append(cells.take(np.where(places < ends, places, len(cells) - 1)))
        numbers.append(rows_read + kept + 1)
        rows_read, rows_kept = rows_read + len(rows), rows_kept + len(kept)
    arrays = (pd.array(pa.chunked_array(chunks), dtype="str") for chunks in columns)
    return pd.DataFrame(dict(enumerate(arrays)), index=np.concatenate(numbers), copy=False)
