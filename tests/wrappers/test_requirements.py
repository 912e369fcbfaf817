"""Each wrapper asks conda for what its script can import, and pip and Bioconda get the same."""

import ast
import sys
import tomllib
from functools import cache
from importlib.metadata import packages_distributions

import jinja2
import pytest
import yaml
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet

from local_galaxy.suite import CHECKOUT, PYPI_NAMES, pypi_requirements, wrappers
from protally.version import VERSION

PYPROJECT = tomllib.loads((CHECKOUT / "pyproject.toml").read_text())
PROJECT = PYPROJECT["project"]
ALLOWED = {need.name: need.specifier for need in map(Requirement, PROJECT["dependencies"])}
ALLOWED["python"] = SpecifierSet(PROJECT["requires-python"])
ONLY_ON_A_TERMINAL = {"tqdm"}


@cache
def imports(file):
    """Return what a file may import, inside its functions too."""
    names = set()
    for node in ast.walk(ast.parse(file.read_text())):
        if isinstance(node, ast.Import):
            names |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            names |= {node.module, *(f"{node.module}.{alias.name}" for alias in node.names)}
    return names


def reachable_packages(script, distributions):
    files, outside = [script], set()
    for file in files:
        for name in imports(file):
            if not name.startswith(("protally", "_typeshed")):
                outside.add(name.partition(".")[0])
            module = CHECKOUT / "lib" / f"{name.replace('.', '/')}.py"
            if module not in files and module.exists():
                files.append(module)
    return {distributions[name][0].lower() for name in outside - sys.stdlib_module_names}


@pytest.fixture(scope="module")
def needs():
    distributions = packages_distributions()
    scripts = {wrapper.name: wrapper.path.with_suffix(".py") for wrapper in wrappers()}
    return {name: reachable_packages(script, distributions) for name, script in scripts.items()}


@pytest.mark.parametrize("wrapper", wrappers(), ids=lambda wrapper: wrapper.name)
def test_a_wrapper_asks_for_all_that_it_can_import(wrapper, needs):
    asked = {
        PYPI_NAMES.get(requirement.text, requirement.text): requirement.get("version")
        for requirement in wrapper.expanded().xpath("requirements/requirement")
    }
    assert needs[wrapper.name] - ONLY_ON_A_TERMINAL <= asked.keys()
    assert "numba" not in asked or wrapper.name.startswith(("xic", "reporters", "design"))
    assert asked.items() <= pypi_requirements().items()


def test_every_dependency_is_used(needs):
    assert set().union(*needs.values()) == ALLOWED.keys() - {"python"}


def test_the_pins_agree_with_pyproject():
    pinned = pypi_requirements()
    assert pinned.keys() == ALLOWED.keys() - ONLY_ON_A_TERMINAL
    assert {name: pin for name, pin in pinned.items() if pin not in ALLOWED[name]} == {}


def test_the_conda_recipe_agrees_with_pyproject():
    template = jinja2.Template((CHECKOUT / "recipe/meta.yaml").read_text())
    recipe = yaml.safe_load(template.render(PYTHON="python", pin_subpackage=lambda n, **_: n))
    assert recipe["package"] == {"name": PROJECT["name"], "version": VERSION}
    run = map(Requirement, recipe["requirements"]["run"])
    assert {PYPI_NAMES.get(need.name, need.name): need.specifier for need in run} == ALLOWED
    host = set(map(Requirement, recipe["requirements"]["host"]))
    assert set(map(Requirement, PYPROJECT["build-system"]["requires"])) <= host
