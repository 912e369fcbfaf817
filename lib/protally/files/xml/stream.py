"""Streaming any XML safely: nothing outside the file is read, and memory stays bounded."""

import logging
import re
from collections.abc import Collection, Iterator
from functools import partial
from itertools import chain
from pathlib import Path
from typing import TypeAlias, cast

import numpy as np
from lxml import etree

from protally.errors import DataError
from protally.files.source import HEAD_BYTES, open_bytes

logger = logging.getLogger(__name__)

Element: TypeAlias = etree._Element
Event: TypeAlias = tuple[str, Element]

MAX_HELD_BYTES = 200_000_000
MAX_HELD_NODES = 500_000

_HEADER_BYTES = 1 << 12  # Whoever wants only the header does not wait for more to be parsed.

_PROLOG = r"(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\]\s*)?>)*+"
_ROOT = re.compile(rf"{_PROLOG}<(?:[\w.-]+:)?([\w.-]+)", re.DOTALL)
_DOCTYPE = re.compile(r"<!DOCTYPE\s+(?:[\w.-]+:)?([\w.-]+)")

_COPY_AGAIN = "copy the file again, or rerun the program that wrote it"
_CHECK_ORIGIN = "no real result is like that, so check where the file came from"
# A pattern for libxml2's message, what it means, and what to do.
_FAULTS = (
    ("amplification|entity reference loop", "its entities expand without bound", _CHECK_ORIGIN),
    ("nesting depth", "its entities are nested too deeply", _CHECK_ORIGIN),
    ("Excessive depth", "its elements are nested too deeply", _CHECK_ORIGIN),
    ("limit exceeded|too (long|big)", "one piece of it is too large", _CHECK_ORIGIN),
    ("external entity", "it uses an outside entity, which is never read", _CHECK_ORIGIN),
    ("(?i)encoding", "it is not in the encoding that it declares", "save it again as UTF-8"),
    ("Extra content", "something follows its end", "give each result as a file of its own"),
)


def root_name(head: bytes) -> str:
    """Return the root element's name without its prefix, or "" if this is not the start of XML."""
    text = head.replace(b"\0", b"").decode("ascii", errors="ignore")  # Serves UTF-16 too.
    found = _ROOT.match(text) or (text.lstrip()[:1] == "<" and _DOCTYPE.search(text))
    return found[1] if found else ""


def local_name(element: Element) -> str:
    """Return an element's name without its namespace."""
    return str(element.tag).rpartition("}")[2]


def iter_elements(path: Path, names: Collection[str]) -> Iterator[Element]:
    """Yield each element of these names, in any namespace, when it is complete.

    An element is thrown away soon after, so take what you need before asking for the next. Its
    ancestors keep their attributes.
    """
    events = iter_events(path, names, whole=True, long_texts=True)
    return (element for event, element in events if event == "end")


def iter_events(
    path: Path, names: Collection[str], *, whole: bool = False, long_texts: bool = False
) -> Iterator[Event]:
    """Yield `start` and `end` for elements of these names; only `whole` ones keep children."""
    with open_bytes(path) as file:
        head = file.read(HEAD_BYTES).lstrip()
        # The root is always reported, as the handle by which to prune the tree.
        parser = _safe_parser([*names, root_name(head) or "*"], long_texts)
        root, held_bytes, held_nodes = None, 0, 0
        start = (head[at : at + _HEADER_BYTES] for at in range(0, len(head), _HEADER_BYTES))
        for chunk in chain(start, iter(partial(file.read, HEAD_BYTES), b""), [b""]):
            _feed(parser, chunk, path)
            for event, element in cast("Iterator[Event]", parser.read_events()):
                root = element.getroottree().getroot() if root is None else root
                if local_name(element) in names:
                    try:
                        yield event, element
                    except GeneratorExit:
                        # Only the garbage collector frees a parser, and it cannot see its size.
                        if not whole:
                            for held in [*root.iter(*(f"{{*}}{name}" for name in names)), root]:
                                del held[:]
                        raise
            held_bytes += len(chunk)
            held_nodes += _nodes_in(chunk)
            if root is not None and _prune(root, names if whole else ()):
                held_bytes = held_nodes = 0
            if held_bytes > MAX_HELD_BYTES or held_nodes > MAX_HELD_NODES:
                raise too_large(path)
    if root is not None and _has_entities(root, parser):
        logger.warning("%s: the file has entities of its own; their content is not read", path)


def too_large(path: Path) -> DataError:
    return DataError("the XML is refused: one element is too large", _CHECK_ORIGIN, path)


def _nodes_in(chunk: bytes) -> int:
    """Count tags and attributes by their marks. `bytes.count` takes as long as the parser."""
    codes = np.frombuffer(chunk, np.uint8)
    return sum(int(np.count_nonzero(codes == mark)) for mark in b"<=")


def _safe_parser(names: list[str], long_texts: bool) -> "etree.XMLPullParser[Element]":
    # Leave `collect_ids` alone: turning it off makes libxml2 load the DTD.
    return etree.XMLPullParser(
        events=("start", "end"),
        tag=[f"{{*}}{name}" for name in names],
        resolve_entities=False,
        load_dtd=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
        huge_tree=long_texts,  # The peaks of one profile spectrum may pass libxml2's 10 MB.
    )


def _feed(parser: "etree.XMLPullParser[Element]", chunk: bytes, path: Path) -> None:
    """Parse a chunk; an empty one ends the file."""
    try:
        if chunk:
            parser.feed(chunk)
        else:
            parser.close()
    except etree.XMLSyntaxError as error:
        raise _explain(error.msg, error.lineno, path, at_end=not chunk) from error
    # With entities left unresolved, lxml lets some errors pass, and starts a new document.
    for entry in parser.feed_error_log.filter_from_errors():
        raise _explain(entry.message, entry.line, path, at_end=False)


def _explain(message: str, line: int | None, path: Path, at_end: bool) -> DataError:
    place = f"line {line}" if line else ""
    for pattern, fault, remedy in _FAULTS:
        if re.search(pattern, message):
            return DataError(f"the XML is refused: {fault}", remedy, path, place)
    detail = re.sub(r",? line \d+.*", "", message.strip(), flags=re.DOTALL)
    cause = f"the XML is {'cut off' if at_end else 'damaged'} ({detail:.200})"
    return DataError(cause, _COPY_AGAIN, path, place)


def _prune(element: Element, spared: Collection[str]) -> bool:
    """Drop all but the last child at every level. Tell whether there was any to drop."""
    dropped = False
    while len(element) and local_name(element) not in spared:
        dropped |= len(element) > 1
        del element[:-1]
        element = element[0]
    return dropped


def _has_entities(root: Element, parser: "etree.XMLPullParser[Element]") -> bool:
    dtd = root.getroottree().docinfo.internalDTD
    undeclared = parser.feed_error_log.filter_types([etree.ErrorTypes.WAR_UNDECLARED_ENTITY])
    return bool(undeclared or (dtd is not None and dtd.entities()))
