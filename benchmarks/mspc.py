"""How long `protally mspc` takes on a million PSMs."""

from collections.abc import Iterator

from benchmarks.measure import PROTALLY, Bench, Row, measure
from simulation.morpheus import write_search


def rows(bench: Bench) -> Iterator[Row]:
    search, output = bench.folder / "morpheus", bench.folder / "mspc"
    write_search(search, seed=1, runs=20, psms=50_000, genes=8_000)
    cost = measure(PROTALLY, "mspc", search, "-o", output)
    groups = len((output / "NSAF_Summary.tsv").read_text(encoding="utf-8").splitlines()) - 2
    task = "mspc, 1,000,000 PSMs in 20 runs and 2 folders"
    yield Row(task, cost, result=f"{groups:,} protein groups")
