"""How the time of `compare` and of the report grows with the number of conditions."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.measure import PROTALLY, Bench, Row, measure
from protally.files.sheets.tsv import write_table
from simulation.designs import plant

PROTEINS, SAMPLES = 3_000, 75


def rows(bench: Bench) -> Iterator[Row]:
    (folder := bench.folder / "conditions").mkdir(exist_ok=True)
    forms = "--pdf", "report.pdf", "--overview", "overview.png", "--volcano", "volcano.png"
    for column in ("abundance", "total_spectra"):
        inputs = [_write_study(folder, column, conditions) for conditions in (2, 25)]
        for tool, more in (("compare", ()), ("report", forms)):
            few, many = (
                measure(PROTALLY, tool, *one, *more, "-o", "out", cwd=folder) for one in inputs
            )
            task = f"{tool}, {PROTEINS:,} x {SAMPLES} in 25 conditions, {column}"
            yield Row(
                task, many, result=f"{many.seconds / few.seconds:.1f}x the time of two conditions"
            )


def _write_study(folder: Path, column: str, conditions: int) -> tuple[str, ...]:
    rng = np.random.default_rng(conditions)
    design = pd.DataFrame({"experiment": [f"s{n}" for n in range(SAMPLES)]})
    design["condition"] = [f"c{n % conditions}" for n in range(SAMPLES)]
    values = plant(design, {"odd": pd.Series(design.index % conditions % 2)}, proteins=PROTEINS)
    blurred = values["abundance"] * rng.lognormal(0, 0.5, len(values))
    values["abundance"] = values["abundance"].where(blurred > blurred.quantile(0.2))
    table, sheet = f"{column}-{conditions}.tsv", f"design-{conditions}.tsv"
    write_table(values[["protein", "experiment", column]], folder / table)
    write_table(design, folder / sheet)
    return table, "--design", sheet
