"""Inputs that come through a pipe. Readers look at a file's start first, which a pipe forbids."""

import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from tempfile import TemporaryDirectory

from protally_cli.options import InputPath

STANDARD_INPUT = Path("-")


def is_piped(path: Path) -> bool:
    return path == STANDARD_INPUT or path.is_fifo()


@contextmanager
def stored(path: InputPath) -> Iterator[InputPath]:
    """Give a temporary file with what comes through the pipe, as the same kind of argument."""
    with TemporaryDirectory(prefix="protally-") as folder:
        copy = type(path)(folder, "stdin" if path == STANDARD_INPUT else path.name)
        copy.__dict__.update(path.__dict__)
        source = nullcontext(sys.stdin.buffer) if path == STANDARD_INPUT else path.open("rb")
        with source as pipe, copy.open("wb") as file:
            shutil.copyfileobj(pipe, file)
        yield copy
