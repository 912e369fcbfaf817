"""Catching the library's log messages, for reports and for worker processes."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import PurePath

LOGGER = logging.getLogger("protally")

_COLLECTED: ContextVar[list[logging.LogRecord] | None] = ContextVar("warnings", default=None)
_WORDING: ContextVar[Callable[[str], str]] = ContextVar("wording", default=str)


class _Recorder(logging.Handler):
    def __init__(self, level: int) -> None:
        super().__init__(level)
        self.records: list[logging.LogRecord] = []

    def emit(self, record: logging.LogRecord) -> None:
        if record.args and isinstance(record.args, tuple):
            # Warnings go into results, which users send on. Their folders are private.
            names = (arg.name if isinstance(arg, PurePath) else arg for arg in record.args)
            record.without_folders = record.msg % tuple(names)
        record.msg, record.args = record.getMessage(), None  # Arguments may not pickle.
        self.records.append(record)


@contextmanager
def recorded(level: int = logging.WARNING) -> Iterator[list[logging.LogRecord]]:
    """Give a list that fills with what the library logs inside the block."""
    recorder = _Recorder(level)
    LOGGER.addHandler(recorder)
    try:
        yield recorder.records
    finally:
        LOGGER.removeHandler(recorder)


@contextmanager
def collecting_warnings() -> Iterator[None]:
    """Keep the block's warnings for `warnings_so_far`. An inner block adds to the outer one."""
    if _COLLECTED.get() is not None:
        yield
        return
    with recorded() as records:
        token = _COLLECTED.set(records)
        try:
            yield
        finally:
            _COLLECTED.reset(token)


def warnings_so_far() -> list[str]:
    """Return the warnings of the enclosing `collecting_warnings`, with files by name alone."""
    records = _COLLECTED.get() or ()
    return [worded(getattr(record, "without_folders", record.getMessage())) for record in records]


@contextmanager
def wording(reword: Callable[[str], str]) -> Iterator[None]:
    """Let a front end put the messages that go into results in its own terms."""
    token = _WORDING.set(reword)
    try:
        yield
    finally:
        _WORDING.reset(token)


def worded(message: str) -> str:
    return _WORDING.get()(message)


@contextmanager
def silenced() -> Iterator[None]:
    """Drop the messages of work that is done for a second time."""
    level = LOGGER.level
    LOGGER.setLevel(logging.ERROR)
    try:
        yield
    finally:
        LOGGER.setLevel(level)
