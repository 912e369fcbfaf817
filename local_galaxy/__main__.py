"""Package, lint, test or serve the Galaxy suite."""

import argparse
import signal
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

from local_galaxy.forms import FormError
from local_galaxy.generated import generate
from local_galaxy.planemo import PlanemoError
from local_galaxy.processes import ServerError
from local_galaxy.release import lint, package
from local_galaxy.serving import retest, serve
from local_galaxy.testing import browse, test
from local_galaxy.workflows import PUBLIC_SHED
from protally_cli.runner import INTERRUPTED


def make_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("python -m local_galaxy", description=__doc__)
    commands = parser.add_subparsers(required=True)

    def add(name: str, run: Callable[..., None]) -> argparse.ArgumentParser:
        command = commands.add_parser(name, help=run.__doc__)
        command.set_defaults(run=run)
        return command

    release = add("package", package)
    release.add_argument("--shed", default=PUBLIC_SHED, help="the Tool Shed that has the tools")
    release.add_argument("--revision", help="the suite's changeset there, once it is uploaded")
    release.add_argument(
        "--no-shed",
        dest="shed",
        action="store_const",
        const=None,
        help="for tools that were installed by hand",
    )
    add("lint", lint)
    add("test", test)
    add("browse", browse)
    add("serve", serve).add_argument("--port", type=int, default=8080)
    add("retest", retest).add_argument("files", type=Path, nargs="+", metavar="FILE")
    add("generate", generate)
    return parser


def main() -> None:
    arguments = vars(make_parser().parse_args())
    for stop in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(stop, signal.default_int_handler)  # Leaving each `with` stops its server.
    try:
        arguments.pop("run")(**arguments)
    except (FormError, PlanemoError, ServerError) as error:
        sys.exit(str(error))
    except subprocess.CalledProcessError as error:
        sys.exit(error.returncode)
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)


if __name__ == "__main__":
    main()
