"""Scans from mzXML 2 and 3, in which fragment scans may lie inside their survey scan."""

import math
import re
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from protally.files.xml.stream import Element, iter_elements, root_name
from protally.formats.spectra import scans
from protally.formats.spectra.scans import Array, Origin, Scan, ScanKind, StoredScan, number

PARTIAL_SCANS = {"zoom", "sim", "srm", "crm", "mrm"}
DTYPES = {"32": ">f4", "64": ">f8"}
_AMOUNT = r"(-?[\d.]+(?:[eE][+-]?\d+)?)"
_DURATION = re.compile(
    rf"(-?)P(?=.*\d)(?:0+Y)?(?:0+M)?(?:{_AMOUNT}D)?T?(?:{_AMOUNT}H)?(?:{_AMOUNT}M)?(?:{_AMOUNT}S)?"
)
_SECONDS = (86400, 3600, 60, 1)


def recognises(head: bytes) -> bool:
    return root_name(head) in ("mzXML", "msRun")


def read(path: Path, fragments: bool) -> Iterator[StoredScan]:
    """Yield the MS1 scans as they end in the file, and perhaps the spectra of `fragments` too."""
    for element in iter_elements(path, ("scan",)):
        with scans.reading_scan(path, element.sourceline):
            if (level := int(number(element.get("msLevel"), "MS level"))) != 1 and not fragments:
                continue
            scan = _scan(element, level)
        yield scan


def _scan(element: Element, level: int) -> StoredScan:
    filter_line = element.get("filterLine", "")
    narrow = element.get("scanType", "").lower() in PARTIAL_SCANS
    negative = element.get("polarity") == "-"
    points = number(element.get("peaksCount"), "count of peaks")
    peaks = _peaks(element, points)
    scan = partial(
        Scan,
        int(number(element.get("num"), "scan number")),
        _seconds(element.get("retentionTime", "")),
        kind=ScanKind.of(filter_line, element.get("msInstrumentID", ""), negative, narrow),
        faims_voltage=scans.faims_voltage(element.get("compensationVoltage"), filter_line),
        origin=None if level == 1 else _origin(element, level, filter_line),
    )
    return StoredScan(element.sourceline, points, lambda: scan(*peaks()))


def _origin(element: Element, level: int, filter_line: str) -> Origin:
    precursors = element.findall("{*}precursorMz")
    stated = dict(precursors[0].items()) if precursors else {}
    mz = number(precursors[0].text, "precursor") if precursors else math.nan
    width = stated.get("windowWideness")
    half = number(width, "isolation width") / 2 if width else math.nan
    parents = [precursor.get("precursorScanNum", "") for precursor in precursors]
    return Origin(
        element.get("num", ""),
        level,
        (*parents, *(outer.get("num", "") for outer in element.iterancestors("{*}scan"))),
        scans.first_precursor(filter_line, mz),
        int(number(stated.get("precursorCharge", "0"), "charge")),
        (mz - half, mz + half),
    )


def _seconds(duration: str) -> float:
    """Read an XML Schema duration, such as `PT1M30.5S`."""
    if not (found := _DURATION.fullmatch(duration.strip())):
        raise ValueError(f"its retention time is {duration[:40]!r}, not such as PT90.5S")
    sign, *amounts = found.groups("0")
    parts = zip(amounts, _SECONDS, strict=True)
    seconds = sum(number(amount, "retention time") * unit for amount, unit in parts)
    return -seconds if sign else seconds


def _peaks(scan: Element, count: float) -> Callable[[], list[NDArray[np.float64]]]:
    """Return what decodes the m/z and the intensities."""
    stored = {peaks.get("contentType", "m/z-int"): peaks for peaks in scan.findall("{*}peaks")}
    if "m/z-int" in stored:
        pairs = _array(stored["m/z-int"], 2 * count)
        return lambda: list(pairs().reshape(-1, 2).T)
    if {"m/z", "intensity"} <= stored.keys():
        arrays = [_array(stored[content], count) for content in ("m/z", "intensity")]
        return lambda: [array() for array in arrays]
    if count == 0:
        return lambda: [scans.no_values(), scans.no_values()]
    raise ValueError("it has no list of m/z and intensity")


def _array(peaks: Element, count: float) -> Array:
    precision, compression = peaks.get("precision", "32"), peaks.get("compressionType", "none")
    order = peaks.get("byteOrder", "network")
    if precision not in DTYPES or compression not in ("none", "zlib") or order != "network":
        raise ValueError(f"mzXML has no encoding {f'{precision}, {compression}, {order}'[:60]}")
    return partial(scans.decode_array, peaks.text, count, DTYPES[precision], compression == "zlib")
