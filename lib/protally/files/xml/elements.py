"""The elements of one name in a stretch of an XML file, as columns of their attributes."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import Self, TypeAlias

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from protally.errors import DataError
from protally.files.xml.stream import iter_events

Layout: TypeAlias = Mapping[str, tuple[str, ...]]
"""The names of the elements to read, each with the attributes to keep."""
Rows: TypeAlias = NDArray[np.int64]
"""Row numbers, in which -1 stands for none."""
Mask: TypeAlias = NDArray[np.bool_]
Numbers: TypeAlias = NDArray[np.float64]

CONTENT = "#text"
"""In a layout, the text inside an element."""


@dataclass(frozen=True)
class Elements:
    """One row for each element, in which an absent attribute is null.

    The start and end tags of all the layout's elements are numbered through the file. `starts` and
    `ends` hold those numbers, which is enough to tell what lies inside what.
    """

    path: Path
    layout: Layout
    name: str
    attributes: pa.Table
    starts: Rows
    ends: Rows

    def __len__(self) -> int:
        return len(self.starts)

    def take(self, rows: Rows) -> Self:
        """Return these rows, with nothing but nulls for -1."""
        attributes = self.attributes.take(pa.array(rows, mask=rows < 0))
        return replace(self, attributes=attributes, starts=follow(rows, self.starts))

    def where(self, chosen: Mask) -> Self:
        return replace(self, attributes=self.attributes.filter(chosen), starts=self.starts[chosen])

    def first_for(self, owners: Rows, count: int) -> Self:
        """Return the first element of each of `count` owners, given the owner of each element."""
        return self.take(first_rows(owners, count))

    def rows_in(self, outer: "Elements") -> Rows:
        """Return the row of `outer` that holds each element. No row of `outer` may be left out."""
        opened = np.searchsorted(outer.starts, self.starts)
        return np.where(self.starts < np.append(outer.ends, np.inf)[opened - 1], opened - 1, -1)

    def rows_inside(self, outer: "Elements") -> Rows:
        """As `rows_in`, for elements that may stand nowhere else."""
        rows = self.rows_in(outer)
        self.refuse(rows < 0, f"is not inside a <{outer.name}>")
        return rows

    def has(self, attribute: str, value: str) -> Mask:
        return np.asarray(pc.equal(self.attributes[attribute], value).fill_null(False))

    def text(self, attribute: str, *aliases: str, required: bool = False) -> pd.Series:
        """Return an attribute without its padding; "" where it is absent."""
        values = pc.coalesce(*(self.attributes[key] for key in (attribute, *aliases)), "")
        values = pc.ascii_trim_whitespace(values)
        if required:
            self.refuse(np.asarray(pc.binary_length(values)) == 0, f"has no {attribute}")
        return pd.Series(values, dtype="str")

    def numbers(self, attribute: str, *, required: bool = False) -> Numbers:
        """Return an attribute as numbers; NaN where it is absent or empty."""
        try:
            numbers = np.array(pc.cast(self.attributes[attribute], pa.float64()))
        except pa.ArrowInvalid:
            numbers = self._untidy_numbers(attribute)
        if required:
            self.refuse(~np.isfinite(numbers), f"has no {attribute}")
        return numbers

    def integers(self, attribute: str, *, required: bool = False) -> pd.Series:
        """Return an attribute as whole numbers; NA where it is absent or empty."""
        numbers = self.numbers(attribute, required=required)
        absent = np.isnan(numbers)
        whole = np.where(np.abs(numbers) < 2**53, numbers, 0).astype(np.int64)
        self.refuse((whole != numbers) & ~absent, "is not a whole number", attribute)
        return pd.Series(pd.arrays.IntegerArray(whole, absent))

    def probabilities(self, attribute: str, *, required: bool = True) -> Numbers:
        """Return numbers of at most 1. The Prophets write -1 or less where they have no model."""
        numbers = self.numbers(attribute, required=required)
        self.refuse(numbers > 1, "is above 1, which no probability is", attribute)
        return numbers

    def refuse(self, faulty: Mask, fault: str, attribute: str = "") -> None:
        """Stop at the first faulty element, if there is one, and name its line."""
        if not faulty.any():
            return
        row = int(faulty.argmax())
        subject = f"<{self.name}>"
        if attribute:
            subject = f'{attribute}="{self.text(attribute)[row]:.60}" of {subject}'
        remedy = "mend the file, or rerun the program that wrote it"
        raise DataError(f"{subject} {fault}", remedy, self.path, f"line {self.line(row)}")

    def line(self, row: int) -> int | None:
        """The fast path knows no lines, and only an error needs one: so read the file again."""
        events = iter_events(self.path, self.layout, long_texts=has_texts(self.layout))
        return next(islice(events, self.starts[row], None))[1].sourceline

    def _untidy_numbers(self, attribute: str) -> Numbers:
        """Allow for padding, words for nothing, and the decimal comma of the writer's locale."""
        text = self.text(attribute).str.lower().str.replace(",", ".", regex=False)
        number = text.str.fullmatch(r"[+-]?(([0-9]+\.?[0-9]*|\.[0-9]+)(e[+-]?[0-9]+)?|inf(inity)?)")
        blank = text.isin(["", "nan", "-nan", "na", "n/a", "null"])
        self.refuse(~(number | blank).to_numpy(), "is not a number", attribute)
        return np.array(pc.cast(pa.array(text.where(number)), pa.float64()))


Batch: TypeAlias = dict[str, Elements]
"""A stretch of a file: the elements of each name in the layout."""


def has_texts(layout: Layout) -> bool:
    return any(CONTENT in attributes for attributes in layout.values())


def count_tags(batch: Batch) -> int:
    return sum(len(found.starts) + len(found.ends) for found in batch.values())


def first_rows(owners: Rows, count: int) -> Rows:
    """Turn the owner of each row into the first row of each of `count` owners."""
    rows = np.full(count + 1, len(owners))  # Rows that nothing owns land in the spare last place.
    np.minimum.at(rows, owners, np.arange(len(owners)))
    return np.where(rows < len(owners), rows, -1)[:-1]


def follow(rows: Rows, links: Rows) -> Rows:
    """Return `links[rows]`, in which none leads to none."""
    return np.append(links, -1)[rows]
