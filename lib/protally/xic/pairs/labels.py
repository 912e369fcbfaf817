"""Stable isotope labels, and the shifts that they add up to. Light enough for `--help`."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations_with_replacement

from protally.errors import UsageError, did_you_mean
from protally.naming.known_modifications import MODIFICATIONS

N_TERMINUS = "n"
MOST_COMBINATIONS = 10_000


@dataclass(frozen=True)
class Label:
    """The heavy form weighs `shift` more at each of its `sites`, which may be unknown.

    `light` is what a reagent adds to the light form. A reagent misses sites that are blocked.
    """

    shift: float
    sites: str = ""
    light: float = 0.0

    def __str__(self) -> str:
        return f"{self.sites}+{self.shift:.4f}"

    @property
    def metabolic(self) -> bool:
        return bool(self.sites) and N_TERMINUS not in self.sites

    @cached_property
    def channels(self) -> frozenset[float]:
        """The shifts of all forms that may share a sample with this one, the light form's too."""
        kin = (known for known in KNOWN_LABELS.values() if replace(known, shift=self.shift) == self)
        return frozenset({0, self.shift, *(known.shift for known in kin)})


def _label(sites: str, heavy: str, light: str = "") -> Label:
    """Make a label from Unimod's names for its heavy form and for any light one."""
    reagent = MODIFICATIONS[light].shift if light else 0.0
    return Label(round(MODIFICATIONS[heavy].shift - reagent, 6), sites, reagent)


KNOWN_LABELS = {
    "Lys4": _label("K", "Label:2H(4)"),
    "Lys6": _label("K", "Label:13C(6)"),
    "Lys8": _label("K", "Label:13C(6)15N(2)"),
    "Arg6": _label("R", "Label:13C(6)"),
    "Arg10": _label("R", "Label:13C(6)15N(4)"),
    "Dimethyl4": _label("nK", "Dimethyl:2H(4)", "Dimethyl"),
    "Dimethyl6": _label("nK", "Dimethyl:2H(4)13C(2)", "Dimethyl"),
    "Dimethyl8": _label("nK", "Dimethyl:2H(6)13C(2)", "Dimethyl"),
    "D5-propionyl": Label(5.031384, "nK", MODIFICATIONS["Propionyl"].shift),  # Not in Unimod.
}


def parse_labels(words: Iterable[str]) -> tuple[Label, ...]:
    """Read `words` such as `Lys8`, shifts such as `6.037`, or both with sites: `nK+4.025`."""
    labels = tuple(dict.fromkeys(map(_parse, words)))
    if not labels:
        raise UsageError("no label is given", "name one, such as Lys8,Arg10")
    sites = Counter("".join(label.sites for label in labels))
    if twice := [site for site, count in sites.items() if count > 1]:
        remedy = "pair the light form with one heavy form at a time"
        raise UsageError(f"two labels are on {twice[0]}", remedy)
    return labels


def possible_shifts(labels: Sequence[Label], most: int) -> dict[float, int]:
    """Return each shift that up to `most` labels can add up to, with the fewest that do."""
    if math.comb(len(labels) + most, len(labels)) - 1 > MOST_COMBINATIONS:
        cause = f"up to {most:,} of these labels combine in over {MOST_COMBINATIONS:,} ways"
        raise UsageError(cause, "lower --max-labels")
    shifts: dict[float, int] = {}
    for count in range(1, most + 1):
        for chosen in combinations_with_replacement(labels, count):
            shifts.setdefault(round(sum(label.shift for label in chosen), 6), count)
    return shifts


def _parse(word: str) -> Label:
    by_lower = {name.lower(): label for name, label in KNOWN_LABELS.items()}
    if label := by_lower.get(word.lower()):
        return label
    if found := re.fullmatch(r"(?:(n?[A-Z]*)\+)?(\d+\.?\d*)", word):
        if float(found[2]) < 1.5:
            raise UsageError(f"a shift of {word} cannot be told from a natural isotope")
        return Label(float(found[2]), found[1] or "")
    family = [name for name in KNOWN_LABELS if word.lower() in name.lower()]
    remedy = f"choose {' or '.join(family)}" if family else did_you_mean(word, KNOWN_LABELS)
    raise UsageError(f"the label {word} is not known", f"{remedy} (or a shift, such as K+8.0142)")
