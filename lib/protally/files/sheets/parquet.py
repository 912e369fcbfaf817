"""The columns of a Parquet file, and its cells as the text that a TSV file would hold."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from protally.errors import DataError
from protally.files.source import open_bytes
from protally.runtime.progress import counted

PARQUET_MAGIC = b"PAR1\x15"  # With the first byte of what follows, as PAR1 is also a gene.
BATCH_CELLS = 1 << 18

_TEXT = pa.large_string()


def parquet_header(path: Path) -> list[str]:
    """Return the names of the columns."""
    with _opened(path) as file:
        return list(file.schema_arrow.names)


def parquet_batches(path: Path, places: Sequence[int]) -> Iterator[list[pa.Array]]:
    """Yield the columns at these positions, some thousands of rows at a time."""
    with _opened(path) as file:
        header = file.schema_arrow.names
        names = [header[place] for place in places]
        if twice := [name for name in names if header.count(name) > 1]:
            raise DataError(f"several columns are called {twice[0]}", "rename or remove one", path)
        size = BATCH_CELLS // max(len(names), 1) + 1
        batches = file.iter_batches(size, columns=names, use_threads=False)
        for batch in counted(batches, f"reading {path.name}"):
            yield [batch[name] for name in names]


def parquet_rows(path: Path) -> Iterator[pa.ListArray]:
    """Yield blocks of rows as lists of cells. The first row is the header."""
    header = parquet_header(path)
    above = pa.array(header, _TEXT)
    for columns in parquet_batches(path, range(len(header))):
        cells = pa.concat_arrays(list(map(as_cells, columns)))
        by_row = cells.take(np.arange(len(cells)).reshape(len(header), -1).T.ravel())
        yield _in_rows(pa.concat_arrays([above, by_row]), len(header))
        above = above[:0]
    if len(above):
        yield _in_rows(above, len(header))


def _in_rows(cells: pa.Array, width: int) -> pa.ListArray:
    return pa.ListArray.from_arrays(np.arange(0, len(cells) + 1, width), cells)


def as_cells(column: pa.Array) -> pa.Array:
    """Spell a column as text without line breaks. Lists are joined by `;`; records are empty."""
    kind = column.type
    if pa.types.is_dictionary(kind):
        return as_cells(column.dictionary_decode())
    if pa.types.is_list(kind) or pa.types.is_large_list(kind):
        lists = type(column).from_arrays(column.offsets, as_cells(column.values))
        return pc.binary_join(lists, pa.scalar(";", _TEXT))
    if pa.types.is_nested(kind):
        return pa.repeat(pa.scalar("", _TEXT), len(column))
    try:
        cells = column.cast(_TEXT).fill_null("")
    except (pa.ArrowInvalid, pa.ArrowNotImplementedError):  # Binary data, which is no cell.
        return pa.repeat(pa.scalar("", _TEXT), len(column))
    if np.frombuffer(cells.buffers()[2] or b"", np.uint8).min(initial=255) > ord("\r"):
        return cells
    return pc.replace_substring_regex(cells, r"[\t\r\n]+", " ")


def as_floats(column: pa.Array) -> pa.Array | None:
    """Return a column of numbers as floats of 64 bits, and nothing for any other column."""
    if pa.types.is_float32(column.type):
        column = column.cast(_TEXT)  # So 0.01 stays 0.01, as in the text form.
    elif not (pa.types.is_floating(column.type) or pa.types.is_integer(column.type)):
        return None
    return column.cast(pa.float64(), safe=False)


@contextmanager
def _opened(path: Path) -> Iterator["pa.parquet.ParquetFile"]:
    from pyarrow import parquet  # Importing it takes a while.

    with open_bytes(path) as file:
        try:
            # The index of the columns is at the end, which a packed stream cannot jump to.
            yield parquet.ParquetFile(file if file.seekable() else BytesIO(file.read()))
        except (pa.ArrowException, OSError, UnicodeError) as error:
            if isinstance(error, MemoryError) or getattr(error, "errno", None):
                raise
            cause = "this Parquet file is cut off or damaged"
            raise DataError(cause, "copy or download it again", path) from error
