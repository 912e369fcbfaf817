"""Which form of a pair an identified peptide is, and how many labels it carries.

A search may list its labels as modifications, or leave them out. So the list only rules some
readings out, and the ion's measured mass chooses among the rest.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import pandas as pd

from protally.naming.masses import ISOTOPE_STEP
from protally.naming.modifications import CARBAMIDOMETHYL, ON_RESIDUE
from protally.xic.pairs.labels import N_TERMINUS, Label, possible_shifts

LIGHT, HEAVY, NEITHER = 1, -1, 0  # The sign of the partner's distance in mass.
LISTED_TOLERANCE = 0.05  # Search engines round their modifications.
MEASURED_TOLERANCE = 0.5
_SITE = re.compile(r"([nA-Z])(?:\[([+-][\d.]+)\])?")


class Reading(NamedTuple):
    """One way to read a peptide. `unlisted` is the mass of the labels that it does not list."""

    sign: int
    labels: int = 0
    mass_shift: float = 0.0
    unlisted: float = 0.0

    def with_label(self, label: Label, unlisted: float) -> "Reading":
        masses = (self.mass_shift + label.shift, self.unlisted + unlisted)
        return Reading(self.sign, self.labels + 1, *(round(mass, 6) for mass in masses))


def blind_readings(labels: Sequence[Label], most: int) -> list[Reading]:
    """Return the readings of an ion of which nothing is known."""
    shifts = possible_shifts(labels, most).items()
    return [Reading(sign, count, shift) for sign in (LIGHT, HEAVY) for shift, count in shifts]


def readings_of(modified_peptide: str, labels: Sequence[Label]) -> list[Reading]:
    """Return the readings that a sequence and its modifications allow, with or without labels."""
    sites = list(_sites(modified_peptide, labels))
    found = _of_neither_form(label for label, listed, _ in sites if listed is None)
    for sign in (LIGHT, HEAVY):
        readings = {Reading(sign)}
        for label, listed, doubtful in sites:
            masses = _unlisted_masses(label, sign, listed, doubtful)
            readings = {
                reading if mass is None else reading.with_label(label, mass)
                for reading in readings
                for mass in masses
            }
        found += sorted(readings)
    return found


def fitting_the_mass(readings: pd.DataFrame, excess: pd.Series, peptides: pd.Series) -> pd.Series:
    """Mark the readings that explain by how much an ion outweighs its listed sequence.

    If none of an ion's readings does, its first isotope may have been missed. Failing that,
    it has a modification that we do not know, and all stand.
    """
    alkylation = CARBAMIDOMETHYL * peptides.str.count(r"C(?!\[)")

    def explains(mass: pd.Series) -> pd.Series:
        left = mass - readings["unlisted"]
        return (left.abs() < MEASURED_TOLERANCE) | ((left - alkylation).abs() < MEASURED_TOLERANCE)

    def none_of_its_ion(fits: pd.Series) -> pd.Series:
        return ~fits.groupby(readings["own"]).transform("any")

    fits = explains(excess)
    fits |= none_of_its_ion(fits) & explains(excess - ISOTOPE_STEP)
    return fits | none_of_its_ion(fits)


def _of_neither_form(unlisted: Iterable[Label]) -> list[Reading]:
    """Read sites as bare or of a third channel, which would pass for an unknown modification."""
    totals = {0.0}
    for label in unlisted:
        masses = [0, *(label.light + shift for shift in label.channels)]
        # Rounded coarsely, so that the sums stay few.
        totals = {round(total + mass, 1) for total in totals for mass in masses}
    return [Reading(NEITHER, unlisted=total) for total in sorted(totals)]


def _sites(peptide: str, labels: Sequence[Label]) -> Iterator[tuple[Label, float | None, bool]]:
    """Yield each site's label, its listed mass, and whether that may be listed elsewhere."""
    for label in labels:
        peptide = _moved_to_terminus(peptide, label)
    # The terminus's label may also be summed with another change of the first residue.
    doubtful = bool(ON_RESIDUE.match(peptide))
    for site, mass in _SITE.findall(N_TERMINUS + peptide):
        for label in labels:
            if site in label.sites:
                yield label, float(mass) if mass else None, doubtful and site == N_TERMINUS


def _moved_to_terminus(peptide: str, label: Label) -> str:
    """Take a label of any channel off the first residue, where some engines write it."""
    if N_TERMINUS not in label.sites or not (first := ON_RESIDUE.match(peptide)):
        return peptide
    residue, twice = first[1], first[1] in label.sites
    each = float(first[2]) / (1 + twice)
    if not _is_a_channel(each, label):
        return peptide
    return f"[{each:+f}]-{residue}{f'[{each:+f}]' * twice}{peptide[first.end() :]}"


def _unlisted_masses(
    label: Label, sign: int, listed: float | None, doubtful: bool
) -> list[float | None]:
    """List what a site's label may weigh beyond what is listed. `None` means that it has none."""
    own = label.light + (label.shift if sign == HEAVY else 0)
    if listed is None:
        missed = [] if label.metabolic else [None]
        return [own, *missed, *([0.0] if doubtful else [])]
    if abs(listed - own) < LISTED_TOLERANCE:
        return [0.0]
    if _is_a_channel(listed, label):
        return []
    # Another modification may be listed with an amino acid's label, but it blocks a reagent.
    if label.metabolic:
        return [0.0, own]
    return [None] if label.light else [0.0, None]


def _is_a_channel(listed: float, label: Label) -> bool:
    return any(abs(listed - label.light - shift) < LISTED_TOLERANCE for shift in label.channels)
