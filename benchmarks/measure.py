"""Timing a command and its worker processes, and the rows that a benchmark reports."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from statistics import median

import psutil

from protally_cli.runner import DATA_FAILURE

PROTALLY = str(Path(sys.executable).with_name("protally"))
SAMPLE_SECONDS = 0.2  # Reading the memory maps more often would slow the command down.


@dataclass(frozen=True)
class Bench:
    """A folder for generated data, and the peers that the person running this has."""

    folder: Path
    abacus_jar: Path | None = None
    biosaur2: Path | None = None
    picked_group_fdr: Path | None = None
    lfq_python: Path | None = None
    rscript: Path | None = None
    ramus: Path | None = None
    isobaric_analyzer: Path | None = None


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


def measure(*command: str | Path, cwd: Path | None = None, refusal: Path | None = None) -> Cost:
    """Run a command, and return its wall time and the peak memory of all its processes.

    With `refusal`, the command must refuse its input, and what it says goes into that file.
    """
    with refusal.open("w+b") if refusal else tempfile.TemporaryFile() as log:
        start, peak = time.perf_counter(), 0
        process = subprocess.Popen([str(word) for word in command], cwd=cwd, stdout=log, stderr=log)
        with ThreadPoolExecutor() as pool:
            ended = pool.submit(lambda: (process.wait(), time.perf_counter()))
            while wait([ended], SAMPLE_SECONDS).not_done:
                peak = max(peak, _memory(process.pid))
        status, end = ended.result()
        if status != (DATA_FAILURE if refusal else 0):
            log.seek(0)
            sys.stderr.buffer.write(log.read()[-4000:])
            raise subprocess.CalledProcessError(status, command)
    return Cost(end - start, peak / 1e6)


def median_of_five(*command: str | Path, cwd: Path | None = None) -> Cost:
    """Measure a command that is too quick for one run to say much."""
    return typical([measure(*command, cwd=cwd) for _ in range(5)])


def typical(costs: Sequence[Cost]) -> Cost:
    """Return the median time, and the highest memory seen."""
    return Cost(median(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))


def growth(usual: Cost, tenfold: Mapping[str, Cost]) -> str:
    """Say by what factors time and memory grow with ten times as much along each axis."""
    return "; ".join(
        f"10x {axis}: {cost.seconds / usual.seconds:.1f}x time, "
        f"{cost.megabytes / usual.megabytes:.1f}x memory"
        for axis, cost in tenfold.items()
    )


def _memory(pid: int) -> int:
    """Sum proportional set sizes, which count the pages that forked workers share once."""
    total = 0
    with suppress(psutil.Error):
        parent = psutil.Process(pid)
        for process in [parent, *parent.children(recursive=True)]:
            memory = process.memory_full_info()
            total += getattr(memory, "pss", memory.rss)
    return total
