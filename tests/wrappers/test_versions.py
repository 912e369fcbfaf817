"""The wrappers ask conda for what pyproject.toml asks of PyPI, and carry the package's version."""

import tomllib

import pytest
import yaml
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet

from local_galaxy.columns import COLUMNS_FILE, column_macros
from local_galaxy.suite import CHECKOUT, requirements, wrappers
from protally.version import VERSION


def test_requirements_agree_with_pyproject():
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text())["project"]
    allowed = {need.name: need.specifier for need in map(Requirement, project["dependencies"])}
    allowed["python"] = SpecifierSet(project["requires-python"])
    pinned = requirements()
    assert pinned.keys() == allowed.keys()
    assert {name: pin for name, pin in pinned.items() if pin not in allowed[name]} == {}


@pytest.mark.parametrize("wrapper", wrappers(), ids=lambda wrapper: wrapper.name)
def test_a_wrapper_has_the_package_version_and_the_requirements(wrapper):
    tool = wrapper.expanded()
    assert tool.get("version").startswith(f"{VERSION}+galaxy")
    assert tool.xpath("requirements/requirement/@version") == list(requirements().values())


def test_the_sample_job_configuration_places_every_tool():
    sample = yaml.safe_load((CHECKOUT / "docs/job_conf.sample.yml").read_text())
    places = {tool["id"]: tool["environment"] for tool in sample["tools"]}
    assert places.keys() == {wrapper.id for wrapper in wrappers()}
    assert set(places.values()) <= sample["execution"]["environments"].keys()


def test_column_names_follow_the_table_definitions():
    assert COLUMNS_FILE.read_text() == column_macros(), "run python -m local_galaxy columns"
