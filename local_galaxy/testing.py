"""Running tests/live_galaxy on new servers that have only the packaged suite."""

import shutil
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

from local_galaxy import planemo, servers
from local_galaxy.client import connect
from local_galaxy.environments import HOME, JOBS, PLANEMO, PULSAR, SERVER, Environment
from local_galaxy.processes import ServerError
from local_galaxy.site import PULSAR_USER, USER, Site
from local_galaxy.suite import CHECKOUT

TESTED = HOME / "tested"
LIVE_TESTS = CHECKOUT / "tests" / "live_galaxy"
# It replaces the tools that the others use, so it comes last.
SHED_TEST = LIVE_TESTS / "test_tool_shed.py"
# A test mostly waits for Galaxy, so it takes several to keep two cores busy.
TESTS_AT_ONCE = 6


def test() -> None:
    """Test the packaged suite in Galaxy, on Pulsar and from a Tool Shed."""
    with ThreadPoolExecutor() as pool:
        list(pool.map(Environment.install, (SERVER, PULSAR, PLANEMO, JOBS)))
    shutil.rmtree(TESTED, ignore_errors=True)
    TESTED.mkdir(mode=0o700)
    site = Site(TESTED, planemo.package(planemo.copy_repository(TESTED)))
    print(f"Starting the servers, whose logs are in {TESTED}", flush=True)
    with _read_only(site.tools), servers.galaxy(site), servers.pulsar(site):
        for user in (USER, PULSAR_USER):
            connect(site, user)
        _pytest(LIVE_TESTS, f"--ignore={SHED_TEST}", f"-n{TESTS_AT_ONCE}", "--maxschedchunk=1")
        _pytest(SHED_TEST)


def _pytest(*arguments: str | Path) -> None:
    subprocess.run([sys.executable, "-m", "pytest", *arguments], cwd=CHECKOUT, check=True)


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
