"""Transfers between runs: the true false share beside the nominal one, in simulated studies."""

from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from benchmarks.measure import Bench, Row
from protally.files.inputs import Input
from protally.psms.accepted import read_judged_psms
from protally.xic.grouping.group import group_xics
from protally.xic.inputs import extract_runs, find_runs
from protally.xic.settings import Grouping
from simulation.lcms_scoring import check_transfers
from simulation.lcms_studies import Strangers, write_absent_proteins

NOMINAL = (0.01, 0.05)
# Proteins, strangers, and the number of studies that are pooled.
STUDIES = {
    "no strangers": (300, Strangers(), 1),
    "a crowd of 20,000 ions": (300, Strangers(crowd=20_000), 2),
    "isobars of 30% of peptides, SD 60 s": (300, Strangers(0, 0.3, 60), 2),
    "isobars of 30% of peptides, SD 30 s": (300, Strangers(0, 0.3, 30), 2),
    "isobars of 30% of peptides, SD 10 s": (300, Strangers(0, 0.3, 10), 1),
    "the crowd and isobars, SD 60 s": (300, Strangers(20_000, 0.3, 60), 2),
    "6 proteins, 500 other ions and isobars, SD 60 s": (6, Strangers(500, 0.3, 60), 20),
}


def rows(bench: Bench) -> Iterator[Row]:
    for name, (proteins, strangers, studies) in STUDIES.items():
        folder = bench.folder / "transfers"
        found = pd.concat(_transfers(folder, seed, proteins, strangers) for seed in range(studies))
        results = [f"unfiltered, {found['false'].mean():.1%} of {len(found):,} are false"]
        for nominal in NOMINAL:
            kept = found.loc[found["transfer_q_value"] <= nominal, "false"]
            power = (~kept).sum() / (~found["false"]).sum()
            results.append(f"at {nominal:.0%}, {kept.mean():.2%}, with {power:.0%} of the true")
        yield Row(f"Transfers, {name}", result="; ".join(results))


def _transfers(folder: Path, seed: int, proteins: int, strangers: Strangers) -> pd.DataFrame:
    truth = write_absent_proteins(folder, 2021 + seed, proteins, strangers)
    xics = list(extract_runs(find_runs([Input(folder)])))
    groups = group_xics(xics, read_judged_psms([folder]), Grouping(transfer_fdr=1))
    return check_transfers(groups.table, pd.concat(xics), truth)
