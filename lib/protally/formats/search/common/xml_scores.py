"""The main score of a hit, among the named values that pepXML and mzIdentML list for it."""

import re

import numpy as np
import pandas as pd

from protally.files.xml.elements import Elements, Numbers, Rows, first_rows, follow

# Most telling first, and by name, as engines misstate their own: MSFragger says X! Tandem.
# An error rate, which is better when lower, becomes its negative logarithm.
MAIN_SCORES = {
    "percolator score": "percolator.score",
    "PeptideShaker score": "peptideshaker psm score",
    "-log10(FDRScore)": "(psm-level )?combined fdrscore",
    "-log10(SpecEValue)": "specevalue",  # MS-GF+
    "-log10(expect)": "expect|expectation value|e-?value",  # Comet, Mascot, MSFragger, X!Tandem
    "mvh": "mvh",  # MyriMatch
    "xcorr": "xcorr(.score)?",  # SEQUEST, Crux
    "hyperscore": "hyperscore",
    "ionscore": "ions?.?score",  # Mascot
    "-10lgP": "-10lgp|peptidescore",  # PEAKS
    "fval": "fval|discriminant score f",  # SpectraST
    "score": "(morpheus |amanda|pepz)?score",
}
XCORR = "xcorr(.score)?"
DELTA_CN = "delta.?cn"
Q_VALUE = "(percolator.|psm-level )?q.?value"
RESCORED_Q_VALUE = "percolator.(psm.)?q.?value"
SMALLEST_RATE = 1e-300


class NamedValues:
    """Elements with a `name` and a `value`, each owned by one of `count` rows or by none."""

    def __init__(self, elements: Elements, owners: Rows, count: int) -> None:
        self.elements, self.owners, self.count = elements, owners, count
        names = elements.attributes["name"].fill_null("").combine_chunks().dictionary_encode()
        self.names, self.codes = names.dictionary.to_pylist(), names.indices.to_numpy()

    def find(self, pattern: str) -> Elements:
        """Return each row's first element of this name, in any case, after any `Engine:`."""
        return self.elements.take(self.rows(pattern))

    def rows(self, pattern: str) -> Rows:
        fits = [bool(re.fullmatch(f"(?i)(.*:)? *({pattern})", name)) for name in self.names]
        if not any(fits):
            return np.full(self.count, -1)
        named = np.flatnonzero(np.array(fits).take(self.codes))
        return follow(first_rows(self.owners[named], self.count), named)

    def numbers(self, pattern: str) -> Numbers:
        rows = self.rows(pattern)
        if (rows < 0).all():
            return np.full(self.count, np.nan)
        return self.elements.take(rows).numbers("value")


def score_columns(values: NamedValues) -> dict[str, Numbers | pd.Series]:
    """Return the PSM table's columns of scores."""
    score, chosen = np.full(values.count, np.nan), np.full(values.count, -1)
    for number, (name, pattern) in enumerate(MAIN_SCORES.items()):
        if not (lacking := np.isnan(score)).any():
            break
        found = values.numbers(pattern)
        if name.startswith("-log10"):
            found = 0.0 - np.log10(np.maximum(found, SMALLEST_RATE))
        score[lacking], chosen[lacking & ~np.isnan(found)] = found[lacking], number
    rescored = values.numbers(RESCORED_Q_VALUE)
    return {
        "score": score,
        "score_name": pd.Series([*MAIN_SCORES, ""]).take(chosen).reset_index(drop=True),
        "xcorr": values.numbers(XCORR),
        "delta_cn": values.numbers(DELTA_CN),
        "q_value": np.where(np.isnan(rescored), values.numbers(Q_VALUE), rescored),
    }
