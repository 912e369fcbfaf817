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
from protally.formats.source import read_head
from protally.formats.text import text_blocks

MOST_COLUMNS = 100_000

_PADDING = " \t\0\x1a\u00a0\u200b\u3000"
_HIDDEN_SEPARATOR = "\x1f"
_SAMPLE_LINES = 50
_SPARSEST = 100  # Cells in the grid for each cell in the file.
_NOT_TABLES = (
    (rb"\xd0\xcf\x11\xe0", "this is an old Excel workbook (.xls)", "save it as .xlsx or as text"),
    (rb"(\xef\xbb\xbf)?\s*<[?!a-zA-Z]", "this is an XML or HTML file", "give a table here"),
    (rb"SQLite format 3", "this is a SQLite database", "give a table here"),
)


def read_grid(path: Path) -> tuple[pd.DataFrame, str]:
    """Return trimmed cells, indexed by row number and without empty rows, and the separator."""
    head = read_head(path)
    for pattern, cause, remedy in _NOT_TABLES:
        if re.match(pattern, head):
            raise DataError(cause, remedy, path)
    if head.startswith(b"PK\x03\x04"):
        from protally.formats.workbook import workbook_rows  # Importing openpyxl takes a while.

        return _stack(workbook_rows(path), path), "\t"
    blocks = _with_whole_quotes(text_blocks(path))
    first = next(blocks, "")
    separator = _find_separator(first)
    return _stack(_split_blocks(chain([first], blocks), separator, path), path), separator


def _with_whole_quotes(blocks: Iterator[str]) -> Iterator[str]:
    """Join blocks that may part in the middle of a quoted cell."""
    for block in blocks:
        while block.count('"') % 2 and (following := next(blocks, "")):
            block += following
        yield block


def _find_separator(text: str) -> str:
    """Choose what parts at least half of the lines: a tab, else the commoner of `;` and `,`."""

    def share(separator: str) -> float:
        lines = _unquote(sample, separator).split("\n")
        filled = [line for line in lines if line.strip()]
        return sum(separator in line for line in filled) / max(len(filled), 1)

    sample = "\n".join(text.lstrip().split("\n", _SAMPLE_LINES)[:_SAMPLE_LINES])
    shares = {separator: share(separator) for separator in "\t;,"}
    best = max(shares, key=shares.__getitem__)
    return best if shares["\t"] < 0.4 <= shares[best] else "\t"


def _unquote(text: str, separator: str) -> str:
    """Free quoted cells of their quotes and line breaks. Any other quote is an ordinary letter."""

    def free(quoted: re.Match[str]) -> str:
        if "\n" in quoted[1] and "\t" in quoted[1]:  # Two stray quotes, with rows between them.
            return quoted[0]
        cell = quoted[1].replace('""', '"').replace("\n", " ").replace("\t", " ")
        return cell.replace(separator, _HIDDEN_SEPARATOR)

    inside_cell = f"[^{separator}\n]"
    return re.sub(f'"(?<!{inside_cell}")((?:[^"]++|"")*+)"(?!{inside_cell})', free, text)


def _split_blocks(blocks: Iterable[str], separator: str, path: Path) -> Iterator[pa.ListArray]:
    for block in blocks:
        lines = _unquote(block, separator).removesuffix("\n").split("\n")
        rows = pc.split_pattern(pa.array(lines, pa.large_string()), separator)
        if not block.endswith("\n"):
            _refuse_cut_off(rows, path)
        if separator != "\t" and '"' in block:
            cells = pc.replace_substring(rows.values, _HIDDEN_SEPARATOR, separator)
            rows = pa.ListArray.from_arrays(rows.offsets, cells)
        yield rows


def _refuse_cut_off(rows: pa.ListArray, path: Path) -> None:
    *whole, last = np.diff(rows.offsets)
    if len(whole) > 1 and min(whole) > max(last, 4) and any(rows[-1].as_py()):
        cause = f"the last row stops after {last} of {min(whole)} cells, as in a cut-off file"
        raise DataError(cause, "copy the file again, or complete the row", path)


def _stack(blocks: Iterable[pa.ListArray], path: Path) -> pd.DataFrame:
    """Turn blocks of rows of any length into columns, and fill short rows with empty cells."""
    columns: list[list[pa.Array]] = []
    numbers, rows_read, rows_kept, cells_read = [np.empty(0, int)], 0, 0, 0
    for rows in blocks:
        cells = pc.utf8_trim(rows.values, _PADDING)
        offsets = rows.offsets.to_numpy()
        filled_before = np.r_[0, np.cumsum(pc.binary_length(cells).to_numpy() > 0)]
        kept = np.flatnonzero(np.diff(filled_before[offsets]))
        starts, ends = offsets[kept], offsets[kept + 1]
        width = max((ends - starts).max(initial=0), len(columns))
        cells_read += len(cells)
        if width > MOST_COLUMNS or width * (rows_kept + len(kept)) > _SPARSEST * cells_read + 1e6:
            cause = f"a row has {width:,} cells, which is too many for this to be a table"
            raise DataError(cause, "check that it is the right file", path)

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
