"""What wrappers and scripts know of each other: the tables' columns, and the forms' labels."""

import json
from importlib import import_module
from pkgutil import iter_modules

from lxml import etree

from local_galaxy.suite import TOOLS, wrappers
from protally import tables
from protally.tables.schema import Table
from protally_cli.galaxy import FORMS_FILE, Field, Form

COLUMNS_FILE = TOOLS / "columns.xml"
_MACRO = """\
    <xml name="{name}_columns">
        <actions>
            <action name="column_names" type="metadata" default="{columns}"/>
        </actions>
    </xml>
"""


def column_macros() -> str:
    """Return a macro for each table: `psms_columns` for `PSMS`, and so on."""
    found = iter_modules(tables.__path__)
    modules = [import_module(f"{tables.__name__}.{module.name}") for module in found]
    macros = {
        _MACRO.format(name=name.lower(), columns=",".join(table.names))
        for module in modules
        for name, table in vars(module).items()
        if isinstance(table, Table)
    }
    notice = "<!-- Written by `python -m local_galaxy generate` from lib/protally/tables. -->"
    return f"<macros>\n    {notice}\n{''.join(sorted(macros))}</macros>\n"


def form_labels() -> str:
    """Return each tool's form as JSON, for the messages of `protally_cli.galaxy`."""
    forms = {wrapper.name.replace("_", "-"): _form(wrapper.expanded()) for wrapper in wrappers()}
    lines = (f"{json.dumps(tool)}: {json.dumps(form)}" for tool, form in forms.items())
    return "{\n" + ",\n".join(lines) + "\n}\n"


def _form(tool: etree._Element) -> Form:
    fields = {
        param.attrib["argument"]: Field(
            label=param.attrib["label"],
            section="".join(param.xpath("ancestor::section[1]/@title")),
            choices={option.attrib["value"]: option.text or "" for option in param.iter("option")},
        )
        for param in reversed(tool.xpath("inputs//param[starts-with(@argument, '--')]"))
    }
    outputs = tool.xpath("outputs/data[not(@hidden)]/@name")
    return Form(name=tool.attrib["name"], fields=fields, outputs=outputs)


def generate() -> None:
    """Bring the wrappers' column names, and the labels in the scripts' messages, up to date."""
    COLUMNS_FILE.write_text(column_macros())
    FORMS_FILE.write_text(form_labels())
