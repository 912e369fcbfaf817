"""Reading a run's scans from mzML or mzXML, told apart by content."""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import TypeVar

from protally.errors import DataError
from protally.files.source import read_head
from protally.files.xml.stream import root_name
from protally.formats.spectra import mzml, mzxml
from protally.formats.spectra.scans import Scan, StoredScan, reading_scan
from protally.runtime.threads import in_threads

Result = TypeVar("Result")

BATCH_POINTS, BATCH_SCANS = 200_000, 100
_CONVERT = "convert the run to mzML with msconvert"
# What users mistake for a run: bytes near its start, what it is, what to do.
_OTHER_FILES = (
    ("Finnigan".encode("utf-16-le"), "this is a Thermo raw file", _CONVERT),
    (b"BEGIN IONS", "this is an MGF file, which has no MS1 scans", _CONVERT),
    (b"<mzData", "this is mzData", _CONVERT),
    (b"msms_pipeline_analysis", "this is pepXML, which has no scans", "give it to --psms"),
    (b"MzIdentML", "this is mzIdentML, which has no scans", "give it to --psms"),
    (b"run\txic\t", "this is an XIC table", "give it to xic-group or xic-pair"),
)


def holds_spectra(path: Path) -> bool:
    """Tell whether a file is mzML or mzXML."""
    return any(form.recognises(read_head(path)) for form in (mzml, mzxml))


def map_scans(
    work: Callable[[Scan], Result], path: Path, threads: int = 1, *, fragments: bool = False
) -> Iterator[Result]:
    """Yield `work(scan)` for each MS1 scan, and perhaps each spectrum of `fragments`, in turn."""

    def of_batch(batch: list[StoredScan]) -> list[Result]:
        return [work(_decode(stored, path)) for stored in batch]

    batches = _batches(_stored_scans(path, fragments))
    return chain.from_iterable(in_threads(of_batch, batches, threads))


def _batches(scans: Iterable[StoredScan]) -> Iterator[list[StoredScan]]:
    batch: list[StoredScan] = []
    points = 0.0
    for scan in scans:
        batch.append(scan)
        points += scan.points
        if not 0 <= points < BATCH_POINTS or len(batch) == BATCH_SCANS:
            yield batch
            batch, points = [], 0
    yield batch


def _decode(stored: StoredScan, path: Path) -> Scan:
    with reading_scan(path, stored.line):
        return stored.decode()


def _stored_scans(path: Path, fragments: bool) -> Iterator[StoredScan]:
    if path.is_dir():
        raise DataError("this is a folder", f"name mzML or mzXML files, or {_CONVERT}", path)
    head = read_head(path)
    if mzml.recognises(head):
        return mzml.read(path, fragments)
    if mzxml.recognises(head):
        return mzxml.read(path, fragments)
    if not head.strip():
        raise DataError("the file is empty", "convert the run again", path)
    for mark, cause, remedy in _OTHER_FILES:
        if mark in head:
            raise DataError(cause, remedy, path)
    found = f" but XML of the kind {root}" if (root := root_name(head)) else ""
    raise DataError(f"this is not mzML or mzXML{found}", _CONVERT, path)
