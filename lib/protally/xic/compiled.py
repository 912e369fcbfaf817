"""Hot loops, which numba compiles once there is enough work to repay it.

Compiling takes seconds, and a Galaxy job starts with no cache. So Python itself runs a kernel on
small input. Both ways must give the same bits, and they differ in one rule: a Python float times a
`float32` is a `float32` in numpy, and a `float64` in numba. Write such a float as `double(...)`.
"""

from collections.abc import Callable
from functools import cache, wraps
from threading import Lock
from typing import Any, ParamSpec, TypeVar, cast

import numpy as np

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

# Python takes about as long over this many items as numba takes to compile a kernel.
ITEMS_WORTH_COMPILING = 50_000

_LOADING = Lock()  # Two threads must not compile one kernel twice.

double = np.float64
unsigned = np.uintp  # Such an index spares a kernel the test for counting from the end.


def compiled(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Make a kernel of scalar loops. The length of its first argument measures its work."""
    items = 0

    @wraps(function)
    def kernel(*arguments: Any) -> Any:
        nonlocal items
        items += len(arguments[0])
        if items >= ITEMS_WORTH_COMPILING:
            with _LOADING:
                native = _machine_code(function)
            return native(*arguments)
        with np.errstate(all="ignore"):
            typed = (double(given) if isinstance(given, float) else given for given in arguments)
            return cast(Callable[..., Result], function)(*typed)

    return cast(Callable[Arguments, Result], kernel)


@cache
def _machine_code(function: Callable[..., Any]) -> Any:
    """Compile, and keep the result if there is a place to write it."""
    import numba

    options = {"error_model": "numpy", "no_cfunc_wrapper": True, "nogil": True}
    try:
        return numba.njit(cache=True, **options)(function)
    except RuntimeError:  # The tool's folder and the home are both read-only.
        return numba.njit(**options)(function)
