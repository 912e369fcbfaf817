"""Decoding text files, whatever editor or system saved them."""

import codecs
import io
import logging
import re
from collections.abc import Iterator
from pathlib import Path

from protally.errors import DataError
from protally.files.source import open_bytes, read_head
from protally.runtime.encoding import NAMED_ENCODING
from protally.runtime.progress import counted

logger = logging.getLogger(__name__)

BLOCK_CHARACTERS = 1 << 22
LONGEST_LINE = 1 << 26

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UNDECODED = re.compile("[\udc80-\udcff]")
_WINDOWS_1252 = {
    0xDC00 + byte: bytes([byte]).decode("cp1252", errors="replace") for byte in range(128, 256)
}


def encoding_of(head: bytes) -> str:
    """Tell a file's Unicode encoding by its byte-order mark, else by where its zero bytes are."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    if re.match(rb"(?:[^\0]\0){4}", head):
        return "utf-16-le"
    return "utf-16-be" if re.match(rb"(?:\0[^\0]){4}", head) else "utf-8"


def read_text(path: Path) -> str:
    """Return a file's text with `\\n` line ends and no byte-order mark. It may be gzipped."""
    return "".join(text_blocks(path))


def text_blocks(path: Path) -> Iterator[str]:
    """Yield what `read_text` returns, a few megabytes of whole lines at a time."""
    lines, warned, named = 0, False, NAMED_ENCODING.get()
    for block in counted(_decoded_blocks(path), f"reading {path.name}"):
        if not block.isascii():
            if named and _UNDECODED.search(block):
                block = _decode_again(block, named, path, lines)
            block = block.replace("\ufeff", "")  # Joined files have a mark in the middle too.
            if odd := _UNDECODED.search(block):
                if not warned:
                    _warn_of_guess(path, lines + block.count("\n", 0, odd.start()) + 1)
                block, warned = block.translate(_WINDOWS_1252), True
        lines += block.count("\n")
        yield block


def _decoded_blocks(path: Path) -> Iterator[str]:
    head = read_head(path)
    encoding = encoding_of(head)
    start = head[:4096].decode(encoding, errors="replace")
    if len(re.findall(r"[\0-\x08\x0e-\x1a]", start)) > 4 + len(start) // 25:
        raise DataError("this is not a text file", "check that it is the right file", path)
    errors = "surrogateescape" if encoding == "utf-8" else "strict"
    with open_bytes(path) as file, io.TextIOWrapper(file, encoding, errors) as text:  # type: ignore[type-var]
        try:
            while block := text.read(BLOCK_CHARACTERS):
                rest = text.readline(LONGEST_LINE)
                if len(rest) == LONGEST_LINE:
                    cause = f"a line is longer than {LONGEST_LINE:,} characters"
                    raise DataError(cause, "check that it is the right file", path)
                yield block + rest
        except UnicodeError as error:
            cause = f"the {encoding.upper()} text is cut off or damaged"
            raise DataError(cause, "save it again, as UTF-8", path) from error


def _decode_again(block: str, encoding: str, path: Path, lines_before: int) -> str:
    data = block.encode(errors="surrogateescape")
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = lines_before + data.count(b"\n", 0, error.start) + 1
        remedy = "name another --encoding, or save the file as UTF-8"
        raise DataError(f"the text is not {encoding}", remedy, path, f"line {line}") from None


def _warn_of_guess(path: Path, line: int) -> None:
    logger.warning(
        "%s, line %d: the encoding is not UTF-8, and was taken to be Windows-1252; "
        "if letters come out wrong, name it with --encoding, or save the file as UTF-8",
        path,
        line,
    )
