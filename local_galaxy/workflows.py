"""Building the workflows that users import, in the layout of Galaxy's workflow commission (IWC)."""

import json
import re
import shutil
from collections import Counter
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path
from typing import Any, cast
from urllib.parse import urlsplit
from uuid import UUID

import yaml
from gxformat2 import python_to_workflow

from local_galaxy.forms import FormError, fill_form
from local_galaxy.suite import CHECKOUT, Workflow, repository, wrapper
from protally.version import VERSION

PUBLIC_SHED = "https://toolshed.g2.bx.psu.edu"
COLUMN_WIDTH, ROW_HEIGHT = 300, 140
_CHANGELOG = """\
# Changelog

## [{version}]

### Changed

- The workflow runs the tools of protally {version}.
"""


@dataclass(frozen=True)
class Shed:
    """A Tool Shed that holds the suite. With the revision, installers can fetch missing tools."""

    url: str = PUBLIC_SHED
    revision: str | None = None

    @property
    def host(self) -> str:
        address = urlsplit(self.url if "//" in self.url else f"//{self.url}")
        return address.netloc + address.path.rstrip("/")

    def tool_id(self, short_id: str, version: str) -> str:
        suite = repository()
        return f"{self.host}/repos/{suite['owner']}/{suite['name']}/{short_id}/{version}"

    def source(self) -> dict[str, Any]:
        """Return what tells an installer where a step's tool is."""
        if not self.revision:
            return {}
        place = {"tool_shed": self.host, "changeset_revision": self.revision}
        return {
            "tool_shed_repository": {key: repository()[key] for key in ("name", "owner")} | place
        }


def build(source: Workflow, folder: Path, shed: Shed | None) -> Workflow:
    """Write a workflow's own folder inside `folder`. With no shed, tools keep their short ids."""
    home = folder / source.name
    shutil.rmtree(home, ignore_errors=True)
    home.mkdir(parents=True)
    built, definition = Workflow(home / f"{source.name}.ga"), native(source, shed)
    built.path.write_text(json.dumps(definition, indent=4, ensure_ascii=False) + "\n")
    _copy_tests(source, built)
    shutil.copy(source.path.with_name("README.md"), home)
    (home / "CHANGELOG.md").write_text(_CHANGELOG.format(version=VERSION))
    entry = {
        "name": "main",
        "subclass": "Galaxy",
        "publish": True,
        "primaryDescriptorPath": f"/{built.path.name}",
        "testParameterFiles": [f"/{built.tests_file.name}"],
        "authors": [{"name": creator["name"]} for creator in definition["creator"]],
    }
    dockstore = yaml.safe_dump({"version": 1.2, "workflows": [entry]}, sort_keys=False)
    (home / ".dockstore.yml").write_text(dockstore)
    return built


def native(source: Workflow, shed: Shed | None) -> dict[str, Any]:
    """Return the content of a `.ga` file, with the wrappers' versions and defaults."""
    definition = source.definition()
    for label, step in definition["steps"].items():
        try:
            step |= _tool_of(step, shed)
        except FormError as error:
            raise FormError(f"{source.name}, step {label!r}: {error}") from None
    _lay_out(definition)
    definition |= {
        "release": VERSION,
        "uuid": _uuid(source.name),
        "report": {"markdown": source.path.with_name("report.md").read_text()},
    }
    converted = cast(dict[str, Any], python_to_workflow(definition))
    for step in converted["steps"].values():
        step["uuid"] = _uuid(f"{source.name}/{step['label']}")
    return converted


def _tool_of(step: dict[str, Any], shed: Shed | None) -> dict[str, Any]:
    tool = wrapper(step["tool_id"]).expanded()
    version = tool.attrib["version"]
    fields = {"tool_version": version, "state": fill_form(tool, step.get("state", {}), step["in"])}
    if shed:
        fields |= {"tool_id": shed.tool_id(step["tool_id"], version)} | shed.source()
    return fields


def _lay_out(definition: dict[str, Any]) -> None:
    """Put each step to the right of those that feed it, for the workflow editor."""
    columns: dict[str, int] = {}
    filled: Counter[int] = Counter()
    for label, step in (definition["inputs"] | definition["steps"]).items():
        feeding = (columns[source.partition("/")[0]] for source in step.get("in", {}).values())
        column = columns[label] = max(feeding, default=-1) + 1
        step["position"] = {"left": column * COLUMN_WIDTH, "top": filled[column] * ROW_HEIGHT}
        filled[column] += 3 if column else 1


def _uuid(name: str) -> str:
    """The same release always builds to the same bytes. Galaxy takes only UUIDs of version 4."""
    return str(UUID(bytes=sha256(f"protally/{VERSION}/{name}".encode()).digest()[:16], version=4))


def _copy_tests(source: Workflow, built: Workflow) -> None:
    tests = source.tests_file.read_text().replace("../../test-data/", "test-data/")
    built.tests_file.write_text(tests)
    for file in re.findall(r"test-data/[^\s,}]+", tests):
        (built.path.parent / file).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(CHECKOUT / file, built.path.parent / file)
