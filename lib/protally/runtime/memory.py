"""Handing freed memory back to the system, between steps that each need a lot."""

import ctypes
import sys

import pyarrow as pa


def release_memory() -> None:
    """Arrow and glibc each keep what they have freed, and cannot use what the other keeps."""
    pa.default_memory_pool().release_unused()
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)
