"""Running one tool: its arguments, its messages, its outputs and the one error handler."""

import argparse
import logging
import os
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from protally import logs
from protally.errors import DataError, ProtallyError, UsageError
from protally.outputs import Outputs
from protally_cli.options import InputPath, Parser

Run = Callable[[argparse.Namespace, Outputs], None]

DATA_FAILURE, USAGE_FAILURE = 1, 2
INTERRUPTED, CLOSED_PIPE = 130, 141


def run_tool(parser: Parser, run: Run, arguments: Sequence[str] | None = None) -> int:
    """Run a tool and return its exit status. A failure is one line on standard error."""
    debug = False
    try:
        args = parser.parse_args(arguments)
        debug = args.debug
        with _messages(parser.prog, args.quiet), _terminable(), Outputs(_inputs(args)) as outputs:
            run(args, outputs)
    except BrokenPipeError:
        # Python flushes standard output at exit, which would complain again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return CLOSED_PIPE
    except (Exception, KeyboardInterrupt) as error:
        if debug:
            raise
        message, status = _explain(error)
        print(f"{parser.prog}: error: {message}", file=sys.stderr)
        return status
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


def _inputs(args: argparse.Namespace) -> list[Path]:
    values = [v if isinstance(v, list) else [v] for v in vars(args).values()]
    inputs: list[Path] = [path for value in values for path in value if isinstance(path, InputPath)]
    for path in inputs:
        if not path.exists():
            raise DataError("no such file or folder", "check the path", path)
    return inputs


class _OneLine(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        record.label = "warning: " if record.levelno >= logging.WARNING else ""
        return " ".join(super().format(record).splitlines())


@contextmanager
def _messages(program: str, quiet: bool) -> Iterator[None]:
    handler = logging.StreamHandler(sys.stderr)
    handler.setFormatter(_OneLine(f"{program}: %(label)s%(message)s"))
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
    """Treat a scheduler's SIGTERM like Ctrl-C, so that drafts are cleared away."""
    previous = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, previous)
