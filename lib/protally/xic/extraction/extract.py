"""From one run's spectra to its table of XICs."""

import logging
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from protally.files.inputs import Location
from protally.formats.spectra.catalogue import map_scans
from protally.naming.experiments import run_name
from protally.runtime.arrays import significant
from protally.runtime.logs import collecting_warnings
from protally.runtime.memory import release_memory
from protally.runtime.progress import counted
from protally.tables.provenance import Provenance
from protally.tables.xics import XICS
from protally.xic.extraction.components import find_components
from protally.xic.extraction.elutions import measure_elutions, shapes
from protally.xic.extraction.isotopes import assign_isotopes
from protally.xic.extraction.peaks import Peaks, gather_peaks, pick_peaks
from protally.xic.extraction.scan_times import cut_by_pauses, scan_seconds, warn_of_gaps
from protally.xic.extraction.traces import cut_at_valleys, lay_out, smoothed
from protally.xic.settings import Extraction
from protally.xic.tolerance import LOOSEST_PPM, TIGHTEST_PPM

logger = logging.getLogger(__name__)

PPM_PER_SCATTER = 5  # Strong peaks set the scatter, and weak ones stray further.
_METHOD = "Ion chromatograms were extracted from the MS1 scans (Khan et al. 2009)."
_DECIMALS = {"mz": 6, "monoisotopic_mz": 6, "mz_spread": 2, "signal_to_noise": 2}
_DECIMALS |= dict.fromkeys(("start", "end", "apex", "width"), 3)


@collecting_warnings()
def extract_xics(
    path: Location, settings: Extraction = Extraction(), *, run: str | None = None, threads: int = 1
) -> pd.DataFrame:
    """Return the XIC table of an mzML or mzXML file.

    `settings` say how peaks become XICs, on so many `threads`. The `run` is by default named after
    the file at `path`.
    """
    path = Path(path)
    picked = map_scans(partial(pick_peaks, min_intensity=settings.min_intensity), path, threads)
    series = gather_peaks(counted(picked, "reading MS1 scans"), path)
    release_memory()
    warn_of_gaps(np.concatenate([peaks.times for peaks in series.values()]), run or path)
    ppm = settings.ppm or _suitable_ppm(series, path)
    scans = sum(len(peaks.times) for peaks in series.values())
    parts = [
        _xics(series.pop(voltage), ppm, settings, threads).assign(faims_voltage=voltage)
        for voltage in list(series)
    ]
    xics = parts[0]
    if len(parts) > 1:  # Each is in order by itself.
        xics = pd.concat(parts).sort_values(["mz", "start"], ignore_index=True)
    xics = XICS.conform(xics.assign(run=run_name(run or path.name), xic=xics.index + 1))
    message = "%s: %s XICs in %s MS1 scans at %.3g ppm, %s of them with a charge"
    logger.info(message, run or path, f"{len(xics):,}", scans, ppm, f"{xics['charge'].count():,}")
    if xics.empty:
        logger.warning("%s: no ion lasts for %d MS1 scans", run or path, settings.min_peaks)
    elif not xics["charge"].count():
        logger.warning("%s: no XIC has isotopes; is the resolution too low?", run or path)
    return Provenance().then(_METHOD, settings=settings).on(xics.round(_DECIMALS))


def _suitable_ppm(series: dict[float | None, Peaks], path: Path) -> float:
    scatter = max(series.values(), key=lambda peaks: len(peaks.times)).scatter()
    wanted = float(np.fmax(PPM_PER_SCATTER * scatter, TIGHTEST_PPM))
    if wanted > 2 * LOOSEST_PPM:
        message = "%s: m/z varies by %.0f ppm between scans; XICs need high-resolution MS1 scans"
        logger.warning(message, path, scatter)
    return min(round(wanted), LOOSEST_PPM)


def _xics(peaks: Peaks, ppm: float, settings: Extraction, threads: int) -> pd.DataFrame:
    components = find_components(peaks, ppm, settings.scans, settings.min_neighbours, threads)
    traces = lay_out(peaks, components, settings.min_peaks, threads)
    times, numbers, noise = peaks.times, peaks.numbers, peaks.noise
    del peaks, components  # They are most of the memory.
    if len(times) < 2 or not len(traces.intensity):
        return XICS.empty()
    smooth = smoothed(traces, threads)
    bounds = cut_at_valleys(traces, smooth, settings.valley)
    seconds = scan_seconds(times)
    elutions = measure_elutions(traces, smooth, bounds, seconds, settings.min_peaks, threads)
    del traces
    top = elutions["top"].to_numpy()
    cut = cut_by_pauses(elutions, smooth, times, settings.scans)
    xics = elutions.assign(
        start=times[elutions["first"]],
        end=times[elutions["last"]],
        apex=times[top],
        apex_scan=numbers[top],
        area=significant(elutions["area"].to_numpy()),
        height=significant(elutions["height"].to_numpy()),
        signal_to_noise=elutions["height"] / noise[top],
        shape=shapes(elutions, smooth, threads),
    ).join(assign_isotopes(elutions, smooth, ppm, settings.max_charge, threads))
    return xics[~cut].reset_index(drop=True) if cut.any() else xics
