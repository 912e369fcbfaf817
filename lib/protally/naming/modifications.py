"""The one notation of a modified peptide: ProForma mass shifts, `[+42.0106]-AM[+15.9949]K`."""

import re
from collections import Counter
from functools import cache

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import ArrayLike, NDArray

from protally.naming.known_modifications import MODIFICATIONS
from protally.naming.residues import RESIDUE_MASSES

PROTON = 1.007276467
CARBAMIDOMETHYL = MODIFICATIONS["Carbamidomethyl"].shift

ON_RESIDUE = re.compile(r"([A-Z])\[([+-][\d.]+)\]")
_SHIFT = re.compile(r"(^|[A-Z]|-)\[([+-][\d.]+)\](-(?!\[))?")
_MASS = re.compile(r"(?<=\[)[+-][\d.]+(?=\])")
_ROUNDING = 60  # In units of the fourth decimal. Some engines write only two.


def write_modified(
    peptides: pd.Series, rows: ArrayLike, positions: ArrayLike, shifts: ArrayLike
) -> pd.Series:
    """Write mass shifts into sequences; shifts at one place add up.

    Modification i is on `peptides.iloc[rows[i]]`. Its position counts residues from 1; 0 is the
    N terminus, and the length + 1 the C terminus.
    """
    letters, bounds = _letters(peptides)
    rows, positions = np.asarray(rows, dtype=np.int64), np.asarray(positions, dtype=np.int64)
    span = int(positions.max(initial=0)) + 1
    sites, site_of = np.unique(rows * span + positions, return_inverse=True)
    totals = np.bincount(site_of, np.asarray(shifts, dtype=float), len(sites)).round(4)
    rows, positions = np.divmod(sites[totals != 0], span)
    lengths = np.diff(bounds)[rows]

    distinct, codes = np.unique(totals[totals != 0], return_inverse=True)
    forms = ("[{:+.4f}]", "[{:+.4f}]-", "-[{:+.4f}]")
    labels = pa.array([form.format(s) for s in distinct for form in forms], pa.large_string())
    inserted = labels.take(len(forms) * codes + (positions == 0) + 2 * (positions > lengths))
    label_bytes, label_bounds = _letters(pd.Series(inserted, dtype="str"))

    places = bounds[rows] + np.minimum(positions, lengths)
    text = np.insert(letters, np.repeat(places, np.diff(label_bounds)), label_bytes)
    bounds = bounds + label_bounds[np.searchsorted(rows, np.arange(len(bounds)))]
    written = pa.LargeStringArray.from_buffers(len(peptides), *map(pa.py_buffer, (bounds, text)))
    return pd.Series(written, index=peptides.index, dtype="str")


def unify_shifts(modified_peptides: pd.Series) -> pd.Series:
    """Spell alike the shifts that differ only as engines round them. The commonest one stays."""
    codes, distinct = pd.factorize(modified_peptides)
    counts = Counter(sorted(_MASS.findall(" ".join(distinct))))
    units = {shift: round(1e4 * float(shift)) for shift in counts}
    usual: dict[int, str] = {}
    for shift, _ in counts.most_common():
        if units[shift] not in usual:
            for near in range(units[shift] - _ROUNDING, units[shift] + _ROUNDING + 1):
                usual.setdefault(near, shift)
    if len(set(usual.values())) == len(counts):
        return modified_peptides
    unified = distinct.str.replace(_MASS, lambda found: usual[units[found[0]]], regex=True)
    return pd.Series(unified.take(codes), modified_peptides.index)


def unmodified_masses(
    peptides: pd.Series, rows: NDArray[np.int64], positions: NDArray[np.int64]
) -> NDArray[np.float64]:
    """Return what the residue or terminus at each position weighs without its modification."""
    if not len(rows):
        return np.empty(0)
    letters, bounds = _letters(peptides)
    places = bounds[rows] + positions - 1
    of_byte = np.array([RESIDUE_MASSES.get(chr(byte), 0.0) for byte in range(256)])
    masses = of_byte[letters.take(places, mode="clip")]
    masses[positions == 0] = RESIDUE_MASSES["n"]
    masses[places >= bounds[rows + 1]] = RESIDUE_MASSES["c"]
    return masses


def rounded_masses(modified_peptides: pd.Series) -> pd.Series:
    """Rewrite in the TPP's form, with whole residue masses: `n[43]AC[160]M[147]K`."""
    rewritten = modified_peptides.reset_index(drop=True)
    # Most searches have a few modifications, which are quicker to replace everywhere at once.
    usual = Counter(ON_RESIDUE.findall(" ".join(rewritten.head(1000).tolist())))
    for (site, shift), _ in usual.most_common(4):
        rewritten = rewritten.str.replace(f"{site}[{shift}]", _rounded(site, shift), regex=False)
    if (left := rewritten.str.contains(r"\[[+-]")).any():
        rest = rewritten[left].str.replace(_SHIFT, lambda m: _rounded(m[1], m[2]), regex=True)
        rewritten = rewritten.mask(left, rest)
    return rewritten.set_axis(modified_peptides.index)


@cache
def _rounded(site: str, shift: str) -> str:
    letter = {"": "n", "-": "c"}.get(site, site)
    return f"{letter}[{int(RESIDUE_MASSES.get(letter, 0) + float(shift) + 0.5)}]"


def _letters(texts: pd.Series) -> tuple[NDArray[np.uint8], NDArray[np.int64]]:
    """Return the bytes of all the texts, and the places where one ends and the next begins."""
    array = pa.table([texts], ["text"])[0].cast(pa.large_string()).combine_chunks()
    _, offsets, letters = array.buffers()
    bounds = np.frombuffer(offsets, np.int64)[array.offset :][: len(array) + 1]
    return np.frombuffer(letters, np.uint8)[bounds[0] : bounds[-1]], bounds - bounds[0]
