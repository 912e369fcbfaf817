"""The workflows fit the wrappers, and build into what the IWC asks for."""

import json
import re

import pytest
import yaml
from lxml import etree

from local_galaxy.forms import CONNECTED, FormError, fill_form
from local_galaxy.suite import workflow, workflows, wrapper
from local_galaxy.workflows import Shed, build, native
from protally.version import VERSION

TOOL = etree.fromstring("""
<tool><inputs>
    <param name="table" type="data"/>
    <param argument="--min-peptides" type="integer" value="1"/>
    <param name="extras" type="select" multiple="true" optional="true">
        <option value="figures" selected="true"/><option value="members"/>
    </param>
    <conditional name="cut">
        <param name="by" type="select"><option value="probability"/><option value="fdr"/></param>
        <when value="probability"/>
        <when value="fdr"><param name="fdr" type="float" value="0.01"/></when>
    </conditional>
    <section name="advanced">
        <param name="design" type="data" optional="true"/>
        <param name="round" type="boolean" checked="true"/>
    </section>
</inputs></tool>""")


def test_a_form_gets_the_defaults_of_the_branch_that_was_chosen():
    assert fill_form(TOOL, {"cut": {"by": "fdr"}}, ["table", "advanced|design"]) == {
        "table": CONNECTED,
        "min_peptides": "1",
        "extras": ["figures"],
        "cut": {"by": "fdr", "fdr": "0.01", "__current_case__": 1},
        "advanced": {"design": CONNECTED, "round": True},
    }


@pytest.mark.parametrize(
    ("chosen", "connected", "message"),
    [
        ({}, [], "nothing is connected to table"),
        ({"min_peptide": 2}, ["table"], "the form has no field min_peptide"),
        ({}, ["table", "cut|fdr"], "the form has no field fdr"),
        ({"extras": ["figures", "all"]}, ["table"], "extras has no choice all"),
    ],
)
def test_a_step_that_does_not_fit_its_wrapper_is_refused(chosen, connected, message):
    with pytest.raises(FormError, match=message):
        fill_form(TOOL, chosen, connected)


@pytest.fixture(params=workflows(), ids=lambda source: source.name)
def source(request):
    return request.param


def test_each_output_that_a_workflow_uses_is_in_its_wrapper(source):
    definition = source.definition()
    steps = definition["steps"]
    offered = {
        f"{label}/{name}"
        for label, step in steps.items()
        for name in wrapper(step["tool_id"]).expanded().xpath("outputs/*/@name")
    }
    used = {output["outputSource"] for output in definition["outputs"].values()}
    for label, step in steps.items():
        used |= {*step["in"].values(), *(f"{label}/{name}" for name in step.get("out", ()))}
    assert used - offered - definition["inputs"].keys() == set()


def test_the_report_shows_only_outputs_of_the_workflow(source):
    shown = set(re.findall(r'output="([^"]+)"', native(source, None)["report"]["markdown"]))
    assert shown
    assert shown <= source.definition()["outputs"].keys()


def test_the_report_opens_with_the_warnings_and_the_answer(source):
    markdown = source.path.with_name("report.md").read_text()
    assert re.search(r'output="([^"]+)"', markdown)[1] == "Summary"


def test_each_dataset_that_a_workflow_asks_for_has_its_datatypes(source):
    inputs = source.definition()["inputs"].items()
    datasets = [(name, one) for name, one in inputs if one["type"] in ("data", "collection")]
    assert [name for name, one in datasets if not one.get("format")] == []


def test_no_table_could_be_the_fasta_file(source):
    """Galaxy offers a FASTA file as tabular or txt, but not as csv. It offers any table as csv."""
    formats = [
        one["format"] for one in source.definition()["inputs"].values() if one["type"] == "data"
    ]
    if any("fasta" in listed for listed in formats):
        assert [listed for listed in formats if {"tabular", "txt"} & set(listed)] == []


def test_a_workflow_is_described_as_the_iwc_asks(source):
    definition, readme = source.definition(), source.path.with_name("README.md").read_text()
    assert definition["doc"].startswith("This workflow ")
    assert not re.search("_", " ".join([*definition["inputs"], *definition["outputs"]]))
    assert [name for name in definition["inputs"] if f"| {name}" not in readme] == []


def test_the_shed_form_names_the_tools_in_full(tmp_path):
    built = build(workflow("two-conditions"), tmp_path, Shed("https://shed.example.org/", "abc123"))
    definition = json.loads(built.path.read_text())
    [count] = [step for step in definition["steps"].values() if step["label"] == "Count spectra"]
    version = wrapper("protally_count").expanded().get("version")
    assert count["tool_id"] == f"shed.example.org/repos/protally/protally/protally_count/{version}"
    assert count["tool_version"] == version
    assert count["tool_shed_repository"]["changeset_revision"] == "abc123"
    assert (definition["release"], definition["license"]) == (VERSION, "MIT")


def test_a_built_workflow_is_whole_by_itself_and_always_the_same(tmp_path):
    first, second = (build(workflow("two-conditions"), tmp_path / name, Shed()) for name in "ab")
    assert first.path.read_bytes() == second.path.read_bytes()
    home = first.path.parent
    [entry] = yaml.safe_load((home / ".dockstore.yml").read_text())["workflows"]
    assert home / entry["primaryDescriptorPath"][1:] == first.path
    design = home / first.tests()[0]["job"]["Design table"]["path"]
    assert design.resolve().is_relative_to(home)
    assert design.exists()
