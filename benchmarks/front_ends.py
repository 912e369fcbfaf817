"""The same jobs in Python, in the shell, and in the Galaxy of `make galaxy` if that is running."""

import sys
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks import growth_of_analyses
from benchmarks.measure import PROTALLY, Bench, Row, measure
from local_galaxy.client import connect, run_tool, upload
from local_galaxy.processes import is_listening
from local_galaxy.serving import SERVED
from local_galaxy.site import Site

_ENDING = "--design design.tsv --pdf --png --summary -o out"
_REPORT = "p.write_report('r.html', {}, design=p.read_design('design.tsv'), pdf='r.pdf')"
# A study, its tool's field and file, the shell's options, and the calls in Python.
_JOBS = (
    ("ions", "quantify", "ions", "report.parquet", _ENDING, "p.quantify_proteins(p.read_ions(f))"),
    ("sites", "sites", "tables", "sites.txt", _ENDING, "p.quantify_sites(f)"),
    (
        "proteins",
        "report",
        "table",
        "proteinGroups.txt",
        "--design design.tsv --pdf r.pdf --overview o.png --figures f.pdf -o r.html",
        "p.read_proteins(f)",
    ),
)


def rows(bench: Bench) -> Iterator[Row]:
    site = Site.load(SERVED) if SERVED.exists() else None
    for study, tool, field, file, options, calls in _JOBS:
        for size, folder in zip(
            ("usual", "tenfold"), growth_of_analyses.folders(bench, study), strict=True
        ):
            shell = measure(PROTALLY, tool, file, *options.split(), cwd=folder)
            code = f"import protally as p; f = {file!r}; {_REPORT.format(calls)}"
            python = measure(sys.executable, "-c", code, cwd=folder)
            result = f"Python {python.seconds / shell.seconds:.1f}x, {python.megabytes:,.0f} MB"
            if site and is_listening(site.port):
                seconds = _in_galaxy(site, tool, {field: file, "design": "design.tsv"}, folder)
                result += f"; Galaxy {seconds / shell.seconds:.1f}x"
            yield Row(f"{tool} to a PDF report, {size} size", shell, result=result)


def _in_galaxy(site: Site, tool: str, files: dict[str, str], folder: Path) -> float:
    """Return the seconds from the click on Run to the green datasets."""
    history = connect(site).histories.create_history("Benchmark")["id"]
    job = {field: {"class": "File", "path": name} for field, name in files.items()}
    inputs, start = upload(site, history, job, folder), time.perf_counter()
    done = run_tool(site, history, f"protally_{tool}", inputs)
    seconds = time.perf_counter() - start
    connect(site).histories.delete_history(history, purge=True)
    assert done["state"] == "ok", done["stderr"]
    return seconds
