"""The same jobs in Python, in the shell, and in the Galaxy of `make galaxy` if that is running."""

import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from benchmarks import extraction, growth_of_analyses
from benchmarks.measure import PROTALLY, Bench, Row, measure
from benchmarks.studies import tpp_study
from local_galaxy.client import connect, run_tool, upload
from local_galaxy.processes import is_listening
from local_galaxy.serving import SERVED
from local_galaxy.site import Site
from protally.naming.experiments import experiment_name

_ENDING = "--design design.tsv --pdf --png --summary -o out"
_DESIGN = "p.read_design('design.tsv')"
_REPORT = f"p.write_report('r.html', {{}}, design={_DESIGN}, pdf='r.pdf')"
_TABLE = "p.write_table({}, 'out.tsv')"
_WITH_DESIGN = {"design": "design.tsv"}


class _Job(NamedTuple):
    """One job on a `study`, in the shell, in Python and in Galaxy's form."""

    study: str
    command: str
    python: str
    fields: dict[str, str]
    choices: tuple[tuple[str, str], ...] = ()


_JOBS = (
    _Job(
        "tpp",
        f"count . {_ENDING}",
        _REPORT.format("p.count(['.']).counts"),
        {"results": "*.pep.xml", "combined": "interact-COMBINED.prot.xml", **_WITH_DESIGN},
    ),
    _Job(
        "run",
        "xic-extract run.mzML -o out.tsv",
        _TABLE.format("p.extract_xics('run.mzML')"),
        {"file": "run.mzML"},
    ),
    _Job(
        "spectra",
        "reporters plex.mzML --label tmt6 -o out.tsv",
        _TABLE.format("p.extract_reporters('plex.mzML', p.Reporters('tmt6'))"),
        {"file": "plex.mzML"},
        (("label", "tmt6"),),
    ),
    _Job(
        "ions",
        f"quantify report.parquet {_ENDING}",
        _REPORT.format("p.quantify_proteins(p.read_ions('report.parquet'))"),
        {"ions": "report.parquet", **_WITH_DESIGN},
    ),
    _Job(
        "sites",
        f"sites sites.txt {_ENDING}",
        _REPORT.format("p.quantify_sites('sites.txt')"),
        {"tables": "sites.txt", **_WITH_DESIGN},
    ),
    _Job(
        "proteins",
        "compare proteinGroups.txt --design design.tsv --figure v.png -o out.tsv",
        _TABLE.format(f"p.compare(p.read_proteins('proteinGroups.txt'), {_DESIGN})"),
        {"table": "proteinGroups.txt", **_WITH_DESIGN},
    ),
    _Job(
        "proteins",
        "report proteinGroups.txt --design design.tsv --pdf r.pdf --overview o.png --figures f.pdf"
        " -o r.html",
        _REPORT.format("p.read_proteins('proteinGroups.txt')"),
        {"table": "proteinGroups.txt", **_WITH_DESIGN},
    ),
)


def rows(bench: Bench) -> Iterator[Row]:
    """All three have one core, which is a Galaxy job's default and Python's."""
    site = Site.load(SERVED) if SERVED.exists() else None
    for job in _JOBS:
        tool, *words = job.command.split()
        for size, folder in zip(("usual", "tenfold"), _folders(bench, job.study), strict=True):
            shell = measure(PROTALLY, tool, *words, "--threads", "1", cwd=folder)
            python = measure(
                sys.executable, "-c", f"import protally as p; {job.python}", cwd=folder
            )
            result = f"Python {python.seconds / shell.seconds:.1f}x, {python.megabytes:,.0f} MB"
            if site and is_listening(site.port):
                seconds = _in_galaxy(site, tool, job, folder)
                result += (
                    f"; Galaxy {seconds / shell.seconds:.1f}x, {seconds - shell.seconds:+.0f} s"
                )
            yield Row(f"{tool}, {size} size", shell, result=result)


def _folders(bench: Bench, study: str) -> list[Path]:
    if study == "run":
        runs = (extraction.write_run(bench.folder / f"run-{share}", share) for share in (0.1, 1))
        return [path.parent for path, _ in runs]
    if study != "tpp":
        return growth_of_analyses.folders(bench, study)
    folders = [tpp_study(bench, psms=psms) for psms in (2_000, 20_000)]
    for folder in folders:
        names = sorted(experiment_name(path) for path in folder.glob("*.pep.xml"))
        rows = (f"{name}\t{name.partition('_')[0]}\n" for name in names)
        (folder / "design.tsv").write_text("experiment\tcondition\n" + "".join(rows))
    return folders


def _described(pattern: str, folder: Path) -> dict[str, Any]:
    if "*" not in pattern:
        return {"class": "File", "path": pattern}
    files = [{"identifier": path.name, "path": path.name} for path in folder.glob(pattern)]
    return {"class": "Collection", "elements": files}


def _in_galaxy(site: Site, tool: str, job: _Job, folder: Path) -> float:
    """Return the seconds from the click on Run to the green datasets."""
    history = connect(site).histories.create_history("Benchmark")["id"]
    form = {field: _described(pattern, folder) for field, pattern in job.fields.items()}
    inputs, start = upload(site, history, form | dict(job.choices), folder), time.perf_counter()
    done = run_tool(site, history, f"protally_{tool.replace('-', '_')}", inputs)
    seconds = time.perf_counter() - start
    connect(site).histories.delete_history(history, purge=True)
    assert done["state"] == "ok", done["stderr"]
    return seconds
