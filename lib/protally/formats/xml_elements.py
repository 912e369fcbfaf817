"""All the elements of one name in an XML file, as columns of their attributes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import TypeAlias

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from protally.errors import DataError
from protally.formats.xml_stream import iter_events

Layout: TypeAlias = Mapping[str, Sequence[str]]
"""The elements to read, each with the attributes to keep."""
Rows: TypeAlias = NDArray[np.int64]
"""Row numbers, in which -1 stands for none."""
Numbers: TypeAlias = NDArray[np.float64]

TEXT = pa.large_string()
START = "@start"


@dataclass(frozen=True)
class Elements:
    """One row for each element. An absent attribute is null.

    The start and end tags of all wanted elements are numbered through the file. `table[START]` and
    `ends` hold those numbers, which is enough to tell what lies inside what.
    """

    path: Path
    name: str
    table: pa.Table
    ends: Rows

    def __len__(self) -> int:
        return len(self.table)

    @property
    def starts(self) -> Rows:
        return np.asarray(self.table[START])

    def take(self, rows: Rows | NDArray[np.bool_]) -> "Elements":
        """Return these rows, all null for -1. Only the whole can say what lies inside it."""
        rows = np.flatnonzero(rows) if rows.dtype == bool else rows
        return Elements(self.path, self.name, self.table.take(pa.array(rows, mask=rows < 0)), NONE)

    def rows_in(self, outer: "Elements") -> Rows:
        """Return the row of `outer` that each element lies inside."""
        opened = np.searchsorted(outer.starts, self.starts)
        return np.where(opened > np.searchsorted(outer.ends, self.starts), opened - 1, -1)

    def has(self, attribute: str) -> NDArray[np.bool_]:
        return np.asarray(self.table[attribute].is_valid())

    def text(self, attribute: str, *, required: bool = False) -> pd.Series:
        """Return an attribute without its padding; "" where it is absent."""
        values = pc.ascii_trim_whitespace(self.table[attribute]).fill_null("")
        if required:
            self.refuse(np.asarray(pc.equal(values, "")), f"has no {attribute}")
        return pd.Series(values, dtype="str")

    def numbers(self, attribute: str, *, required: bool = False) -> Numbers:
        """Return an attribute as numbers; NaN where it is absent or empty."""
        try:
            numbers = np.array(pc.cast(self.table[attribute], pa.float64()))
        except pa.ArrowInvalid:
            numbers = self._untidy_numbers(attribute)
        if required:
            self.refuse(np.isnan(numbers), f"has no {attribute}")
        return numbers

    def integers(self, attribute: str, *, required: bool = False) -> pd.Series:
        """Return an attribute as whole numbers; NA where it is absent or empty."""
        numbers = self.numbers(attribute, required=required)
        absent = np.isnan(numbers)
        whole = np.clip(np.nan_to_num(numbers), -1e15, 1e15).astype(np.int64)
        self.refuse((whole != numbers) & ~absent, "is not a whole number", attribute)
        return pd.Series(pd.arrays.IntegerArray(whole, absent))

    def probabilities(self, attribute: str, *, required: bool = False) -> Numbers:
        """Return an attribute as numbers of at most 1. Prophets give -1 or less for no answer."""
        numbers = self.numbers(attribute, required=required)
        self.refuse(numbers > 1, "is above 1", attribute)
        return numbers

    def refuse(self, faulty: NDArray[np.bool_], fault: str, attribute: str = "") -> None:
        """Stop at the first faulty element, if there is one, and name its line."""
        if not faulty.any():
            return
        row = int(faulty.argmax())
        subject = f"<{self.name}>"
        if attribute:
            subject = f'{attribute}="{self.table[attribute][row].as_py():.40}" of {subject}'
        remedy = "mend the file, or rerun the program that wrote it"
        raise DataError(f"{subject} {fault}", remedy, self.path, f"line {self._line(row)}")

    def _untidy_numbers(self, attribute: str) -> Numbers:
        text = self.text(attribute).str.replace(",", ".", regex=False)
        number = text.str.fullmatch(r"(?i)[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|inf(inity)?)")
        blank = text.str.fullmatch(r"(?i)|-?nan|n/?a")
        self.refuse(~(number | blank).to_numpy(), "is not a number", attribute)
        return np.array(pc.cast(pa.array(text.where(number)), pa.float64()))

    def _line(self, row: int) -> int | None:
        """Read the file again, as the fast path knows no lines and only an error needs one."""
        found = (
            element for event, element in iter_events(self.path, [self.name]) if event == "start"
        )
        return next(islice(found, self.table[ROW][row].as_py(), None)).sourceline


ROW = "@row"
NONE: Rows = np.empty(0, dtype=np.int64)


def first_rows(owners: Rows, count: int) -> Rows:
    """Turn the owner of each row into the first row of each of `count` owners."""
    rows = np.full(count + 1, -1)  # The rows that nothing owns land in the spare last place.
    rows[owners[::-1]] = np.arange(len(owners))[::-1]
    return rows[:-1]


def follow(rows: Rows, links: Rows) -> Rows:
    """Return `links[rows]`, in which none leads to none."""
    return np.append(links, -1)[rows]
