"""Unpacking a compressed stream, and stopping if it grows as only a compression bomb does."""

import bz2
import gzip
import lzma
import zlib
from collections.abc import Callable
from io import BufferedIOBase, RawIOBase
from pathlib import Path
from typing import TYPE_CHECKING, Any

from protally.errors import DataError

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer

GZIP_MAGIC = b"\x1f\x8b"
# Real files shrink 3 to 30 times, and bombs about 1,000 times.
MAX_PACKING = 200
STRETCH_BYTES = 1 << 24

_PACKINGS: dict[bytes, tuple[str, Callable[[Any], Any]]] = {
    GZIP_MAGIC: ("gzip", gzip.open),
    b"BZh": ("bzip2", bz2.open),
    b"\xfd7zXZ\0": ("xz", lzma.open),
}


def packing_of(start: bytes) -> tuple[str, Callable[[Any], Any]] | None:
    """Return the name of the compression that these first bytes show, and how to open it."""
    return next((known for magic, known in _PACKINGS.items() if start.startswith(magic)), None)


class Unpacker(RawIOBase):
    """Judges each stretch by itself, so that padding hides no bomb.

    A stream that was unpacked from an archive has `grown` so many times already.
    """

    def __init__(self, packed: BufferedIOBase, start: bytes, path: Path, grown: float = 1) -> None:
        packing = packing_of(start)
        assert packing
        self.packed, self.path, self.grown = packed, path, grown
        self.kind, self.stream = packing[0], packing[1](packed)
        self.stretch_start = self.stretch_size = 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: "WriteableBuffer") -> int:
        try:
            size: int = self.stream.readinto1(memoryview(buffer)[:STRETCH_BYTES])
        except (EOFError, OSError, zlib.error, lzma.LZMAError) as error:
            if getattr(error, "errno", None):  # The disk's fault, and not the data's.
                raise
            cause = f"the {self.kind} data is cut off or damaged ({error})"
            raise DataError(cause, "copy or download the file again", self.path) from error
        self.stretch_size += size
        if self.stretch_size >= STRETCH_BYTES:
            packed_size = self.packed.tell() - self.stretch_start
            if self.stretch_size * self.grown > MAX_PACKING * packed_size:
                raise bomb(f"the {self.kind} data", self.path)
            self.stretch_start, self.stretch_size = self.packed.tell(), 0
        return size


def bomb(what: str, path: Path) -> DataError:
    cause = f"{what} grows over {MAX_PACKING} times, as a compression bomb does"
    return DataError(cause, "if you trust the file, unpack it first", path)
