"""List the names that a release promises, one on each line.

At a release: python tests/released_names.py > tests/promises/VERSION/names.txt
A line that starts with `needs` is something that a user must give.
"""

import dataclasses
import inspect
import sqlite3
import sys
import tempfile
import typing
from contextlib import closing
from pathlib import Path
from xml.etree import ElementTree

from galaxy.util import xml_macros

import protally
from protally.tables import all_tables
from protally_cli.main import load_tool, tool_names

OF_COUNTED = {"counts", "account", "removed", "proteins", "groups"}  # As the manual says.


def flags():
    for tool in tool_names():
        yield f"tool {tool}"
        actions = load_tool(tool).make_parser()._actions
        plain = [action for action in actions if not action.option_strings]
        for action in actions:
            for flag in action.option_strings or [f"argument{plain.index(action) + 1}"]:
                yield f"tool {tool} {flag} {'alone' if action.nargs == 0 else 'value'}"
                yield from [f"tool {tool} {flag} values"] * (action.nargs in ("*", "+"))
                yield from (f"tool {tool} {flag} choice {c}" for c in action.choices or ())
            if action.required and action.nargs != "*":
                yield f"needs tool {tool} {flag}"


def python_names():
    for name in protally.__all__:
        yield f"python {name}"
        value = getattr(protally, name)
        if not callable(value):
            continue
        for place, given in enumerate(inspect.signature(value).parameters.values(), start=1):
            yield f"python {name} takes {given.name}"
            if given.kind is not given.KEYWORD_ONLY:
                yield f"python {name} takes {given.name} at {place}"
            if given.default is given.empty:
                yield f"needs python {name} {given.name}"
        if inspect.isclass(value):
            yield from (f"python {name} has {part}" for part in vars(value) if part[0] != "_")
            yield from (f"python {name} is {base.__name__}" for base in value.__mro__[1:-1])
        else:
            yield from results(name, typing.get_type_hints(value)["return"])


def results(function, kind):
    if fields := getattr(kind, "_fields", None):  # Users unpack these, so none may be added.
        yield f"python {function} returns {' '.join(fields)}"
    elif dataclasses.is_dataclass(kind):
        for field in dataclasses.fields(kind):
            if function != "count" or field.name in OF_COUNTED:
                yield f"python {function} returns {field.name}"


def columns():
    """Galaxy's tools pick columns by number, so their places count too."""
    for table in all_tables():
        title = table.title.replace(" ", "_")
        yield f"table {title}"
        for place, column in enumerate(table.columns, start=1):
            yield f"table {title} {place} {column.name} {column.kind}"
        yield from (f"needs table {title} {name}" for name in table.required)


def database(checkout):
    query = """SELECT m.name, c.name FROM sqlite_master AS m, pragma_table_info(m.name) AS c
               WHERE m.type IN ('table', 'view')"""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "study.sqlite")
        protally.export_database(path, [checkout / "test-data/steps/counts.tsv"])
        with closing(sqlite3.connect(path)) as opened:
            yield from (f"sqlite {table} {column}" for table, column in opened.execute(query))


def galaxy_names(checkout):
    for script in sorted(checkout.glob("tools/*.py")):
        tool = xml_macros.load(script.with_suffix(".xml")).getroot()
        start = f"galaxy {tool.get('id')}"
        yield start
        for param in tool.xpath("inputs//param"):
            own = param.get("name") or param.get("argument").lstrip("-").replace("-", "_")
            path = "|".join([*param.xpath("ancestor::*[ancestor::inputs]/@name"), own])
            yield f"{start} input {path} {param.get('type')}"
            accepted = [*param.xpath("option/@value"), *param.get("format", "").split(",")]
            yield from (f"{start} input {path} takes {value}" for value in accepted if value)
        yield from (f"{start} output {name}" for name in tool.xpath("outputs/*/@name"))
    for table in ElementTree.parse(checkout / "tool_data_table_conf.xml.sample").iter("table"):
        for place, column in enumerate(table.findtext("columns").split(", "), start=1):
            yield f"data_table {table.get('name')} {place} {column}"


def names(checkout):
    return {*flags(), *python_names(), *columns(), *database(checkout), *galaxy_names(checkout)}


if __name__ == "__main__":
    sys.stdout.writelines(f"{line}\n" for line in sorted(names(Path.cwd())))
