"""Names that look the same to their reader and differ to a program."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable


def folded(name: str) -> str:
    """Reduce a name so that letter case, outer spaces and Unicode's variant forms do not count."""
    return unicodedata.normalize("NFKC", name).casefold().strip()


def lookalikes(names: Iterable[str]) -> str:
    """Say which names differ only so, as in `KO, ko differ only in letter case`, or ""."""
    spellings = defaultdict(list)
    for name in dict.fromkeys(names):
        spellings[folded(name)].append(name)
    return "; ".join(_describe(*alike[:2]) for alike in spellings.values() if len(alike) > 1)


def _describe(one: str, two: str) -> str:
    if one.strip() == two.strip():
        return f"{one!r}, {two!r} differ only in outer spaces"
    if one.casefold() == two.casefold():
        return f"{one}, {two} differ only in letter case"
    return f"{one} ({one!a}), {two} ({two!a}) differ only in how their letters are encoded"
