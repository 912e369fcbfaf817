"""Kernels give the same bits whether Python runs them or numba compiles them."""

import subprocess
import sys

import pandas as pd

from protally.xic import compiled
from protally.xic.extraction.extract import extract_xics
from protally.xic.grouping.group import group_xics


def test_both_ways_give_the_same_tables(test_data, monkeypatch):
    results = []
    for items in (10**12, 0):
        monkeypatch.setattr(compiled, "ITEMS_WORTH_COMPILING", items)
        xics = [extract_xics(path) for path in sorted(test_data.glob("lcms/*.mzML"))]
        results.append([*xics, group_xics(xics).table])
    for interpreted, native in zip(*results, strict=True):
        assert len(native) > 100
        pd.testing.assert_frame_equal(interpreted, native, check_exact=True)


def test_a_small_run_does_not_load_numba(test_data):
    code = "import sys; from protally.xic.extraction.extract import extract_xics as extract; "
    code += "print(len(extract(sys.argv[1])) > 100, 'numba' in sys.modules)"
    command = [sys.executable, "-c", code, test_data / "lcms/mix1_1.mzML"]
    assert subprocess.check_output(command, text=True).split() == ["True", "False"]
