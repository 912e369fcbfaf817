"""Catching the library's log messages, for reports and for worker processes."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

LOGGER = logging.getLogger("protally")


class _Recorder(logging.Handler):
    def __init__(self, level: int) -> None:
        super().__init__(level)
        self.records: list[logging.LogRecord] = []

    def emit(self, record: logging.LogRecord) -> None:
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
def silenced() -> Iterator[None]:
    """Drop the messages of work that is done for a second time."""
    level = LOGGER.level
    LOGGER.setLevel(logging.ERROR)
    try:
        yield
    finally:
        LOGGER.setLevel(level)
