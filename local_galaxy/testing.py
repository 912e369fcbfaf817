"""Running tests/live_galaxy on a new Galaxy, which gets the suite from a new Tool Shed."""

import shutil
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from pathlib import Path

from local_galaxy import planemo, servers
from local_galaxy.client import connect
from local_galaxy.environments import HOME, JOBS, PLANEMO, PULSAR, SERVER, Environment
from local_galaxy.installing import install_suite, upload_suite
from local_galaxy.processes import ServerError
from local_galaxy.site import PULSAR_USER, SLURM_USER, Site
from local_galaxy.suite import CHECKOUT, workflows
from local_galaxy.workflows import build

TESTED = HOME / "tested"
# A test mostly waits for Galaxy, so it takes several to keep two cores busy.
TESTS_AT_ONCE = 6


def test() -> None:
    """Install the suite from a Tool Shed into a new Galaxy, and test it there and on Pulsar."""
    _test_installed("tests/live_galaxy", f"-n{TESTS_AT_ONCE}", "--maxschedchunk=1")


def browse() -> None:
    """Follow the tutorial in Chromium on such a Galaxy, and take the guides' pictures."""
    _test_installed("tests/live_galaxy/tutorial_in_browser.py")


def _test_installed(*arguments: str) -> None:
    with installed_suite():
        subprocess.run([sys.executable, "-m", "pytest", *arguments], cwd=CHECKOUT, check=True)


@contextmanager
def installed_suite() -> Iterator[Site]:
    with ThreadPoolExecutor() as pool:
        list(pool.map(Environment.install, (SERVER, PULSAR, PLANEMO, JOBS)))
    shutil.rmtree(TESTED, ignore_errors=True)
    site = Site(TESTED)
    site.save()
    print(f"Starting the servers, whose logs are in {TESTED}", flush=True)
    with ExitStack() as started, ThreadPoolExecutor() as pool:
        with servers.tool_shed(site):
            # The Tool Shed takes as long to check the suite as Galaxy takes to start.
            uploading = pool.submit(upload_suite, site, planemo.copy_repository(TESTED))
            started.enter_context(servers.galaxy(site))
            started.enter_context(servers.pulsar(site))
            shed = uploading.result()
            install_suite(site, shed)
        for workflow in workflows():
            build(workflow, site.workflows, shed)
        for user in (PULSAR_USER, SLURM_USER):
            connect(site, user)
        started.enter_context(_read_only(site.folder / "data" / "shed_tools"))
        yield site


@contextmanager
def _read_only(folder: Path) -> Iterator[None]:
    """Take away the permission to write. Root needs none, so look for changes too."""

    def times() -> set[tuple[Path, int]]:
        return {(path, path.stat().st_mtime_ns) for path in folder.rglob("*")}

    subprocess.run(["chmod", "-R", "a-w", folder], check=True)
    before = times()
    try:
        yield
    finally:
        subprocess.run(["chmod", "-R", "u+w", folder], check=True)
    if changed := times() ^ before:
        raise ServerError(f"a job changed the tools' folder: {min(changed)[0]}")
