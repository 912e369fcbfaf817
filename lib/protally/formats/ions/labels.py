"""Ions with isotope labels or isobaric tags, whose intensity is not that of one sample."""

import logging

import pandas as pd

from protally.errors import DataError
from protally.naming.known_modifications import MODIFICATIONS

logger = logging.getLogger(__name__)

MOST_STANDARDS = 0.05  # A label-free study may have this share of spiked, heavy peptides.

_TOLERANCE = 0.015
_KINDS = {
    "TMT or iTRAQ tags": ("TMT", "iTRAQ"),
    "SILAC or other isotope labels": ("Label:", "Dimethyl:"),
}


def without_labels(modified_peptides: pd.Series) -> pd.Series:
    """Tell the ions that have no label, and stop if the study is a labelled one."""
    shifts = modified_peptides.str.extractall(r"\[([+-][\d.]+)\]")[0].astype(float).droplevel(1)
    plain = pd.Series(True, modified_peptides.index)
    for kind, starts in _KINDS.items():
        masses = [known.shift for name, known in MODIFICATIONS.items() if name.startswith(starts)]
        labels = [s for s in shifts.unique() if min(abs(s - m) for m in masses) < _TOLERANCE]
        labelled = plain.index.isin(shifts.index[shifts.isin(labels)])
        labelled |= modified_peptides.str.contains(rf"\[(?:{'|'.join(starts)})").to_numpy()
        if labelled.sum() > MOST_STANDARDS * len(labelled):
            cause = f"{labelled.mean():.0%} of the ions carry {kind}, so a run mixes samples"
            raise DataError(cause, "give the table that has the intensity of each label")
        if labelled.any():
            logger.warning("left out %d ions that carry %s", labelled.sum(), kind)
        plain &= ~labelled
    return plain
