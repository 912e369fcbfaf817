"""Chosen columns of a large table, read a few megabytes at a time into arrays and categories."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import chain
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv

from protally.errors import DataError
from protally.files.sheets import lines
from protally.files.sheets.cells import PADDING
from protally.files.sheets.delimited import (
    first_lines,
    read_delimited,
    split_rows,
    with_whole_cells,
)
from protally.files.sheets.grid import TOP_ROWS
from protally.files.sheets.numbers import SAMPLE_CELLS, decimal_mark, doubts_points, marked_by
from protally.files.sheets.parquet import PARQUET_MAGIC, as_cells, as_floats, parquet_batches
from protally.files.sheets.sheet import column_key, column_keys
from protally.files.sheets.widths import MOST_COLUMNS, check_widths, too_wide, warn_of_open_end
from protally.files.source import read_head
from protally.runtime import logs
from protally.tables.compact import spread

Places = Mapping[str, int]
"""The name that a column gets, and its position in the file."""

_Types = dict[int, pa.DataType]
_Parsed = tuple[pd.Index, dict[int, pa.Array]]  # Line numbers, and the cells at each position.

_WAITING_ROWS = 100_000
_TEXT = pa.dictionary(pa.int32(), pa.string())


class Columns:
    """A table as programs write it: one header, and then lines of as many cells.

    The header is the first of the top rows that has the most of these `headings`, so without any
    it is the first row. The rows of a Parquet file are numbered as lines below a header.
    """

    def __init__(self, path: Path, headings: Iterable[str] = ()) -> None:
        self.path = path
        self._is_parquet = read_head(path).startswith(PARQUET_MAGIC)
        with logs.silenced():
            self.separator, blocks = read_delimited(path)
            start = next(blocks, "")
        self._header_row, self._header_line = _find_header(start, self.separator, headings)
        cells = split_rows(self._header_line, self.separator)[0]
        if len(cells) > MOST_COLUMNS:
            raise too_wide(len(cells), path)
        self.header: list[str] = [cell.strip(PADDING) for cell in cells.as_py()]
        self.keys = list(map(column_key, self.header))
        sample = first_lines(start, self._header_row + SAMPLE_CELLS // len(cells) + 1)
        rows = split_rows("\n".join(sample[self._header_row :]), self.separator)
        self._mark = decimal_mark(pc.utf8_trim(rows.values, PADDING))

    def find(self, *headings: str) -> int | None:
        """Return the position of the first of these headings that the table has."""
        for heading in headings:
            if self.keys.count(key := column_key(heading)) > 1:
                cause = f"several columns are called {heading}"
                raise DataError(cause, "rename or remove one", self.path)
            if key in self.keys:
                return self.keys.index(key)
        return None

    def read(self, texts: Places, numbers: Places, *, ragged: bool = False) -> pd.DataFrame:
        """Return the columns, indexed by line number. Text comes as categories.

        `ragged` lines may stop after the last of them, as when an editor strips their empty cells.
        """
        types = _types(texts, numbers)
        parsed = (
            self._parse_parquet(types)
            if self._is_parquet
            else (
                self._parse_quickly(block, first, types)
                or self._parse_with_care(block, first, types, ragged)
                for first, block in self._blocks()
            )
        )
        with lines.blaming(self.path), marked_by(self._mark):
            frame = _gather(texts, numbers, parsed)
        assert frame is not None
        return frame

    def read_if_usual(self, texts: Places, numbers: Places) -> pd.DataFrame | None:
        """Do what `read` does, but give up at any line or number that needs a closer look."""
        types = _types(texts, numbers)
        parsed = (self._parse_quickly(block, first, types) for first, block in self._blocks())
        return _gather(texts, numbers, parsed)

    def _blocks(self) -> Iterator[tuple[int, str]]:
        """Yield the text below the header, and the number of each block's first line."""
        _, blocks = read_delimited(self.path)
        first = self._header_row + 1
        start = "".join(next(blocks, "").split("\n", self._header_row)[self._header_row :])
        blocks = chain([start], blocks)
        for block in blocks if self.separator == "\t" else with_whole_cells(blocks):
            yield first, block
            first += block.count("\n")
        if block and not block.endswith("\n"):
            warn_of_open_end(self.path, first)

    def _parse_parquet(self, types: _Types) -> Iterator[_Parsed]:
        """Read only the chosen columns, and numbers without spelling them."""
        first = 2
        yield (
            pd.RangeIndex(first, first),
            {place: pa.array([], kind) for place, kind in types.items()},
        )
        for columns in parquet_batches(self.path, list(types)):
            index, parsed = pd.RangeIndex(first, first := first + len(columns[0])), {}
            for (place, kind), column in zip(types.items(), columns, strict=True):
                if kind != _TEXT and (floats := as_floats(column)) is not None:
                    parsed[place] = floats
                else:
                    parsed[place] = self._typed(as_cells(column), place, kind, index)
            yield index, parsed

    def _parse_quickly(self, block: str, first: int, types: _Types) -> _Parsed | None:
        """Let Arrow read the block if nothing in it is unusual, which is several times faster."""
        if doubts_points(self.separator, self._mark):
            return None
        inside = f"[^{self.separator}\n]"
        stray_quote = f'"(?<!{inside}")(?!(?:[^"\t\n]++|"")*+"(?!{inside}))'
        empty_row = self.separator * (len(self.header) - 1) + "\n"
        unusual = block.startswith(empty_row) or "\n" + empty_row in block
        unusual |= self._header_line in block or (
            '"' in block and bool(re.search(stray_quote, block))
        )
        if not unusual:
            with suppress(pa.ArrowInvalid):
                table = _parse_plainly(block, self.separator, len(self.header), types)
                if len(table) == block.count("\n") + (not block.endswith("\n")):
                    cells = {place: table[str(place)].combine_chunks() for place in types}
                    return pd.RangeIndex(first, first + len(table)), cells
        return None

    def _parse_with_care(self, block: str, first: int, types: _Types, ragged: bool) -> _Parsed:
        rows = split_rows(block, self.separator)
        cells, offsets = pc.utf8_trim(rows.values, PADDING), rows.offsets.to_numpy()
        filled = np.r_[0, np.cumsum(pc.binary_length(cells).to_numpy() > 0)]
        is_header = np.asarray(pc.equal(cells.take(offsets[:-1]), self.header[0] or "\n"))
        kept = np.flatnonzero((np.diff(filled[offsets]) > 0) & ~is_header)
        starts, stops, index = offsets[kept], offsets[kept + 1], pd.Index(first + kept)

        width = max(place for place, name in enumerate(self.header) if name) + 1
        beyond = filled[stops] > filled[np.minimum(starts + len(self.header), stops)]
        least = np.full(len(kept), max(types) + 1 if ragged else width)
        least[(kept == len(rows) - 1) & (not block.endswith("\n"))] = width
        check_widths(pd.Series(stops - starts, index), least, width, beyond)
        return index, {
            place: self._typed(cells.take(starts + place), place, kind, index)
            for place, kind in types.items()
        }

    def _typed(self, cells: pa.Array, place: int, kind: pa.DataType, index: pd.Index) -> pa.Array:
        if kind == _TEXT:
            return cells.dictionary_encode()
        numbers = lines.numbers(pd.Series(cells, index, "str"), self.header[place], self.separator)
        return pa.array(numbers.to_numpy())


def _find_header(start: str, separator: str, headings: Iterable[str]) -> tuple[int, str]:
    """Return the number and the text of the header's line."""
    wanted, blanks = column_keys(headings), len(start) - len(start.lstrip("\n"))
    top = first_lines(start[blanks:], TOP_ROWS if wanted else 1)

    def fit(line: str) -> tuple[int, bool]:
        cells = split_rows(line, separator).values[:MOST_COLUMNS].to_pylist()
        return len(wanted & column_keys(cells)), any(cells)

    header = max(top, key=fit) if wanted else top[0]
    return blanks + top.index(header) + 1, header


def _types(texts: Places, numbers: Places) -> _Types:
    return dict.fromkeys(texts.values(), _TEXT) | dict.fromkeys(numbers.values(), pa.float64())


def _gather(
    texts: Places, numbers: Places, blocks: Iterable[_Parsed | None]
) -> pd.DataFrame | None:
    """Join the parsed blocks, or give up at the first that could not be parsed."""
    piles = {name: _Texts() for name in texts} | {name: _Numbers() for name in numbers}
    places, ranges = {**texts, **numbers}, []
    for parsed in blocks:
        if parsed is None:
            return None
        rows, cells = parsed
        ranges.append(rows)
        for name, pile in piles.items():
            pile.add(cells[places[name]])
    index = ranges[0].append(ranges[1:])
    return pd.DataFrame({name: piles.pop(name).whole() for name in places}, index, copy=False)


def _parse_plainly(block: str, separator: str, width: int, types: _Types) -> pa.Table:
    data = block.encode()
    return csv.read_csv(
        pa.BufferReader(data),
        csv.ReadOptions(
            column_names=list(map(str, range(width))), use_threads=False, block_size=len(data) + 1
        ),
        csv.ParseOptions(delimiter=separator),
        csv.ConvertOptions(
            column_types={str(place): kind for place, kind in types.items()},
            include_columns=list(map(str, types)),
            null_values=["", "NA"],
            check_utf8=False,
        ),
    )


class _Numbers:
    """A growing column. A bytearray grows in place, where joining pieces needs twice the room."""

    def __init__(self) -> None:
        self._bytes = bytearray()

    def add(self, cells: pa.Array) -> None:
        self._bytes += memoryview(cells.to_numpy(zero_copy_only=False))

    def whole(self) -> np.ndarray | pd.Categorical:
        return np.frombuffer(self._bytes, np.float64)


class _Texts(_Numbers):
    """A growing column of numbers that stand for texts, each in as few bytes as will do."""

    def __init__(self) -> None:
        super().__init__()
        self._known = pa.array([], pa.large_string())
        self._kind = np.min_scalar_type(0)
        self._waiting: list[pa.Array] = []
        self._rows = 0

    def add(self, cells: pa.Array) -> None:
        self._waiting.append(cells)
        self._rows += len(cells)
        # Each numbering hashes the known texts again, so it should take more than as many new ones.
        if self._rows > max(_WAITING_ROWS, 4 * len(self._known)):
            self._number_waiting()

    def _number_waiting(self) -> None:
        parts = [cells.dictionary.cast(self._known.type) for cells in self._waiting]
        coded = pa.concat_arrays([self._known, *parts]).dictionary_encode()
        if (kind := np.min_scalar_type(len(coded.dictionary))) != self._kind:
            widened = np.frombuffer(self._bytes, self._kind).astype(kind)
            self._bytes, self._kind = bytearray(widened.data), kind
        numbers = coded.indices.to_numpy()[len(self._known) :].astype(kind)
        for cells in self._waiting:
            self._bytes += memoryview(numbers[cells.indices.to_numpy()])
            numbers = numbers[len(cells.dictionary) :]
        self._known, self._waiting, self._rows = coded.dictionary, [], 0

    def whole(self) -> pd.Categorical:
        self._number_waiting()
        texts = pd.Series(self._known, dtype="str").str.strip(PADDING)
        return spread(texts, np.frombuffer(self._bytes, self._kind))
