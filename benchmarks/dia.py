"""Quantifying a DIA-NN report of 10 million rows."""

from collections.abc import Iterator

from benchmarks.abundance import run_directlfq
from benchmarks.measure import PROTALLY, Bench, Row, measure
from simulation.ion_studies import diann_report, simulate


def rows(bench: Bench) -> Iterator[Row]:
    (folder := bench.folder / "dia").mkdir(exist_ok=True)
    if not (report := folder / "report.parquet").exists():
        diann_report(simulate(1, proteins=10_000, replicates=50, peptides=10)).to_parquet(report)
    size = "DIA-NN's report, 100,000 precursors by 100 runs"
    cost = measure(PROTALLY, "xic-quantify", report, "-o", folder / "abundance.tsv")
    yield Row(f"xic-quantify, {size}", cost)
    peers = {}
    if bench.lfq_python:  # It is given the ions ready, as a matrix, and writes no report.
        peers["directLFQ"] = run_directlfq(bench.lfq_python, report, folder)[0]
    cost = measure(PROTALLY, "quantify", report, "-o", folder / "results")
    yield Row(f"quantify, {size}", cost, peers)
