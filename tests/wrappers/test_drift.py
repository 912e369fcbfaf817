"""A script and its wrapper offer the same options, with the same defaults and choices."""

import argparse
import re

import pytest

from local_galaxy.suite import TOOLS, Wrapper
from protally_cli.main import load_tool, tool_names

OPTION = re.compile(r"(?<![\w-])--[a-z][\w-]*")
# An XML comment cannot hold two hyphens in a row, so the options stand there without theirs.
SHELL_ONLY = re.compile(r"<!--\s*Shell only:([^(]*)\(")
NEVER_NEEDED = {"--help", "--version", "--quiet", "--debug", "--output"}
NEVER_NEEDED |= {"--encoding"}  # Only the tools through which descriptions come in ask for it.


def long_options(parser):
    return {o: action for action in parser._actions for o in action.option_strings if o[1] == "-"}


def passed_options(tool):
    templates = tool.xpath("command/text() | configfiles/configfile/text()")
    values = tool.xpath("inputs//@truevalue | inputs//@falsevalue | inputs//option/@value")
    return set(OPTION.findall(" ".join(templates + values)))


def form_default(param):
    if param.get("type") == "select":
        chosen = param.xpath("option[@selected='true']/@value")
        return ",".join(chosen) if param.get("multiple") else (chosen or choices(param))[0]
    return float(param.get("value")) if param.get("value") else None


def choices(param):
    return param.xpath("option/@value")


def differences(parser, wrapper):
    tool, options = wrapper.expanded(), long_options(parser)
    passed = passed_options(tool)
    excused = " ".join(SHELL_ONLY.findall(wrapper.path.read_text()))
    shell_only = {f"--{name}" for name in re.findall(r"\w[\w-]*", excused)}
    named = {name for name in tool.xpath("inputs//param/@argument") if name.startswith("--")}

    for option in options.keys() - passed - shell_only - NEVER_NEEDED:
        yield f"the wrapper lacks {option}"
    for option in (passed | shell_only | named) - options.keys():
        yield f"the script lacks {option}"
    for option in named - passed:
        yield f"the form asks for {option}, but does not pass it"
    for param in tool.xpath("inputs//param[@type='float' or @type='integer' or @type='select']"):
        action = options.get(param.get("argument"), argparse.Action([], ""))
        if action.choices and choices(param) and set(choices(param)) != set(action.choices):
            yield f"{param.get('argument')} has other choices"
        if isinstance(action.default, int | float | str) and form_default(param) != action.default:
            yield f"{param.get('argument')} has another default"


@pytest.mark.parametrize("name", tool_names())
def test_the_wrapper_matches_its_script(name):
    wrapper = Wrapper(TOOLS / f"{name.replace('-', '_')}.xml")
    assert sorted(differences(load_tool(name).make_parser(), wrapper)) == []


def test_a_new_option_and_a_new_default_are_noticed():
    parser = load_tool("filter").make_parser()
    parser.add_argument("--brand-new")
    parser.set_defaults(min_peptides=2)
    assert sorted(differences(parser, Wrapper(TOOLS / "filter.xml"))) == [
        "--min-peptides has another default",
        "the wrapper lacks --brand-new",
    ]


def test_a_dropped_option_and_a_dropped_choice_are_noticed():
    parser = load_tool("filter").make_parser()
    long_options(parser)["--removed"].option_strings = []
    long_options(parser)["--control-proteins"].choices = ("keep", "remove")
    assert sorted(differences(parser, Wrapper(TOOLS / "filter.xml"))) == [
        "--control-proteins has other choices",
        "the script lacks --removed",
    ]
