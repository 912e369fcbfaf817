"""Reading a run's scans from mzML or mzXML, told apart by content."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

import numpy as np

from protally.errors import DataError
from protally.files.source import read_head
from protally.files.xml.stream import root_name
from protally.formats.spectra import mzml, mzxml
from protally.formats.spectra.scans import Scans, StoredScans, reading_scan, with_filter_lines
from protally.runtime.arrays import Floats
from protally.runtime.threads import in_threads

Result = TypeVar("Result")

PART_POINTS = 300_000
PARTS_AHEAD = 10  # Enough to keep the threads busy while the next batch of XML is scanned.
_MOST_INTENSE = 1e30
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
    work: Callable[[Scans], Result], path: Path, threads: int = 1, *, fragments: bool = False
) -> Iterator[Result]:
    """Yield `work` of each stretch of the MS1 scans, and perhaps the spectra of `fragments`."""
    parts = _parts(_stored_scans(path, fragments), path)
    return in_threads(lambda part: work(_decode(part, path)), parts, threads, PARTS_AHEAD)


def _parts(batches: Iterable[StoredScans], path: Path) -> Iterator[StoredScans]:
    """Cut by the points that the scans declare, since a few bytes may unpack to very many."""
    for stored in batches:
        about = with_filter_lines(stored, path)
        part = about["points"].clip(0, PART_POINTS).cumsum().to_numpy() // PART_POINTS
        starts = np.flatnonzero(np.diff(part, prepend=-1))
        for start, stop in zip(starts, [*starts[1:], len(about)], strict=False):
            yield replace(stored, about=about.iloc[start:stop])


def _decode(stored: StoredScans, path: Path) -> Scans:
    rows, peaks = stored.about.index.tolist(), list[Sequence[Floats]]()
    with reading_scan(path, lambda: stored.line(rows[len(peaks)])):
        peaks.extend(map(stored.unpack, rows))
        scans = Scans.of(stored.about.reset_index(drop=True), peaks)
        if not (sound := np.isfinite(scans.mz) & (np.abs(scans.intensity) < _MOST_INTENSE)).all():
            del peaks[scans.scans_of(np.flatnonzero(~sound))[0] :]
            raise ValueError("its peaks are not all sound numbers")
    return scans


def _stored_scans(path: Path, fragments: bool) -> Iterator[StoredScans]:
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
