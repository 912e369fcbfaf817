"""Cutting a block of XML into tags and values with array operations, and checking it on the way.

A program writes a million tags in a few dozen shapes. Cutting a block at its quotes parts the
values from the markup; the markup is cut into tags, and each distinct shape is parsed once.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from protally.files.xml.elements import Rows
from protally.files.xml.shapes import Shape, UnusualXmlError, read_shape

Bytes: TypeAlias = NDArray[np.uint8]

MAX_SHAPES = 2000
MAX_SHAPE_BYTES = 10_000
MAX_DEPTH = 100

# In this order, so that nothing is replaced twice.
_SPACES = {"\r\n": " ", "\r": " ", "\n": " ", "\t": " "}
_LINE_ENDS = {"\r\n": "\n", "\r": "\n"}
_ENTITIES = {
    "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#34;": '"', "&apos;": "'", "&#39;": "'",
    "&amp;": "&",
}  # fmt: skip


@dataclass(frozen=True)
class Tags:
    """The tags of a block: the distinct shapes, and the number of each tag's shape."""

    shapes: list[Shape]
    codes: Rows
    pieces: pa.Array
    """Markup and values in turn."""
    stretches: pa.Array | None
    """Tags and the texts after them in turn, if texts were asked for."""

    def spread(self, facts: Sequence[int]) -> Rows:
        """Turn one fact about each shape into one about each tag."""
        return np.array(facts, dtype=np.int64).take(self.codes)

    def values(self, numbers: Rows, absent: NDArray[np.bool_]) -> pa.Array:
        """Return these of the block's values, as an XML parser hands them on."""
        return _meant(self.pieces.take(pa.array(2 * numbers + 1, mask=absent)), _SPACES)

    def texts(self, tags: Rows) -> pa.Array:
        """Return the text with which each of these start tags' elements begins, if any."""
        assert self.stretches is not None
        is_comment = self.spread([not shape.name for shape in self.shapes])
        if np.append(is_comment, 0)[tags + 1].any():
            raise UnusualXmlError("a comment that may be inside a text")
        lengths = np.asarray(pc.binary_length(self.stretches))[2 * tags + 1]
        absent = (lengths == 0) | (self.spread([shape.ends for shape in self.shapes])[tags] > 0)
        return _meant(self.stretches.take(pa.array(2 * tags + 1, mask=absent)), _LINE_ENDS)


def split_tags(block: Bytes, with_texts: bool) -> Tags:
    """Split UTF-8 that begins at a tag, and ends before one. Texts must be asked for."""
    quotes = np.flatnonzero(block == ord('"'))
    if len(quotes) % 2:
        raise UnusualXmlError("an odd quote")
    quotes[::2] += 1
    pieces = _cut(block, quotes)
    markup = _bytes(_evens(pieces))
    opens = np.flatnonzero(markup == ord("<"))
    stretches = _part_texts(markup, opens) if with_texts else None
    whole = _cut(markup, opens[1:]) if stretches is None else _evens(stretches)
    distinct = whole.dictionary_encode()
    _check_characters(block, len(opens))
    if len(shapes := distinct.dictionary) > MAX_SHAPES or _longest(shapes) > MAX_SHAPE_BYTES:
        raise UnusualXmlError("tags of many or long shapes")
    codes = distinct.indices.to_numpy().astype(np.int64)
    tags = Tags(list(map(read_shape, shapes.to_pylist())), codes, pieces, stretches)
    if with_texts and 2 * tags.spread([len(s.attributes) for s in tags.shapes]).sum() < len(quotes):
        raise UnusualXmlError("quotes in a text")
    return tags


def _part_texts(markup: Bytes, opens: Rows) -> pa.Array:
    closes = np.flatnonzero(markup == ord(">")) + 1
    if len(closes) != len(opens) or (closes[:-1] > opens[1:]).any() or (closes < opens).any():
        raise UnusualXmlError("a stray `>`")
    return _cut(markup, np.column_stack([opens, closes]).ravel()[1:])


def _evens(texts: pa.Array) -> pa.Array:
    return texts.take(np.arange(0, len(texts), 2, dtype=np.int32))


def _longest(texts: pa.Array) -> int:
    return int(np.asarray(pc.binary_length(texts)).max())


def _meant(texts: pa.Array, spaces: dict[str, str]) -> pa.Array:
    """Replace references and line ends, in the few texts that have any."""
    letters = _bytes(texts)
    if letters.min(initial=255) >= ord(" ") and not (letters == ord("&")).any():
        return texts
    places = np.flatnonzero((letters == ord("&")) | (letters < ord(" ")))
    marked = np.zeros(len(texts), bool)
    marked[
        np.searchsorted(np.frombuffer(texts.buffers()[1], np.int32, len(texts), 4), places, "right")
    ] = True
    mended = texts.filter(marked)
    for written, meant in (spaces | _ENTITIES).items():
        mended = pc.replace_substring(mended, written, meant)
    rows = np.where(marked, len(texts) + marked.cumsum() - 1, np.arange(len(texts)))
    return pa.concat_arrays([texts, mended]).take(rows)


def nest_tags(tags: Tags, open_names: list[str]) -> list[str]:
    """Check that each end tag matches its start tag. Return the elements that stay open."""
    steps = tags.spread([shape.starts - shape.ends for shape in tags.shapes])
    paired = np.flatnonzero(steps != 0)
    names = [*open_names, *(shape.name for shape in tags.shapes)]
    # The elements that were open come first, as if they started in this block.
    codes = np.concatenate([np.arange(len(open_names)), len(open_names) + tags.codes[paired]])
    codes = np.array([names.index(name) for name in names]).take(codes)
    steps = np.concatenate([np.ones(len(open_names), np.int64), steps[paired]])
    depths = np.cumsum(steps)
    last_is_paired = len(paired) > 0 and paired[-1] == len(tags.codes) - 1
    if not open_names or (depths[: len(depths) - last_is_paired] < 1).any():
        raise UnusualXmlError("something after the root")
    if not depths[-1] and tags.stretches and tags.stretches[-1].as_py().strip(" \t\r\n"):
        raise UnusualXmlError("text after the root")
    if depths.max() > MAX_DEPTH:
        raise UnusualXmlError("deep nesting")

    # Sorted by level, every end tag comes right after its start tag.
    order = np.argsort((depths + (steps < 0)).astype(np.uint8), kind="stable")
    codes, ends = codes[order], np.flatnonzero(steps[order] < 0)
    if (codes[ends] != codes[ends - 1]).any():
        raise UnusualXmlError("an end tag that does not match")
    return [names[code] for code in np.delete(codes, np.concatenate([ends - 1, ends]))]


def _check_characters(block: Bytes, tags: int) -> None:
    if np.count_nonzero(block == ord("<")) != tags:
        raise UnusualXmlError("`<` in a value")
    controls = np.count_nonzero(block < ord(" "))
    for space in b"\n\r\t":
        controls -= np.count_nonzero(block == space) if controls else 0
    if controls:
        raise UnusualXmlError("a control character")
    if not (is_reference := block == ord("&")).any():
        return
    references = _cut(block, np.flatnonzero(is_reference))[1:]
    if sum(pc.starts_with(references, entity).true_count for entity in _ENTITIES) < len(references):
        raise UnusualXmlError("a rare entity")


def _cut(block: Bytes, places: Rows) -> pa.Array:
    """View the bytes as the texts between these places."""
    bounds = np.concatenate([[0], places, [len(block)]], dtype=np.int32)
    return pa.StringArray.from_buffers(len(places) + 1, pa.py_buffer(bounds), pa.py_buffer(block))


def _bytes(texts: pa.Array) -> Bytes:
    """View newly taken texts as their bytes."""
    return np.frombuffer(texts.buffers()[2], np.uint8)
