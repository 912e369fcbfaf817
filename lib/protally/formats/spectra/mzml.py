"""Scans from mzML 1.0 and 1.1, indexed or not. Terms are told by their PSI-MS accessions."""

import math
import re
from collections.abc import Iterator, Mapping
from functools import partial
from pathlib import Path

from protally.files.xml.stream import Element, iter_elements, local_name, root_name
from protally.formats.spectra import scans
from protally.formats.spectra.numpress import Numpress
from protally.formats.spectra.scans import (
    Array,
    MobilityError,
    Origin,
    Scan,
    ScanKind,
    StoredScan,
    number,
)

Terms = dict[str, Mapping[str, str]]

MS_LEVEL, MS1_SPECTRUM, START_TIME = "MS:1000511", "MS:1000579", "MS:1000016"
FILTER_LINE, NEGATIVE = "MS:1000512", "MS:1000129"
VOLTAGES = ("MS:1001581", "MS:1003371")  # Of FAIMS, and of SelexION, which works alike.
MOBILITIES = ("MS:1002476", "MS:1002815")  # Drift time, and inverse reduced mobility.
MOBILITY_ARRAYS = {
    f"MS:100{term}" for term in (2477, 2816, 2893, 3006, 3007, 3008, 3153, 3154, 3155, 3156)
}
NONSTANDARD_ARRAY = "MS:1000786"
CALIBRATION = "MS:1000928"  # Such as a lock mass, from a source other than the sample.
PARTIAL_SCANS = {"MS:1000582", "MS:1000583", "MS:1000497"}  # SIM, SRM and zoom.
WINDOW_LIMITS = ("MS:1000501", "MS:1000500")
SELECTED_MZ, CHARGE = "MS:1000744", "MS:1000041"
ISOLATION_TARGET, ISOLATION_OFFSETS = "MS:1000827", ("MS:1000828", "MS:1000829")
MZ_ARRAY, INTENSITY_ARRAY = "MS:1000514", "MS:1000515"
DTYPES = {"MS:1000521": "<f4", "MS:1000523": "<f8", "MS:1000519": "<i4", "MS:1000522": "<i8"}
COMPRESSIONS: dict[str, tuple[bool, Numpress | None]] = {  # Whether zlib, and which numpress.
    "MS:1000576": (False, None),
    "MS:1000574": (True, None),
    "MS:1003088": (True, None),  # The floats were truncated first, and read as any others.
    "MS:1002312": (False, "linear"),
    "MS:1002313": (False, "pic"),
    "MS:1002314": (False, "slof"),
    "MS:1002746": (True, "linear"),
    "MS:1002747": (True, "pic"),
    "MS:1002748": (True, "slof"),
}
SECONDS = {
    **dict.fromkeys(("UO:0000028", "millisecond"), 0.001),
    **dict.fromkeys(("UO:0000010", "MS:1000039", "second"), 1.0),
    **dict.fromkeys(("UO:0000031", "MS:1000038", "minute"), 60.0),
    **dict.fromkeys(("UO:0000032", "hour"), 3600.0),
}


def recognises(head: bytes) -> bool:
    return root_name(head) in ("mzML", "indexedmzML")


def read(path: Path, fragments: bool) -> Iterator[StoredScan]:
    """Yield the MS1 scans in the file's order, and perhaps the spectra of `fragments` too."""
    groups: dict[str, Terms] = {}
    position = 0
    for element in iter_elements(path, ("referenceableParamGroup", "spectrum")):
        with scans.reading_scan(path, element.sourceline):
            if local_name(element) == "referenceableParamGroup":
                groups[element.get("id", "")] = _terms(element, groups)
                continue
            position += 1
            survey = _is_ms1(element, terms := _terms(element, groups), groups)
            if not (survey or (fragments and MS_LEVEL in terms and CALIBRATION not in terms)):
                continue
            scan = _scan(element, terms, groups, position, survey)
        if scan is not None:
            yield scan


def _terms(element: Element | None, groups: dict[str, Terms]) -> Terms:
    """Return an element's own terms, and those of the groups that it refers to."""
    terms: Terms = {}
    if element is None:
        return terms
    for reference in element.iterchildren("{*}referenceableParamGroupRef"):
        if (name := reference.get("ref", "")) not in groups:
            raise ValueError(f"it refers to a group of terms {name[:40]!r} that is not defined")
        terms |= groups[name]
    for term in element.iterchildren("{*}cvParam"):
        terms[term.get("accession", "")] = dict(term.items())
    return terms


def _value(terms: Terms, *accessions: str) -> str | None:
    return next((terms[key].get("value", "") for key in accessions if key in terms), None)


def _is_ms1(spectrum: Element, terms: Terms, groups: dict[str, Terms]) -> bool:
    if CALIBRATION in terms:
        return False
    if MS_LEVEL in terms:
        return number(_value(terms, MS_LEVEL), "MS level") == 1
    if MS1_SPECTRUM in terms:
        return True
    # The level is optional. A UV spectrum has no m/z, and a fragment spectrum has a precursor.
    has_mz = any(MZ_ARRAY in _terms(a, groups) for a in spectrum.iter("{*}binaryDataArray"))
    return has_mz and spectrum.find(".//{*}precursor") is None


def _scan(
    spectrum: Element, terms: Terms, groups: dict[str, Terms], position: int, survey: bool
) -> StoredScan | None:
    """Return `None` for a placeholder: a spectrum with neither peaks nor a time."""
    acquisition = next(spectrum.iter("{*}scan"), None)
    terms = terms | _terms(acquisition, groups)
    points, mz, intensity = _peaks(spectrum, groups)
    if not points and START_TIME not in terms:
        return None
    filter_line, mobility = _value(terms, FILTER_LINE) or "", _value(terms, *MOBILITIES)
    narrow = not PARTIAL_SCANS.isdisjoint(terms)
    native = re.search(r"\b(?:scan|scanId|spectrum)=(\d{1,12})\b", spectrum.get("id", ""))
    scan = partial(
        Scan,
        int(native[1]) if native else position,
        _seconds(terms.get(START_TIME, {})),
        kind=ScanKind.of(
            filter_line, _instrument(spectrum, acquisition), NEGATIVE in terms, narrow
        ),
        faims_voltage=scans.faims_voltage(_value(terms, *VOLTAGES), filter_line),
        window=_window(spectrum, groups),
        mobility=number(mobility, "ion mobility") if mobility else None,
        origin=None if survey else _origin(spectrum, terms, groups, filter_line),
    )
    return StoredScan(spectrum.sourceline, points, lambda: scan(mz(), intensity()))


def _origin(spectrum: Element, terms: Terms, groups: dict[str, Terms], filter_line: str) -> Origin:
    stated: Terms = {}
    for name in ("isolationWindow", "selectedIon"):
        stated |= _terms(next(spectrum.iter(f"{{*}}{name}"), None), groups)

    def given(*accessions: str) -> float:
        return number(text, "precursor") if (text := _value(stated, *accessions)) else math.nan

    middle, (below, above) = given(ISOLATION_TARGET, SELECTED_MZ), map(given, ISOLATION_OFFSETS)
    return Origin(
        spectrum.get("id", ""),
        int(number(_value(terms, MS_LEVEL), "MS level")),
        tuple(precursor.get("spectrumRef", "") for precursor in spectrum.iter("{*}precursor")),
        scans.first_precursor(filter_line, given(SELECTED_MZ, ISOLATION_TARGET)),
        int(number(_value(stated, CHARGE) or "0", "charge")),
        (middle - below, middle + above),
    )


def _window(spectrum: Element, groups: dict[str, Terms]) -> tuple[float, float] | None:
    terms = _terms(next(spectrum.iter("{*}scanWindow"), None), groups)
    low, high = (_value(terms, limit) for limit in WINDOW_LIMITS)
    return (number(low, "scan window"), number(high, "scan window")) if low and high else None


def _instrument(spectrum: Element, acquisition: Element | None) -> str:
    """Name the scan's instrument configuration, unless it is the run's default."""
    own = "" if acquisition is None else acquisition.get("instrumentConfigurationRef", "")
    runs = spectrum.iterancestors("{*}run")
    return "" if any(run.get("defaultInstrumentConfigurationRef") == own for run in runs) else own


def _seconds(term: Mapping[str, str]) -> float:
    time = number(term.get("value"), "scan start time")
    for unit in (term.get("unitAccession"), term.get("unitName")):
        if unit in SECONDS:
            return time * SECONDS[unit]
    raise ValueError("its scan start time has no known unit")


def _peaks(spectrum: Element, groups: dict[str, Terms]) -> tuple[float, Array, Array]:
    """Return the number of points, their m/z and their intensity."""
    length = spectrum.get("defaultArrayLength")
    found, counts = {}, set()
    for array in spectrum.iter("{*}binaryDataArray"):
        terms = _terms(array, groups)
        if _is_mobility(terms):
            raise MobilityError("a mobility for each peak")
        for accession in {MZ_ARRAY, INTENSITY_ARRAY} & terms.keys():
            counts.add(count := number(array.get("arrayLength", length), "array length"))
            found[accession] = _array(array.findtext("{*}binary"), count, terms)
    if not found and number(length, "array length") == 0:
        return 0, scans.no_values, scans.no_values
    if len(found) < 2 or len(counts) > 1:
        raise ValueError("it lacks an m/z and an intensity array of one length")
    return counts.pop(), found[MZ_ARRAY], found[INTENSITY_ARRAY]


def _is_mobility(array: Terms) -> bool:
    """Older writers name such an array in their own words."""
    if NONSTANDARD_ARRAY in array:
        return bool(re.search("(?i)mobility|drift", array[NONSTANDARD_ARRAY].get("value", "")))
    return not MOBILITY_ARRAYS.isdisjoint(array)


def _array(text: str | None, count: float, terms: Terms) -> Array:
    for accession, term in terms.items():
        if "compression" in term.get("name", "") and accession not in COMPRESSIONS:
            raise ValueError(f"it uses {term['name'][:80]}, not zlib or numpress")
    # Older writers give numpress and zlib as two terms.
    used = [COMPRESSIONS[accession] for accession in terms if accession in COMPRESSIONS]
    numpress = next((method for _, method in used if method), None)
    dtype = next((DTYPES[accession] for accession in terms if accession in DTYPES), "")
    if not (dtype or numpress):
        raise ValueError("an array does not say whether it has 32 or 64 bits")
    zipped = any(zlib for zlib, _ in used)
    return partial(scans.decode_array, text, count, dtype, zipped, numpress)
