"""`abacus` and `count` on 12 experiments of 20,000 spectra, beside their peers."""

import sys
from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from benchmarks.measure import PROTALLY, Bench, Row, measure, median_of_five
from benchmarks.studies import tpp_study, xml_megabytes
from protally.naming.lists import LIST_SEPARATOR

PLAIN_SCRIPT = Path(__file__).with_name("plain_script.py")


def rows(bench: Bench) -> Iterator[Row]:
    study, work = tpp_study(bench), bench.folder / "counting"
    work.mkdir(exist_ok=True)
    count = (PROTALLY, "count", study, "--fasta", study / "proteins.fasta", "-o", work / "count")
    yield Row("count, with its report", measure(*count))
    peers = {"pyteomics + pandas": measure(sys.executable, PLAIN_SCRIPT, study, work / "plain.tsv")}
    ours, theirs = work / "abacus.tsv", study / "ABACUS_output.tsv"
    if bench.abacus_jar:
        peers["Abacus"] = measure("java", "-jar", bench.abacus_jar, "-p", "abacus.param", cwd=study)
    size = f"{xml_megabytes(study):.0f} MB of XML"
    cost = median_of_five(PROTALLY, "abacus", "-p", "abacus.param", "-o", ours, cwd=study)
    same = bench.abacus_jar and ours.read_bytes() == theirs.read_bytes()
    yield Row(f"abacus, {size}", cost, peers, "the same bytes as Abacus" if same else "")
    cost = median_of_five(*count, "--no-report")
    yield Row(f"count --no-report, {size}", cost, peers, _accuracy(study, work / "count"))


def _accuracy(study: Path, result: Path) -> str:
    counts, truth = (
        pd.read_csv(p, sep="\t", low_memory=False)
        for p in (result / "counts.tsv", study / "truth.tsv")
    )
    members = counts.assign(protein=counts["members"].str.split(LIST_SEPARATOR), row=counts.index)
    true = members.explode("protein").merge(truth).groupby("row")["spectra"].sum()
    true = true.reindex(counts.index, fill_value=0)
    adjusted, total = (
        (counts[f"{kind}_spectra"] - true).abs().mean() for kind in ("adjusted", "total")
    )
    return f"mean error of a count: adjusted {adjusted:.2f}, total {total:.2f}"
