"""The fast path: reading plain XML into columns with no Python for each tag.

Every rule of well-formed XML is checked. Whatever breaks one, or is merely rare, raises
`UnusualXmlError`: the fast path never judges a file, it only declines it.
"""

import re
from collections.abc import Iterator
from io import BufferedIOBase
from pathlib import Path

import numpy as np
import pyarrow as pa
from lxml import etree

from protally.files.source import open_bytes, read_head
from protally.files.xml.elements import CONTENT, Batch, Elements, Layout
from protally.files.xml.shapes import UnusualXmlError
from protally.files.xml.tags import Bytes, Tags, nest_tags, split_tags
from protally.runtime.progress import counted

BLOCK_BYTES = 1 << 21

# Up to the first tag inside the root. With no DOCTYPE, there are no entities or defaults.
_HEAD = re.compile(rb"(?:\xef\xbb\xbf)?(?:\s|<\?[^<]*?\?>|<!--[^<]*?-->)*+<(\w+)[^<]*(?=<)")
_ENCODINGS = {"UTF-8", "ISO-8859-1", "US-ASCII", "WINDOWS-1252"}


def scan(path: Path, layout: Layout) -> Iterator[Batch]:
    """Yield the layout's elements block by block, exactly as `xml_columns.parse` gives them."""
    root, encoding, head_size = _check_head(read_head(path))
    if root in layout or any(CONTENT in attributes for attributes in layout.values()):
        raise UnusualXmlError("a layout with the root or with text")
    open_names, numbered = [root], 0
    with open_bytes(path) as file:
        file.read(head_size)
        for block in counted(_blocks(file), f"reading {path.name}"):
            tags = split_tags(_as_utf8(block, encoding))
            open_names = nest_tags(tags, open_names)
            batch = _gather(tags, path, layout, numbered)
            numbered += sum(len(found.starts) + len(found.ends) for found in batch.values())
            yield batch
    if open_names:
        raise UnusualXmlError("an element that does not end")


def _check_head(start: bytes) -> tuple[str, str, int]:
    """Let lxml check the prolog and the root's tag. Return its name, the encoding and the size."""
    if not (head := _HEAD.match(start)):
        raise UnusualXmlError("its prolog")
    try:
        root = etree.fromstring(head[0] + b"</%s>" % head[1])
    except etree.XMLSyntaxError as error:
        raise UnusualXmlError("its prolog") from error
    encoding = str(root.getroottree().docinfo.encoding).upper()
    if encoding not in _ENCODINGS:
        raise UnusualXmlError(f"the encoding {encoding}")
    return head[1].decode(), encoding, head.end()


def _blocks(file: BufferedIOBase) -> Iterator[Bytes]:
    """Yield the file in blocks that end before a tag. Each overwrites the last."""
    buffer, held = bytearray(BLOCK_BYTES), 0
    view = np.frombuffer(buffer, np.uint8)
    while size := held + file.readinto(memoryview(buffer)[held:]):
        cut = buffer.rfind(b"<") if size == len(buffer) else size
        if cut <= 0:
            raise UnusualXmlError("a very long tag")
        yield view[:cut]
        held = size - cut
        buffer[:held] = buffer[cut:size]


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


def _gather(tags: Tags, path: Path, layout: Layout, numbered: int) -> Batch:
    """Pick out the layout's elements; `numbered` of their tags came before this block."""
    widths = tags.spread([len(shape.attributes) for shape in tags.shapes])
    counts = tags.spread([(s.starts + s.ends) * (s.name in layout) for s in tags.shapes])
    wanted = np.flatnonzero(counts > 0)
    codes, counts = tags.codes[wanted], counts[wanted]
    first_values = (np.cumsum(widths) - widths)[wanted]
    last_numbers = numbered + np.cumsum(counts) - 1

    batch = {}
    for name, attributes in layout.items():
        roles = np.zeros((2, len(tags.shapes)), dtype=bool)
        places = np.zeros((len(attributes), len(tags.shapes)), dtype=np.int64)
        for code, shape in enumerate(tags.shapes):
            if shape.name == name:
                roles[:, code] = shape.starts, shape.ends
                places[:, code] = shape.places(attributes)
        starts, ends = (np.flatnonzero(role.take(codes)) for role in roles)
        places = places.take(codes[starts], axis=1)
        values = tags.values((first_values[starts] + places).ravel(), places.ravel() < 0)
        columns = [values.slice(i * len(starts), len(starts)) for i in range(len(attributes))]
        table = pa.Table.from_arrays(columns, names=attributes)
        numbers = last_numbers[starts] - counts[starts] + 1, last_numbers[ends]
        batch[name] = Elements(path, layout, name, table, *numbers)
    return batch
