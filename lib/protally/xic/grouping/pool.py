"""All runs' XICs in one set of columns, which is most of the memory that grouping needs."""

import ctypes
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray

Columns = dict[str, NDArray[Any]]

_KEPT = dict.fromkeys(("mz", "apex", "area", "signal_to_noise"), "float64")
_KEPT |= {"xic": "int32", "form": "int32", "charge": "int8", "faims_voltage": "float32"}


class Pool:
    """Grows each column in place. Hundreds of small arrays would not be given back when freed."""

    def __init__(self) -> None:
        self._buffers = {column: bytearray() for column in _KEPT}
        self._rows: dict[str, slice] = {}
        self._size = 0

    def add(self, run: str, xics: pd.DataFrame) -> None:
        for column, dtype in _KEPT.items():
            self._buffers[column] += xics[column].to_numpy(dtype).tobytes()
        self._rows[run] = slice(self._size, self._size + len(xics))
        self._size += len(xics)

    def drain(self, runs: Sequence[str]) -> Columns:
        """Hand over the XICs in this order of runs. Their column `run` is a place in it."""
        _give_back_memory()
        rows = [self._rows[run] for run in runs]
        numbers = np.arange(len(runs), dtype=np.min_scalar_type(-len(runs)))
        xics: Columns = {"run": np.repeat(numbers, [part.stop - part.start for part in rows])}
        for column, dtype in _KEPT.items():
            values = np.frombuffer(self._buffers.pop(column), dtype)
            xics[column] = np.concatenate([values[part] for part in rows])
        return xics


def _give_back_memory() -> None:
    """Reading many tables leaves freed scraps, which are too small for the columns to reuse."""
    pa.default_memory_pool().release_unused()
    with suppress(AttributeError, TypeError):  # Only glibc has it.
        ctypes.CDLL(None).malloc_trim(0)


def taken(xics: Columns, rows: NDArray[Any], columns: Iterable[str]) -> Columns:
    return {column: xics[column][rows] for column in columns}


def keep(xics: Columns, rows: NDArray[Any]) -> None:
    """Keep these rows, a column at a time, so that the table is never in memory twice."""
    for column in xics:
        xics[column] = xics[column][rows]


def rows_of_runs(xics: Columns, runs: int) -> list[NDArray[np.int32]]:
    """Return each run's rows, in their order."""
    ends = np.bincount(xics["run"], minlength=runs).cumsum()
    return np.split(np.argsort(xics["run"], kind="stable").astype(np.int32), ends[:-1])
