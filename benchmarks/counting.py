"""`abacus`, `count` and each step on 12 experiments of 20,000 spectra, beside their peers."""

import sys
from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from benchmarks.measure import PROTALLY, Bench, Row, measure, median_of_five
from benchmarks.studies import tpp_study, xml_megabytes
from protally.files.sheets.tsv import write_table
from protally.formats.search.psms import read_psms
from protally.tables.schema import LIST_SEPARATOR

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
    yield from _steps(study, work)


def _steps(study: Path, work: Path) -> Iterator[Row]:
    """The steps that Galaxy runs as jobs, each with its own start-up and its own files."""
    searches = sorted(study.glob("*.pep.xml"))
    psms = [work / f"{search.name}.tsv" for search in searches]
    for search, table in zip(searches, psms, strict=True):
        write_table(read_psms(search), table)
    steps: dict[str, tuple[list[str | Path], str]] = {
        "read-psms": ([searches[0]], "psms.tsv"),
        "filter-psms": (["psms.tsv"], "judged.tsv"),
        "read-groups": ([study / "interact-COMBINED.prot.xml"], "groups.tsv"),
        "filter": (["groups.tsv"], "kept.tsv"),
        "select-representative": (["kept.tsv"], "proteins.tsv"),
        "gene-rollup": (["proteins.tsv", "--genes", study / "gene2prot.tsv"], "genes.tsv"),
        "adjust-counts": (["proteins.tsv", *psms], "adjusted.tsv"),
        "nsaf": (["adjusted.tsv", "--fasta", study / "proteins.fasta"], "counts.tsv"),
        "matrix": (["counts.tsv"], "matrix.tsv"),
    }
    for tool, (arguments, output) in steps.items():
        task = f"{tool}, one experiment" if tool.endswith("psms") else tool
        yield Row(task, measure(PROTALLY, tool, *arguments, "-o", output, cwd=work))


def _accuracy(study: Path, result: Path) -> str:
    counts, truth = (pd.read_csv(p, sep="\t") for p in (result / "counts.tsv", study / "truth.tsv"))
    members = counts.assign(protein=counts["members"].str.split(LIST_SEPARATOR), row=counts.index)
    true = members.explode("protein").merge(truth).groupby("row")["spectra"].sum()
    true = true.reindex(counts.index, fill_value=0)
    adjusted, total = (
        (counts[f"{kind}_spectra"] - true).abs().mean() for kind in ("adjusted", "total")
    )
    return f"mean error of a count: adjusted {adjusted:.2f}, total {total:.2f}"
