"""The simulated TPP studies that several benchmarks share."""

from pathlib import Path

from benchmarks.measure import Bench
from simulation.tpp import write_study


def tpp_study(bench: Bench, experiments: int = 12, psms: int = 20_000, genes: int = 3000) -> Path:
    """Return the folder of a study, and write it if it is not there yet."""
    folder = bench.folder / f"tpp-{experiments}x{psms}x{genes}"
    if not (folder / "abacus.param").exists():  # It is written last.
        write_study(folder, seed=24, experiments=experiments, psms=psms, genes=genes)
    return folder


def xml_megabytes(folder: Path) -> float:
    return sum(path.stat().st_size for path in folder.glob("*.xml")) / 1e6
