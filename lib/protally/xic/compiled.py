"""Compiling hot loops with numba. Keep them to scalar loops, which compile in a moment."""

from collections.abc import Callable
from typing import ParamSpec, TypeVar, cast

import numba
import numpy as np

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

unsigned = np.uintp  # Such an index spares a kernel the test for counting from the end.


def compiled(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Compile on first use, and keep the machine code if there is a place to write it."""
    options = {"error_model": "numpy", "no_cfunc_wrapper": True, "nogil": True}
    try:
        kernel = numba.njit(cache=True, **options)(function)
    except RuntimeError:  # The tool's folder and the home are both read-only.
        kernel = numba.njit(**options)(function)
    return cast(Callable[Arguments, Result], kernel)
