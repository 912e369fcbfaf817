"""Opening input files, which may be gzipped whatever their names."""

import gzip
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from io import BufferedIOBase
from pathlib import Path

from protally.errors import DataError

GZIP_MAGIC = b"\x1f\x8b"
HEAD_BYTES = 1 << 16


@contextmanager
def open_bytes(path: Path) -> Iterator[BufferedIOBase]:
    """Open a file for reading, and unpack it on the way if it is gzipped."""
    with path.open("rb") as file:
        if not file.peek(2).startswith(GZIP_MAGIC):
            yield file
            return
        try:
            with gzip.GzipFile(fileobj=file) as unpacked:
                yield unpacked
        except (EOFError, gzip.BadGzipFile, zlib.error) as error:
            cause = f"the gzip data is cut off or damaged ({error})"
            raise DataError(cause, "copy or download the file again", path) from error


def read_head(path: Path) -> bytes:
    """Return the start of a file: enough to tell its format."""
    with open_bytes(path) as file:
        return file.read(HEAD_BYTES)
