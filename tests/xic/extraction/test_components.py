"""The sweep against the paper's own way: range queries on a kd-tree."""

from pathlib import Path
from unittest.mock import patch

import numpy as np
import pandas as pd
from hypothesis import given
from hypothesis import strategies as st
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from protally.formats.spectra.catalogue import map_scans
from protally.xic.extraction.components import NOISE, find_components
from protally.xic.extraction.peaks import gather_peaks, pick_peaks
from xic_samples import survey_scans


def by_kd_tree(peaks, ppm, scans, min_neighbours):
    scan = np.empty(len(peaks.mz))
    for number in range(len(peaks.times)):
        scan[peaks.of_scan(number)] = number
    points = np.column_stack([np.log(peaks.mz) / np.log1p(ppm / 1e6), scan / (scans + 0.5)])
    signal = KDTree(points).query_ball_point(points, 1, p=np.inf, return_length=True)
    signal = signal >= min_neighbours
    a, b = KDTree(points[signal]).query_pairs(1, p=np.inf, output_type="ndarray").T
    graph = coo_array((np.ones(len(a)), (a, b)), shape=(signal.sum(),) * 2)
    components = np.full(len(points), NOISE)
    components[signal] = pd.factorize(connected_components(graph, directed=False)[1])[0]
    return components


@given(
    st.integers(0, 999), st.sampled_from([5.0, 10.0, 30.0]), st.integers(1, 4), st.integers(1, 5)
)
def test_random_peaks_in_scans_out_of_order(seed, ppm, scans, min_neighbours):
    rng = np.random.default_rng(seed)
    spectra = [rng.uniform(500, 500.5, rng.integers(0, 20)) for _ in range(25)]
    run = survey_scans(spectra, time=rng.random(len(spectra)))
    (peaks,) = gather_peaks([pick_peaks(run)], Path("run")).values()
    box = (peaks, ppm, scans, min_neighbours)
    with patch("protally.xic.extraction.components.BLOCK_PEAKS", 1 + seed % 100):
        found = find_components(*box, threads=1 + seed % 2)
    np.testing.assert_array_equal(found, by_kd_tree(*box))


@given(st.integers(0, 999), st.sampled_from([2, 256, 257, 300]))
def test_crowded_boxes(seed, min_neighbours):
    rng = np.random.default_rng(seed)
    sizes = rng.choice([0, 2, 150], 6)
    run = survey_scans([rng.uniform(500, 500.01, size) for size in sizes])
    (peaks,) = gather_peaks([pick_peaks(run)], Path("run")).values()
    box = (peaks, 10.0, 2, min_neighbours)
    np.testing.assert_array_equal(find_components(*box), by_kd_tree(*box))


def test_a_real_run(reference):
    path = reference / "lcms/encodings/really_small.mzml"
    (peaks,) = gather_peaks(map_scans(pick_peaks, path), path).values()
    components = find_components(peaks, 10.0, 3, 3)
    assert components.max() > 500
    np.testing.assert_array_equal(components, by_kd_tree(peaks, 10.0, 3, 3))
