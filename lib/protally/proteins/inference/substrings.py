"""Finding very many short texts in one long one.

A table of the words' first letters rules out nearly every position of the text. The rest are
compared eight letters at a time.
"""

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from protally.runtime.progress import counted

_PREFIX = 6  # Nearly every peptide is this long, and few start alike.
_POSITIONS_AT_ONCE = 1 << 17
_HASH_BITS = 22
_SCRAMBLE = np.uint64(0x9E3779B97F4A7C15)
_FIRST_BYTES = np.array([256**size - 1 for size in range(9)], np.uint64)

Numbers = NDArray[np.int64]


class Words:
    """Short texts, prepared once for any number of searches."""

    def __init__(self, words: Sequence[str]) -> None:
        self._sizes = np.fromiter(map(len, words), np.int64, len(words))
        self._offsets = self._sizes.cumsum() - self._sizes
        self._eights = _eights("".join(words), 0)
        sizes = np.minimum(self._sizes, _PREFIX)
        self._prefixes = [
            _Prefixes(np.flatnonzero(sizes == size), self._eights[self._offsets], size)
            for size in np.unique(sizes[sizes > 0])
        ]

    def find(self, text: str) -> tuple[Numbers, Numbers]:
        """Return the number of the word, and its start in the text, for every occurrence."""
        of_text = _eights(text, self._sizes.max(initial=0))
        found = [np.empty((2, 0), np.int64)]
        for prefixes in self._prefixes:
            for word, start in prefixes.find(of_text[: len(text)]):
                same = _same(self._eights, self._offsets[word], of_text, start, self._sizes[word])
                found.append(np.stack([word[same], start[same]]))
        word, start = np.concatenate(found, axis=1)
        return word, start


class _Prefixes:
    """The first `size` letters of some words."""

    def __init__(self, words: Numbers, eights: NDArray[np.uint64], size: int) -> None:
        self._mask = _FIRST_BYTES[size]
        keys = eights[words] & self._mask
        self._possible = np.zeros(1 << _HASH_BITS, bool)
        self._possible[_hash(keys)] = True
        self._words = words[np.argsort(keys)]
        distinct, self._repeats = np.unique(keys, return_counts=True)
        self._firsts = self._repeats.cumsum() - self._repeats
        self._index = pd.Index(distinct)

    def find(self, text: NDArray[np.uint64]) -> Iterator[tuple[Numbers, Numbers]]:
        """Yield, in batches, each word and each position of the text that start alike."""
        for start in counted(range(0, len(text), _POSITIONS_AT_ONCE), "searching the database"):
            batch = text[start : start + _POSITIONS_AT_ONCE] & self._mask
            places = np.flatnonzero(self._possible.take(_hash(batch)))
            key = self._index.get_indexer(pd.Index(batch[places]))
            places, key = places[key >= 0], key[key >= 0]
            times = self._repeats[key]
            nth = np.arange(times.sum()) - np.repeat(times.cumsum() - times, times)
            words = self._words[np.repeat(self._firsts[key], times) + nth]
            yield words, start + np.repeat(places, times)


def _eights(text: str, padding: int) -> NDArray[np.uint64]:
    """View the eight letters from each position on as one number, the first letter lowest."""
    letters = text.encode("ascii", "replace") + bytes(padding + 8)
    return np.ndarray(len(letters) - 7, "<u8", letters, strides=(1,))


def _hash(values: NDArray[np.uint64]) -> Numbers:
    return (values * _SCRAMBLE >> np.uint64(64 - _HASH_BITS)).view(np.int64)


def _same(
    one: NDArray[np.uint64], at: Numbers, other: NDArray[np.uint64], there: Numbers, sizes: Numbers
) -> NDArray[np.bool_]:
    """Tell where two texts agree for `sizes` letters."""
    same, running, done = np.ones(len(sizes), bool), np.arange(len(sizes)), 0
    while len(running):
        left = sizes[running] - done
        differing = one[at[running] + done] ^ other[there[running] + done]
        same[running] = differing & _FIRST_BYTES[np.minimum(left, 8)] == 0
        running, done = running[same[running] & (left > 8)], done + 8
    return same
