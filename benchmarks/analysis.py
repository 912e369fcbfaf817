"""The four analysis tools on 10,000 proteins by 100 experiments."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.measure import PROTALLY, Bench, Row, measure
from protally.files.sheets.tsv import write_table
from simulation.quantities import counts_table, two_conditions

PROTEINS, EXPERIMENTS, CHANGED = 10_000, 100, 500


def rows(bench: Bench) -> Iterator[Row]:
    folder = bench.folder / "analysis"
    write_study(folder, PROTEINS, EXPERIMENTS)
    figure = ("--figure", "figure.png")
    commands = {
        "report": ("--design", "design.tsv", "--figures", "figures.pdf", "-o", "report.html"),
        "compare": ("--design", "pairs.tsv", *figure, "-o", "changes.tsv"),
        "complex": ("--complexes", "complexes.tsv", *figure, "-o", "complexes"),
        "linearity": ("--design", "design.tsv", *figure, "-o", "lines.tsv"),
    }
    for tool, options in commands.items():
        cost = measure(PROTALLY, tool, "counts.tsv", *options, cwd=folder)
        yield Row(f"{tool}, {PROTEINS:,} proteins by {EXPERIMENTS} experiments", cost)


def write_study(folder: Path, proteins: int, experiments: int) -> None:
    """Write a counts table, its design without and with pairs, and 200 complexes."""
    folder.mkdir(parents=True, exist_ok=True)
    rng = np.random.default_rng(1)
    means, design = two_conditions(rng, proteins, experiments // 2, typical=2, changed=CHANGED)
    places = np.arange(experiments)
    tables = {
        "counts": counts_table(rng, means, rng.integers(100, 1500, proteins)),
        "design": design.assign(amount=1 + places // 10),
        "pairs": design.assign(sample=places % (experiments // 2)),
        "complexes": pd.DataFrame(
            {"complex": np.arange(2000) // 10, "protein": means.index[:2000]}
        ),
    }
    for name, table in tables.items():
        write_table(table, folder / f"{name}.tsv")
