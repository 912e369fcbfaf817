"""A thousand experiments, which take 13 GB of disk, and what one more experiment costs."""

from collections.abc import Iterator
from pathlib import Path

from benchmarks.measure import PROTALLY, Bench, Row, measure, typical
from benchmarks.studies import tpp_study, xml_megabytes

EXPERIMENTS, PSMS = 1000, 5000
FEW, MANY = 20, 220


def rows(bench: Bench) -> Iterator[Row]:
    yield _one_more_experiment(bench)
    study = tpp_study(bench, EXPERIMENTS, PSMS)
    size = f"{EXPERIMENTS:,} experiments of {PSMS:,} spectra, {xml_megabytes(study) / 1e3:.1f} GB"
    yield Row(f"count, {size}", measure(*_count(study, bench)))
    yield Row(f"abacus, {size}", measure(PROTALLY, "abacus", "-p", "abacus.param", cwd=study))


def _one_more_experiment(bench: Bench) -> Row:
    """The experiments are so small that their spectra cost next to nothing."""
    studies = (tpp_study(bench, size, psms=100, genes=20) for size in (FEW, MANY))
    few, many = (typical([measure(*_count(study, bench)) for _ in range(3)]) for study in studies)
    each = (many.seconds - few.seconds) / (MANY - FEW)
    task = f"count, {MANY} experiments of 100 spectra"
    return Row(task, many, result=f"{each:.3f} s for each beyond {FEW}")


def _count(study: Path, bench: Bench) -> tuple[str | Path, ...]:
    fasta, output = study / "proteins.fasta", bench.folder / "scale"
    return PROTALLY, "count", study, "--fasta", fasta, "-o", output
