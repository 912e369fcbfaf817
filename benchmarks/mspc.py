"""How long `protally mspc` takes on a million PSMs, and on a tenth of that."""

from collections.abc import Iterator

from benchmarks.measure import PROTALLY, Bench, Cost, Row, growth, measure, typical
from simulation.morpheus import write_search

RUNS, PSMS = 20, 50_000


def rows(bench: Bench) -> Iterator[Row]:
    small, large = _cost(bench, PSMS // 10), _cost(bench, PSMS)
    task = f"mspc, {RUNS * PSMS:,} PSMs in {RUNS} runs and 2 folders"
    yield Row(task, large, result=growth(small, {"spectra": large}))


def _cost(bench: Bench, psms: int) -> Cost:
    search, output = bench.folder / f"morpheus-{psms}", bench.folder / "mspc"
    if not search.exists():
        write_search(search, seed=1, runs=RUNS, psms=psms, genes=8_000)
    return typical([measure(PROTALLY, "mspc", search, "-o", output) for _ in range(3)])
