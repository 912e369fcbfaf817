"""A Galaxy to work in. It runs the checkout's tools, and keeps its histories between starts."""

import signal
from dataclasses import replace
from pathlib import Path

from local_galaxy import planemo, servers
from local_galaxy.client import connect, reload_toolbox, upload
from local_galaxy.environments import HOME, JOBS
from local_galaxy.generated import generate
from local_galaxy.processes import ServerError, is_listening
from local_galaxy.site import Site
from local_galaxy.suite import Workflow, Wrapper, workflows, wrappers
from local_galaxy.workflows import build

SERVED = HOME / "served"


def serve(port: int) -> None:
    """Start Galaxy with the tools, the workflows and example data."""
    if is_listening(port):
        raise ServerError(f"port {port} is in use; choose another, as in make galaxy PORT=8081")
    site = replace(Site.load(SERVED) if SERVED.exists() else Site(SERVED), port=port)
    print("Starting Galaxy, which takes a minute or two", flush=True)
    with servers.galaxy(site, personal=True):
        for workflow in workflows():
            load_example(site, build(workflow, site.workflows, shed=None))
        print(f"Galaxy is at {site.url} (Ctrl-C stops it)", flush=True)
        signal.pause()


def load_example(site: Site, workflow: Workflow) -> None:
    """Add a built workflow, and a history with the data of its test, unless they are there."""
    galaxy, definition = connect(site), workflow.definition()
    if not galaxy.workflows.get_workflows(name=definition["name"]):
        galaxy.workflows.import_workflow_dict(definition)
    name = f"Example: {definition['name']}"
    if not galaxy.histories.get_histories(name=name):
        history = galaxy.histories.create_history(name)["id"]
        upload(site, history, workflow.tests()[0]["job"], workflow.path.parent)


def retest(files: list[Path]) -> None:
    """Test some wrappers or workflows in the Galaxy that `serve` has started."""
    if not SERVED.exists() or not is_listening((site := Site.load(SERVED)).port):
        raise ServerError("Galaxy is not running; start it with make galaxy")
    JOBS.install()
    generate()
    servers.write_toolbox(site, wrappers())
    reload_toolbox(site)
    for file in files:
        subject = (
            Wrapper(file.absolute())
            if file.suffix == ".xml"
            else build(Workflow(file.absolute()), site.workflows, shed=None)
        )
        print(f"{subject.name}: {len(planemo.run_tests(site, subject))} passed", flush=True)
