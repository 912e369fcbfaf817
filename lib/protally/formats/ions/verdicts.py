"""Which lines of another program's table count, with an account of the others in the log."""

import logging

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

logger = logging.getLogger(__name__)

RUN_PROTEIN_FDR = 0.05  # For a protein in one run, once the whole study has accepted it.


class Verdicts:
    """The `kept` rows. Each of the others is counted under the first rule that it fails."""

    def __init__(self, rows: pd.DataFrame) -> None:
        self._rows = rows
        self.kept = np.ones(len(rows), bool)

    def leave_out(self, failing: ArrayLike, reason: str) -> None:
        if (failing := self.kept & np.asarray(failing, bool)).any():
            counts = f"{failing.sum():,} of {len(failing):,}"
            logger.info("left out %s lines %s", counts, reason)
            self.kept &= ~failing

    def at_most(self, heading: str, limit: float) -> None:
        """A table that lacks the column passes, and so does an empty cell."""
        if heading in self._rows:
            self.leave_out(self._rows[heading] > limit, f"whose {heading} is above {limit:g}")

    def at_least(self, heading: str, limit: float) -> None:
        if heading in self._rows:
            self.leave_out(self._rows[heading] < limit, f"whose {heading} is below {limit:g}")


def within_fdr(q_values: pd.Series, fdr: float) -> np.ndarray:
    """Tell the lines whose q-value, if they have one, is within the FDR."""
    verdicts = Verdicts(q_values.to_frame("q-value"))
    verdicts.at_most("q-value", fdr)
    return verdicts.kept
