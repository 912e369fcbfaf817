"""The points of the IUC's guide for reviewers that planemo's lint leaves to the reviewer."""

import re

import pytest
from lxml import etree

from local_galaxy.forms import field_name
from local_galaxy.suite import CHECKOUT, TOOLS, wrappers

XML_FILES = sorted(TOOLS.glob("*.xml"))
ATTRIBUTE_ORDER = "name argument type format min truevalue max falsevalue value checked optional"
ATTRIBUTES = [*ATTRIBUTE_ORDER.split(), "label", "help"]


@pytest.fixture(params=wrappers(), ids=lambda wrapper: wrapper.name, scope="module")
def tool(request):
    return request.param.expanded()


def names(fields):
    return [field_name(field) for field in fields]


@pytest.mark.parametrize("file", XML_FILES, ids=lambda file: file.stem)
def test_a_file_is_written_in_the_iuc_style(file):
    text = file.read_text()
    assert re.findall(r"(?m)^(?!(?:    )*<) +<\w.*", text) == [], "indent by four spaces"
    assert re.findall(r"<(?:command|version_command|help)\b[^>]*>(?!<!\[CDATA\[)", text) == []
    for param in etree.parse(file).xpath("//param[not(ancestor::tests)]"):
        listed = [attribute for attribute in param.attrib if attribute in ATTRIBUTES]
        assert listed == sorted(listed, key=ATTRIBUTES.index), field_name(param)


def test_datasets_are_in_single_quotes(tool):
    for name in names(tool.xpath("inputs//param[@type='data'] | outputs/data")):
        unquoted = rf"(?m)^(?!\s*#).*(?<!')\$(?:\w+\.)*{name}\b(?!\.)"
        assert not re.search(unquoted, tool.findtext("command")), name


def test_the_fields_are_of_the_right_kind(tool):
    assert names(tool.xpath("inputs//param[@type='data'][not(@format)]")) == []
    assert names(tool.xpath("inputs//conditional/param[@type!='select']")) == []
    flags = tool.xpath("inputs//param[@type='boolean' and @argument][not(@truevalue)]")
    asks_for_an_output = " ".join(tool.xpath("outputs//filter/text()"))
    assert [name for name in names(flags) if name not in asks_for_an_output] == []


def test_each_test_counts_the_outputs_or_fails_on_purpose(tool):
    assert tool.xpath("tests/test")
    assert not tool.xpath("tests/test[not(@expect_num_outputs or @expect_failure)]")


def test_there_is_a_version_a_citation_and_an_operation(tool):
    for path in ("version_command", "citations/citation[@type='doi']", "edam_operations/*"):
        assert tool.xpath(path), path


def test_no_test_file_has_more_than_a_megabyte():
    assert [file for file in CHECKOUT.glob("test-data/**/*") if file.stat().st_size > 1e6] == []
