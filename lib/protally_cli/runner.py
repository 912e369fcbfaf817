"""Running one tool: its arguments, its messages, its outputs and the one error handler."""

import argparse
import atexit
import gc
import logging
import os
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from protally.errors import DataError, ProtallyError, UsageError
from protally.files.inputs import exists
from protally.runtime import logs
from protally.runtime.encoding import text_encoding
from protally.runtime.memory import reuse_memory
from protally.runtime.outputs import Outputs
from protally.runtime.result_folder import ResultFolder
from protally_cli.galaxy import GalaxyJob
from protally_cli.options import InputPath, OutputFolder, Parser
from protally_cli.piped import is_piped, stored
from protally_cli.progress import is_watched, steps_shown

Run = Callable[[argparse.Namespace, Outputs], None]

DATA_FAILURE, USAGE_FAILURE = 1, 2
INTERRUPTED, CLOSED_PIPE = 130, 141
_CLEAR_LINE = "\x1b[G\x1b[K"  # A progress bar may be on it.


def run_tool(parser: Parser, run: Run, arguments: Sequence[str] | None = None) -> int:
    """Run a tool and return its exit status. A failure is one line on standard error."""
    # Our matrix products are small. More threads only fight over the cores, many times slower.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    reuse_memory()
    debug = False
    shown: dict[str, str] = {}
    job = GalaxyJob.of(parser.prog)
    worded = job.worded if job else str
    try:
        args = parser.parse_args(arguments)
        debug = args.debug
        with (
            logs.wording(worded),
            _messages(parser.prog, args.quiet),
            logs.recorded(logging.INFO) as said,
            text_encoding(args.encoding),
            steps_shown(args.quiet),
            logs.collecting_warnings(),
            _terminable(),
            _few_collections(),
            ExitStack() as copies,
            Outputs(_open_inputs(args, copies, shown), _result_folder(parser, args)) as outputs,
        ):
            run(args, outputs)
        if job:
            job.describe_outputs(said)
    except BrokenPipeError:
        return CLOSED_PIPE
    except (Exception, KeyboardInterrupt) as error:
        if debug:
            raise
        problem, status = _explain(error)
        problem.file = shown.get(str(problem.file), problem.file)
        print(f"{parser.prog}: error: {worded(str(problem))}", file=sys.stderr)
        return status
    finally:
        _settle_standard_output()
    return 0


def _explain(error: BaseException) -> tuple[ProtallyError, int]:
    match error:
        case UsageError():
            return error, USAGE_FAILURE
        case ProtallyError():
            return error, DATA_FAILURE
        case KeyboardInterrupt():
            return DataError("interrupted", "nothing was written"), INTERRUPTED
        case MemoryError():
            return DataError("out of memory", "try fewer --threads, or more memory"), DATA_FAILURE
        case OSError():
            remedy = "check the path, its permissions and the free space"
            return DataError(error.strerror or str(error), remedy, error.filename), DATA_FAILURE
    cause = f"unexpected {type(error).__name__} ({error})"
    return DataError(cause, "please report it, with the output of --debug"), DATA_FAILURE


def _result_folder(parser: Parser, args: argparse.Namespace) -> ResultFolder | None:
    output = getattr(args, "output", None)
    return ResultFolder(output, parser.prog) if isinstance(output, OutputFolder) else None


def _open_inputs(args: argparse.Namespace, copies: ExitStack, shown: dict[str, str]) -> list[Path]:
    """Check the inputs, swap pipes for copies, and note in `shown` what errors call each."""
    inputs: list[Path] = []

    def opened(value: object) -> object:
        if isinstance(value, list):
            return [opened(item) for item in value]
        if not isinstance(value, InputPath):
            return value
        path = copies.enter_context(stored(value)) if is_piped(value) else value
        if not exists(path):
            raise DataError("no such file or folder", "check the path", path)
        shown[str(path)] = "standard input" if str(value) == "-" else str(value)
        inputs.append(path)
        return path

    vars(args).update({name: opened(value) for name, value in vars(args).items()})
    return inputs


def _settle_standard_output() -> None:
    """Drop what cannot be written, or Python would complain of it again as it exits."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


class _OneLine(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        record.label = "warning: " if record.levelno >= logging.WARNING else ""
        return logs.worded(" ".join(super().format(record).splitlines()))


class _Once(logging.Filter):
    """Several steps of a chain may meet the same thing."""

    def __init__(self) -> None:
        super().__init__()
        self._said: set[str] = set()

    def filter(self, record: logging.LogRecord) -> bool:
        known = len(self._said)
        self._said.add(record.getMessage())
        return len(self._said) > known or record.levelno < logging.WARNING


@contextmanager
def _messages(program: str, quiet: bool) -> Iterator[None]:
    handler = logging.StreamHandler(sys.stderr)
    clear = _CLEAR_LINE if is_watched(quiet) else ""
    handler.setFormatter(_OneLine(f"{clear}{program}: %(label)s%(message)s"))
    handler.addFilter(_Once())
    level = logs.LOGGER.level
    logs.LOGGER.setLevel(logging.WARNING if quiet else logging.INFO)
    logs.LOGGER.addHandler(handler)
    try:
        yield
    finally:
        logs.LOGGER.removeHandler(handler)
        logs.LOGGER.setLevel(level)


@contextmanager
def _terminable() -> Iterator[None]:
    """Treat a scheduler's SIGTERM and a closed terminal like Ctrl-C, so that drafts go."""
    ending = [number for number in signal.Signals if number.name in ("SIGTERM", "SIGHUP")]
    taken = [number for number in ending if signal.getsignal(number) == signal.SIG_DFL]
    for number in taken:
        signal.signal(number, signal.default_int_handler)
    try:
        yield
    finally:
        for number in taken:
            signal.signal(number, signal.SIG_DFL)


@contextmanager
def _few_collections() -> Iterator[None]:
    """Inference makes millions of sets and no cycles, so looking for cycles only costs time."""
    thresholds = gc.get_threshold()
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)  # A last look at pandas's objects would take a tenth of a second.
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
