"""Protein inference: its cost on a large study, and the true share of false proteins."""

from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from benchmarks.measure import PROTALLY, Bench, Row, measure
from simulation.search import false_rows, write_search

SEEDS = range(5)
FDRS = (0.01, 0.05)


def rows(bench: Bench) -> Iterator[Row]:
    folder = bench.folder / "inference"
    yield _large_study(folder / "large")
    yield from _false_proteins(folder / "canonical", "one protein for each gene", isoforms=1)
    yield from _false_proteins(folder / "isoforms", "two isoforms for each gene", isoforms=2)


def _large_study(folder: Path) -> Row:
    search = write_search(folder, seed=1, proteins=100_000, isoforms=2, runs=6, spectra=135_000)
    groups = folder / "groups.tsv"
    cost = measure(PROTALLY, "infer-proteins", *search.runs, "--fasta", search.fasta, "-o", groups)
    peptides = pd.read_csv(groups, sep="\t", usecols=["peptide"])["peptide"].nunique()
    return Row(f"infer-proteins, 810,000 PSMs, {peptides:,} peptides, 100,000 proteins", cost)


def _false_proteins(folder: Path, database: str, isoforms: int) -> Iterator[Row]:
    """Accept spectra at 5% FDR, so that there are enough false proteins to cut at 5%."""
    absent: dict[float, list[pd.DataFrame]] = {fdr: [] for fdr in FDRS}
    for seed in SEEDS:
        search = write_search(
            folder, seed=seed, proteins=8000, isoforms=isoforms, runs=3, spectra=20_000
        )
        cuts = ("--psm-fdr", "0.05", "--protein-fdr", str(max(FDRS)), "--no-report")
        measure(PROTALLY, "count", *search.runs, "--fasta", search.fasta, *cuts, "-o", folder)
        truths = {"protein": search.present, "gene": search.of_present_genes}
        for fdr in FDRS:
            counts = folder / "counts.tsv"
            false = {level: false_rows(counts, true, fdr) for level, true in truths.items()}
            false["claim"] = false_rows(counts, search.present, fdr, or_alternatives=True)
            absent[fdr].append(pd.DataFrame(false))
    for fdr, studies in absent.items():
        reported = pd.concat(studies)
        result = f"{reported['protein'].mean():.2%} of {len(reported):,} are absent"
        if isoforms > 1:
            result += f"; so are all alternatives for {reported['claim'].mean():.2%}"
            result += f"; the gene is absent for {reported['gene'].mean():.2%}"
        yield Row(f"proteins at {fdr:.0%} FDR in {len(SEEDS)} studies, {database}", result=result)
