"""The one reader of tables, as protally writes them or as people type and save them."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

import numpy as np
import pandas as pd

from protally.errors import DataError, examples
from protally.formats.cells import as_flags, as_numbers, as_text, refuse_cells
from protally.formats.grid import read_grid
from protally.tables import all_tables
from protally.tables.schema import Table

Aliases = Mapping[str, Iterable[str]]

TOP_ROWS = 30


def column_key(name: str) -> str:
    """Reduce `Total Spectra`, `total_spectra` and `#TotalSpectra` to the same word."""
    return re.sub(r"[\W_]+", "", name).casefold()


@dataclass(frozen=True)
class Sheet:
    """Cells as text, indexed by their row in the file. Columns are numbered until headed."""

    path: Path
    cells: pd.DataFrame
    separator: str

    @classmethod
    def read(cls, path: Path) -> Self:
        cells, separator = read_grid(path)
        if cells.empty:
            raise DataError("the file is empty", "check that it was saved or copied whole", path)
        return cls(path, cells, separator)

    def top_rows(self) -> dict[int, list[str]]:
        top = self.cells.head(TOP_ROWS)
        return dict(zip(top.index, top.to_numpy().tolist(), strict=True))

    def find_header(self, names: Iterable[str], fits: Callable[[set[str]], bool]) -> int | None:
        """Return the first row that holds one of these names and whose column keys fit."""
        wanted = {column_key(name) for name in names}
        for row, cells in self.top_rows().items():
            if (keys := set(map(column_key, cells))) & wanted and fits(keys):
                return row
        # Sorting a table as plain lines sends its header anywhere.
        for _, column in self.cells.items():
            rows = column.index[column.isin(list(names))]
            if len(rows) and fits(set(map(column_key, self.cells.loc[rows[0]]))):
                return int(rows[0])
        return None

    def headed(self, row: int) -> Self:
        """Name the columns after a row, and leave out titles and copies of the header."""
        header = self.cells.loc[row]
        is_data = self.cells.index > row
        above = self.cells.loc[: row - 1]
        if len(above):
            filled = above != ""
            full = filled.sum(axis=1) >= min(3, (header != "").sum())
            touching = above.index == np.arange(row - len(above), row)
            is_data[: len(above)] = full & touching & filled[(header != "").idxmax()]
        named = header[header != ""].iloc[:3]
        is_data &= ~np.logical_and.reduce([self.cells[at] == name for at, name in named.items()])
        rows = np.flatnonzero(is_data)
        in_one_piece = len(rows) and rows[-1] - rows[0] == len(rows) - 1
        cells = self.cells.iloc[slice(rows[0], rows[-1] + 1) if in_one_piece else rows]
        names = list(as_text(header.astype("str")))
        if names[-1] == "" and len(cells) and cells[0].str.isdecimal().all():
            names = _after_row_names(names, cells)
        return replace(self, cells=cells.set_axis(names, axis=1))

    def renamed(self, table: Table, aliases: Aliases | None = None) -> Self:
        """Give the columns of a headed sheet the names that they have in a table's definition."""
        names = list(self.cells.columns)
        keys = [column_key(name) for name in names]
        for name in table.names:
            spellings = map(column_key, [name, *(aliases or {}).get(name, ())])
            key = next((key for key in spellings if key in keys), None)
            places = [place for place, found in enumerate(keys) if found == key]
            for place in places[1:]:
                if not self.cells.iloc[:, place].equals(self.cells.iloc[:, places[0]]):
                    cause = f"columns {places[0] + 1} and {place + 1} are both called {name}"
                    raise DataError(cause, "rename or remove one", self.path)
            for place in places:
                names[place] = name
        cells = self.cells.set_axis(names, axis=1)
        return replace(self, cells=cells.loc[:, ~cells.columns.duplicated()])

    def select(self, table: Table, aliases: Aliases | None = None) -> Self | None:
        """Return the sheet headed and renamed, if it has the columns that a table requires."""
        needs = [[name, *(aliases or {}).get(name, ())] for name in table.required]

        def fits(keys: set[str]) -> bool:
            return all(keys.intersection(map(column_key, spellings)) for spellings in needs)

        row = self.find_header(needs[0], fits)
        return None if row is None else self.headed(row).renamed(table, aliases)

    def numbers(self, columns: Iterable[str]) -> pd.DataFrame:
        return as_numbers(self.cells[list(columns)], self.separator, self.path)

    def typed(self, table: Table) -> pd.DataFrame:
        """Return the columns of a selected sheet as a table, with every cell checked."""
        present = [column for column in table.columns if column.name in self.cells]
        frame = self.numbers(c.name for c in present if c.kind in ("integer", "number"))
        for column in present:
            cells = self.cells[column.name]
            if column.kind == "text":
                frame[column.name] = as_text(cells)
            elif column.kind == "flag":
                frame[column.name] = as_flags(cells, self.path)
            elif column.kind == "integer":
                numbers = frame[column.name].fillna(0)
                wrong = (numbers != numbers.round()) | (numbers.abs() > 2**53)
                refuse_cells(cells, wrong, "is not a whole number", "correct it", self.path)
        return table.conform(frame)

    def known_table(self) -> Table | None:
        """Return the table of protally's that this sheet resembles most, if it is any."""
        for cells in self.top_rows().values():
            keys = set(map(column_key, cells))
            likeness = {
                table: len(keys & names) / len(keys | names)
                for table in all_tables()
                if keys.issuperset(map(column_key, table.required))
                for names in [set(map(column_key, table.names))]
            }
            if max(likeness.values(), default=0) > 0.4:
                return max(likeness, key=likeness.__getitem__)
        return None

    def mismatch(self, table: Table) -> DataError:
        """Return the error for a sheet that is not the table that a tool needs."""
        wanted = with_article(table.title)
        remedy = f"this tool needs {wanted}" + (table.made_by and f", from {table.made_by}")
        header = max(self.top_rows().values(), key=lambda cells: _score(cells, table))
        if header[0].startswith(">"):
            return DataError("this is a FASTA file", remedy, self.path)
        if (other := self.known_table()) and other is not table:
            return DataError(f"this is {with_article(other.title)}", remedy, self.path)
        keys = set(map(column_key, header))
        missing = examples(name for name in table.required if column_key(name) not in keys)
        found = examples((f"{name:.40}" for name in header if name), most=6)
        return DataError(f"no column is called {missing} (found: {found})", remedy, self.path)


def with_article(title: str) -> str:
    return f"an {title}" if title[0] in "aeiouAEIOUX" else f"a {title}"


def _score(cells: list[str], table: Table) -> tuple[int, int]:
    known = set(map(column_key, cells)) & set(map(column_key, table.names))
    return len(known), min(sum(map(bool, cells)), 2)


def _after_row_names(names: list[str], cells: pd.DataFrame) -> list[str]:
    """R numbers each row in a first column, and leaves that column out of the header."""
    shifted = cells[0].is_unique and (cells.iloc[:, -1] != "").all()
    return ["", *names[:-1]] if shifted else names
