"""The masses of the modifications that programs give only by name."""

import re
from functools import cache

from protally.naming.known_modifications import MODIFICATIONS

_KNOWN = MODIFICATIONS.values()
SHIFTS = {
    **{name.lower(): known.shift for known in _KNOWN for name in (known.name, known.accession)},
    **{name: known.shift for known in _KNOWN if known.aliases for name in known.aliases.split("|")},
}

_MASS = re.compile(r"[+-]?\d{1,6}(\.\d*)?")
# ProForma's tags that hold their own mass. pyteomics would look any other up online.
_WEIGHABLE_TAG = re.compile(r"(?i)(formula|obs):[^|#]+")
# What follows the name in `Oxidation on M` or `Oxidation (M)`.
_SITE = re.compile(r"( on | of |[\s_][(\uff08]).*$")
# What precedes it in `Common Variable:Oxidation`.
_KIND = re.compile(r"^[^:]*: ?")


@cache
def named_shift(label: str) -> float | None:
    """Return the mass that a number, a formula or a well-known name stands for."""
    if _MASS.fullmatch(label):
        return float(label)
    if _WEIGHABLE_TAG.fullmatch(label):
        return _proforma_shift(label)
    spellings = (_SITE.sub("", name) for name in (label.lower(), _KIND.sub("", label.lower())))
    return next((SHIFTS[name] for name in spellings if name in SHIFTS), None)


def _proforma_shift(tag: str) -> float | None:
    from pyteomics import auxiliary, proforma  # Few files need it, and it is slow to import.

    try:
        ((_, (modification,)),), _ = proforma.parse(f"G[{tag}]")
        return float(modification.mass)
    except (auxiliary.PyteomicsError, AttributeError, LookupError, ValueError):
        return None


def nearest_shift(mass: float, tolerance: float) -> float | None:
    """Return the well-known shift that is nearest to a mass, if one is near enough."""
    nearest = min((known.shift for known in _KNOWN), key=lambda shift: abs(shift - mass))
    return nearest if abs(nearest - mass) <= tolerance else None


def modification_label(written: str) -> str:
    """Return Unimod's name for a mass or a name. Other masses are rounded, and names stay."""
    if (shift := named_shift(written.strip())) is None:
        return _SITE.sub("", written.strip())
    nearest = min(_KNOWN, key=lambda known: abs(known.shift - shift))
    tolerance = 0.005 if "." in written or not _MASS.fullmatch(written) else 0.5
    return nearest.name if abs(nearest.shift - shift) <= tolerance else f"{shift:+.2f}"
