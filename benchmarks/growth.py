"""The counting tools on the usual study, and on ten times that along each axis in turn."""

from collections.abc import Iterator
from pathlib import Path

from benchmarks.measure import PROTALLY, Bench, Cost, Row, growth, measure
from benchmarks.studies import tpp_study
from protally.files.sheets.tsv import write_table
from protally.formats.search.psms import read_psms


def rows(bench: Bench) -> Iterator[Row]:
    study, work = tpp_study(bench), bench.folder / "growth"
    work.mkdir(exist_ok=True)
    usual = _run_tools(study, study / "proteins.fasta", work)
    larger = {
        "spectra": tpp_study(bench, psms=200_000),
        "experiments": tpp_study(bench, experiments=120),
        "proteins": tpp_study(bench, genes=30_000),
    }
    costs = {axis: _run_tools(s, s / "proteins.fasta", work) for axis, s in larger.items()}
    costs["database"] = _run_tools(study, _tenfold(study / "proteins.fasta", work), work)
    for tool, cost in usual.items():
        yield Row(tool, cost, result=growth(cost, {axis: of[tool] for axis, of in costs.items()}))


def _run_tools(study: Path, fasta: Path, work: Path) -> dict[str, Cost]:
    """Run the steps as Galaxy does, each with its own start-up and its own files."""
    searches = sorted(study.glob("*.pep.xml"))
    psms = [work / study.name / f"{search.name}.tsv" for search in searches]
    psms[0].parent.mkdir(exist_ok=True)
    for search, table in zip(searches, psms, strict=True):
        if not table.exists():
            write_table(read_psms(search), table)
    steps: dict[str, tuple[list[str | Path], str]] = {
        "count": ([study, "--fasta", fasta], "count"),
        "read-psms": ([searches[0]], "psms.tsv"),
        "filter-psms": (["psms.tsv"], "judged.tsv"),
        "infer-proteins": ([*psms, "--fasta", fasta], "inferred.tsv"),
        "read-groups": ([study / "interact-COMBINED.prot.xml"], "groups.tsv"),
        "filter": (["groups.tsv"], "kept.tsv"),
        "select-representative": (["kept.tsv"], "proteins.tsv"),
        "gene-rollup": (["proteins.tsv", "--genes", study / "gene2prot.tsv"], "genes.tsv"),
        "adjust-counts": (["proteins.tsv", *psms], "adjusted.tsv"),
        "nsaf": (["adjusted.tsv", "--fasta", fasta], "counts.tsv"),
    }
    costs = {
        tool: measure(PROTALLY, tool, *arguments, "-o", output, cwd=work)
        for tool, (arguments, output) in steps.items()
    }
    parameters = (study / "abacus.param").read_text().replace("=proteins.fasta", f"={fasta}")
    (work / "abacus.param").write_text(parameters)
    abacus = ("abacus", "-p", work / "abacus.param", "-o", work / "abacus.tsv")
    return costs | {"abacus": measure(PROTALLY, *abacus, cwd=study)}


def _tenfold(fasta: Path, work: Path) -> Path:
    """Add nine copies of each protein under new names, with their amino acids swapped."""
    lines, residues = fasta.read_text().splitlines(keepends=True), "ACDEFGHLMNPQSTVWY"
    with (larger := work / "tenfold.fasta").open("w") as file:
        file.writelines(lines)
        for copy in range(1, 10):
            swap = str.maketrans(residues, residues[copy:] + residues[:copy])
            for header, sequence in zip(lines[::2], lines[1::2], strict=True):
                file.write(header.replace("|", f"|X{copy}", 1) + sequence.translate(swap))
    return larger
