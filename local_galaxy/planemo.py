"""Packaging, linting and testing with planemo."""

import json
import shutil
import subprocess
import tarfile
import tempfile
from pathlib import Path
from typing import Any

from local_galaxy.client import JOB_SECONDS, connect
from local_galaxy.environments import PLANEMO
from local_galaxy.site import USER, Site
from local_galaxy.suite import CHECKOUT, Workflow, Wrapper


class PlanemoError(Exception):
    """What planemo found wrong."""


def planemo(*arguments: str | Path, check: bool = True) -> str:
    """Run planemo, and return what it printed."""
    PLANEMO.install()
    with tempfile.TemporaryDirectory() as reports:
        result = subprocess.run(
            ["planemo", *arguments],
            cwd=reports,
            env=PLANEMO.variables(),
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            check=False,
        )
    if check and result.returncode:
        raise PlanemoError(f"planemo {arguments[0]} failed:\n{result.stdout}")
    return result.stdout


def copy_repository(folder: Path) -> Path:
    """Copy the checkout without its caches, because planemo writes beside a repository."""
    hidden = [path.name for path in CHECKOUT.glob(".*") if path.name != ".shed.yml"]
    ignore = shutil.ignore_patterns("__pycache__", "build", "dist", "example", *hidden)
    return shutil.copytree(CHECKOUT, folder / "protally", symlinks=True, ignore=ignore)


def unpack_tarball(repository: Path) -> Path:
    """Build the Tool Shed's tarball, and return the folder that it was unpacked into."""
    planemo("shed_build", repository)
    suite = repository.with_name("suite")
    with tarfile.open(repository.with_suffix(".tar.gz")) as tarball:
        tarball.extractall(suite, filter="data")
    return suite


def run_tests(site: Site, subject: Wrapper | Workflow, user: str = USER) -> list[dict[str, Any]]:
    """Return the results, or raise unless every test in the file ran and passed."""
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder, "report.json")
        printed = planemo(
            *("test", subject.path, "--test_output_json", report, "--no_shed_install"),
            *("--engine", "external_galaxy", "--galaxy_url", site.url),
            *("--galaxy_admin_key", str(connect(site).key)),
            *("--galaxy_user_key", str(connect(site, user).key)),
            *("--test_timeout", str(JOB_SECONDS), "--simultaneous_uploads"),
            *("--polling_backoff", "1"),  # Asked four times a second, Galaxy does little else.
            check=False,
        )
        tests = json.loads(report.read_text())["tests"] if report.exists() else []
    results = [test["data"] for test in tests if test["has_data"]]
    if problems := find_problems(results, subject.count_tests()):
        raise PlanemoError("\n".join([f"{subject.name}:", *problems, printed[-1500:]]))
    return results


def find_problems(results: list[dict[str, Any]], expected: int) -> list[str]:
    """planemo runs the tests that the server has, and is content with none: so count them."""
    failed = [result for result in results if result["status"] != "success"]
    problems = [_describe(result) for result in failed]
    if not 0 < len(results) == expected:
        problems.append(f"{len(results)} tests ran, and the file holds {expected}")
    return problems


def _describe(result: dict[str, Any]) -> str:
    steps = (result.get("invocation_details") or {}).get("steps", {}).values()
    jobs = [job for step in steps for job in step["jobs"] if job["state"] == "error"]
    jobs += [result["job"]] if result.get("job") else []
    lines = [
        f"test {result.get('test_index', 0) + 1}: {result['status']}",
        result.get("execution_problem"),
        *(problem[:1000] for problem in result.get("output_problems") or []),
        *(job.get(part) for job in jobs for part in ("command_line", "stderr")),
    ]
    return "\n  ".join(filter(None, lines))
