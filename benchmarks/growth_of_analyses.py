"""The tools that start from ions, sites, spectra or proteins, at their usual size and tenfold."""

from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.measure import PROTALLY, Bench, Row, growth, measure
from protally.files.sheets.tsv import write_table
from simulation import ion_studies, phospho, protein_tables, pull_downs, reporter_runs

_DESIGN = "--design design.tsv"


def rows(bench: Bench) -> Iterator[Row]:
    for study, (write, axis, commands) in _STUDIES.items():
        both = folders(bench, study)
        for command in commands:
            usual, tenfold = (measure(PROTALLY, *command.split(), cwd=one) for one in both)
            large = f"{tenfold.seconds:.1f} s, {tenfold.megabytes:,.0f} MB"
            result = f"{growth(usual, {axis: tenfold})} ({large})"
            yield Row(f"{command.split()[0]}, {write.__doc__}", usual, result=result)


def folders(bench: Bench, study: str) -> list[Path]:
    """Return the folders of a study at its two sizes, which are written if need be."""
    both = {factor: bench.folder / f"growth_{study}-{factor}" for factor in (1, 10)}
    for factor, folder in both.items():
        if not (folder / "design.tsv").exists():
            folder.mkdir(exist_ok=True)
            write_table(_STUDIES[study][0](folder, factor), folder / "design.tsv")
    return list(both.values())


def _ions(folder: Path, factor: int) -> pd.DataFrame:
    """50,000 precursors by 20 runs"""
    study = ion_studies.simulate(2, proteins=5_000, replicates=10 * factor, peptides=10)
    ion_studies.diann_report(study).to_parquet(folder / "report.parquet")
    return study.design


def _sites(folder: Path, factor: int) -> pd.DataFrame:
    """10,000 sites by 100 runs"""
    study = phospho.simulate(2, proteins=1_000 * factor, replicates=50, sites=10, missing=0.3)
    write_table(phospho.site_table(study), folder / "sites.txt")
    return study.design


def _spectra(folder: Path, factor: int) -> pd.DataFrame:
    """10,000 fragment spectra"""
    reporter_runs.write_run(ion_studies.simulate(2, proteins=1_000 * factor, peptides=10), folder)
    return pd.read_csv(folder / "design.tsv", sep="\t")


def _proteins(folder: Path, factor: int) -> pd.DataFrame:
    """5,000 proteins by 20 samples, and 2,000 sets"""
    study = protein_tables.simulate(2, proteins=5_000 * factor, replicates=10, changed=200)
    write_table(protein_tables.maxquant(study), folder / "proteinGroups.txt")
    members = np.random.default_rng(2).choice(study.names, 100_000 * factor)
    sets = pd.DataFrame({"set": [f"set {n // 50}" for n in range(len(members))], "member": members})
    write_table(sets, folder / "sets.tsv")
    return study.design


def _pull_downs(folder: Path, factor: int) -> pd.DataFrame:
    """100 purifications of 3,000 proteins"""
    plan = pull_downs.PullDowns(baits=30 * factor, controls=10 * factor, background=2_800)
    write_table(pull_downs.spectra_of(plan).reset_index(), folder / "counts.tsv")
    return pull_downs.design_of(plan)


_STUDIES: dict[str, tuple[Callable[[Path, int], pd.DataFrame], str, tuple[str, ...]]] = {
    "ions": (_ions, "runs", (f"quantify report.parquet {_DESIGN} -o out", "design report.parquet")),
    "sites": (_sites, "sites", (f"sites sites.txt {_DESIGN} -o out",)),
    "spectra": (_spectra, "spectra", ("reporters plex.mzML --label tmt6 -o reporters.tsv",)),
    "proteins": (
        _proteins,
        "proteins and sets",
        (
            "read-proteins proteinGroups.txt -o proteins.tsv",
            f"compare proteins.tsv {_DESIGN} -o changes.tsv",
            "enrich changes.tsv --sets sets.tsv -o enriched.tsv",
            f"plan-replicates proteins.tsv {_DESIGN} -o plan.tsv",
            f"excel-export proteins.tsv {_DESIGN} --changes changes.tsv -o results.xlsx",
        ),
    ),
    "pull_downs": (_pull_downs, "purifications", (f"interactors counts.tsv {_DESIGN} -o out",)),
}
