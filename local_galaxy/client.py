"""Talking to the local Galaxy."""

import csv
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from bioblend.galaxy import GalaxyInstance

from local_galaxy.site import USER, Site

JOB_SECONDS = 900


@cache
def connect(site: Site, email: str = USER) -> GalaxyInstance:
    """Return a client for a user, who is registered if need be."""
    users = GalaxyInstance(site.url, site.secret).users
    known = [user for user in users.get_users() if user["email"] == email]
    name = email.partition("@")[0]
    user = known[0] if known else users.create_local_user(name, email, site.secret)
    return GalaxyInstance(site.url, users.get_or_create_user_apikey(user["id"]))


def reload_toolbox(site: Site) -> None:
    galaxy = connect(site)
    galaxy.config.reload_toolbox()
    # That returns at once. Reloading one tool waits its turn in the same queue.
    galaxy.tools.reload("Grep1")


def upload(site: Site, history: str, job: Mapping[str, Any], folder: Path) -> dict[str, Any]:
    """Upload the files of a planemo job, whose paths start at `folder`.

    Return the job as Galaxy's API takes it.
    """
    galaxy, inputs = connect(site), dict(job)

    def dataset(name: str, file: Mapping[str, str]) -> dict[str, str]:
        path, datatype = (folder / file["path"]).resolve(), file.get("filetype", "auto")
        return {"src": "path", "path": str(path), "name": name, "ext": datatype}

    def fetch(kind: str, elements: list[dict[str, str]], **details: str) -> Any:
        target = {"destination": {"type": kind}, "elements": elements, **details}
        payload = {"history_id": history, "targets": [target]}
        started = galaxy.make_post_request(f"{galaxy.url}/tools/fetch", payload)
        galaxy.jobs.wait_for_job(started["jobs"][0]["id"], interval=0.5)
        return started

    for name, value in job.items():
        match value:
            case {"class": "File"}:
                [made] = fetch("hdas", [dataset(name, value)])["outputs"]
                inputs[name] = {"src": "hda", "id": made["id"]}
            case {"class": "Collection", "elements": files}:
                elements = [dataset(file["identifier"], file) for file in files]
                fetched = fetch("hdca", elements, name=name, collection_type="list")
                inputs[name] = {"src": "hdca", "id": fetched["output_collections"][0]["id"]}
    return inputs


def run_tool(site: Site, history: str, tool: str, inputs: dict[str, Any]) -> dict[str, Any]:
    """Return the finished job, with its outputs and what it printed."""
    galaxy = connect(site)
    [job] = galaxy.tools.run_tool(history, tool, inputs)["jobs"]
    galaxy.jobs.wait_for_job(job["id"], maxwait=JOB_SECONDS, interval=1, check=False)
    return galaxy.jobs.show_job(job["id"], full_details=True)


def read_rows(site: Site, dataset: str) -> list[dict[str, str]]:
    content = connect(site).datasets.download_dataset(dataset, maxwait=JOB_SECONDS)
    lines = content.decode().split("\n")
    return list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))
