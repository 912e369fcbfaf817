"""protally's own tables: written as UTF-8 between tabs, and read however they were saved since."""

from collections.abc import Callable
from pathlib import Path

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from protally.files.inputs import Location
from protally.files.sheets.cells import spell
from protally.files.sheets.sheet import Aliases, Sheet
from protally.runtime.progress import counted
from protally.runtime.threads import in_threads
from protally.tables.schema import Table

_BATCH_ROWS = 1 << 16
_BATCH_CELLS = 1 << 20


def read_table(path: Path, table: Table, aliases: Aliases | None = None) -> pd.DataFrame:
    """Read a table, checked against its definition. `aliases` are other names for its columns."""
    return table_in(Sheet.read(path, table), table, aliases)


def table_in(sheet: Sheet, table: Table, aliases: Aliases | None = None) -> pd.DataFrame:
    """Do what `read_table` does, for a sheet that has been read."""
    sheet.refuse_other_tables(table)
    selected = sheet.select(table, aliases)
    if selected is None:
        raise sheet.mismatch(table)
    return selected.typed(table)


def write_table(
    frame: pd.DataFrame,
    path: Location,
    *,
    header: bool = True,
    threads: int = 1,
    as_written: Callable[[pd.DataFrame], pd.DataFrame] = lambda rows: rows,
) -> None:
    """Write the `frame` at `path`, in a form that `read_table` reads back exactly.

    The first line has the columns' names, unless `header` is false. That many `threads` format the
    rows. A `path` that ends in `.xlsx` gets a workbook. `as_written` may respell the cells, of a
    few rows at a time.
    """
    if Path(path).suffix.lower() == ".xlsx":
        from protally.files.sheets.workbook_writer import write_workbook  # Slow to import.

        write_workbook({"protally": as_written(frame)}, Path(path), header)
        return
    step = min(_BATCH_ROWS, _BATCH_CELLS // max(frame.shape[1], 1) + 1)
    with Path(path).open("wb") as file:
        if header:
            names = spell(pd.Series(frame.columns, dtype="str")).to_pylist()
            file.write(("\t".join(names) + "\n").encode())
        starts = counted(range(0, len(frame), step), "writing")
        batches = (as_written(frame.iloc[start : start + step]) for start in starts)
        file.writelines(in_threads(_lines, batches, threads))


def _lines(rows: pd.DataFrame) -> pa.Buffer:
    tab, newline = (pa.scalar(text, pa.large_string()) for text in "\t\n")
    lines = pc.binary_join_element_wise(*(spell(column) for _, column in rows.items()), tab)
    ended = pa.concat_arrays([lines, pa.array([""], pa.large_string())])
    return pc.binary_join(pa.ListArray.from_arrays([0, len(ended)], ended), newline)[0].as_buffer()
