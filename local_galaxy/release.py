"""What a release hands to Galaxy's users: the Tool Shed's tarball and the workflows."""

import shutil
import tempfile
from pathlib import Path

from local_galaxy.planemo import copy_repository, planemo, unpack_tarball
from local_galaxy.suite import CHECKOUT, workflows
from local_galaxy.workflows import Shed, build

DIST = CHECKOUT / "dist"
STRICTLY = ("--fail_level", "warn", "--report_level", "warn")


def package(shed: str | None, revision: str | None) -> None:
    """Write the Tool Shed's tarball and the workflows into dist/."""
    for workflow in workflows():
        print(build(workflow, DIST / "workflows", Shed(shed, revision) if shed else None).path)
    with tempfile.TemporaryDirectory() as folder:
        repository = copy_repository(Path(folder))
        planemo("shed_build", repository)
        print(shutil.copy(repository.with_suffix(".tar.gz"), DIST / "protally-tool-shed.tar.gz"))


def lint() -> None:
    """Lint the wrappers, the Tool Shed repository and the workflows; a warning fails."""
    with tempfile.TemporaryDirectory() as folder:
        repository = copy_repository(Path(folder))
        planemo("lint", *STRICTLY, unpack_tarball(repository))
        # This check asks the public Tool Shed for the last release.
        planemo("shed_lint", *STRICTLY, "--skip", "version_bumped", repository)
        built = [build(workflow, Path(folder, "workflows"), Shed()) for workflow in workflows()]
        planemo("workflow_lint", "--iwc", *STRICTLY, *(workflow.path.parent for workflow in built))
