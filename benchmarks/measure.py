"""Timing a command and its worker processes, and the rows that a benchmark reports."""

import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import psutil

PROTALLY = str(Path(sys.executable).with_name("protally"))
SAMPLE_SECONDS = 0.02


@dataclass(frozen=True)
class Bench:
    """A folder for generated data, and the peers that the person running this has."""

    folder: Path
    abacus_jar: Path | None = None
    biosaur2: Path | None = None


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


@dataclass(frozen=True)
class Row:
    """One line of the table. `peers` holds what the same job cost other programs in this run."""

    task: str
    cost: Cost | None = None
    peers: dict[str, Cost] = field(default_factory=dict)
    result: str = ""


def measure(*command: str | Path, cwd: Path | None = None) -> Cost:
    """Run a command, and return its wall time and the peak memory of all its processes."""
    with tempfile.TemporaryFile() as log:
        start, peak = time.perf_counter(), 0
        process = psutil.Popen([str(word) for word in command], cwd=cwd, stdout=log, stderr=log)
        while process.poll() is None:
            peak = max(peak, _memory(process))
            time.sleep(SAMPLE_SECONDS)
        seconds = time.perf_counter() - start
        if process.returncode:
            log.seek(0)
            sys.stderr.buffer.write(log.read()[-4000:])
            raise subprocess.CalledProcessError(process.returncode, command)
    return Cost(seconds, peak / 1e6)


def _memory(parent: psutil.Process) -> int:
    """Sum proportional set sizes, which count the pages that forked workers share once."""
    total = 0
    with suppress(psutil.Error):
        for process in [parent, *parent.children(recursive=True)]:
            memory = process.memory_full_info()
            total += getattr(memory, "pss", memory.rss)
    return total
