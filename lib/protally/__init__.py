"""Protein quantification from mass spectrometry. `protally.api` lists what this package gives."""

from functools import cache
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from protally.api import *  # noqa: F403
else:

    def __getattr__(name: str) -> object:
        """Load each public name at its first use, since loading all of them takes a second."""
        if name == "__all__":
            return __dir__()
        if name not in _homes():
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(_homes()[name]), name)

    def __dir__() -> list[str]:
        return list(_homes())

    @cache
    def _homes() -> dict[str, str]:
        """Return the module from which `protally.api` imports each name."""
        import ast

        source = ast.parse(Path(__file__).with_name("api.py").read_bytes())
        imports = (node for node in source.body if isinstance(node, ast.ImportFrom))
        return dict(sorted((name.name, node.module) for node in imports for name in node.names))
