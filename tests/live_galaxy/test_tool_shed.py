"""The way of an administrator: from a Tool Shed into a Galaxy that has no other copy."""

import re
import shutil

import pytest
from bioblend.toolshed import ToolShedInstance

from local_galaxy import servers
from local_galaxy.client import connect, reload_toolbox
from local_galaxy.planemo import planemo, run_tests
from local_galaxy.processes import HOST
from local_galaxy.site import USER
from local_galaxy.suite import CHECKOUT, Workflow, Wrapper, workflow, wrappers
from protally.version import VERSION

NAME = OWNER = "protally"


@pytest.fixture(scope="module")
def installed(site):
    """Upload and install the suite, and return what its tools' ids start with."""
    with servers.tool_shed(site):
        admin = ToolShedInstance(site.shed_url, site.secret)
        account = {"email": USER, "username": OWNER, "password": site.secret}
        admin.make_post_request(f"{admin.url}/users", account)
        admin.make_post_request(f"{admin.url}/categories", {"name": "Proteomics"})
        key = ToolShedInstance(site.shed_url, email=USER, password=site.secret).key
        target = ("--shed_target", f"{site.shed_url}/", "--shed_key", key)
        planemo("shed_create", *target, site.folder / NAME)
        [revision] = admin.repositories.get_ordered_installable_revisions(NAME, OWNER)

        reload_toolbox(site, [])
        connect(site).toolshed.install_repository_revision(
            site.shed_url, NAME, OWNER, revision, new_tool_panel_section_label="From the shed"
        )
        reload_toolbox(site, [])
        yield f"{HOST}:{site.shed_port}/repos/{OWNER}/{NAME}/"


def test_every_tool_is_installed(galaxy, installed):
    ids = [tool["id"] for tool in galaxy.tools.get_tools() if "protally_" in tool["id"]]
    assert sorted(ids) == sorted(
        f"{installed}{wrapper.id}/{wrapper.expanded().get('version')}" for wrapper in wrappers()
    )


def test_an_installed_tool_passes_its_tests(site, installed):
    for result in run_tests(site, Wrapper(site.tools / "count.xml")):
        assert result["job"]["tool_id"].startswith(installed)


def test_a_workflow_runs_on_the_installed_tools_under_their_full_ids(site, installed, tmp_path):
    """Galaxy's API matches ids exactly, so docs/admins.md has this replacement."""
    original = workflow("tpp-gene-qspec")
    (tmp_path / "test-data").symlink_to(CHECKOUT / "test-data")
    folder = shutil.copytree(original.path.parent, tmp_path / "workflows" / original.name)
    copy, full_id = folder / original.path.name, rf"tool_id: {installed}\1/{VERSION}+galaxy0"
    copy.write_text(re.sub(r"tool_id: (protally_\w+)", full_id, copy.read_text()))
    [result] = run_tests(site, Workflow(copy))
    steps = result["invocation_details"]["steps"].values()
    tools = {job["tool_id"] for step in steps for job in step["jobs"]}
    assert {tool.partition("protally_")[0] for tool in tools} == {installed}
