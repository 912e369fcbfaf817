"""What a table definition is. Imports no pandas until it is used, so that `--help` is quick."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

if TYPE_CHECKING:
    import pandas as pd

Kind = Literal["text", "integer", "number", "flag"]

LIST_SEPARATOR = ";"
DTYPES: dict[Kind, Any] = {"text": "str", "integer": "Int64", "number": "float64", "flag": "bool"}
BLANKS: dict[Kind, Any] = {"text": "", "integer": None, "number": None, "flag": False}


@dataclass(frozen=True)
class Column:
    """A column. A stored table may lack one that is not `required`; it then reads as blank."""

    name: str
    kind: Kind
    meaning: str
    required: bool = False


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
        typed = {}
        for column in self.columns:
            dtype, blank = DTYPES[column.kind], BLANKS[column.kind]
            if column.name not in frame and not column.required:
                typed[column.name] = pd.Series(blank, index=frame.index, dtype=dtype)
            elif column.kind == "text" and frame[column.name].dtype == "category":
                typed[column.name] = frame[column.name]  # Long tables repeat their text this way.
            elif column.kind == "text":
                typed[column.name] = frame[column.name].astype(dtype).fillna(blank)
            elif column.kind == "flag":
                typed[column.name] = frame[column.name].fillna(blank).astype(dtype)
            else:
                typed[column.name] = frame[column.name].astype(dtype)
        return pd.DataFrame(typed, copy=False)

    def empty(self) -> pd.DataFrame:
        """Return this table with no rows."""
        import pandas as pd

        return self.conform(pd.DataFrame(columns=self.names))
