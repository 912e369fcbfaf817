"""The few proteins that explain all peptides (Nesvizhskii and Aebersold 2005)."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

Peptides = frozenset[int]


@dataclass(frozen=True)
class Entry:
    """Proteins with the same peptides, and the peptides that no other entry explains."""

    members: tuple[str, ...]
    own_peptides: Peptides


def explain(
    peptides_of: Mapping[str, Peptides], spectra: Sequence[int], explained: Peptides = frozenset()
) -> list[Entry]:
    """Return entries that explain every peptide not yet `explained`, none of them needless.

    Peptides are numbers, by which `spectra` is indexed. Where there is a choice, the entry that
    explains most wins, then the one with most peptides, most spectra and the first name.
    """
    members: dict[Peptides, list[str]] = defaultdict(list)
    for name, peptides in sorted(peptides_of.items()):
        if not peptides <= explained:
            members[peptides].append(name)
    candidates = _without_subsets(list(members))
    candidates.sort(key=lambda peptides: (-len(peptides), -sum(spectra[p] for p in peptides)))
    chosen = _without_needless(_cover(candidates, explained), explained)
    holders = _count_holders(chosen)
    return [
        Entry(
            tuple(members[peptides]), frozenset(p for p in peptides - explained if holders[p] == 1)
        )
        for peptides in chosen
    ]


def _count_holders(candidates: Iterable[Peptides]) -> Counter[int]:
    return Counter(peptide for peptides in candidates for peptide in peptides)


def _without_subsets(candidates: list[Peptides]) -> list[Peptides]:
    holders: dict[int, list[Peptides]] = defaultdict(list)
    for peptides in candidates:
        for peptide in peptides:
            holders[peptide].append(peptides)

    def is_subset(peptides: Peptides) -> bool:
        # A superset holds every peptide, so it is enough to look under the rarest.
        return any(peptides < other for other in min((holders[p] for p in peptides), key=len))

    return [peptides for peptides in candidates if not is_subset(peptides)]


def _cover(candidates: list[Peptides], explained: Peptides) -> list[Peptides]:
    """Take those that alone have some peptide, then whichever explains most of the rest."""
    holders = _count_holders(candidates)
    chosen = [c for c in candidates if any(holders[p] == 1 for p in c - explained)]
    done = set(explained).union(*chosen)
    queue = [(-len(c - done), rank) for rank, c in enumerate(candidates) if not c <= done]
    heapq.heapify(queue)
    while queue:
        promised, rank = heapq.heappop(queue)
        gain = len(candidates[rank] - done)
        if gain == -promised:
            chosen.append(candidates[rank])
            done |= candidates[rank]
        elif gain:  # Gains only fall, so each is brought up to date when it reaches the front.
            heapq.heappush(queue, (-gain, rank))
    return chosen


def _without_needless(chosen: list[Peptides], explained: Peptides) -> list[Peptides]:
    """Drop the choices that later ones have made needless."""
    holders = _count_holders(chosen)
    needed = []
    for peptides in reversed(chosen):
        if any(holders[p] == 1 for p in peptides - explained):
            needed.append(peptides)
        else:
            holders.subtract(peptides)
    return needed
