"""Scans from mzXML 2 and 3, in which fragment scans may lie inside their survey scan."""

import math
import re
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from protally.files.xml.stream import Element, iter_elements, root_name
from protally.formats.spectra import scans
from protally.formats.spectra.scans import StoredScans
from protally.runtime.arrays import Floats

BATCH_POINTS, BATCH_SCANS = 500_000, 5000
PARTIAL_SCANS = {"zoom", "sim", "srm", "crm", "mrm"}
DTYPES = {"32": ">f4", "64": ">f8"}
_AMOUNT = r"(-?[\d.]+(?:[eE][+-]?\d+)?)"
_DURATION = re.compile(
    rf"(-?)P(?=.*\d)(?:0+Y)?(?:0+M)?(?:{_AMOUNT}D)?T?(?:{_AMOUNT}H)?(?:{_AMOUNT}M)?(?:{_AMOUNT}S)?"
)
_SECONDS = (86400, 3600, 60, 1)


class _Scan(NamedTuple):
    about: dict[str, Any]
    unpack: Callable[[], list[Floats]]
    line: int | None


def recognises(head: bytes) -> bool:
    return root_name(head) in ("mzXML", "msRun")


def read(path: Path, fragments: bool) -> Iterator[StoredScans]:
    """Yield the MS1 scans as they end in the file, and perhaps the spectra of `fragments` too."""
    batch: list[_Scan] = []
    points = 0.0
    for element in iter_elements(path, ("scan",)):
        with scans.reading_scan(path, partial(getattr, element, "sourceline")):
            if (level := int(_number(element.get("msLevel"), "MS level"))) != 1 and not fragments:
                continue
            about = _describe(element, level) | (_origin(element) if fragments else {})
            batch.append(_Scan(about, _peaks(element, about["points"]), element.sourceline))
        points += about["points"]
        if not 0 <= points < BATCH_POINTS or len(batch) == BATCH_SCANS:
            yield _stored(batch)
            batch, points = [], 0
    if batch:
        yield _stored(batch)


def _stored(batch: list[_Scan]) -> StoredScans:
    about = pd.DataFrame([scan.about for scan in batch])
    about = about.astype({"parents": scans.NAME_LISTS}) if "parents" in about else about
    return StoredScans(about, lambda row: batch[row].unpack(), lambda row: batch[row].line)


def _describe(scan: Element, level: int) -> dict[str, Any]:
    voltage = scan.get("compensationVoltage")
    return {
        "number": _number(scan.get("num"), "scan number"),
        "time": _seconds(scan.get("retentionTime", "")),
        "level": level,
        "points": _number(scan.get("peaksCount"), "count of peaks"),
        "filter_line": scan.get("filterLine", ""),
        "analyser": scan.get("msInstrumentID", ""),
        "negative": scan.get("polarity") == "-",
        "partial": scan.get("scanType", "").lower() in PARTIAL_SCANS,
        "voltage": math.nan if voltage is None else _number(voltage, "FAIMS voltage"),
        **dict.fromkeys(["mobility", *scans.WINDOW], math.nan),
    }


def _origin(scan: Element) -> dict[str, Any]:
    precursors = scan.findall("{*}precursorMz")
    stated = dict(precursors[0].items()) if precursors else {}
    mz = _number(precursors[0].text, "precursor") if precursors else math.nan
    half = _number(stated.get("windowWideness"), "isolation width", math.nan) / 2
    parents = [precursor.get("precursorScanNum", "") for precursor in precursors]
    return {
        "name": scan.get("num", ""),
        "parents": [*parents, *(outer.get("num", "") for outer in scan.iterancestors("{*}scan"))],
        "mz": mz,
        "charge": int(_number(stated.get("precursorCharge"), "charge", 0)),
        "low": mz - half,
        "high": mz + half,
    }


def _number(text: str | None, what: str, default: float | None = None) -> float:
    """Read a finite number. Without a `default`, it must be there."""
    if not text and default is not None:
        return default
    try:
        value = float(text or "")
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise ValueError(f"its {what} is {text[:40]!r}" if text else f"it has no {what}")
    return value


def _seconds(duration: str) -> float:
    """Read an XML Schema duration, such as `PT1M30.5S`."""
    if not (found := _DURATION.fullmatch(duration.strip())):
        raise ValueError(f"its retention time is {duration[:40]!r}, not such as PT90.5S")
    sign, *amounts = found.groups("0")
    parts = zip(amounts, _SECONDS, strict=True)
    seconds = sum(_number(amount, "retention time") * unit for amount, unit in parts)
    return -seconds if sign else seconds


def _peaks(scan: Element, count: float) -> Callable[[], list[Floats]]:
    """Return what decodes the m/z and the intensities."""
    stored = {peaks.get("contentType", "m/z-int"): peaks for peaks in scan.findall("{*}peaks")}
    if "m/z-int" in stored:
        pairs = _array(stored["m/z-int"], 2 * count)
        return lambda: list(pairs().reshape(-1, 2).T)
    if {"m/z", "intensity"} <= stored.keys():
        arrays = [_array(stored[content], count) for content in ("m/z", "intensity")]
        return lambda: [array() for array in arrays]
    if count == 0:
        return lambda: [np.empty(0), np.empty(0)]
    raise ValueError("it has no list of m/z and intensity")


def _array(peaks: Element, count: float) -> Callable[[], Floats]:
    precision, compression = peaks.get("precision", "32"), peaks.get("compressionType", "none")
    order = peaks.get("byteOrder", "network")
    if precision not in DTYPES or compression not in ("none", "zlib") or order != "network":
        raise ValueError(f"mzXML has no encoding {f'{precision}, {compression}, {order}'[:60]}")
    return partial(scans.decode_array, peaks.text, count, DTYPES[precision], compression == "zlib")
