"""Lists of proteins: contaminants, and whitelists with labels."""

from dataclasses import replace
from pathlib import Path

import pandas as pd

from protally.errors import DataError
from protally.formats.sheet import Sheet
from protally.tables.typed import WHITELIST

_ALIASES = {
    "identifier": ("protein", "accession", "protein id", "protid", "protein accession", "entry",
                   "uniprot id", "contaminant", "contaminants", "proteins", "id", "gene", "name"),
    "label": ("display name", "alias"),
}  # fmt: skip


def read_names(path: Path) -> tuple[str, ...]:
    """Read protein names from a list, from a table's column of proteins or from a FASTA file."""
    return tuple(read_whitelist(path)["identifier"].drop_duplicates())


def read_whitelist(path: Path) -> pd.DataFrame:
    """Read rows of `identifier` and `label`, in the file's order. The label may be empty."""
    sheet = Sheet.read(path)
    first = sheet.cells[0]
    if first.iloc[0].startswith(">"):
        names = first.str.extract(r"^>\s*(\S+)", expand=False).dropna()
        sheet = replace(sheet, cells=names.to_frame("identifier"))
    else:
        sheet = _labelled(sheet.select(WHITELIST, _ALIASES) or _without_header(sheet))
    entries = sheet.typed(WHITELIST)
    entries = entries[(entries["identifier"] != "") & ~entries["identifier"].str.startswith("#")]
    if entries.empty:
        raise DataError("the list names no protein", "write one name on each line", path)
    return entries.drop_duplicates(ignore_index=True)


def _without_header(sheet: Sheet) -> Sheet:
    cells = sheet.cells.loc[:, (sheet.cells != "").any()].iloc[:, :2]
    return replace(sheet, cells=cells.set_axis(WHITELIST.names[: cells.shape[1]], axis=1))


def _labelled(sheet: Sheet) -> Sheet:
    """Take the other column of two for the labels, whatever its name."""
    others = [name for name in sheet.cells.columns if name not in ("identifier", "")]
    if len(others) != 1:
        return sheet
    return replace(sheet, cells=sheet.cells.rename(columns={others[0]: "label"}))
