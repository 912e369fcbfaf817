"""Quantifying a DIA-NN report of 10 million rows, beside directLFQ in the `--lfq-python`."""

from collections.abc import Iterator

from benchmarks.measure import PROTALLY, Bench, Row, measure
from simulation.ion_studies import diann_report, simulate

_DIRECTLFQ = (
    "import sys, directlfq.lfq_manager as lfq; lfq.run_lfq(sys.argv[1], "
    "input_type_to_use='diann_precursors', compile_normalized_ion_table=False)"
)


def rows(bench: Bench) -> Iterator[Row]:
    (folder := bench.folder / "dia").mkdir(exist_ok=True)
    if not (report := folder / "report.parquet").exists():
        lines = diann_report(simulate(1, proteins=10_000, replicates=50, peptides=10))
        lines.assign(**{"Lib.PG.Q.Value": 1e-3}).to_parquet(report)  # directLFQ filters on it.
    peers = {}
    if bench.lfq_python:
        for earlier in folder.glob("report.parquet.*"):  # It would take these up again.
            earlier.unlink()
        peers["directLFQ"] = measure(bench.lfq_python, "-c", _DIRECTLFQ, report)
    for tool, output in (("xic-quantify", "abundance.tsv"), ("quantify", "results")):
        cost = measure(PROTALLY, tool, report, "-o", folder / output)
        yield Row(f"{tool}, DIA-NN's report, 100,000 precursors by 100 runs", cost, peers)
