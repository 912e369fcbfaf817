"""The few proteins that explain all peptides (Nesvizhskii and Aebersold 2005)."""

import heapq
from collections import Counter
from itertools import pairwise

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray
from scipy.sparse import csr_array

_PAIRS_AT_ONCE = 100_000


def holdings(proteins: ArrayLike, peptides: ArrayLike, shape: tuple[int, int]) -> csr_array:
    """Turn pairs of numbers into a matrix of proteins by peptides, with 1 where one holds one."""
    pairs = (np.asarray(proteins), np.asarray(peptides))
    once = csr_array((np.ones(len(pairs[0]), bool), pairs), shape)
    holds: csr_array = once.astype(np.int32)
    return holds


def explain(
    holds: csr_array, spectra: ArrayLike, explained: NDArray[np.bool_] | None = None
) -> NDArray[np.int64]:
    """Choose entries that explain every peptide not yet `explained`, none of them needless.

    An entry is the proteins that have the same peptides. Return, for each protein of `holdings`,
    the first of its entry, or -1 if it is not chosen. Where there is a choice, the entry that
    explains most wins, then the one with most peptides, most spectra and the first protein.
    """
    wanted = np.ones(holds.shape[1], bool) if explained is None else ~explained
    first = _first_alike(holds)
    candidates = np.flatnonzero((first == np.arange(len(first))) & (holds @ wanted > 0))
    candidates = candidates[~_are_subsets(holds[candidates])]
    rows = holds[candidates]
    order = np.lexsort((-(rows @ np.asarray(spectra)), -np.diff(rows.indptr)))
    chosen = candidates[order][_cover(rows[order], wanted)]
    return np.where(np.isin(first, chosen), first, -1)


def _first_alike(holds: csr_array) -> NDArray[np.int64]:
    seen: dict[bytes, int] = {}
    rows = (holds.indices[start:stop].tobytes() for start, stop in pairwise(holds.indptr.tolist()))
    return np.array([seen.setdefault(row, number) for number, row in enumerate(rows)], np.int64)


def _are_subsets(rows: csr_array) -> NDArray[np.bool_]:
    """A superset holds every peptide, so it is enough to look among the holders of the rarest."""
    holders, sizes = rows.T.tocsr(), np.diff(rows.indptr)
    rarity = pd.Series(np.diff(holders.indptr)[rows.indices])
    rarest = rows.indices[rarity.groupby(np.repeat(np.arange(len(sizes)), sizes)).idxmin()]
    row, other = holders[rarest].nonzero()
    pairs = np.stack([row, other])[:, sizes[other] > sizes[row]]
    subset = np.zeros(len(sizes), bool)
    for start in range(0, pairs.shape[1], _PAIRS_AT_ONCE):
        row, other = pairs[:, start : start + _PAIRS_AT_ONCE]
        subset[row[rows[row].multiply(rows[other]).sum(axis=1) == sizes[row]]] = True
    return subset


def _cover(rows: csr_array, wanted: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """Take those that alone have some peptide, then whichever explains most of the rest."""
    chosen: NDArray[np.bool_] = rows @ (wanted & (rows.sum(axis=0) == 1)) > 0
    rest = rows[:, np.flatnonzero(wanted & (chosen @ rows == 0))]
    offers = {
        rank: set(rest.indices[rest.indptr[rank] : rest.indptr[rank + 1]].tolist())
        for rank in np.flatnonzero(np.diff(rest.indptr)).tolist()
    }
    chosen[_without_needless(_greedily(offers), offers)] = True
    return chosen


def _greedily(offers: dict[int, set[int]]) -> list[int]:
    taken, done = [], set[int]()
    queue = sorted((-len(peptides), rank) for rank, peptides in offers.items())
    while queue:
        promised, rank = heapq.heappop(queue)
        gain = len(offers[rank] - done)
        if gain == -promised:
            taken.append(rank)
            done |= offers[rank]
        elif gain:  # Gains only fall, so each is brought up to date when it reaches the front.
            heapq.heappush(queue, (-gain, rank))
    return taken


def _without_needless(taken: list[int], offers: dict[int, set[int]]) -> list[int]:
    """Drop the choices that later ones have made needless."""
    holders = Counter(peptide for rank in taken for peptide in offers[rank])
    needed = []
    for rank in reversed(taken):
        if any(holders[peptide] == 1 for peptide in offers[rank]):
            needed.append(rank)
        else:
            holders.subtract(offers[rank])
    return needed
