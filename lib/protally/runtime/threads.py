"""Work on several threads, for large steps that spend their time in numpy, Arrow or a kernel."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

MOST_THREADS = 4  # Each holds its own working memory, and the steps between them stay serial.
READER_THREADS: ContextVar[int] = ContextVar("reader_threads", default=1)


@contextmanager
def reader_threads(threads: int) -> Iterator[None]:
    """Inside the block, let the reader of a search engine's table use this many threads."""
    token = READER_THREADS.set(threads)
    try:
        yield
    finally:
        READER_THREADS.reset(token)


def in_parts(work: Callable[[slice], Result], count: int, threads: int) -> list[Result]:
    """Share `count` rows among the threads, and return what `work` makes of each share."""
    parts = min(threads, MOST_THREADS)
    bounds = [count * part // parts for part in range(parts + 1)]
    return list(in_threads(work, map(slice, bounds, bounds[1:]), threads))


def in_threads(
    work: Callable[[Item], Result], items: Iterable[Item], threads: int, ahead: int = 0
) -> Iterator[Result]:
    """Yield `work(item)` in order. Unlike `Executor.map`, it works only a few items `ahead`."""
    if (threads := min(threads, MOST_THREADS)) < 2:
        yield from map(work, items)
        return
    waiting: deque[Future[Result]] = deque()
    with ThreadPoolExecutor(threads) as pool:
        for item in items:
            waiting.append(pool.submit(work, item))
            if len(waiting) > max(threads, ahead):
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
