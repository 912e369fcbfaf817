"""An administrator's way: up to a Tool Shed, and from there into Galaxy."""

from pathlib import Path

from bioblend.toolshed import ToolShedInstance

from local_galaxy.client import connect, reload_toolbox
from local_galaxy.planemo import planemo
from local_galaxy.site import USER, Site
from local_galaxy.suite import repository
from local_galaxy.workflows import Shed


def upload_suite(site: Site, checkout: Path) -> Shed:
    """Create the suite's repository in the local Tool Shed, which must be new."""
    suite, admin = repository(), ToolShedInstance(site.shed_url, site.secret)
    account = {"email": USER, "username": suite["owner"], "password": site.secret}
    admin.make_post_request(f"{admin.url}/users", account)
    for category in suite["categories"]:
        admin.make_post_request(f"{admin.url}/categories", {"name": category})
    key = ToolShedInstance(site.shed_url, email=USER, password=site.secret).key
    planemo("shed_create", "--shed_target", f"{site.shed_url}/", "--shed_key", str(key), checkout)
    [revision] = admin.repositories.get_ordered_installable_revisions(suite["name"], suite["owner"])
    return Shed(site.shed_url, revision)


def install_suite(site: Site, shed: Shed) -> None:
    name, owner = repository()["name"], repository()["owner"]
    connect(site).toolshed.install_repository_revision(
        shed.url, name, owner, str(shed.revision), new_tool_panel_section_label=name
    )
    reload_toolbox(site)
