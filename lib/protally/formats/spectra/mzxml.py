"""MS1 scans from mzXML 2 and 3, in which fragment scans may lie inside their survey scan."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from protally.files.xml.stream import Element, iter_elements, root_name
from protally.formats.spectra import scans
from protally.formats.spectra.scans import Array, Scan, ScanKind, StoredScan, number

PARTIAL_SCANS = {"zoom", "sim", "srm", "crm", "mrm"}
DTYPES = {"32": ">f4", "64": ">f8"}
_AMOUNT = r"(-?[\d.]+(?:[eE][+-]?\d+)?)"
_DURATION = re.compile(
    rf"(-?)P(?=.*\d)(?:0+Y)?(?:0+M)?(?:{_AMOUNT}D)?T?(?:{_AMOUNT}H)?(?:{_AMOUNT}M)?(?:{_AMOUNT}S)?"
)
_SECONDS = (86400, 3600, 60, 1)


def recognises(head: bytes) -> bool:
    return root_name(head) in ("mzXML", "msRun")


def read(path: Path) -> Iterator[StoredScan]:
    """Yield the MS1 scans in the file's order. Other spectra are not decoded."""
    for element in iter_elements(path, ("scan",)):
        with scans.reading_scan(path, element.sourceline):
            if number(element.get("msLevel"), "MS level") != 1:
                continue
            scan = _scan(element)
        yield scan


def _scan(element: Element) -> StoredScan:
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
    )
    return StoredScan(element.sourceline, points, lambda: scan(*peaks()))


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
