"""What each dependency that is there for speed gains over doing without it, in CPU time."""

import base64
import random
import time
import zlib
from collections.abc import Callable, Iterator
from pathlib import Path
from unittest.mock import patch

import numpy as np
import pandas as pd
import pybase64
from isal import isal_zlib

from benchmarks.measure import Bench, Row
from protally.xic import compiled
from protally.xic.extraction.extract import extract_xics

Work = Callable[[], object]
RUN = Path(__file__).parent.parent / "test-data/lcms/mix1_1.mzML"


def rows(bench: Bench) -> Iterator[Row]:
    generator = np.random.default_rng(1)
    arrays = [np.sort(generator.uniform(300, 1800, 3000)).astype("f4").astype("f8")] * 1000
    zipped = [zlib.compress(array.tobytes()) for array in arrays]
    encoded = [base64.b64encode(data) for data in zipped]
    yield _gain(
        "pybase64 against base64, 3 million m/z values",
        lambda: list(map(pybase64.b64decode, encoded)),
        lambda: list(map(base64.b64decode, encoded)),
    )
    yield _gain(
        "isal against zlib, the same",
        lambda: list(map(isal_zlib.decompress, zipped)),
        lambda: list(map(zlib.decompress, zipped)),
    )

    residues = "".join(random.Random(1).choices("ACDEFGHKLMNPQRSTVWY", k=500_000))
    peptides = [residues[start : start + 12] for start in range(0, len(residues), 250)]
    arrow, plain = (pd.Series(peptides * 200, dtype=f"string[{s}]") for s in ("pyarrow", "python"))
    yield _gain(
        "pyarrow against Python's strings, counting 400,000 peptides with I as L",
        lambda: arrow.str.replace("L", "I").value_counts(),
        lambda: plain.str.replace("L", "I").value_counts(),
    )
    yield _gain(
        "numba against Python, extracting a small run once compiled",
        lambda: _extract(compile_from=0),
        lambda: _extract(compile_from=2**62),
    )


def _gain(task: str, with_it: Work, without: Work) -> Row:
    return Row(task, result=f"{_seconds(without) / _seconds(with_it):.1f}x as fast")


def _seconds(work: Work) -> float:
    """The best of three leaves out compiling and imports."""
    times = []
    for _ in range(3):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def _extract(compile_from: int) -> pd.DataFrame:
    with patch.object(compiled, "ITEMS_WORTH_COMPILING", compile_from):
        return extract_xics(RUN)
