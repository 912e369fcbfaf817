"""Chosen columns of a large table, read a few megabytes at a time into arrays and categories."""

import logging
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import partial
from itertools import chain
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv

from protally.errors import DataError
from protally.files.archives import ZIP_MAGIC
from protally.files.sheets import lines
from protally.files.sheets.cells import PADDING
from protally.files.sheets.grid import MOST_COLUMNS, find_separator, split_rows, too_wide
from protally.files.sheets.sheet import column_key
from protally.files.source import read_head
from protally.files.text import text_blocks
from protally.runtime import logs
from protally.tables.compact import spread

logger = logging.getLogger(__name__)

Places = Mapping[str, int]
"""The name that a column gets, and its position in the file."""

_Types = dict[int, pa.DataType]
_Parsed = tuple[pd.Index, dict[int, pa.Array]]  # Line numbers, and the cells at each position.

_TEXT = pa.dictionary(pa.int32(), pa.string())


class Columns:
    """A table as programs write it: one header, and then lines of as many cells."""

    def __init__(self, path: Path) -> None:
        self.path = path
        with logs.silenced():
            start = next(self._text(), "")
        self.separator = find_separator(start)
        self._header_line = start.lstrip("\n").partition("\n")[0]
        self._header_row = len(start) - len(start.lstrip("\n")) + 1
        cells = split_rows(self._header_line, self.separator)[0]
        if len(cells) > MOST_COLUMNS:
            raise too_wide(len(cells), path)
        self.header: list[str] = [cell.strip(PADDING) for cell in cells.as_py()]
        self.keys = list(map(column_key, self.header))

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
        with lines.blaming(self.path):
            frame = self._gather(texts, numbers, partial(self._parse_with_care, ragged=ragged))
        assert frame is not None
        return frame

    def read_if_usual(self, texts: Places, numbers: Places) -> pd.DataFrame | None:
        """Do what `read` does, but give up at any line or number that needs a closer look."""
        return self._gather(texts, numbers, lambda *_: None)

    def _gather(
        self, texts: Places, numbers: Places, parse: Callable[[str, int, _Types], _Parsed | None]
    ) -> pd.DataFrame | None:
        piles = {name: _Texts() for name in texts} | {name: _Numbers() for name in numbers}
        types = dict.fromkeys(texts.values(), _TEXT) | dict.fromkeys(numbers.values(), pa.float64())
        places, ranges = {**texts, **numbers}, []
        for first, block in self._blocks():
            if not (
                parsed := self._parse_quickly(block, first, types) or parse(block, first, types)
            ):
                return None
            rows, cells = parsed
            ranges.append(rows)
            for name, pile in piles.items():
                pile.add(cells[places[name]])
        index = ranges[0].append(ranges[1:])
        return pd.DataFrame({name: piles.pop(name).whole() for name in places}, index, copy=False)

    def _text(self) -> Iterator[str]:
        if read_head(self.path).startswith(ZIP_MAGIC):
            return iter(["\n".join(lines.read_saved_lines(self.path)) + "\n"])
        return text_blocks(self.path)

    def _blocks(self) -> Iterator[tuple[int, str]]:
        """Yield the text below the header, and the number of each block's first line."""
        blocks, first = self._text(), self._header_row + 1
        start = next(blocks, "").lstrip("\n").partition("\n")[2]
        for block in chain([start], blocks):
            yield first, block
            first += block.count("\n")
        if block and not block.endswith("\n"):
            message = "%s, line %d: the last line has no line end; check that the file is whole"
            logger.warning(message, self.path, first)

    def _parse_quickly(self, block: str, first: int, types: _Types) -> _Parsed | None:
        """Let Arrow read the block if nothing in it is unusual, which is several times faster."""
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
        faulty = pd.Series((stops - starts < least) | beyond, index)
        if faulty.any():
            found = (stops - starts)[faulty.to_numpy()][0]
            fault = "is cut off after" if found < width else "has"
            cause = f"the line {fault} {found} cells, and the header has {width}"
            lines.refuse_first(faulty, cause)
        parsed = {}
        for place, kind in types.items():
            column = cells.take(starts + place)
            if kind == _TEXT:
                parsed[place] = column.dictionary_encode()
            else:
                texts = pd.Series(column, index, "str")
                parsed[place] = pa.array(lines.numbers(texts, self.header[place]).to_numpy())
        return index, parsed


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
    """A growing column of numbers that stand for texts."""

    def __init__(self) -> None:
        super().__init__()
        self._numbers: dict[str, int] = {}

    def add(self, cells: pa.Array) -> None:
        known = self._numbers
        numbers = [known.setdefault(text, len(known)) for text in cells.dictionary.to_pylist()]
        self._bytes += memoryview(np.array(numbers, np.int32)[cells.indices.to_numpy()])

    def whole(self) -> pd.Categorical:
        texts = pd.Series(list(self._numbers), dtype="str").str.strip(PADDING)
        return spread(texts, np.frombuffer(self._bytes, np.int32))
