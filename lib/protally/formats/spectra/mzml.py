"""Scans from mzML 1.0 and 1.1, indexed or not. Terms are told by their PSI-MS accessions."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa

from protally.files.sheets.lines import extract
from protally.files.xml.columns import batches
from protally.files.xml.elements import (
    Batch,
    Elements,
    Layout,
    Mask,
    Numbers,
    Rows,
    first_rows,
    follow,
)
from protally.files.xml.stream import root_name
from protally.formats.spectra import mzml_arrays, scans, terms
from protally.formats.spectra.mzml_arrays import ARRAY, Arrays
from protally.formats.spectra.scans import StoredScans
from protally.formats.spectra.terms import Groups, Terms

LAYOUT: Layout = {
    **terms.LAYOUT,
    **mzml_arrays.LAYOUT,
    "run": ("defaultInstrumentConfigurationRef",),
    "spectrum": ("id", "defaultArrayLength"),
    "scan": ("instrumentConfigurationRef",),
    "precursor": ("spectrumRef",),
    **dict.fromkeys(
        ("chromatogram", "product", "scanWindow", "isolationWindow", "selectedIon"), ("id",)
    ),
}

MS_LEVEL, MS1_SPECTRUM, START_TIME = "MS:1000511", "MS:1000579", "MS:1000016"
FILTER_LINE, NEGATIVE = "MS:1000512", "MS:1000129"
VOLTAGES = ("MS:1001581", "MS:1003371")  # Of FAIMS, and of SelexION, which works alike.
MOBILITIES = ("MS:1002476", "MS:1002815")  # Drift time, and inverse reduced mobility.
CALIBRATION = "MS:1000928"  # Such as a lock mass, from a source other than the sample.
PARTIAL_SCANS = ("MS:1000582", "MS:1000583", "MS:1000497")  # SIM, SRM and zoom.
WINDOW_LIMITS = ("MS:1000501", "MS:1000500")
SELECTED_MZ, CHARGE = "MS:1000744", "MS:1000041"
ISOLATION_TARGET, ISOLATION_OFFSETS = "MS:1000827", ("MS:1000828", "MS:1000829")
SECONDS = {
    **dict.fromkeys(("UO:0000028", "millisecond"), 0.001),
    **dict.fromkeys(("UO:0000010", "MS:1000039", "second"), 1.0),
    **dict.fromkeys(("UO:0000031", "MS:1000038", "minute"), 60.0),
    **dict.fromkeys(("UO:0000032", "hour"), 3600.0),
}


def recognises(head: bytes) -> bool:
    return root_name(head) in ("mzML", "indexedmzML")


def read(path: Path, fragments: bool) -> Iterator[StoredScans]:
    """Yield the MS1 scans in the file's order, and perhaps the spectra of `fragments` too."""
    groups, earlier = None, 0
    for xml in batches(path, LAYOUT, ["spectrum", "chromatogram"]):
        groups = groups or Groups(xml)  # The first batch has the whole header.
        yield _Spectra(xml, groups, fragments).stored(earlier)
        earlier += len(xml["spectrum"])


def _spectra_of(xml: Batch, first_scans: Rows, found: Elements) -> Rows:
    """A spectrum's terms are its own and those of its first scan."""
    spectrum, scan = found.rows_in(xml["spectrum"]), found.rows_in(xml["scan"])
    own = (scan < 0) | (scan == follow(spectrum, first_scans))
    for part in ("precursor", "product", ARRAY):
        own &= found.rows_in(xml[part]) < 0
    return np.where(own, spectrum, -1)


class _Spectra:
    """The wanted spectra of a batch, with their own terms and those of their arrays."""

    def __init__(self, xml: Batch, groups: Groups, fragments: bool) -> None:
        self._xml, self._fragments = xml, fragments
        every = xml["spectrum"]
        self._scans = first_rows(xml["scan"].rows_in(every), len(every))
        own = Terms.of(
            groups.terms_in(xml, every), partial(_spectra_of, xml, self._scans), len(every)
        )
        self._arrays = Arrays(xml, own)
        levels = self._levels(own)
        wanted = ((levels == 1) | (fragments & own.has(MS_LEVEL))) & ~own.has(CALIBRATION)
        # A placeholder has neither peaks nor a time.
        sized = (every.numbers("defaultArrayLength") != 0) | self._holding(self._arrays.sized())
        wanted &= own.has(START_TIME) | sized
        self._places, self._level = np.flatnonzero(wanted), levels[wanted]
        self._rows, self._spectra = first_rows(self._places, len(every)), every.where(wanted)
        self._own = own.for_rows(self._rows, len(self._spectra))

    def stored(self, earlier: int) -> StoredScans:
        """Describe the spectra, of which so many came in `earlier` batches."""
        own, names = self._own, self._spectra.text("id")
        points, unpack = self._arrays.peaks(self._spectra, self._owners(ARRAY))
        numbers = extract(names, r"\b(?:scan|scanId|spectrum)=(?P<scan>\d{1,12})\b")["scan"]
        places, window = pd.Series(earlier + self._places + 1), self._terms_of_first("scanWindow")
        voltages = own.numbers(*VOLTAGES)
        self._spectra.refuse(own.has(*VOLTAGES) & np.isnan(voltages), "has an empty FAIMS voltage")
        about = {
            "number": numbers.mask(numbers == "").astype(float).fillna(places),
            "time": self._seconds(),
            "level": self._level,
            "points": points,
            "filter_line": own.first(FILTER_LINE).text("value"),
            "analyser": self._instruments(),
            "negative": own.has(NEGATIVE),
            "partial": own.has(*PARTIAL_SCANS),
            "voltage": voltages,
            "mobility": own.numbers(*MOBILITIES),
            **dict(zip(scans.WINDOW, map(window.numbers, WINDOW_LIMITS), strict=True)),
            **({"name": names, **self._origins()} if self._fragments else {}),
        }
        return StoredScans(pd.DataFrame(about, copy=False), unpack, self._spectra.line)

    def _levels(self, own: Terms) -> Numbers:
        """The level is optional. A UV spectrum has no m/z, and one of fragments has a precursor."""
        every, levels, stated = self._xml["spectrum"], own.numbers(MS_LEVEL), own.has(MS_LEVEL)
        every.refuse(stated & (levels != levels.round()), "has an MS level that is no whole number")
        of_ions = self._holding(self._arrays.of_mz()) & ~self._holding(self._xml["precursor"])
        return np.where(~stated & (own.has(MS1_SPECTRUM) | of_ions), 1, levels)

    def _holding(self, parts: Elements) -> Mask:
        """Tell which of all spectra hold any of these elements."""
        every = self._xml["spectrum"]
        return first_rows(parts.rows_in(every), len(every)) >= 0

    def _owners(self, name: str) -> Rows:
        """Return the wanted spectrum that holds each element of this name."""
        return follow(self._xml[name].rows_in(self._xml["spectrum"]), self._rows)

    def _terms_of_first(self, *names: str) -> Terms:
        """Return the terms of each spectrum's first element of each of these names."""
        count, parts = len(self._spectra), [self._xml[name] for name in names]
        firsts = [first_rows(first_rows(self._owners(p.name), count), len(p)) for p in parts]

        def owners_of(found: Elements) -> Rows:
            rows = [follow(found.rows_in(p), first) for p, first in zip(parts, firsts, strict=True)]
            return np.asarray(np.max(rows, axis=0))

        return self._own.for_owners(owners_of, count)

    def _seconds(self) -> Numbers:
        times, stated = self._own.numbers(START_TIME), self._own.first(START_TIME)
        self._spectra.refuse(np.isnan(times), "has no scan start time")
        units = [stated.text(key).map(SECONDS) for key in ("unitAccession", "unitName")]
        seconds: Numbers = times * units[0].fillna(units[1]).to_numpy(float)
        self._spectra.refuse(np.isnan(seconds), "has a scan start time with no known unit")
        return seconds

    def _instruments(self) -> pd.Series:
        """Name each scan's instrument configuration, unless it is the run's default."""
        own = self._xml["scan"].take(self._scans[self._places]).text(*LAYOUT["scan"])
        runs = self._xml["run"].take(self._spectra.rows_in(self._xml["run"]))
        return own.mask(own == runs.text(*LAYOUT["run"]), "")

    def _origins(self) -> dict[str, Numbers | pd.Series]:
        stated, owners = (
            self._terms_of_first("isolationWindow", "selectedIon"),
            self._owners("precursor"),
        )
        middle = stated.numbers(ISOLATION_TARGET, SELECTED_MZ)
        below, above = map(stated.numbers, ISOLATION_OFFSETS)
        names = self._xml["precursor"].where(owners >= 0).text("spectrumRef")
        bounds = np.searchsorted(owners[owners >= 0], np.arange(len(self._spectra) + 1))
        parents = pa.LargeListArray.from_arrays(bounds, pa.array(names.tolist(), pa.string()))
        return {
            "parents": pd.Series(parents, dtype=scans.NAME_LISTS),
            "mz": stated.numbers(SELECTED_MZ, ISOLATION_TARGET),
            "charge": np.trunc(np.nan_to_num(stated.numbers(CHARGE))),
            "low": middle - below,
            "high": middle + above,
        }
