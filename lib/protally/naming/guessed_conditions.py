"""Guessing conditions from the names of experiments, for a design that the user then corrects."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

GUESSED = "guessed"  # The column that marks a design's guesses.

_BREAK = re.compile(r"[\s_.:,-]+")
_DATE = re.compile(r"^(?:20)?\d\d[01]\d[0-3]\d[_-](?=.)")
_REPLICATE = re.compile(
    r"(?i)(?:(?:^|_)(?:(?:bio|tech|[bt])?r(?:ep(?:licate)?)?|run|inj)_?\d+|_?\d+|_[a-z]|(?<=\d)[a-z])$"
)
_MOST_MARKS = 3


def guess_conditions(names: Sequence[str]) -> list[str]:
    """Return what is left of each name without its replicate, or blanks if that makes no groups."""
    for guess in _candidates([_BREAK.split(_DATE.sub("", name.strip())) for name in names]):
        sizes = Counter(guess)
        in_groups = sum(size for condition, size in sizes.items() if condition and size > 1)
        if len(sizes) > 1 and 3 * in_groups > 2 * len(names):
            return guess
    return [""] * len(names)


def _candidates(names: list[list[str]]) -> Iterator[list[str]]:
    """Yield ever shorter forms of the names, which come as their words."""
    for _ in ("starts", "ends"):
        while names and all(len(words) > 1 and words[0] == names[0][0] for words in names):
            names = [words[1:] for words in names]
        names = [words[::-1] for words in names]
    if len(set(map(len, names))) == 1:
        # A word that every name has in a form of its own is an injection's number.
        kept = [words for words in zip(*names, strict=True) if not _numbers_each(words)]
        names = list(map(list, zip(*kept, strict=True))) or names
    guess = ["_".join(words) for words in names]
    for _ in range(_MOST_MARKS):
        yield guess
        guess = [_REPLICATE.sub("", name) for name in guess]
    yield guess


def _numbers_each(words: Sequence[str]) -> bool:
    return len(set(words)) == len(words) and len({re.sub(r"\d+", "", word) for word in words}) == 1
