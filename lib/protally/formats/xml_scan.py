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

from protally.formats.source import open_bytes, read_head
from protally.formats.xml_elements import CONTENT, Batch, Elements, Layout, Rows
from protally.formats.xml_shapes import UnusualXmlError
from protally.formats.xml_tags import Bytes, Tags, nest_tags, split_tags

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
        for block in _blocks(file):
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
    first_values = np.cumsum(widths) - widths
    next_numbers = numbered + np.cumsum(counts)
    kinds = {name: kind for kind, name in enumerate(layout)}
    kind_of_tag = tags.spread([kinds.get(shape.name, len(kinds)) for shape in tags.shapes], "uint8")
    order = np.argsort(kind_of_tag, kind="stable")
    bounds = np.searchsorted(kind_of_tag.take(order), np.arange(len(kinds) + 1, dtype=np.uint8))
    is_start, is_end = np.array([(shape.starts, shape.ends) for shape in tags.shapes]).T

    batch = {}
    for name, kind in kinds.items():
        own = order[bounds[kind] : bounds[kind + 1]]
        codes = tags.codes.take(own)
        starts, ends = own[is_start.take(codes)], own[is_end.take(codes)]
        table = _attributes(tags, name, layout[name], starts, first_values.take(starts))
        numbers = next_numbers.take(starts) - counts.take(starts), next_numbers.take(ends) - 1
        batch[name] = Elements(path, layout, name, table, *numbers)
    return batch


def _attributes(
    tags: Tags, name: str, wanted: tuple[str, ...], starts: Rows, first_values: Rows
) -> pa.Table:
    """Return a column for each wanted attribute of these start tags."""
    places = np.full((len(wanted), len(tags.shapes)), -1)
    for code, shape in enumerate(tags.shapes):
        if shape.name == name and shape.starts:
            places[:, code] = shape.places(wanted)
    columns = [pa.nulls(len(starts), pa.string())] * len(wanted)
    if present := np.flatnonzero(places.max(axis=1) >= 0).tolist():
        places = places[present].take(tags.codes.take(starts), axis=1)
        values = tags.values((first_values + places).ravel(), places.ravel() < 0)
        for number, column in enumerate(present):
            columns[column] = values.slice(number * len(starts), len(starts))
    return pa.Table.from_arrays(columns, names=wanted)
