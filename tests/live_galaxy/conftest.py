import os
from pathlib import Path

import pytest

from local_galaxy.client import connect
from local_galaxy.site import Site
from local_galaxy.testing import TESTED


@pytest.fixture(scope="session")
def site():
    """The servers of `make test-galaxy`. PROTALLY_GALAXY=.galaxy/served names `make galaxy`'s."""
    return Site.load(Path(os.environ.get("PROTALLY_GALAXY", TESTED)).absolute())


@pytest.fixture
def galaxy(site):
    return connect(site)


@pytest.fixture
def history(galaxy, request):
    return galaxy.histories.create_history(request.node.name)["id"]
