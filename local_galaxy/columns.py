"""Galaxy's column names for each table, as macros made from the table definitions."""

from importlib import import_module
from pkgutil import iter_modules

from local_galaxy.suite import TOOLS
from protally import tables
from protally.tables.schema import Table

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
    notice = "<!-- Written by `python -m local_galaxy columns` from lib/protally/tables. -->"
    return f"<macros>\n    {notice}\n{''.join(sorted(macros))}</macros>\n"


def write_columns() -> None:
    """Bring the wrappers' column names up to date."""
    COLUMNS_FILE.write_text(column_macros())
