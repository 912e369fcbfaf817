"""Talking to the local Galaxy."""

from collections.abc import Iterable
from functools import cache

from bioblend.galaxy import GalaxyInstance

from local_galaxy.servers import write_toolbox
from local_galaxy.site import USER, Site
from local_galaxy.suite import Wrapper


@cache
def connect(site: Site, email: str = USER) -> GalaxyInstance:
    """Return a client for a user, who is registered if need be."""
    users = GalaxyInstance(site.url, site.secret).users
    known = [user for user in users.get_users() if user["email"] == email]
    name = email.partition("@")[0]
    user = known[0] if known else users.create_local_user(name, email, site.secret)
    return GalaxyInstance(site.url, users.get_or_create_user_apikey(user["id"]))


def reload_toolbox(site: Site, offered: Iterable[Wrapper]) -> None:
    write_toolbox(site, offered)
    galaxy = connect(site)
    galaxy.config.reload_toolbox()
    # That returns at once. Reloading one tool waits its turn in the same queue.
    galaxy.tools.reload("Grep1")
