"""Which matches are to the same spectrum, and which of them is the best."""

import numpy as np
import pandas as pd

from protally.naming.peptides import as_leucine
from protally.psms.searches import Mask, Numbers, Searches, any_of, number_alike
from protally.psms.settings import PsmCriteria

# Best first. A decoy wins a tie, and the last columns make the order of rows irrelevant.
_RANKING = {
    "probability": False,
    "score": False,
    "q_value": True,
    "decoy": False,
    "modified_peptide": True,
    "peptide": True,
    "charge": True,
    "spectrum": True,
    "proteins": True,
}
# Ids that say no more than the scan number. Waters's and Sciex's need several numbers.
_SCAN_ID = r"(?:controllerType=0 controllerNumber=1 )?(?:scan=|scanId=|spectrum=)?\d*"
# A place in a list of peaks (MS:1000774, MS:1001528), which may list a scan once for each charge.
_PLACE_ID = r"(?:index|query)=\d+"


class Spectra:
    """The matches to each spectrum, under the criteria's idea of what one spectrum is."""

    def __init__(self, psms: pd.DataFrame, searches: Searches, criteria: PsmCriteria) -> None:
        self._psms, self._keep_chimeras = psms, criteria.keep_chimeras
        self._search = searches.search
        self.number = _number_spectra(psms, searches, criteria.one_match_per == "scan")

    def lesser_in_search(self, running: Mask, unjudged: Mask) -> Mask:
        """Tell all but each search's best match to a spectrum, or with chimeras to a peptide.

        Where matches are still `unjudged`, a precursor's target and decoy compete in any case.
        """
        lesser = self._lesser(running, self._search, _RANKING)
        if self._keep_chimeras and len(rivals := self._rivals(running & unjudged, _RANKING)):
            rows = rivals.index.to_numpy()
            mz = rivals["precursor_mz"].round(1)
            precursor = number_alike(self.number[rows], self._search[rows], rivals["charge"], mz)
            lesser[rows] |= rivals["decoy"] != rivals["decoy"].groupby(precursor).transform("first")
        return lesser

    def lesser_in_run(self, running: Mask, q_values: pd.Series) -> Mask:
        """Do the same among several searches, whose q-values are all that can be compared."""
        self._psms = self._psms.assign(q_value=q_values)
        return self._lesser(running, self._search * 0, {"q_value": True} | _RANKING)

    def second_peptides(self, accepted: Mask, good: Mask) -> Mask:
        """Tell one `good` match for each other peptide that a search found in an accepted scan."""
        second = np.zeros(len(good), bool)
        if good.any():
            spectrum = number_alike(self.number, self._search)
            rivals = self._rivals((accepted | good) & any_of(accepted, spectrum), _RANKING)
            rivals = rivals.iloc[np.argsort(~accepted[rivals.index], kind="stable")]
            peptide = number_alike(spectrum[rivals.index], as_leucine(rivals["peptide"]))
            second[rivals.index] = ~pd.Index(peptide).duplicated()
        return second & good

    def _lesser(self, running: Mask, within: Numbers, ranking: dict[str, bool]) -> Mask:
        lesser = np.zeros(len(running), bool)
        if len(rivals := self._rivals(running, ranking)):
            rows = rivals.index.to_numpy()
            peptides = [as_leucine(rivals["peptide"])] * self._keep_chimeras
            keys = number_alike(self.number[rows], within[rows], *peptides)
            lesser[rows] = pd.Index(keys).duplicated()
        return lesser

    def _rivals(self, running: Mask, ranking: dict[str, bool]) -> pd.DataFrame:
        """Return the matches that share their spectrum with another, best first."""
        rows = np.flatnonzero(running)
        rows = rows[np.bincount(self.number[rows])[self.number[rows]] > 1]
        if not len(rows):
            return self._psms.head(0)
        rivals = self._psms[[*ranking, "precursor_mz"]].take(rows)
        return rivals.sort_values(list(ranking), ascending=[*ranking.values()])


def _number_spectra(psms: pd.DataFrame, searches: Searches, by_scan: bool) -> Numbers:
    # Some converters write 0 for every scan; then only the name tells spectra apart.
    scans = psms["scan"].to_numpy(np.int64, na_value=0).clip(0) * by_scan
    numbers = number_alike(searches.run, scans)
    if numbers.max(initial=-1) + 1 == len(numbers):
        return numbers
    labels = psms["spectrum"]
    if scans.any():
        labels = _telling_ids(psms, searches, scans, numbers).where(scans > 0, labels)
    return number_alike(numbers, labels)


def _telling_ids(
    psms: pd.DataFrame, searches: Searches, scans: Numbers, numbers: Numbers
) -> pd.Series:
    """Keep a native id only where it tells apart spectra that have one scan number."""
    ids = psms["native_id"].mask(psms["native_id"].str.fullmatch(_SCAN_ID), "")
    if (places := ids.str.fullmatch(_PLACE_ID).to_numpy()).any():
        # Two precursors with one scan and one charge show a list that was merged from several runs.
        ions = number_alike(searches.search, scans, psms["charge"])
        precursors = psms["precursor_mz"].round(1).astype("str").fillna(ids).where(places, "")
        merged = _have_several(precursors, ions) & (scans > 0)
        ids = ids.mask(places & ~any_of(merged, searches.run), "")
    return ids.where(_have_several(ids, numbers), "")


def _have_several(ids: pd.Series, groups: Numbers) -> Mask:
    first = ~pd.Index(number_alike(groups, ids)).duplicated() & (ids != "").to_numpy()
    return np.bincount(groups, first)[groups] > 1
