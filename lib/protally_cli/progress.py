"""Workers for a tool, with a progress bar when someone is watching."""

import argparse
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from protally.runtime.parallel import Workers, available_cores


def cores_for(args: argparse.Namespace) -> int:
    return args.threads or available_cores()


@contextmanager
def workers_for(args: argparse.Namespace) -> Iterator[Workers]:
    """Give the workers that `--threads` asks for."""
    processes = cores_for(args)
    if args.quiet or not sys.stderr.isatty():
        yield Workers(processes)
        return

    from tqdm import tqdm

    tqdm.monitor_interval = 0  # Its monitor is a thread, which is unsafe to fork.
    with tqdm(unit="file", leave=False) as bar:

        def show(done: int, total: int) -> None:
            bar.total, bar.n = total, done
            bar.refresh()
            if done == total:
                bar.clear()

        yield Workers(processes, show)
