"""Reading chosen attributes of an XML file into columns, a batch of whole records at a time."""

import logging
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import TypeVar

import numpy as np
import pyarrow as pa

from protally.files.xml.elements import CONTENT, Batch, Elements, Layout, count_tags, has_texts
from protally.files.xml.scan import scan
from protally.files.xml.shapes import UnusualXmlError
from protally.files.xml.stream import MAX_HELD_BYTES, iter_events, local_name, too_large

logger = logging.getLogger(__name__)

Result = TypeVar("Result")

BATCH_BYTES = 16_000_000
PIECE_TAGS, PIECE_LETTERS = 50_000, 2_000_000


def read_batches(
    path: Path, layout: Layout, records: Sequence[str], interpret: Callable[[Batch], Result]
) -> list[Result]:
    """Return what `interpret` makes of each of the `batches`."""
    return list(map(interpret, batches(path, layout, records)))


def batches(path: Path, layout: Layout, records: Sequence[str]) -> Iterator[Batch]:
    """Yield the layout's elements in batches, of which there is at least one.

    A batch ends with a record: an element of the first name in `records` that occurs in it.
    Elements around the record, still open there, are in the next batch as well.
    """
    waiting: list[Batch] = []
    held = since_record = 0
    for piece in _pieces(path, layout):
        waiting.append(piece)
        size = sum(e.attributes.nbytes + e.starts.nbytes + e.ends.nbytes for e in piece.values())
        held += size
        since_record = 0 if len(piece[records[0]].ends) else since_record + size
        if held >= BATCH_BYTES and (last := _last_record_end(waiting, records)):
            whole = _checked(join(waiting))
            waiting, held = [{name: _after(whole[name], last) for name in whole}], 0
            yield {name: _until(whole[name], last) for name in whole}
        elif since_record > MAX_HELD_BYTES and _is_open(waiting, records[0]):
            raise too_large(path)
    whole = _checked(join(waiting))
    waiting.clear()
    yield whole


def _pieces(path: Path, layout: Layout) -> Iterator[Batch]:
    """Both ways number the tags alike, so lxml can take over where the fast path declines."""
    done = 0
    try:
        for piece in scan(path, layout):
            done += count_tags(piece)
            yield piece
        return
    except UnusualXmlError as reason:
        logger.debug("%s: read with lxml, because of %s", path, reason)
    yield from parse(path, layout, done)


def parse(path: Path, layout: Layout, first_tag: int = 0) -> Iterator[Batch]:
    """Yield the layout's elements in pieces, as lxml reads them. `scan` gives the same, faster."""
    starts: dict[str, list[int]] = defaultdict(list)
    ends: dict[str, list[int]] = defaultdict(list)
    values: dict[str, list[str | None]] = defaultdict(list)

    def collect(name: str) -> Elements:
        flat, width = values.pop(name, []), len(layout[name])
        columns = {key: pa.array(flat[i::width], pa.string()) for i, key in enumerate(layout[name])}
        numbers = (np.array(tags.pop(name, []), dtype=np.int64) for tags in (starts, ends))
        return Elements(path, layout, name, pa.table(columns), *numbers)

    due, letters = first_tag + PIECE_TAGS, 0
    events = enumerate(iter_events(path, layout, long_texts=has_texts(layout)))
    for number, (event, element) in islice(events, first_tag, None):
        name = local_name(element)
        if event == "start":
            starts[name].append(number)
            values[name].extend(map(element.get, layout[name]))
            continue
        ends[name].append(number)
        if CONTENT in layout[name] and values[name]:  # Only now is the text complete.
            values[name][layout[name].index(CONTENT) - len(layout[name])] = element.text
            letters += len(element.text or "")
        if number >= due or letters >= PIECE_LETTERS:
            due, letters = number + PIECE_TAGS, 0
            yield {name: collect(name) for name in layout}
    yield {name: collect(name) for name in layout}


def join(pieces: Sequence[Batch]) -> Batch:
    """Join stretches of a file that follow each other."""
    return {
        name: replace(
            first,
            attributes=_joined([piece[name].attributes for piece in pieces]),
            starts=np.concatenate([piece[name].starts for piece in pieces]),
            ends=np.concatenate([piece[name].ends for piece in pieces]),
        )
        for name, first in pieces[0].items()
    }


def _joined(tables: list[pa.Table]) -> pa.Table:
    """Rows are quicker to take from one chunk, but texts may be too long to be worth a copy."""
    table = pa.concat_tables(tables)
    return table if CONTENT in table.column_names else table.combine_chunks()


def _is_open(pieces: Sequence[Batch], name: str) -> bool:
    return sum(len(piece[name].starts) - len(piece[name].ends) for piece in pieces) > 0


def _last_record_end(pieces: Sequence[Batch], records: Sequence[str]) -> int:
    """Return the number of the last tag that ends a record in the last piece, else 0."""
    used = (name for name in records if any(len(piece[name]) for piece in pieces))
    return int(pieces[-1][next(used, records[0])].ends.max(initial=0))


def _checked(batch: Batch) -> Batch:
    for elements in batch.values():
        previous_ends = np.concatenate([[-1], elements.ends, np.full(len(elements), np.inf)])
        nested = elements.starts < previous_ends[: len(elements)]
        elements.refuse(nested, "is inside another, which the format does not allow")
    return batch


def _until(elements: Elements, tag: int) -> Elements:
    """Return the elements that start before this tag."""
    return _slice(elements, slice(int(np.searchsorted(elements.starts, tag))))


def _after(elements: Elements, tag: int) -> Elements:
    """Return the elements that end after this tag."""
    return _slice(elements, slice(int(np.searchsorted(elements.ends, tag, "right")), None))


def _slice(elements: Elements, rows: slice) -> Elements:
    attributes, starts, ends = elements.attributes[rows], elements.starts[rows], elements.ends[rows]
    return replace(elements, attributes=attributes, starts=starts, ends=ends)
