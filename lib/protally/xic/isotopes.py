"""Charge and monoisotopic peak, from XICs that elute together one isotope apart."""

import numpy as np
import pandas as pd

from protally.xic.arrays import PPM, Floats, Integers
from protally.xic.compiled import compiled
from protally.xic.masses import ISOTOPE_STEP, heavy_atoms

NONE = -1
MOST_ISOTOPES = 10
MIN_LIKENESS = 0.7  # Cosine between the elution profiles of neighbouring isotopes.
# How far the ratio of two neighbours may stray from an average peptide's. The upper limit ends
# an envelope where that of a heavy partner begins; sulphur widens it along the way.
LOWEST_RATIO, HIGHEST_RATIO, SULPHUR = 0.3, 2.0, 0.2


def assign_isotopes(
    elutions: pd.DataFrame, smooth: Floats, ppm: float, max_charge: int
) -> pd.DataFrame:
    """Return `charge`, `isotope` and `monoisotopic_mz`, which are missing for a lone XIC."""
    mz = elutions["mz"].to_numpy()
    spans = np.ascontiguousarray(elutions[["origin", "first", "last", "top"]].to_numpy())
    candidates = [
        _envelopes(mz, *_next_isotopes(mz, spans, smooth, charge, ppm), charge)
        for charge in range(1, max_charge + 1)
    ]
    members, charges, fits = (np.concatenate(part) for part in zip(*candidates, strict=True))
    # The envelope that explains most goes first, so that 4+ beats the 2+ that it contains.
    explained = np.where(members != NONE, elutions["height"].to_numpy()[members], 0).sum(axis=1)
    order = np.argsort(-explained * fits**4, kind="stable")
    members, charges = members[order], charges[order]
    envelope, isotope = np.full(len(mz), NONE), np.full(len(mz), NONE)
    _claim(members, envelope, isotope)

    found = np.flatnonzero(envelope != NONE)
    columns = {
        "charge": charges[envelope[found]],
        "isotope": isotope[found],
        "monoisotopic_mz": mz[members[envelope[found], 0]],
    }
    return pd.DataFrame(columns, index=found).reindex(elutions.index)


def _next_isotopes(
    mz: Floats, spans: Integers, smooth: Floats, charge: int, ppm: float
) -> tuple[Integers, Floats]:
    """Return each XIC's best neighbour one isotope higher, and that neighbour's relative size."""
    wanted = mz + ISOTOPE_STEP / charge
    low, high = (np.searchsorted(mz, wanted * (1 + sign * ppm * PPM)) for sign in (-1, 1))
    following, ratios = np.full(len(mz), NONE), np.zeros(len(mz))
    _most_alike(low, high, spans, smooth, following, ratios)
    return following, ratios


def _envelopes(
    mz: Floats, following: Integers, ratios: Floats, charge: int
) -> tuple[Integers, Integers, Floats]:
    """Take each XIC as monoisotopic, and follow its neighbours while their sizes are plausible.

    Returns the members of each envelope, its charge, and its cosine with an average peptide's.
    """
    starts = np.flatnonzero(following != NONE)
    members = np.full((len(starts), MOST_ISOTOPES), NONE, dtype=np.int32)
    seen, expected = np.zeros(members.shape), np.ones(members.shape)
    members[:, 0], seen[:, 0] = starts, 1
    mean = heavy_atoms(mz[starts] * charge)
    for isotope in range(1, MOST_ISOTOPES):
        previous, usual = members[:, isotope - 1], mean / isotope
        ratio = ratios[previous]
        highest = HIGHEST_RATIO * usual + (SULPHUR if isotope > 1 else 0)
        plausible = (previous != NONE) & (ratio > LOWEST_RATIO * usual) & (ratio < highest)
        members[:, isotope] = np.where(plausible, following[previous], NONE)
        seen[:, isotope] = np.where(plausible, seen[:, isotope - 1] * ratio, 0)
        expected[:, isotope] = expected[:, isotope - 1] * usual
    norms = np.linalg.norm(seen, axis=1) * np.linalg.norm(expected, axis=1)
    fits, kept = (seen * expected).sum(axis=1) / norms, members[:, 1] != NONE
    return members[kept], np.full(np.count_nonzero(kept), charge), fits[kept]


@compiled
def _most_alike(
    low: Integers,
    high: Integers,
    spans: Integers,
    smooth: Floats,
    following: Integers,
    ratios: Floats,
) -> None:
    """Compare profiles where they overlap, because a weak isotope shows only near the apex."""
    for a in range(len(low)):
        best = MIN_LIKENESS
        for b in range(low[a], high[a]):
            first = spans[a, 1] if spans[a, 1] > spans[b, 1] else spans[b, 1]
            last = spans[a, 2] if spans[a, 2] < spans[b, 2] else spans[b, 2]
            if not (first <= spans[a, 3] <= last and first <= spans[b, 3] <= last):
                continue
            aa = ab = bb = 0.0
            for scan in range(first, last + 1):
                x, y = float(smooth[spans[a, 0] + scan]), float(smooth[spans[b, 0] + scan])
                aa, ab, bb = aa + x * x, ab + x * y, bb + y * y
            likeness = ab / (aa * bb) ** 0.5
            if likeness > best:
                best, following[a], ratios[a] = likeness, b, ab / aa


@compiled
def _claim(members: Integers, envelope: Integers, isotope: Integers) -> None:
    """Let each envelope in turn take its XICs, up to the first that is already taken."""
    for row in range(len(members)):
        if envelope[members[row, 1]] != NONE:
            continue
        for place in range(MOST_ISOTOPES):
            xic = members[row, place]
            if xic == NONE or envelope[xic] != NONE:
                break
            envelope[xic], isotope[xic] = row, place
