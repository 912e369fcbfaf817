"""Lint, test or serve the Galaxy suite."""

import argparse
import signal
import sys
from dataclasses import replace
from pathlib import Path

from local_galaxy import planemo, servers
from local_galaxy.client import connect, reload_toolbox
from local_galaxy.columns import COLUMNS_FILE, column_macros
from local_galaxy.environments import HOME, JOBS
from local_galaxy.processes import ServerError, is_listening
from local_galaxy.site import Site
from local_galaxy.suite import TOOLS, Workflow, Wrapper, wrappers

SERVED = HOME / "served"


def serve(port: int) -> None:
    if is_listening(port):
        raise ServerError(f"port {port} is in use; choose another")
    site = replace(Site.load(SERVED) if SERVED.exists() else Site(SERVED, TOOLS), port=port)
    with servers.galaxy(site, single_user=True):
        connect(site)
        print(f"Galaxy is at {site.url} (Ctrl-C stops it)", flush=True)
        signal.pause()


def retest(files: list[Path]) -> None:
    site = Site.load(SERVED)
    JOBS.install()
    write_columns()
    reload_toolbox(site, wrappers())
    for file in files:
        subject = (Wrapper if file.suffix == ".xml" else Workflow)(file.absolute())
        print(f"{subject.name}: {len(planemo.run_tests(site, subject))} passed", flush=True)


def write_columns() -> None:
    COLUMNS_FILE.write_text(column_macros())


def main() -> None:
    parser = argparse.ArgumentParser("python -m local_galaxy", description=__doc__)
    commands = parser.add_subparsers(required=True)
    commands.add_parser("lint").set_defaults(run=planemo.lint)
    commands.add_parser("columns").set_defaults(run=write_columns)
    serving = commands.add_parser("serve")
    serving.add_argument("--port", type=int, default=8080)
    serving.set_defaults(run=serve)
    retesting = commands.add_parser("retest")
    retesting.add_argument("files", type=Path, nargs="+")
    retesting.set_defaults(run=retest)
    arguments = vars(parser.parse_args())
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        arguments.pop("run")(**arguments)
    except (planemo.PlanemoError, ServerError) as error:
        sys.exit(str(error))
    except KeyboardInterrupt:
        sys.exit(130)


if __name__ == "__main__":
    main()
