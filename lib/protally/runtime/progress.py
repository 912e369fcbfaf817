"""Telling whoever watches how far a slow step has come. The library itself shows nothing."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

Item = TypeVar("Item")
Watcher = Callable[[Iterable[Any], str], Iterable[Any]]

_WATCHER: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


def counted(items: Iterable[Item], step: str) -> Iterable[Item]:
    """Return the items, which pass through the watcher if there is one."""
    watcher = _WATCHER.get()
    return watcher(items, step) if watcher else items


@contextmanager
def watched(watcher: Watcher | None) -> Iterator[None]:
    """Let `watcher(items, step)` pass on the items of every step inside the block."""
    token = _WATCHER.set(watcher)
    try:
        yield
    finally:
        _WATCHER.reset(token)
