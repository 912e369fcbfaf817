"""Reading, pivoting and writing large counts tables."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.measure import PROTALLY, Bench, Row, measure
from protally.files.sheets.tsv import write_table
from protally.tables.counts import COUNTS
from protally.tables.quantities import NSAFS, SPECTRA

PROTEINS = 10_000
EXPERIMENTS = (100, 472)


def rows(bench: Bench) -> Iterator[Row]:
    counts, design, out = (bench.folder / name for name in ("long.tsv", "baits.tsv", "out"))
    for experiments in EXPERIMENTS:
        write_study(counts, design, experiments)
        size = f"{PROTEINS:,} proteins x {experiments} experiments"
        yield Row(f"matrix, {size}", measure(PROTALLY, "matrix", counts, "-o", out / "matrix"))
        export = measure(PROTALLY, "saint-export", counts, "--design", design, "-o", out)
        yield Row(f"saint-export, {size}", export)
    counts.unlink()


def write_study(counts: Path, design: Path, experiments: int) -> None:
    """Write a counts table with every column filled, and a design in which a tenth are controls."""
    random = np.random.default_rng(1)
    names = [f"ip_{number}" for number in range(experiments)]
    proteins = [f"P{number:05}" for number in range(PROTEINS)]
    descriptions = [f"Simulated protein OS=Simulatus exempli GN=G{name} PE=1" for name in proteins]
    row, column = np.divmod(np.arange(PROTEINS * experiments), experiments)
    spectra = random.poisson(random.lognormal(0.5, 1.5, PROTEINS)[row])
    lengths = random.integers(100, 2000, PROTEINS)[row]
    per_residue = spectra / lengths
    table = {
        "protein": pd.Categorical(proteins).take(row),
        "experiment": pd.Categorical(names).take(column),
        "length": lengths,
        **dict.fromkeys((*SPECTRA, "total_peptides", "unique_peptides"), spectra),
        **dict.fromkeys(NSAFS, per_residue / np.bincount(column, per_residue)[column]),
        "rank": row + 1,
        "probability": 1.0,
        "q_value": 0.001,
        "members": pd.Categorical(proteins).take(row),
        "description": pd.Categorical(descriptions).take(row),
    }
    write_table(COUNTS.conform(pd.DataFrame(table)), counts)
    number = np.arange(experiments)
    baits = {"experiment": names, "bait": number // 2, "control": number < experiments // 10}
    write_table(pd.DataFrame(baits), design)
