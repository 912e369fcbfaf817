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


def find_words(words: Sequence[str], text: str) -> tuple[Numbers, Numbers]:
    """Return the number of the word, and its start in the text, for every occurrence."""
    sizes = np.fromiter(map(len, words), np.int64, len(words))
    offsets = sizes.cumsum() - sizes
    of_words, of_text = _eights("".join(words), 0), _eights(text, sizes.max(initial=0))
    found = [np.empty((2, 0), np.int64)]
    prefixes = np.minimum(sizes, _PREFIX)
    for prefix in np.unique(prefixes[prefixes > 0]):
        chosen, mask = np.flatnonzero(prefixes == prefix), _FIRST_BYTES[int(prefix)]
        for key, start in _equal(of_words[offsets[chosen]] & mask, of_text[: len(text)], mask):
            word = chosen[key]
            same = _same(of_words, offsets[word], of_text, start, sizes[word])
            found.append(np.stack([word[same], start[same]]))
    word, start = np.concatenate(found, axis=1)
    return word, start


def _eights(text: str, padding: int) -> NDArray[np.uint64]:
    """View the eight letters from each position on as one number, the first letter lowest."""
    letters = text.encode("ascii", "replace") + bytes(padding + 8)
    return np.ndarray(len(letters) - 7, "<u8", letters, strides=(1,))


def _equal(
    keys: NDArray[np.uint64], values: NDArray[np.uint64], mask: np.uint64
) -> Iterator[tuple[Numbers, Numbers]]:
    """Yield, in batches, the places of every key and masked value that are equal."""
    possible = np.zeros(1 << _HASH_BITS, bool)
    possible[_hash(keys)] = True
    order = np.argsort(keys)
    distinct, firsts, repeats = np.unique(keys[order], return_index=True, return_counts=True)
    index = pd.Index(distinct)
    for start in counted(range(0, len(values), _POSITIONS_AT_ONCE), "searching the database"):
        batch = values[start : start + _POSITIONS_AT_ONCE] & mask
        places = np.flatnonzero(possible.take(_hash(batch)))
        key = index.get_indexer(pd.Index(batch[places]))
        places, key = places[key >= 0], key[key >= 0]
        times = repeats[key]
        nth = np.arange(times.sum()) - np.repeat(times.cumsum() - times, times)
        yield order[np.repeat(firsts[key], times) + nth], start + np.repeat(places, times)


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
