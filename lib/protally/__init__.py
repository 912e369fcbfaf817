"""Protein quantification from mass spectrometry. `protally.api` lists what this package gives."""

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from protally.api import *  # noqa: F403
else:

    def __getattr__(name: str) -> object:
        """Load the public names at first use, so that a tool imports only what it needs."""
        wanted = name == "__all__" or not (name[0] == "_" or find_spec(f"{__name__}.{name}"))
        if wanted and name in (*(api := import_module("protally.api")).__all__, "__all__"):
            return getattr(api, name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __getattr__("__all__")
