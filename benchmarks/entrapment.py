"""The protein FDR on the real runs of iPRG 2016, whose entrapment proteins are in no sample.

It needs PROTALLY_REFERENCE_DATA. No program is told which proteins those are.
"""

import os
from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from benchmarks.measure import PROTALLY, Bench, Row, measure

FDR = 0.01
TAG = "_entrapment"


def rows(bench: Bench) -> Iterator[Row]:
    if not (reference := os.environ.get("PROTALLY_REFERENCE_DATA")):
        return
    study, work = Path(reference).absolute() / "iprg2016", bench.folder / "entrapment"
    fasta = study / "proteins.fasta"
    for engine in ("Percolator", "FragPipe"):
        results = study / engine.lower()
        cost = measure(PROTALLY, "count", results, "--fasta", fasta, "--no-report", "-o", work)
        counts = pd.read_csv(work / "counts.tsv", sep="\t")
        result = _judged(counts.drop_duplicates("protein")["members"])
        if bench.picked_group_fdr:
            theirs = _picked_group_fdr(bench.picked_group_fdr, results, fasta, work / "peer.tsv")
            result += f"; picked-group-fdr has {_judged(theirs)}"
        result += f"; {_only_with_pool_b(counts)} of ours are in runs A and B alone"
        yield Row(f"proteins at {FDR:.0%} FDR in iPRG 2016, from {engine}", cost, result=result)


def _picked_group_fdr(python: Path, results: Path, fasta: Path, output: Path) -> pd.Series:
    """Run its default method, or its method for FragPipe, and return the reported groups."""
    inputs: list[str | Path]
    if results.name == "percolator":
        inputs = ["--perc_evidence", *sorted(results.glob("*.psms"), reverse=True)]
    else:
        inputs = ["--fragpipe_psm", *sorted(results.glob("*/psm.tsv"))]
        inputs += ["--methods", "fragpipe", "--output_format", "maxquant"]
    files = ("--fasta", fasta, "--protein_groups_out", output)
    measure(python, "-m", "picked_group_fdr", *inputs, *files)
    groups = pd.read_csv(output, sep="\t")
    return groups.loc[(groups["Q-value"] <= FDR) & (groups["Reverse"] != "+"), "Protein IDs"]


def _judged(members: pd.Series) -> str:
    """Contaminants that the FASTA file lacks are left out on both sides."""
    pool = members.str.contains("_pool")
    false = (members.str.contains(TAG) & ~pool).sum()
    return f"{pool.sum()} pool and {false} entrapment ({false / (false + pool.sum()):.1%})"


def _only_with_pool_b(counts: pd.DataFrame) -> int:
    seen = counts[counts["protein"].str.contains(TAG) & (counts["total_spectra"] > 0)]
    in_c = seen["experiment"].str.startswith("C").groupby(seen["protein"]).any()
    return int((~in_c).sum())
