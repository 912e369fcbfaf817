"""What mzML and mzXML share: a scan, and the decoding of its arrays."""

import math
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import NoReturn

import numpy as np
import pybase64
from isal import isal_zlib
from numpy.typing import NDArray

from protally.errors import DataError
from protally.formats.spectra.numpress import Numpress, decode

MAX_POINTS = 10_000_000
_MOST_BYTES_PER_POINT = 8
_EMPTY_ARRAY_BYTES = 32  # Writers give an empty array a header, or one pair of zeros.


@dataclass(frozen=True)
class ScanKind:
    """What makes MS1 scans unlike each other. A `partial` one, such as SIM, has a narrow range."""

    analyser: str = ""
    negative: bool = False
    partial: bool = False

    @classmethod
    def of(cls, filter_line: str, instrument: str, negative: bool, partial: bool) -> "ScanKind":
        """Combine the file's own fields with Thermo's filter line, if there is one."""
        words = filter_line.split()
        partial = partial or not {"SIM", "Z", "msx"}.isdisjoint(words)
        return cls(words[0] if words else instrument, negative or "-" in words, partial)

    def __str__(self) -> str:
        polarity = "negative" if self.negative else "positive"
        analyser = f" of analyser {self.analyser}" if self.analyser else ""
        return f"{polarity} {'narrow' if self.partial else 'full'} scans{analyser}"


@dataclass(frozen=True)
class Origin:
    """What a fragment spectrum of this `level` was made from. What the file does not say is NaN.

    `mz` and `charge` are the precursor's, which was `isolated` between two m/z. `parents` are the
    `name`s of the spectra that it was picked in. A charge of 0 is unknown.
    """

    name: str
    level: int
    parents: tuple[str, ...]
    mz: float
    charge: int
    isolated: tuple[float, float]


def first_precursor(filter_line: str, stated: float) -> float:
    """For MS3, a file states fragments, and only Thermo's filter line has the peptide's m/z."""
    found = re.search(r"\bms3 (\d+\.?\d*)@", filter_line)
    return float(found[1]) if found else stated


@dataclass(frozen=True)
class Scan:
    """A spectrum as stored, profile or not. `time` is in seconds. An MS1 scan has no `origin`."""

    number: int
    time: float
    mz: NDArray[np.float64]
    intensity: NDArray[np.float64]
    kind: ScanKind = ScanKind()
    faims_voltage: float | None = None
    mobility: float | None = None
    window: tuple[float, float] | None = None  # The range of m/z that was scanned.
    origin: Origin | None = None

    def __post_init__(self) -> None:
        if not (np.isfinite(self.mz).all() and (np.abs(self.intensity) < 1e30).all()):
            raise ValueError("its peaks are not all sound numbers")


Array = Callable[[], NDArray[np.float64]]  # Still packed; calling it decodes it.


@dataclass(frozen=True)
class StoredScan:
    """A scan whose arrays are still packed, so that another thread may decode them."""

    line: int | None
    points: float
    decode: Callable[[], Scan]


class MobilityError(ValueError):
    """The scans resolve ion mobility. Its argument says how that shows."""


def refuse_mobility(sign: object, path: Path, place: str = "") -> NoReturn:
    """Stop, since traces in m/z and time alone would mix the ions that mobility set apart."""
    cause = f"the run has ion mobility ({sign}), which protally does not trace"
    remedy = "measure its ions with FragPipe, MaxQuant or Sage, and give those to xic-quantify"
    raise DataError(cause, remedy, path, place)


@contextmanager
def reading_scan(path: Path, line: int | None) -> Iterator[None]:
    """Report what is wrong with a spectrum, with its place in the file."""
    try:
        yield
    except MobilityError as sign:
        refuse_mobility(sign, path, f"line {line}")
    except ValueError as error:
        cause = f"a spectrum cannot be read: {error}"
        raise DataError(cause, "convert the run again", path, f"line {line}") from error


def number(text: str | None, what: str) -> float:
    """Read a field that must be there, and finite."""
    try:
        value = float(text or "")
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise ValueError(f"its {what} is {text[:40]!r}" if text else f"it has no {what}")
    return value


def faims_voltage(stated: str | None, filter_line: str) -> float | None:
    """Return the compensation voltage, from its own field or from Thermo's filter line."""
    if found := re.search(r"\bcv=(\S+)", filter_line):
        stated = stated or found[1]
    return None if stated is None else number(stated, "FAIMS voltage")


def no_values() -> NDArray[np.float64]:
    return np.empty(0)


def decode_array(
    text: str | None, count: float, dtype: str, zipped: bool, numpress: Numpress | None = None
) -> NDArray[np.float64]:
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
    with np.errstate(invalid="ignore"):  # Scan refuses what is not a number.
        return values.astype(float, copy=False)


def _inflate(data: bytes, count: int) -> bytes:
    inflater = isal_zlib.decompressobj()
    try:
        data = inflater.decompress(data, count * _MOST_BYTES_PER_POINT + _EMPTY_ARRAY_BYTES)
    except isal_zlib.error as error:  # type: ignore[misc]  # Its stub calls the class a value.
        raise ValueError(f"its zlib data is damaged ({error})") from error
    if not inflater.eof:
        raise ValueError(f"its zlib data is cut off, or holds more than the {count:,} values")
    return data
