"""What holds for every wrapper."""

import re

import pytest

from local_galaxy.forms import field_name
from local_galaxy.suite import wrappers

FROM_THE_USER = r"element_identifier|name_of|display_name|\.name\b|\.metadata\b|\.tags\b"


@pytest.fixture(params=wrappers(), ids=lambda wrapper: wrapper.name, scope="module")
def wrapper(request):
    return request.param


@pytest.fixture(scope="module")
def tool(wrapper):
    return wrapper.expanded()


def test_it_runs_the_script_of_its_name(wrapper, tool):
    assert tool.get("id") == wrapper.id
    assert f"'$__tool_directory__/{wrapper.name}.py'" in tool.findtext("command")
    assert tool.xpath("required_files/include/@path") == [f"{wrapper.name}.py", "lib/"]


def test_the_shell_sees_no_text_from_the_user(tool):
    command = tool.findtext("command")
    assert not re.search(FROM_THE_USER, command)
    for param in tool.xpath("inputs//param[@type='text']"):
        assert not re.search(rf"\$[\w.{{]*\b{field_name(param)}\b", command)


def test_text_cannot_add_a_line_to_the_arguments(tool):
    for param in tool.xpath("inputs//param[@type='text']"):
        patterns = param.xpath("validator[@type='regex']/text()")
        for text in ("a\n--debug", "1\r--debug", "a\u2028--debug"):
            assert not all(re.match(pattern, text) for pattern in patterns), field_name(param)


def test_collections_stay_off_the_command_line(tool):
    many = "inputs//param[@type='data_collection' or (@type='data' and @multiple='true')]"
    for param in tool.xpath(many):
        assert not re.search(rf"\$[\w.{{]*\b{field_name(param)}\b", tool.findtext("command"))


def test_inputs_that_take_tabular_take_tsv_too(tool):
    for formats in tool.xpath("inputs//param/@format"):
        assert ("tabular" in formats.split(",")) == ("tsv" in formats.split(",")), formats


def test_everything_has_a_label(tool):
    unlabelled = tool.xpath("(inputs//param | outputs/data | outputs/collection)[not(@label)]")
    assert [field_name(element) for element in unlabelled] == []


def help_parts(tool):
    """Return the text under each heading, in order."""
    before, *pieces = re.split(r"^\*\*([^*]+)\*\*$", tool.findtext("help"), flags=re.M)
    assert not before.strip(), "the help must start with a heading"
    return dict(zip(pieces[::2], pieces[1::2], strict=True))


def test_the_help_starts_with_what_a_newcomer_asks(tool):
    first = ["When to use it", "What goes in", "What comes out", "Example"]
    assert list(help_parts(tool))[:4] == first


def test_the_example_shows_some_rows(tool):
    table, literal_block = r"^=+( +=+)+$", r"::$"
    assert re.search(f"{table}|{literal_block}", help_parts(tool)["Example"], re.M)


def test_the_description_continues_the_name_in_the_tool_panel(tool):
    assert re.fullmatch(r"[a-z].{10,75}[^.]|★ start .{10,85}[^.]", tool.findtext("description"))
