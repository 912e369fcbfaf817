"""Zip and tar archives, read as folders: the path of a member is `results.zip/run.pep.xml`.

No member is ever written to disk under its name, so a name cannot lead anywhere.
"""

import logging
import lzma
import os
import re
import tarfile
import weakref
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache, partial
from io import BufferedReader, RawIOBase
from itertools import islice
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, TYPE_CHECKING, Any, NamedTuple

from protally.errors import DataError
from protally.files.unpacking import MAX_PACKING, STRETCH_BYTES, Unpacker, bomb, packing_of

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer

logger = logging.getLogger(__name__)

MAX_MEMBERS = 10_000
MAX_UNPACKED_BYTES = 100 * 10**9
ZIP_MAGIC = b"PK\x03\x04"

_TAR_START = re.compile(rb"(?s).{257}ustar(?:\x0000|  \0)")
_WORKBOOK_PARTS = {"[Content_Types].xml", "mimetype"}
_DAMAGE = (zipfile.BadZipFile, tarfile.TarError, zlib.error, lzma.LZMAError, EOFError)
_UNPACK_FIRST = "unpack it, and give the folder"


class Member(NamedTuple):
    """A file in an archive, and how many times it has `grown` by the time that it is read."""

    size: int
    grown: float
    open: Callable[[], Any]


def is_archive(path: Path) -> bool:
    """Tell a zip or a tar, packed or not, by its content. A workbook is a zip, but no archive."""
    if not path.is_file():
        return False
    with path.open("rb") as file:
        start = file.peek(512)
        if start.startswith(ZIP_MAGIC):
            with _blaming(path), zipfile.ZipFile(file) as archive:
                return _WORKBOOK_PARTS.isdisjoint(archive.namelist())
        if packing_of(start):
            start = BufferedReader(Unpacker(file, start, path), 512).read(512)
    return bool(_TAR_START.match(start))


def members(archive: Path) -> dict[Path, Member]:
    """Return the files in an archive, by their paths."""
    state = archive.stat()
    return _list(archive, (state.st_ino, state.st_size, state.st_mtime_ns))


def find_member(path: Path) -> Member | None:
    """Return what a path stands for, if it leads through an archive to one of its files."""
    if path.exists():
        return None
    archive = next((parent for parent in path.parents if parent.exists()), path)
    return members(archive).get(path) if is_archive(archive) else None


@contextmanager
def open_member(member: Member, path: Path) -> Iterator[BufferedReader]:
    with _blaming(path), member.open() as stream:
        yield stream


@lru_cache(maxsize=2)  # Each member is opened several times.
def _list(archive: Path, state: object) -> dict[Path, Member]:
    with archive.open("rb") as file:
        start = file.read(512)
    with _blaming(archive):
        listed = _list_zip(archive) if start.startswith(ZIP_MAGIC) else _list_tar(archive, start)
    found: dict[Path, Member] = {}
    for name, member in listed:
        parts = [part for part in re.split(r"[\\/]", name) if part not in ("", ".", "..")]
        if found.setdefault(archive.joinpath(*parts), member) is not member:
            raise DataError(f"the archive has two files called {name}", _UNPACK_FIRST, archive)
    return found


def _list_zip(archive: Path) -> list[tuple[str, Member]]:
    with zipfile.ZipFile(archive) as opened:
        entries = [entry for entry in opened.infolist() if not entry.is_dir()]
    size = sum(entry.file_size for entry in entries)  # No member is read past its stated size.
    _check_limits(archive, len(entries), size)
    if any(entry.flag_bits & 1 for entry in entries):
        raise DataError("the archive has a password", _UNPACK_FIRST, archive)
    listed = []
    for entry in entries:
        grown = entry.file_size / max(entry.compress_size, 1)
        if grown > MAX_PACKING and entry.file_size > STRETCH_BYTES:
            raise bomb(f"the member {entry.filename}", archive)
        member = Member(entry.file_size, grown, partial(_open_zipped, archive, entry))
        listed.append((entry.filename, member))
    return listed


def _open_zipped(archive: Path, entry: zipfile.ZipInfo) -> IO[bytes]:
    with zipfile.ZipFile(archive) as opened:  # The file stays open for as long as the member.
        try:
            return opened.open(entry)
        except NotImplementedError as error:
            cause = f"{entry.filename} is packed in a way that cannot be read here"
            raise DataError(cause, _UNPACK_FIRST, archive) from error


def _list_tar(archive: Path, start: bytes) -> list[tuple[str, Member]]:
    tar = _PlainTar(archive, start)
    with tarfile.open(fileobj=tar.file, mode="r:") as opened:
        entries = list(islice((entry for entry in opened if not entry.isdir()), MAX_MEMBERS + 1))
        _check_limits(archive, len(entries), tar.size)
        if tar.open(opened.offset, tarfile.BLOCKSIZE).read() != bytes(tarfile.BLOCKSIZE):
            raise EOFError("it has no proper end")  # tarfile takes any fault there for the end.
    grown, listed = tar.size / archive.stat().st_size, []
    for entry in entries:
        if entry.isreg() and not entry.issparse():
            opener = partial(tar.open, entry.offset_data, entry.size)
            listed.append((entry.name, Member(entry.size, grown, opener)))
        else:
            logger.warning("%s: %s is no plain file, and is passed over", archive, entry.name)
    return listed


class _PlainTar:
    """A tar's bytes. A packed one cannot be entered midway, so it goes to a nameless file once."""

    def __init__(self, archive: Path, start: bytes) -> None:
        is_packed = bool(packing_of(start))
        self.file: IO[bytes] = TemporaryFile() if is_packed else archive.open("rb")  # noqa: SIM115
        weakref.finalize(self, self.file.close)
        if is_packed:
            with archive.open("rb") as packed, Unpacker(packed, start, archive) as unpacked:
                for block in iter(partial(unpacked.read, 1 << 20), b""):
                    self.file.write(block)
                    _check_size(archive, self.file.tell())
        self.size = self.file.seek(0, os.SEEK_END)
        self.file.seek(0)

    def open(self, start: int, size: int) -> BufferedReader:
        return BufferedReader(_Stretch(self, start, size))


class _Stretch(RawIOBase):
    """Part of a tar, with a position of its own, since workers share the open file."""

    def __init__(self, tar: _PlainTar, start: int, size: int) -> None:
        self.tar, self.start, self.size, self.position = tar, start, size, 0

    def readable(self) -> bool:
        return True

    def tell(self) -> int:
        return self.position

    def readinto(self, buffer: "WriteableBuffer") -> int:
        view = memoryview(buffer)
        wanted = min(len(view), self.size - self.position)
        data = os.pread(self.tar.file.fileno(), wanted, self.start + self.position)
        view[: len(data)] = data
        self.position += len(data)
        return len(data)


def _check_limits(archive: Path, files: int, size: int) -> None:
    if files > MAX_MEMBERS:
        raise DataError(f"the archive has over {MAX_MEMBERS:,} files", _UNPACK_FIRST, archive)
    _check_size(archive, size)
    if size > max(STRETCH_BYTES, MAX_PACKING * archive.stat().st_size):
        raise bomb("the archive", archive)


def _check_size(archive: Path, size: int) -> None:
    if size > MAX_UNPACKED_BYTES:
        cause = f"the archive unpacks to over {MAX_UNPACKED_BYTES / 1e9:g} GB"
        raise DataError(cause, _UNPACK_FIRST, archive)


@contextmanager
def _blaming(path: Path) -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        cause = f"the archive is cut off or damaged ({error})"
        raise DataError(cause, "copy or download it again", path) from error
