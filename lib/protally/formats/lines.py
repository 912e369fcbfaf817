"""The text of search results that are not XML."""

import codecs


def decode_head(head: bytes) -> str:
    """Decode the start of a file well enough to tell its format."""
    utf16 = head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return head.decode("utf-16" if utf16 else "utf-8-sig", errors="replace")


def header_names(head: bytes) -> set[str]:
    """Return the names in the first line, in lower case."""
    line = decode_head(head).lstrip("\r\n").partition("\n")[0]
    return {name.strip(' "\r').lower() for name in line.split("\t")}
