"""protally's own tables, as UTF-8 tab-separated files."""

import csv
from pathlib import Path

import pandas as pd

from protally.tables.schema import Table


def read_table(path: Path, table: Table) -> pd.DataFrame:
    """Read a stored table, checked against its definition."""
    texts = {column.name: "str" for column in table.columns if column.kind == "text"}
    frame = pd.read_csv(
        path,
        sep="\t",
        dtype=texts,
        keep_default_na=False,
        na_values=[""],
        float_precision="round_trip",
    )
    return table.conform(frame)


def write_table(frame: pd.DataFrame, path: Path) -> None:
    """Write a table with one header row."""
    frame.to_csv(path, sep="\t", index=False, quoting=csv.QUOTE_MINIMAL, lineterminator="\n")
