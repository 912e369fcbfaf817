"""Streaming any XML safely: nothing outside the file is read, and memory stays bounded."""

import re
from collections.abc import Collection, Iterator
from functools import partial
from itertools import chain
from pathlib import Path
from typing import TypeAlias, cast

from lxml import etree

from protally.errors import DataError
from protally.formats.source import open_bytes

Element: TypeAlias = etree._Element
Event: TypeAlias = tuple[str, Element]

CHUNK_BYTES = 1 << 16
MAX_RECORD_BYTES = 256_000_000
MAX_RECORD_MARKUP = 1_000_000

_PROLOG = r"(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\]\s*)?>)*+"
_ROOT = re.compile(rf"{_PROLOG}<(?:[\w.-]+:)?([\w.-]+)", re.DOTALL)


def root_name(head: bytes) -> str:
    """Return the root element's name without its prefix, or "" if this is not the start of XML."""
    text = head.replace(b"\0", b"").decode("ascii", errors="ignore")  # Serves UTF-16 too.
    found = _ROOT.match(text)
    return found[1] if found else ""


def local_name(element: Element) -> str:
    """Return an element's name without its namespace."""
    return str(element.tag).rpartition("}")[2]


def iter_elements(path: Path, names: Collection[str]) -> Iterator[Element]:
    """Yield each element of these names, in any namespace, when it is complete.

    An element is thrown away soon after, so take what you need before asking for the next. Its
    ancestors keep their attributes.
    """
    return (element for event, element in iter_events(path, names, whole=True) if event == "end")


def iter_events(path: Path, names: Collection[str], *, whole: bool = False) -> Iterator[Event]:
    """Yield `start` and `end` for elements of these names; only `whole` ones keep children."""
    with open_bytes(path) as file:
        head = file.read(CHUNK_BYTES)
        parser = etree.XMLPullParser(
            events=("start", "end"),
            tag=[f"{{*}}{name}" for name in (*names, root_name(head) or "*")],
            resolve_entities=False,
            load_dtd=False,
            no_network=True,
            remove_comments=True,
            remove_pis=True,
            huge_tree=whole,  # The peaks of one profile spectrum may pass libxml2's 10 MB.
        )
        root = None
        for chunk in chain([head], iter(partial(file.read, CHUNK_BYTES), b""), [b""]):
            _feed(parser, chunk, path)
            for event, element in cast("Iterator[Event]", parser.read_events()):
                root = element if root is None else root
                if local_name(element) in names:
                    yield event, element
            if root is not None:
                _prune(root, names if whole else ())


def _feed(parser: etree.XMLPullParser, chunk: bytes, path: Path) -> None:
    try:
        parser.feed(chunk) if chunk else parser.close()
    except etree.XMLSyntaxError as error:
        detail = re.sub(r",? line \d+.*", "", error.msg, flags=re.DOTALL)
        cause = f"the XML is {'damaged' if chunk else 'cut off'} ({detail})"
        remedy = "copy the file again, or rerun the program that wrote it"
        raise DataError(cause, remedy, path, f"line {error.lineno}") from error


def _prune(element: Element, spared: Collection[str]) -> None:
    """Drop what the parser has finished with: all but the last child, at every level."""
    while len(element) and local_name(element) not in spared:
        del element[:-1]
        element = element[0]
