"""Opening input files, which may be gzipped whatever their names."""

import gzip
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from io import BufferedIOBase, BufferedReader, RawIOBase
from pathlib import Path
from typing import TYPE_CHECKING

from protally.errors import DataError

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer

GZIP_MAGIC = b"\x1f\x8b"
HEAD_BYTES = 1 << 16
# Real files shrink 3 to 30 times, and bombs about 1,000 times.
MAX_PACKING = 200
STRETCH_BYTES = 1 << 24


@contextmanager
def open_bytes(path: Path) -> Iterator[BufferedIOBase]:
    """Open a file for reading, and unpack it on the way if it is gzipped."""
    with path.open("rb") as file:
        if not file.peek(2).startswith(GZIP_MAGIC):
            yield file
            return
        with BufferedReader(_Unpacker(file, path), HEAD_BYTES) as unpacked:
            yield unpacked


def read_head(path: Path) -> bytes:
    """Return the start of a file: enough to tell its format."""
    with open_bytes(path) as file:
        return file.read(HEAD_BYTES)


class _Unpacker(RawIOBase):
    """Unpacks gzip, and judges each stretch by itself, so that padding hides no bomb."""

    def __init__(self, packed: BufferedReader, path: Path) -> None:
        self.packed, self.path = packed, path
        self.gzip = gzip.GzipFile(fileobj=packed)
        self.stretch_start = self.stretch_size = 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: "WriteableBuffer") -> int:
        try:
            size = self.gzip.readinto1(memoryview(buffer)[:STRETCH_BYTES])
        except (EOFError, gzip.BadGzipFile, zlib.error) as error:
            cause = f"the gzip data is cut off or damaged ({error})"
            raise DataError(cause, "copy or download the file again", self.path) from error
        self.stretch_size += size
        if self.stretch_size >= STRETCH_BYTES:
            if self.stretch_size > MAX_PACKING * (self.packed.tell() - self.stretch_start):
                cause = f"the gzip data grows over {MAX_PACKING} times, as a compression bomb does"
                raise DataError(cause, "if you trust the file, unpack it first", self.path)
            self.stretch_start, self.stretch_size = self.packed.tell(), 0
        return size
