import os
import shutil
from contextlib import contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from local_galaxy.client import connect
from local_galaxy.site import USER, Site
from local_galaxy.suite import Workflow
from local_galaxy.testing import TESTED

PAGE_MILLISECONDS = 120_000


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


@pytest.fixture
def built(site):
    """Find a workflow by its name, as it was built for this server."""
    return lambda name: Workflow(site.workflows / name / f"{name}.ga")


@pytest.fixture
def browser_page(site):
    """Open one of Galaxy's pages in Chromium, as the user who ran the tests."""

    @contextmanager
    def visit(path):
        expect.set_options(timeout=PAGE_MILLISECONDS)
        with sync_playwright() as playwright:
            browser = playwright.chromium.launch(
                executable_path=shutil.which("chromium"), args=["--disable-gpu"]
            )
            page = browser.new_page(base_url=site.url, viewport={"width": 1500, "height": 2400})
            page.set_default_timeout(PAGE_MILLISECONDS)
            page.request.get("login/start")  # Opens a session, without loading the whole client.
            token = page.request.get("context").json()["session_csrf_token"]
            login = {"login": USER, "password": site.secret, "session_csrf_token": token}
            # The server of `make galaxy` has its one user logged in already.
            if "email" not in page.request.get("api/users/current").json():
                page.request.post("user/login", data=login, fail_on_status_code=True)
            page.goto(path)
            yield page

    return visit
