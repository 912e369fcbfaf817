"""The fast path: reading plain XML into columns with no Python for each tag.

Every rule of well-formed XML is checked. Whatever breaks one, or is merely rare, raises
`UnusualXmlError`: the fast path never judges a file, it only declines it.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from io import BufferedIOBase
from pathlib import Path

import numpy as np
import pyarrow as pa
from lxml import etree

from protally.files.source import open_bytes, read_head
from protally.files.xml.elements import CONTENT, Batch, Elements, Layout, count_tags, has_texts
from protally.files.xml.shapes import UnusualXmlError
from protally.files.xml.tags import Bytes, Tags, nest_tags, split_tags
from protally.runtime.progress import counted
from protally.runtime.threads import READER_THREADS, in_threads

BLOCK_BYTES = 1 << 21
LONGEST_TEXT = 1 << 25

# Up to the first tag inside the root. With no DOCTYPE, there are no entities or defaults.
# A root that only wraps another, as in indexed mzML, is followed by namespaces once more.
_HEAD = re.compile(
    rb"(?:\xef\xbb\xbf)?(?:\s|<\?[^<]*?\?>|<!--[^<]*?-->)*+"
    rb"<(\w+)[^<]*(?:<(\w+)\s[^<]*?(?:xmlns|xsi:)[^<]*)?(?=<)"
)
_ENCODINGS = {"UTF-8", "ISO-8859-1", "US-ASCII", "WINDOWS-1252"}


def scan(path: Path, layout: Layout) -> Iterator[Batch]:
    """Yield the layout's elements block by block, exactly as `xml_columns.parse` gives them."""
    open_names, encoding, head_size = _check_head(read_head(path))
    if not layout.keys().isdisjoint(open_names):
        raise UnusualXmlError("a layout with the root")
    numbered, with_texts = 0, has_texts(layout)

    def take_apart(block: Bytes) -> tuple[Tags, Batch]:
        tags = split_tags(_as_utf8(block, encoding), with_texts)
        return tags, _gather(tags, path, layout)

    with open_bytes(path) as file:
        file.read(head_size)
        blocks = counted(_blocks(file, LONGEST_TEXT * with_texts), f"reading {path.name}")
        for tags, batch in in_threads(take_apart, blocks, READER_THREADS.get()):
            open_names = nest_tags(tags, open_names)
            yield {
                name: replace(found, starts=found.starts + numbered, ends=found.ends + numbered)
                for name, found in batch.items()
            }
            numbered += count_tags(batch)
    if open_names:
        raise UnusualXmlError("an element that does not end")


def _check_head(start: bytes) -> tuple[list[str], str, int]:
    """Let lxml check the prolog and the roots' tags. Return their names, encoding and size."""
    if not (head := _HEAD.match(start)):
        raise UnusualXmlError("its prolog")
    names = list(filter(None, head.groups()))
    try:
        root = etree.fromstring(head[0] + b"".join(b"</%s>" % name for name in reversed(names)))
    except etree.XMLSyntaxError as error:
        raise UnusualXmlError("its prolog") from error
    encoding = str(root.getroottree().docinfo.encoding).upper()
    if encoding not in _ENCODINGS:
        raise UnusualXmlError(f"the encoding {encoding}")
    return [name.decode() for name in names], encoding, head.end()


def _blocks(file: BufferedIOBase, longest_text: int) -> Iterator[Bytes]:
    """Yield the file in blocks that end before a tag."""
    rest = bytearray()
    while True:
        block = bytearray(len(rest) + max(BLOCK_BYTES, len(rest)))
        block[: len(rest)] = rest
        size = len(rest) + file.readinto(memoryview(block)[len(rest) :])
        if size < len(block):
            break
        cut = block.rfind(b"<", 0, size - 1)
        while cut > 0 and block[cut + 1] in b"!?":  # A text may go on after a comment.
            cut = block.rfind(b"<", 0, cut)
        if cut > 0:
            yield np.frombuffer(block, np.uint8, cut)
        elif size > max(BLOCK_BYTES, longest_text):
            raise UnusualXmlError("a very long tag")
        rest = block[max(cut, 0) : size]
    yield np.frombuffer(block, np.uint8, size)


def _as_utf8(block: Bytes, encoding: str) -> Bytes:
    if block.max() < 128:
        return block
    try:
        text = block.tobytes().decode(encoding)
    except UnicodeDecodeError as error:
        raise UnusualXmlError(f"bytes that are not {encoding}") from error
    if "\ufffe" in text or "\uffff" in text:
        raise UnusualXmlError("a forbidden character")
    return np.frombuffer(text.encode(), np.uint8)


def _gather(tags: Tags, path: Path, layout: Layout) -> Batch:
    """Pick out the layout's elements, and number their tags from 0."""
    widths = tags.spread([len(shape.attributes) for shape in tags.shapes])
    first_values = np.cumsum(widths) - widths
    counts = tags.spread([(s.starts + s.ends) * (s.name in layout) for s in tags.shapes])
    last_numbers = np.cumsum(counts) - 1
    opening, closing = np.array([(shape.starts, shape.ends) for shape in tags.shapes]).T
    kind_of = {name: kind for kind, name in enumerate(layout)}
    kinds = np.array([kind_of.get(shape.name, len(layout)) for shape in tags.shapes], np.uint8)
    order = np.argsort(kinds := kinds.take(tags.codes), kind="stable")
    of_kinds = np.split(order, np.searchsorted(kinds[order], range(1, len(layout) + 1)))

    batch = {}
    for (name, attributes), found in zip(layout.items(), of_kinds, strict=False):
        codes = tags.codes[found]
        starts, ends = found[opening[codes]], found[closing[codes]]
        places = np.zeros((len(attributes), len(tags.shapes)), dtype=np.int64)
        for code, shape in enumerate(tags.shapes):
            if shape.name == name:
                places[:, code] = shape.places(attributes)
        places = places.take(tags.codes[starts], axis=1)
        values = tags.values((first_values[starts] + places).ravel(), places.ravel() < 0)
        columns = [
            tags.texts(starts) if key == CONTENT else values.slice(i * len(starts), len(starts))
            for i, key in enumerate(attributes)
        ]
        table = pa.Table.from_arrays(columns, names=attributes)
        numbers = last_numbers[starts] - counts[starts] + 1, last_numbers[ends]
        batch[name] = Elements(path, layout, name, table, *numbers)
    return batch
