"""What mzML and mzXML share: a stretch of scans as columns, and the decoding of their arrays."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import NoReturn, Self

import numpy as np
import pandas as pd
import pyarrow as pa
import pybase64
from isal import isal_zlib

from protally.errors import DataError
from protally.files.sheets.lines import extract
from protally.formats.spectra.numpress import Numpress, decode
from protally.runtime.arrays import Floats, Integers

MAX_POINTS = 10_000_000
WINDOW = ["window_low", "window_high"]
NAME_LISTS = pd.ArrowDtype(pa.large_list(pa.string()))
_MOST_BYTES_PER_POINT = 8
_EMPTY_ARRAY_BYTES = 32  # Writers give an empty array a header, or one pair of zeros.


@dataclass(frozen=True)
class Scans:
    """Spectra end to end, profile or not. Row `s` of `about` has `bounds[s]:bounds[s + 1]`.

    `about` has each one's `number`, `time` in seconds and MS `level`; its `analyser`, and whether
    it is `negative` or `partial`, as a SIM scan is; its FAIMS `voltage` and its ion `mobility`; and
    the `WINDOW` of m/z that was scanned. What the file does not say is NaN.

    Where fragments were asked for, it also has each spectrum's `name`, the names of the `parents`
    that it was picked in, and its precursor's `mz` and `charge`, which was isolated from `low` to
    `high`. A charge of 0 is unknown.
    """

    about: pd.DataFrame
    bounds: Integers
    mz: Floats
    intensity: Floats

    @classmethod
    def of(cls, about: pd.DataFrame, peaks: Sequence[Sequence[Floats]]) -> Self:
        """Join the m/z and the intensities of each scan."""
        with np.errstate(invalid="ignore"):  # Damaged numbers are refused later.
            mz, intensity = (np.concatenate([[], *(pair[n] for pair in peaks)]) for n in (0, 1))
        return cls(about, np.cumsum([0, *(len(pair[0]) for pair in peaks)]), mz, intensity)

    def peaks(self) -> list[tuple[Floats, Floats]]:
        """Return the m/z and the intensities of each scan."""
        parts = map(slice, self.bounds[:-1].tolist(), self.bounds[1:].tolist())
        return [(self.mz[part], self.intensity[part]) for part in parts]

    def scans_of(self, points: Integers) -> Integers:
        return np.searchsorted(self.bounds, points, side="right") - 1

    def only(self, points: Integers) -> Self:
        """Keep these points, which are in order."""
        bounds = np.searchsorted(points, self.bounds)
        return type(self)(self.about, bounds, self.mz[points], self.intensity[points])


@dataclass(frozen=True)
class StoredScans:
    """Scans whose arrays are still packed, so that another thread may `unpack` each row's.

    `about` also has their `points` and Thermo's `filter_line`. `line` finds a row in the file.
    """

    about: pd.DataFrame
    unpack: Callable[[int], Sequence[Floats]]
    line: Callable[[int], int | None]


def with_filter_lines(stored: StoredScans, path: Path) -> pd.DataFrame:
    """Combine a file's own fields with Thermo's filter lines, where there are any."""
    lines, about = stored.about["filter_line"], stored.about.drop(columns="filter_line")
    if (lines == "").all():
        return about
    voltages = extract(lines, r"\bcv=(?P<cv>\S+)")["cv"].mask(about["voltage"].notna(), "")
    numbers = pd.to_numeric(voltages.str.replace(",", "."), errors="coerce").astype(float)
    if len(faulty := np.flatnonzero((voltages != "") & ~np.isfinite(numbers))):
        with reading_scan(path, lambda: stored.line(faulty[0])):
            raise ValueError(f"its FAIMS voltage is {voltages.iloc[faulty[0]][:40]!r}")
    analysers = extract(lines, r"(?P<word>\S+)")["word"]
    about["analyser"] = analysers.mask(analysers == "", about["analyser"])
    about["negative"] |= lines.str.contains(r"(?:^|\s)-(?:\s|$)")
    about["partial"] |= lines.str.contains(r"(?:^|\s)(?:SIM|Z|msx)(?:\s|$)")
    about["voltage"] = about["voltage"].fillna(numbers)
    if "mz" in about:  # For MS3, a file states fragments, and only this has the peptide's m/z.
        peptides = extract(lines, r"\bms3 (?P<mz>\d+\.?\d*)@")["mz"]
        about["mz"] = peptides.mask(peptides == "").astype(float).fillna(about["mz"])
    return about


def refuse_mobility(sign: object, path: Path, place: str = "") -> NoReturn:
    """Stop, since traces in m/z and time alone would mix the ions that mobility set apart."""
    cause = f"the run has ion mobility ({sign}), which protally does not trace"
    remedy = "measure its ions with FragPipe, MaxQuant or Sage, and give those to xic-quantify"
    raise DataError(cause, remedy, path, place)


@contextmanager
def reading_scan(path: Path, line: Callable[[], int | None]) -> Iterator[None]:
    """Report what is wrong with a spectrum, with its place in the file."""
    try:
        yield
    except ValueError as error:
        cause = f"a spectrum cannot be read: {error}"
        raise DataError(cause, "convert the run again", path, f"line {line()}") from error


def decode_array(
    text: str | None,
    count: float,
    dtype: str | None,
    zipped: bool,
    numpress: Numpress | None = None,
) -> Floats:
    """Decode exactly `count` values from base64. Nothing is unpacked beyond what they need."""
    if not 0 <= count <= MAX_POINTS:
        raise ValueError(f"it declares {count:,.0f} values, and the limit is {MAX_POINTS:,}")
    count, data = int(count), pybase64.b64decode(text or "")
    if not count and len(data) <= _EMPTY_ARRAY_BYTES:
        return np.empty(0)
    if zipped:
        data = _inflate(data, count)
    if numpress:
        values = decode(data, count, numpress)
    elif len(data) % np.dtype(dtype).itemsize == 0:
        values = np.frombuffer(data, dtype)
    else:
        raise ValueError("an array ends inside a number")
    if len(values) != count:
        raise ValueError(f"it declares {count:,} values but holds {len(values):,}")
    return values


def _inflate(data: bytes, count: int) -> bytes:
    inflater = isal_zlib.decompressobj()
    try:
        data = inflater.decompress(data, count * _MOST_BYTES_PER_POINT + _EMPTY_ARRAY_BYTES)
    except isal_zlib.error as error:  # type: ignore[misc]  # Its stub calls the class a value.
        raise ValueError(f"its zlib data is damaged ({error})") from error
    if not inflater.eof:
        raise ValueError(f"its zlib data is cut off, or holds more than the {count:,} values")
    return data
