"""A precursor's share of all that was isolated with it (Savitski et al. 2010 and 2011)."""

import numpy as np
import pandas as pd

from protally.formats.spectra.scans import Scans
from protally.naming.channels import CARBON_13
from protally.runtime.arrays import Floats, within

ISOTOPE_PPM = 20
_SPAN = 1e5  # Above any m/z, so that one sorted array holds the peaks of all scans.


class Surveys:
    """The peaks of a run's MS1 scans."""

    def __init__(self) -> None:
        self._scans: list[pd.DataFrame] = []
        self._count = 0
        self._places, self._heights = bytearray(), bytearray()

    def add(self, scans: Scans) -> None:
        """Keep those of the scans that are MS1."""
        is_survey, sizes = (scans.about["level"] == 1).to_numpy(), np.diff(scans.bounds)
        numbers = np.repeat(self._count + np.arange(is_survey.sum()), sizes[is_survey])
        points = np.repeat(is_survey, sizes)
        self._places += (numbers * _SPAN + scans.mz[points]).data
        self._heights += scans.intensity[points].data
        self._scans.append(scans.about.loc[is_survey, ["time", "voltage"]])
        self._count += int(is_survey.sum())

    def purities(self, spectra: pd.DataFrame) -> Floats:
        """Interpolate between the scans before and after each spectrum, at its FAIMS voltage."""
        scans = pd.concat(self._scans, ignore_index=True).fillna(np.inf)
        scans = scans.assign(scan=scans.index, at=scans["time"]).sort_values("time")
        asked = spectra[["time", "voltage"]].fillna(np.inf).sort_values("time")
        sides = []
        for direction in ("backward", "forward"):
            near = pd.merge_asof(asked, scans, on="time", by="voltage", direction=direction)
            near = near.set_axis(asked.index).reindex(spectra.index)
            sides.append((self._in_scans(spectra, near["scan"].to_numpy(float)), near["at"]))
        (before, start), (after, end) = sides
        way = ((spectra["time"] - start) / (end - start)).fillna(0).to_numpy()
        return np.where(np.isnan(after), before, before + way * (after - before))

    def _in_scans(self, spectra: pd.DataFrame, scans: Floats) -> Floats:
        low, high = (scans * _SPAN + spectra[end].to_numpy(float) for end in ("low", "high"))
        known = low < high
        places = np.frombuffer(self._places, float)
        rows, peaks = within(low[known], high[known], places)
        precursor = spectra["mz"].to_numpy(float)[known][rows]
        charge = spectra["charge"].to_numpy(float)[known][rows]
        apart = places[peaks] % _SPAN - precursor
        step = CARBON_13 / np.where(charge > 0, charge, 2)
        own = np.abs(apart - np.round(apart / step) * step) <= ISOTOPE_PPM * 1e-6 * precursor
        heights = np.frombuffer(self._heights, np.float32)[peaks]
        signal, total = (np.bincount(rows, part, known.sum()) for part in (heights * own, heights))
        shares = np.full(len(spectra), np.nan)
        # A window without peaks tells nothing.
        shares[known] = signal / np.where(total > 0, total, np.nan)
        return shares
