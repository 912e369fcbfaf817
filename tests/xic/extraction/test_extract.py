from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from protally.errors import DataError
from protally.formats.spectra.centroids import centroid
from protally.xic.extraction.extract import extract_xics
from protally.xic.extraction.peaks import gather_peaks, pick_peaks
from protally.xic.settings import Extraction
from simulation.lcms import Spectrum
from simulation.lcms_xml import mzml, term
from xic_samples import SCANS, SECONDS_PER_SCAN, elution, spectra_of, survey_scans, write_run

GAUSSIAN_AREA = 1e6 * 3 * SECONDS_PER_SCAN * np.sqrt(2 * np.pi)


@pytest.fixture
def extract(tmp_path):
    def extract(traces, **settings):
        spectra = spectra_of(traces) if isinstance(traces, dict) else traces
        return extract_xics(write_run(tmp_path / "run.mzML", spectra), Extraction(**settings))

    return extract


def envelope(mz, charge, sizes, **shape):
    return {mz + 1.00335 * n / charge: size * elution(**shape) for n, size in enumerate(sizes)}


def test_the_measures_of_one_elution(extract):
    noise = {300.0 + n: np.full(SCANS, 100.0) for n in (0, 0.1, 0.7)}
    xic = extract({500.25: elution(), **noise}).iloc[-1]
    assert (xic["run"], xic["mz"], xic["peaks"], xic["apex_scan"]) == ("run", 500.25, 23, 301)
    assert (xic["start"], xic["apex"], xic["end"]) == (38, 60, 82)
    assert xic["area"] == pytest.approx(GAUSSIAN_AREA, rel=1e-3)
    assert xic["width"] == pytest.approx(2.355 * 3 * SECONDS_PER_SCAN, abs=SECONDS_PER_SCAN)
    assert xic["signal_to_noise"] == pytest.approx(1e6 / 100, rel=0.15)
    assert pd.isna(xic["charge"])


def test_the_shape_runs_from_start_to_end_in_hundredths_of_the_height(extract):
    # Smoothing leaves a straight line as it is, but for its two ends.
    ramp = np.r_[np.zeros(10), np.arange(1.0, 40.0), np.zeros(11)]
    xic = extract({500.25: ramp}).iloc[0]
    levels = xic["shape"].split(";")
    assert levels[1:-1] == [f"{99 * size / xic['height']:02.0f}" for size in range(3, 39, 2)]
    assert (len(levels), levels[-1]) == (20, "99")


def test_dropouts_neither_split_an_elution_nor_shrink_it(extract):
    trace = elution()
    trace[[27, 30, 31]] = 0
    assert extract({500.25: trace})["area"].tolist() == [pytest.approx(GAUSSIAN_AREA, rel=0.08)]


def test_a_peak_that_a_pause_cuts_short_is_missing(extract, caplog):
    spectra = spectra_of({500.25: elution(), 600.25: elution(12)})
    paused = spectra[:31] + [replace(late, time=late.time + 300) for late in spectra[31:]]
    assert extract(paused)["mz"].tolist() == [pytest.approx(600.25)]
    assert "no MS1 scans from 60 to 362 s" in caplog.text


def test_two_elutions_are_split_at_the_valley(extract):
    traces = {500.25: elution(20) + elution(37, 5e5)}
    xics = extract(traces)
    assert xics["apex"].tolist() == [40, 74]
    assert xics["area"].tolist() == pytest.approx([GAUSSIAN_AREA, GAUSSIAN_AREA / 2], rel=0.02)
    assert len(extract(traces, valley=0)) == 1


def test_stray_and_weak_peaks_are_noise(extract):
    stray = np.where(np.arange(SCANS) % 5 == 0, 1e7, 0)
    xics = extract({400.0: stray, 500.0: elution(), 600.0: elution(height=99)}, min_intensity=100)
    assert xics["mz"].tolist() == [500]


@pytest.mark.parametrize(
    ("charge", "sizes"),
    [(1, [1, 0.33, 0.07]), (2, [1, 0.65, 0.24]), (4, [0.75, 1, 0.72, 0.37, 0.15])],
)
def test_charge_and_monoisotopic_peak(extract, charge, sizes):
    xics = extract(envelope(600.3, charge, sizes))
    assert set(xics["charge"]) == {charge}
    assert xics["isotope"].tolist() == list(range(len(sizes)))
    assert set(xics["monoisotopic_mz"]) == {600.3}


def test_neighbours_that_are_no_isotopes_stay_out(extract):
    weak, late = {599.79832: elution(height=2e4)}, {601.805: elution(48, 6e4)}
    xics = extract(weak | envelope(600.3, 2, [1, 0.65, 0.24]) | late)
    assert xics["isotope"].fillna(-1).tolist() == [-1, 0, 1, 2, -1]


def test_a_heavy_partner_starts_its_own_envelope(extract):
    xics = extract(envelope(900.4, 2, [1, 1, 0.5, 0.17, 0.05, 0.01, 1, 1, 0.5]))
    assert xics["isotope"].tolist() == [0, 1, 2, 3, 4, 5, 0, 1, 2]


def test_profile_spectra_are_centroided_whatever_the_file_says(extract):
    grid = np.arange(500.2, 500.3, 0.003)
    peak = np.exp(-0.5 * ((grid - 500.2513) / 0.005) ** 2)
    spectra = [Spectrum(2.0 * scan, grid, peak * height) for scan, height in enumerate(elution())]
    xics = extract(spectra)
    assert xics["mz"].tolist() == [pytest.approx(500.2513, abs=1e-5)]
    assert xics["area"].tolist() == [pytest.approx(GAUSSIAN_AREA, rel=1e-3)]


def test_a_wide_rippled_profile_peak_is_one_peak():
    grid = np.arange(500, 500.2, 0.002)
    ripple = 1 + 0.1 * (np.arange(len(grid)) % 2)
    mz, _ = centroid(grid, np.exp(-0.5 * ((grid - 500.1) / 0.015) ** 2) * ripple)
    assert mz == pytest.approx([500.1], abs=5e-4)


def test_scans_and_peaks_may_be_in_any_order(extract):
    spectra = spectra_of(envelope(600.3, 2, [1, 0.65]))
    backwards = [Spectrum(s.time, s.mz[::-1], s.intensity[::-1]) for s in reversed(spectra)]
    pd.testing.assert_frame_equal(
        *(extract(run).drop(columns="apex_scan") for run in (spectra, backwards))
    )


def test_the_tolerance_follows_a_less_precise_instrument(extract):
    spectra = [
        replace(spectrum, mz=spectrum.mz * (1 + 7e-6 * (-1) ** scan))
        for scan, spectrum in enumerate(spectra_of({500.25: elution()}))
    ]
    assert extract(spectra)["peaks"].tolist() == [23]
    assert extract(spectra, ppm=10)["peaks"].max() < 13


def test_only_the_precise_full_scans_count_and_faims_voltages_stay_apart():
    def scans(wobble=0.0, **about):
        return survey_scans([np.array([500 + wobble * (n % 2)]) for n in range(9)], **about)

    run = [scans(0.1, analyser="ITMS"), scans(analyser="FTMS", partial=True)]
    run += [scans(0.001, analyser="FTMS", voltage=voltage) for voltage in (-40.0, -60.0)]
    series = gather_peaks(map(pick_peaks, run), Path("run"))
    assert {voltage: peaks.mz.max() for voltage, peaks in series.items()} == {
        -40: 500.001,
        -60: 500.001,
    }


def test_ion_mobility_frames_are_refused(extract):
    with pytest.raises(DataError, match="ion mobility"):
        extract([replace(spectrum, time=1.0) for spectrum in spectra_of({500.0: elution()})])


def test_scans_of_several_mobilities_are_refused_but_one_mobility_is_read(tmp_path):
    path = write_run(tmp_path / "run.mzML", spectra_of({500.0: elution()}))
    text = path.read_text().replace("<scan>", f"<scan>{term(1002815, '', 1.25)}")
    path.write_text(text)
    assert len(extract_xics(path)) == 1
    path.write_text(text.replace('"1.25"', '"1.24"', 1))
    with pytest.raises(DataError, match=r"ion mobility \(a scan for each mobility\)"):
        extract_xics(path)


def test_unmarked_frames_are_summed_with_a_warning(extract, caplog):
    spectra = spectra_of({500.0: elution()})
    xics = extract([Spectrum(s.time, s.mz.repeat(3), s.intensity.repeat(3)) for s in spectra])
    assert xics["area"].tolist() == [pytest.approx(3 * GAUSSIAN_AREA, rel=1e-3)]
    assert "as in ion mobility frames" in caplog.text


def test_each_faims_voltage_has_its_own_trace_and_whole_area(tmp_path):
    sizes = elution() * np.resize([1, 0.1], SCANS)
    first, *scans = "".join(mzml(spectra_of({500.0: sizes}))).split("<scan>")
    voltages = (f"<scan>{term(1001581, '', -45 - 20 * (n % 2))}" for n in range(SCANS))
    (tmp_path / "run").write_text(first + "".join(map(str.__add__, voltages, scans)))
    areas = extract_xics(tmp_path / "run").set_index("faims_voltage")["area"] / GAUSSIAN_AREA
    assert areas.sort_index().tolist() == pytest.approx([0.1, 1], rel=2e-3)


def test_one_scan_gives_no_xics_and_a_warning(extract, caplog):
    assert extract(spectra_of({500.0: elution()})[30:31], min_peaks=1, min_neighbours=1).empty
    assert "run.mzML: no ion lasts" in caplog.text
