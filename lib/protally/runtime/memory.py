"""When the C library hands freed memory back to the system. Only glibc can be told."""

import ctypes
import os
import sys

_TRIM_THRESHOLD, _MMAP_THRESHOLD = -1, -3


def reuse_memory() -> None:
    """Keep small arrays' memory for the next ones, which saves a fifth of the time on XML."""
    os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")  # So that numpy can reuse Arrow's.
    _tell_glibc("mallopt", _TRIM_THRESHOLD, 32 << 20)
    _tell_glibc("mallopt", _MMAP_THRESHOLD, 8 << 20)


def release_memory() -> None:
    """Arrow and glibc each keep what they have freed, and cannot use what the other keeps."""
    import pyarrow as pa  # `--help` must not wait for it.

    pa.default_memory_pool().release_unused()
    _tell_glibc("malloc_trim", 0)


def _tell_glibc(function: str, *arguments: int) -> None:
    if sys.platform == "linux" and (known := getattr(ctypes.CDLL(None), function, None)):
        known(*arguments)
