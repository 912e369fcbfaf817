"""Charge and monoisotopic peak, from XICs that elute together one isotope apart."""

import numpy as np
import pandas as pd

from protally.naming.masses import ISOTOPE_STEP, heavy_atoms
from protally.runtime.arrays import Floats, Integers, stable_order
from protally.runtime.threads import in_threads
from protally.xic.compiled import compiled, double, unsigned
from protally.xic.tolerance import PPM

NONE = -1
MOST_ISOTOPES = 10
MIN_LIKENESS = 0.7  # Cosine between the elution profiles of neighbouring isotopes.
# How far the ratio of two neighbours may stray from an average peptide's. The upper limit ends
# an envelope where that of a heavy partner begins; sulphur widens it along the way.
LOWEST_RATIO, HIGHEST_RATIO, SULPHUR = 0.3, 2.0, 0.2


def assign_isotopes(
    elutions: pd.DataFrame, smooth: Floats, ppm: float, max_charge: int, threads: int = 1
) -> pd.DataFrame:
    """Return `charge`, `isotope` and `monoisotopic_mz`, which are missing for a lone XIC."""
    mz, height = elutions["mz"].to_numpy(), elutions["height"].to_numpy()
    origin, first, last, top = (
        elutions[key].to_numpy() for key in ("origin", "first", "last", "top")
    )

    def envelopes_of(charge: int) -> tuple[Integers, Integers, Floats]:
        following, ratios = np.full(len(mz), NONE), np.zeros(len(mz))
        step = ISOTOPE_STEP / charge
        _next_isotopes(mz, origin, first, last, top, smooth, step, ppm, following, ratios)
        members, charges, fits = _envelopes(mz, following, ratios, charge)
        explained = np.where(members != NONE, height[members], 0).sum(axis=1)
        return members, charges, explained * fits**4

    candidates = in_threads(envelopes_of, range(1, max_charge + 1), threads)
    members, charges, merits = (np.concatenate(part) for part in zip(*candidates, strict=True))
    # The envelope that explains most goes first, so that 4+ beats the 2+ that it contains.
    order = stable_order(-merits)
    envelope, isotope = np.full(len(mz), NONE), np.full(len(mz), NONE)
    _claim(members, order, envelope, isotope)

    lone = envelope == NONE  # As an index, it takes what is appended here.
    columns = {
        "charge": pd.arrays.IntegerArray(np.append(charges, 0)[envelope], lone),
        "isotope": pd.arrays.IntegerArray(isotope, lone.copy()),
        "monoisotopic_mz": np.append(mz[members[:, 0]], np.nan)[envelope],
    }
    return pd.DataFrame(columns, copy=False)


def _envelopes(
    mz: Floats, following: Integers, ratios: Floats, charge: int
) -> tuple[Integers, Integers, Floats]:
    """Take each XIC as monoisotopic, and follow its neighbours while their sizes are plausible.

    Returns the members of each envelope, its charge, and its cosine with an average peptide's.
    """
    starts = np.flatnonzero(following != NONE)
    mean = heavy_atoms(mz[starts] * charge)
    members = np.full((len(starts), MOST_ISOTOPES), NONE, dtype=np.int32)
    seen, expected, overlap, seen_squares, expected_squares = np.ones((5, len(starts)))
    members[:, 0], growing = starts, np.arange(len(starts))
    for isotope in range(1, MOST_ISOTOPES):
        previous = members[growing, isotope - 1]
        ratio, usual = ratios[previous], mean[growing] / isotope
        highest = HIGHEST_RATIO * usual + (SULPHUR if isotope > 1 else 0)
        plausible = (ratio > LOWEST_RATIO * usual) & (ratio < highest)
        growing = growing[plausible]
        members[growing, isotope] = following[previous[plausible]]
        seen[growing] *= ratio[plausible]
        expected *= mean / isotope
        overlap[growing] += seen[growing] * expected[growing]
        seen_squares[growing] += seen[growing] ** 2
        expected_squares += expected**2
    fits, kept = overlap / np.sqrt(seen_squares * expected_squares), members[:, 1] != NONE
    return members[kept], np.full(np.count_nonzero(kept), charge), fits[kept]


@compiled
def _next_isotopes(
    mz: Floats,
    origin: Integers,
    first: Integers,
    last: Integers,
    top: Integers,
    smooth: Floats,
    step: float,
    ppm: float,
    following: Integers,
    ratios: Floats,
) -> None:
    """Find each XIC's most alike neighbour one `step` higher, and that neighbour's relative size.

    Profiles are compared where they overlap, because a weak isotope shows only near the apex.
    """
    low = high = 0
    for a in range(len(mz)):
        while low < len(mz) and mz[low] < (mz[a] + step) * (1 - ppm * PPM):
            low += 1
        while high < len(mz) and mz[high] < (mz[a] + step) * (1 + ppm * PPM):
            high += 1
        best = MIN_LIKENESS
        for b in range(unsigned(low), unsigned(high)):
            # Most elute at other times. One test of both limits is easier to predict than two.
            if unsigned(top[b] - first[a]) > unsigned(last[a] - first[a]):
                continue
            if not first[b] <= top[a] <= last[b]:
                continue
            start = first[a] if first[a] > first[b] else first[b]
            end = last[a] if last[a] < last[b] else last[b]
            aa = ab = bb = double(0)
            for scan in range(start, end + 1):
                x, y = smooth[origin[a] + scan], smooth[origin[b] + scan]
                aa, ab, bb = aa + x * x, ab + x * y, bb + y * y
            likeness = ab / np.sqrt(aa * bb)
            if likeness > best:
                best, following[a], ratios[a] = likeness, b, ab / aa


@compiled
def _claim(members: Integers, order: Integers, envelope: Integers, isotope: Integers) -> None:
    """Let each envelope in turn take its XICs, up to the first that is already taken."""
    for row in order:
        if envelope[members[row, 1]] != NONE:
            continue
        for place in range(MOST_ISOTOPES):
            xic = members[row, place]
            if xic == NONE or envelope[xic] != NONE:
                break
            envelope[xic], isotope[xic] = row, place
