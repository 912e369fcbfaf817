"""Our long tables a part at a time, for those who pass the rows on."""

from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import pandas as pd

from protally.files.sheets.columns import Columns
from protally.files.sheets.long import plain_file, read_plain
from protally.files.sheets.tsv import read_table
from protally.tables.schema import Table

BLOCKS_IN_A_PART = 8


def read_in_parts(path: Path, table: Table) -> Iterator[pd.DataFrame]:
    """Yield the rows that `read_table` returns. From the first odd cell on, it does the work."""
    done = 0
    if plain_file(path, table):
        file = _Parted(path)
        while file.advance():
            if (rows := read_plain(file, table, None)) is None:
                break
            done += len(rows)
            yield rows
        else:
            return
    yield read_table(path, table).iloc[done:]


class _Parted(Columns):
    """A table that shows only its current part."""

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self._rest = super()._blocks()
        self._part: list[tuple[int, str]] = []

    def advance(self) -> bool:
        self._part = list(islice(self._rest, BLOCKS_IN_A_PART))
        return bool(self._part)

    def _blocks(self) -> Iterator[tuple[int, str]]:
        return iter(self._part)
