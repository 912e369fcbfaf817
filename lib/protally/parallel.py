"""Per-file work on several cores, with results and messages in the order of the files."""

import logging
import os
import signal
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from functools import partial
from typing import TypeVar

from protally import logs
from protally.errors import DataError

Item = TypeVar("Item")
Result = TypeVar("Result")


def available_cores() -> int:
    """Return Galaxy's allowance if there is one, else the cores that this process may use."""
    if (slots := os.environ.get("GALAXY_SLOTS", "")).isdecimal():
        return max(int(slots), 1)
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@dataclass(frozen=True)
class Workers:
    """How many processes to use, and whom to tell `(done, total)` as they finish."""

    processes: int = 1
    progress: Callable[[int, int], None] | None = None

    def map(self, work: Callable[[Item], Result], items: Sequence[Item]) -> Iterator[Result]:
        """Yield `work(item)` in order. Only a few results wait in memory at any time."""
        processes = min(self.processes, len(items))
        results = _in_processes(work, items, processes) if processes > 1 else map(work, items)
        for done, result in enumerate(results, start=1):
            if self.progress:
                self.progress(done, len(items))
            yield result


ONE_WORKER = Workers()


def _in_processes(
    work: Callable[[Item], Result], items: Sequence[Item], processes: int
) -> Iterator[Result]:
    pending: deque[Future[tuple[Result, list[logging.LogRecord]]]] = deque()
    start = partial(_start_worker, logs.LOGGER.getEffectiveLevel())
    pool = ProcessPoolExecutor(processes, initializer=start)
    try:
        for item in items:
            pending.append(pool.submit(_work_and_record, work, item))
            if len(pending) > 2 * processes:
                yield _replay(*pending.popleft().result())
        while pending:
            yield _replay(*pending.popleft().result())
    except BrokenProcessPool as error:
        cause = "a worker process was killed, perhaps for lack of memory"
        raise DataError(cause, "try fewer --threads, or more memory") from error
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker(level: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent answers Ctrl-C for everyone.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    logs.LOGGER.handlers.clear()
    logs.LOGGER.propagate = False
    logs.LOGGER.setLevel(level)


def _work_and_record(
    work: Callable[[Item], Result], item: Item
) -> tuple[Result, list[logging.LogRecord]]:
    with logs.recorded(logging.DEBUG) as records:
        return work(item), records


def _replay(result: Result, records: list[logging.LogRecord]) -> Result:
    for record in records:
        logs.LOGGER.handle(record)
    return result
