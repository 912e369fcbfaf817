"""Work on several cores, such as on files, with results and messages in the order of the items.

The standard library's pools do not serve here: they cannot be stopped while they work, they
may hang when a worker is killed while it answers, and their workers outlive a killed parent.
"""

import logging
import os
import shutil
import signal
import tempfile
import traceback
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from multiprocessing import Pipe, Process
from multiprocessing.connection import Connection, wait
from typing import Any, TypeVar, cast

from protally.errors import DataError, ProtallyError
from protally.runtime import logs
from protally.runtime.encoding import NAMED_ENCODING
from protally.runtime.memory import release_memory
from protally.runtime.progress import counted
from protally.runtime.threads import reader_threads

Item = TypeVar("Item")
Result = TypeVar("Result")
_Answer = tuple[Any, Exception | None, list[logging.LogRecord]]


def available_cores() -> int:
    """Return Galaxy's allowance if there is one, else the cores that this process may use."""
    if (slots := os.environ.get("GALAXY_SLOTS", "")).isdecimal():
        return max(int(slots), 1)
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@dataclass(frozen=True)
class Workers:
    """How many `processes` to use."""

    processes: int = 1

    def map(
        self, work: Callable[[Item], Result], items: Sequence[Item], step: str = "files"
    ) -> Iterator[Result]:
        """Yield `work(item)` in order. Only a few results wait in memory at any time."""
        processes = min(self.processes, len(items))
        alone = reader_threads(self.processes)(work)  # Some engines write a study as one file.
        results = _in_processes(work, items, processes) if processes > 1 else map(alone, items)
        for _, result in zip(counted(items, step), results, strict=True):
            yield result


ONE_WORKER = Workers()


def _in_processes(
    work: Callable[[Item], Result], items: Sequence[Item], processes: int
) -> Iterator[Result]:
    busy: dict[Connection, int] = {}
    answers: dict[int, _Answer] = {}
    started = 0
    release_memory()  # Or each worker would copy the freed pages that it comes to use.
    with ExitStack() as stack:
        idle = [stack.enter_context(_worker(work)) for _ in range(processes)]
        for turn in range(len(items)):
            with _noticing_deaths():
                while True:
                    while idle and started < min(len(items), turn + 2 * processes):
                        idle[-1].send(items[started])
                        busy[idle.pop()], started = started, started + 1
                    ready = wait(list(busy), timeout=0 if turn in answers else None)
                    if not ready:
                        break
                    for worker in cast(list[Connection], ready):
                        answers[busy.pop(worker)] = worker.recv()
                        idle.append(worker)
            yield _replay(*answers.pop(turn))


@contextmanager
def _noticing_deaths() -> Iterator[None]:
    try:
        yield
    except (EOFError, OSError) as error:
        cause = "a worker process was killed, perhaps for lack of memory"
        raise DataError(cause, "try fewer --threads, or more memory") from error


@contextmanager
def _worker(work: Callable[[Any], object]) -> Iterator[Connection]:
    """Give the line to a process that answers each item sent to it."""
    ours, theirs = Pipe()
    level = logs.LOGGER.getEffectiveLevel()
    # A worker ends by being killed, so its temporary files are ours to remove.
    with ours, ExitStack() as cleanup:
        scratch = tempfile.mkdtemp(prefix="protally-")
        cleanup.callback(shutil.rmtree, scratch, ignore_errors=True)
        settings = level, NAMED_ENCODING.get(), scratch
        process = Process(target=_serve, args=(work, theirs, ours, *settings), daemon=True)
        with theirs:
            process.start()
        try:
            yield ours
        finally:
            process.kill()
            process.join()


def _serve(
    work: Callable[[Any], object],
    parent: Connection,
    parents_end: Connection,
    level: int,
    encoding: str | None,
    scratch: str,
) -> None:
    parents_end.close()  # With it open, the line would outlast the parent.
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent answers Ctrl-C for everyone.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    logs.LOGGER.handlers.clear()
    logs.LOGGER.propagate = False
    logs.LOGGER.setLevel(level)
    NAMED_ENCODING.set(encoding)
    tempfile.tempdir = scratch
    with suppress(EOFError, OSError, MemoryError, KeyboardInterrupt):
        while True:
            parent.send(_answer(work, parent.recv()))


def _answer(work: Callable[[Any], object], item: object) -> _Answer:
    with logs.recorded(logging.DEBUG) as records:
        try:
            return work(item), None, records
        except Exception as error:
            expected = isinstance(error, ProtallyError | OSError | MemoryError)
            failure = error if expected else RuntimeError(repr(error))  # It may not pickle.
            failure.add_note(traceback.format_exc())
            return None, failure, records


def _replay(result: Result, failure: Exception | None, records: list[logging.LogRecord]) -> Result:
    for record in records:
        logs.LOGGER.handle(record)
    if failure:
        raise failure
    return result
