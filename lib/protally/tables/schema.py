"""What a table definition is. Imports no pandas until it is used, so that `--help` is quick."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

if TYPE_CHECKING:
    import pandas as pd

Kind = Literal["text", "integer", "number", "flag"]

DTYPES: dict[Kind, Any] = {"text": "str", "integer": "Int64", "number": "float64", "flag": "bool"}


@dataclass(frozen=True)
class Column:
    """A column. A stored table may lack one that is not `required`; it then reads as blank."""

    name: str
    kind: Kind
    meaning: str
    required: bool = False


PROVENANCE = Column(
    "provenance", "text", "In the first row: the table's sources, methods, settings and warnings"
)


@dataclass(frozen=True)
class Table:
    """A table: its name in messages, what a row is, the tool that writes it, and its columns."""

    title: str
    row: str
    made_by: str
    columns: tuple[Column, ...]

    @property
    def names(self) -> list[str]:
        return [column.name for column in self.columns]

    @property
    def required(self) -> list[str]:
        return [column.name for column in self.columns if column.required]

    def conform(self, frame: pd.DataFrame) -> pd.DataFrame:
        """Return exactly this table's columns, in order and typed. Missing text is ""."""
        import pandas as pd

        frame = frame.reset_index(drop=True)
        typed, blanks = {}, {}
        for column in self.columns:
            if column.name in frame or column.required:
                typed[column.name] = _typed(frame[column.name], column.kind)
                continue
            if column.kind not in blanks:  # Empty columns are one, until somebody writes to them.
                blanks[column.kind] = pd.Series(_blank(column.kind, len(frame)), copy=False)
            typed[column.name] = blanks[column.kind]
        return pd.DataFrame(typed, copy=False)

    def empty(self) -> pd.DataFrame:
        """Return this table with no rows."""
        import pandas as pd

        return self.conform(pd.DataFrame(columns=self.names))


def _blank(kind: Kind, size: int) -> Any:
    """Make it of zeros where that can be, since those take no memory until they are written."""
    import numpy as np
    import pandas as pd
    import pyarrow as pa

    if kind == "text":
        buffers = pa.py_buffer(np.zeros(size + 1, np.int64)), pa.py_buffer(b"")
        return pd.array(pa.LargeStringArray.from_buffers(size, *buffers), "str")
    if kind == "integer":
        return pd.arrays.IntegerArray(np.zeros(size, np.int64), np.ones(size, bool))
    return np.zeros(size, bool) if kind == "flag" else np.full(size, np.nan)


def _typed(values: pd.Series, kind: Kind) -> pd.Series:
    """Most columns are right already, and pandas is slow to find that out."""
    found = str(values.dtype)
    if kind == "text" and found == "category":  # Long tables repeat their text this way.
        return values
    if kind == "flag" and found != "bool":
        values = values.fillna(False)
    if found != DTYPES[kind]:
        values = values.astype(DTYPES[kind])
    return values.fillna("") if kind == "text" and values.array.isna().any() else values
