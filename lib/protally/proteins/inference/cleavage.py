"""Where the enzyme cuts, as the peptides themselves show it. Few search results name it."""

import numpy as np
from numpy.typing import NDArray

END = "*"

# An enzyme's residues are this much commoner beside a cut than in the database.
MIN_ENRICHMENT = 2.5
# With fewer cuts than this, or a smaller share of them at such residues, there is no enzyme.
MIN_CUTS = 200
MIN_SPECIFICITY = 0.8
_COMPOSITION_SAMPLE = 1_000_000


def enzymatic_ends(
    text: str, starts: NDArray[np.int64], stops: NDArray[np.int64]
) -> NDArray[np.int64]:
    """Count how many ends of each `text[start:stop]` fit the enzyme; 2 if there is no enzyme.

    `text` has `END` around each protein. A protein's own ends fit, with or without the first M.
    """
    letters = np.frombuffer(text.encode("ascii", "replace"), np.uint8)
    cuts = np.stack([starts, stops])
    before, after = letters[cuts - 1], letters[cuts]
    terminal = (before == ord(END)) | (after == ord(END))
    terminal[0] |= (before[0] == ord("M")) & (letters[starts - 2] == ord(END))

    usual = _composition(letters[:_COMPOSITION_SAMPLE])
    fits = terminal.copy()
    for side in (before, after):
        fits |= (_composition(side[~terminal]) >= MIN_ENRICHMENT * usual)[side]
    if np.count_nonzero(~terminal) < MIN_CUTS or fits[~terminal].mean() < MIN_SPECIFICITY:
        return np.full(len(starts), 2)
    ends: NDArray[np.int64] = fits.sum(axis=0)
    return ends


def _composition(letters: NDArray[np.uint8]) -> NDArray[np.float64]:
    return np.bincount(letters, minlength=256) / max(len(letters), 1)
