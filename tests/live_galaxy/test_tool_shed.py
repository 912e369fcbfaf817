"""What an administrator gets from a Tool Shed. The other tests use these same tools."""

from local_galaxy.suite import wrappers
from local_galaxy.workflows import Shed


def test_every_tool_is_installed_and_there_is_no_other_copy(site, galaxy):
    ids = [tool["id"] for tool in galaxy.tools.get_tools() if "protally_" in tool["id"]]
    shed = Shed(site.shed_url)
    assert sorted(ids) == sorted(
        shed.tool_id(wrapper.id, wrapper.expanded().get("version")) for wrapper in wrappers()
    )


def test_no_tool_is_allowed_to_show_html(galaxy):
    allowlist = galaxy.make_get_request(f"{galaxy.url}/sanitize_allow").json()
    assert allowlist["allowed_toolshed"] == allowlist["allowed_local"] == []
