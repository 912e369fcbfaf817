"""The sheet that comes with a kit of TMT or iTRAQ, and says how pure each label is."""

import re
from pathlib import Path

import pandas as pd

from protally.errors import DataError
from protally.files.inputs import Location
from protally.files.sheets.cells import refuse_cells
from protally.files.sheets.sheet import Sheet
from protally.naming.channels import CARBON_13, DEUTERIUM, NITROGEN_15, channel_name
from protally.tables.typed import IMPURITIES

_ATOMS = {"13C": CARBON_13, "15N": NITROGEN_15, "2H": DEUTERIUM, "D": DEUTERIUM}
_TERM = r"([+-]?)(?:(\d)X)?(13C|15N|2H|D)"
_MAIN = r"0|M\+?|MONOISOTOPIC.*|MAIN.*|REPORTER%"
_CELL = r"^(?P<percent>\d+(?:[.,]\d+)?) *%? *(?:\((?P<target>[^)]*)\))?$"
_NOTHING = r"(?i)|n/?a|n\.?d\.?|-"
_LAYOUT = "give a row for each channel, and columns such as -2, -1, +1 and +2, or -13C and +15N"
LEAST_MAIN = 0.5


def read_impurities(path: Location) -> pd.DataFrame:
    """Read the sheet at `path`, which has a row for each channel and percentages in its cells.

    Its headings are shifts, such as `-1` or `+13C`. A cell may name the channel that gets its
    share, as in `7.4% (127C)`. Without a column for the main peak, that has what the others leave.
    """
    sheet = Sheet.read(path := Path(path), IMPURITIES)
    shifts = {row: list(map(_shift, names)) for row, names in sheet.top_rows.items()}
    header = max(shifts, key=lambda row: len(set(shifts[row]) - {None}))
    cells = sheet.cells[sheet.cells.index > header]
    channels = cells.iloc[:, 0].map(channel_name).astype("str")
    if len(set(shifts[header]) - {None}) < 2 or cells.empty:
        raise DataError("this is no sheet of impurities", _LAYOUT, path)
    refuse_cells(cells.iloc[:, 0], channels == "", "is no channel", _LAYOUT, path)
    refuse_cells(cells.iloc[:, 0], channels.duplicated(), "is there twice", "keep one row", path)
    parts = []
    columns = zip(cells.items(), sheet.top_rows[header], shifts[header], strict=True)
    for (_, column), heading, shift in columns:
        if shift is not None:
            parts.append(_percentages(column.rename(heading), path).assign(shift=shift))
    table = pd.concat(parts).assign(channel=channels)
    if not (table["shift"] == 0).any():
        rest = 100 - table.groupby("channel", as_index=False)["share"].sum().set_index("channel")
        table = pd.concat([table, rest.reset_index().assign(shift=0.0, target="")])
    table = table.reset_index(drop=True)
    table["share"] /= table.groupby("channel")["share"].transform("sum")
    if not (table["share"][table["shift"] == 0] >= LEAST_MAIN).all():
        raise DataError("a label is less than half pure by this sheet", _LAYOUT, path)
    return IMPURITIES.conform(table)


def _percentages(cells: pd.Series, path: Path) -> pd.DataFrame:
    found = cells.str.extract(_CELL)
    odd = found["percent"].isna() & ~cells.str.fullmatch(_NOTHING)
    refuse_cells(cells, odd, "is no percentage", "write it as 7.4 or 7.4%", path)
    shares = found["percent"].fillna("0").str.replace(",", ".").astype(float)
    return pd.DataFrame({"share": shares, "target": found["target"].fillna("").map(channel_name)})


def _shift(heading: str) -> float | None:
    """Return the mass that a heading stands for. A plain number counts atoms of carbon 13."""
    text = re.sub(r"\s", "", heading).upper().translate({0x2212: "-", 0x2013: "-", 0xD7: "X"})
    if re.fullmatch(_MAIN, text):
        return 0.0
    if re.fullmatch(r"[+-]?[1-3]", text):
        return int(text) * CARBON_13
    if not re.fullmatch(f"(?:{_TERM})+", text):
        return None
    terms = re.findall(_TERM, text)
    return sum(int(sign + (times or "1")) * _ATOMS[atom] for sign, times, atom in terms)
