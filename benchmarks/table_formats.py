"""`count` on the spectra of the XML study, written in each format that is a table."""

import os
from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from benchmarks.measure import PROTALLY, Bench, Cost, Row, measure, typical
from benchmarks.studies import tpp_study
from protally.formats.search.psms import read_psms
from protally.naming.experiments import experiment_name
from protally.psms.fdr import q_values
from simulation.formats.catalogue import WRITERS

XML_FORMATS = ("pepXML", "mzIdentML", "idXML", "X!Tandem XML")
COPIES = 3


def rows(bench: Bench) -> Iterator[Row]:
    study, work = tpp_study(bench), bench.folder / "table-formats"
    fasta = study / "proteins.fasta"
    # A table has no protein groups, so the like of it in XML is pepXML alone.
    peers = {
        "pepXML": _count(sorted(study.glob("*.pep.xml")), fasta, work),
        "pepXML with protXML": _count([study], fasta, work),
    }
    for name in [name for name in WRITERS if name not in XML_FORMATS]:
        folder = _rewritten(study, name, work)
        yield Row(f"count --no-report, {name}", _count([folder], fasta, work), peers)
    if reference := os.environ.get("PROTALLY_REFERENCE_DATA"):
        real = Path(reference).absolute() / "iprg2016"
        folder, psms = _repeated(real / "percolator", work)
        cost = _count([folder], real / "proteins.fasta", work)
        yield Row(f"count --no-report, {psms:,} real PSMs of Percolator", cost, peers)


def _count(inputs: list[Path], fasta: Path, work: Path) -> Cost:
    options = ("--fasta", fasta, "--no-report", "-o", work / "counts")
    return typical([measure(PROTALLY, "count", *inputs, *options) for _ in range(3)])


def _rewritten(study: Path, name: str, work: Path) -> Path:
    """Write each experiment as one file of this format, unless that is done."""
    folder, writer = work / name, WRITERS[name]
    folder.mkdir(parents=True, exist_ok=True)
    for search in study.glob("*.pep.xml"):
        if not (path := folder / f"{experiment_name(search)}.tsv").exists():
            psms = read_psms(search)
            psms["q_value"] = q_values(psms["score"], psms["decoy"])
            kept = psms[psms["q_value"] <= 0.01] if writer.filtered else psms
            path.write_text(writer.write(kept))
    return folder


def _repeated(real: Path, work: Path) -> tuple[Path, int]:
    """Repeat the real runs under new names, in one file of targets and one of decoys."""
    (folder := work / "real").mkdir(exist_ok=True)
    psms = 0
    for path in real.glob("*.psms"):
        header, *lines = path.read_text().splitlines(keepends=True)
        copies = pd.concat(f"copy{copy}_" + pd.Series(lines) for copy in range(COPIES))
        (folder / path.name).write_text(header + "".join(copies))
        psms += len(copies)
    return folder, psms
