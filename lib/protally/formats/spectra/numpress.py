"""Decoding the three MS-Numpress schemes, as github.com/ms-numpress/ms-numpress describes them.

The schemes have no checksum. Damage shows only where it breaks the layout or the scale.
"""

from typing import Literal

import numpy as np
from numpy.typing import NDArray

Numpress = Literal["linear", "pic", "slof"]

_SCALE_BYTES = 8
# An integer is a head of half a byte, and then its low half bytes, least significant first.
# Heads 0 to 8 leave out that many leading 0s, and heads 9 to 15 leave out 1 to 7 leading Fs.
_STORED = np.array([8, 7, 6, 5, 4, 3, 2, 1, 0, 7, 6, 5, 4, 3, 2, 1])
_KEPT_BITS = (16**_STORED - 1).astype(np.uint32)
_LEFT_OUT_BITS = np.where(np.arange(16) > 8, ~_KEPT_BITS, 0).astype(np.uint32)
_DOUBLINGS = 4


def decode(data: bytes, count: int, scheme: Numpress) -> NDArray[np.float64]:
    """Return the `count` values that `data` must hold, or raise a `ValueError`."""
    if scheme == "pic":
        return _integers(data, count, count).astype(float)
    first = min(count, 2) if scheme == "linear" else count
    end = _SCALE_BYTES + first * (4 if scheme == "linear" else 2)
    if len(data) < end or (scheme == "slof" and len(data) > end):
        raise _misfit(count)
    scale = float(np.frombuffer(data, ">f8", 1)[0])
    if not scale > 0:  # Writers give two zeros an infinite scale.
        raise ValueError(f"its numpress data is damaged, with a scale of {scale:g}")
    with np.errstate(over="ignore"):  # A scan refuses what is infinite.
        if scheme == "slof":
            logs: NDArray[np.float64] = np.frombuffer(data, "<u2", offset=_SCALE_BYTES) / scale
            return np.exp(logs) - 1
        start = np.frombuffer(data, "<u4", first, _SCALE_BYTES)
        return _extrapolated(start, _integers(data[end:], count - first, count)) / scale


def _extrapolated(start: NDArray[np.uint32], misses: NDArray[np.uint32]) -> NDArray[np.int64]:
    """Each later value is stored as its distance from the line through the two before it."""
    bends = np.concatenate([start, misses.view(np.int32)], dtype=np.int64)
    bends[1:2] -= 2 * bends[:1]
    return bends.cumsum().cumsum()


def _integers(data: bytes, wanted: int, declared: int) -> NDArray[np.uint32]:
    size = 2 * len(data)
    packed = np.frombuffer(data + bytes(8), np.uint8)
    halves = np.stack([packed >> 4, packed & 15], axis=1).ravel()
    heads = _heads(halves[: size + 2], wanted + 1)
    heads, end = heads[:-1], heads[-1]
    if not (end == size or (end == size - 1 and halves[end] == 0)):  # A 0 fills the last byte.
        raise _misfit(declared)
    # With each byte's halves swapped, 64 bits from a head's byte on are in the order of its digits.
    words = np.ndarray(len(data) + 1, "<u8", packed >> 4 | packed << 4, strides=1)
    digits = words[heads >> 1] >> (4 + 4 * (heads & 1)).astype(np.uint8)
    kinds = halves[heads]
    kept: NDArray[np.uint32] = digits.astype(np.uint32) & _KEPT_BITS[kinds]
    kept |= _LEFT_OUT_BITS[kinds]
    return kept


def _heads(halves: NDArray[np.uint8], count: int) -> NDArray[np.intp]:
    """Return where the first integers begin. Those beyond the data begin at the last place.

    Only its forerunner tells where an integer begins. So this leaps over many at a time, and
    then fills in the steps of all leaps at once.
    """
    step = np.minimum(np.arange(1, len(halves) + 1) + _STORED.take(halves), len(halves) - 1)
    leap = step
    for _ in range(_DOUBLINGS):
        leap = leap.take(leap)
    starts = [0]
    for _ in range(count >> _DOUBLINGS):
        starts.append(leap.item(starts[-1]))
    heads = [np.array(starts)]
    for _ in range(2**_DOUBLINGS - 1):
        heads.append(step.take(heads[-1]))
    return np.stack(heads, axis=1).ravel()[:count]


def _misfit(count: int) -> ValueError:
    return ValueError(f"its numpress data does not hold the {count:,} values that it declares")
