"""The four analysis tools on 10,000 proteins by 100 experiments, and how true `compare` is."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.measure import PROTALLY, Bench, Row, measure
from protally.files.sheets.tsv import read_table, write_table
from protally.tables.analyses import COMPARISON
from simulation.quantities import counts_table, draw_counts, two_conditions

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
    yield _calls(folder)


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


def _calls(folder: Path) -> Row:
    rng = np.random.default_rng(2)
    means, design = two_conditions(rng, PROTEINS, 3, changed=CHANGED)
    counts = draw_counts(rng, means.to_numpy(), rng.lognormal(np.log(0.08), 0.7, (PROTEINS, 1)))
    write_table(pd.DataFrame(counts, means.index, means.columns).reset_index(), folder / "few.tsv")
    write_table(design, folder / "three.tsv")
    options = ("--design", "three.tsv", "-o", "calls.tsv")
    cost = measure(PROTALLY, "compare", "few.tsv", *options, cwd=folder)
    result = read_table(folder / "calls.tsv", COMPARISON)
    changed, called = result["protein"].isin(means.index[:CHANGED]), result["q_value"] < 0.05
    unchanged = result["p_value"][~changed].dropna()
    return Row(
        f"compare, 3 against 3, {CHANGED} of {PROTEINS:,} proteins changed fourfold",
        cost,
        result=f"{(called & changed).sum()} true and {(called & ~changed).sum()} false calls at "
        f"q < 0.05; {(unchanged < 0.05).mean():.1%} of the unchanged have p < 0.05",
    )
