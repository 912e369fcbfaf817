"""SDRF-Proteomics, the sample sheet of public repositories, as a design table."""

from dataclasses import replace

import pandas as pd

from protally.errors import DataError
from protally.files.sheets.cells import refuse_cells
from protally.files.sheets.sheet import Sheet, column_key
from protally.naming.experiments import run_name

_NOT_GIVEN = ("", "not available", "not applicable")


def as_design(sheet: Sheet) -> Sheet | None:
    """Return an SDRF file with the columns of a design table, and None for any other sheet."""
    row = sheet.find_header(["source name"], lambda keys: "experiment" not in keys)
    if row is None:
        return None
    cells = sheet.headed(row).cells
    keys = cells.columns.map(column_key)

    def column(name: str) -> pd.Series:
        found = cells.loc[:, keys == column_key(name)]
        values = found.iloc[:, 0] if found.shape[1] else pd.Series("", cells.index, "str")
        return values.mask(values.str.lower().isin(_NOT_GIVEN), "").rename(name)

    source, file = column("source name"), column("comment[data file]")
    if (file == "").all():
        cause = "this SDRF file names no runs"
        raise DataError(cause, "fill in the column comment[data file]", sheet.path)
    for names in (source, file):
        refuse_cells(names, names == "", "is empty", "fill it in on every row", sheet.path)
    remedy = "label channels cannot be told apart; write a design table with one row for each run"
    multiplexed = source.groupby(file).transform("nunique") > 1
    refuse_cells(file, multiplexed, "holds several samples", remedy, sheet.path)

    factors = cells.loc[:, keys.str.startswith("factorvalue")].to_numpy()
    given = ([value for value in values if value.lower() not in _NOT_GIVEN] for values in factors)
    condition = pd.Series(list(map("_".join, given)), cells.index, "str")
    replicate = column("characteristics[biological replicate]")
    sample = _told_apart(_told_apart(source, condition), replicate)
    fraction = column("comment[fraction identifier]")
    experiment = _told_apart(sample, column("comment[technical replicate]"))
    # Files that all claim one fraction are repeated injections, which nobody numbered.
    repeated = fraction.groupby(experiment).transform("nunique") == 1
    experiment = _told_apart(experiment, file.map(run_name).astype("str").where(repeated, ""))
    design = {
        "experiment": experiment,
        "run": file,
        "fraction": fraction,
        "condition": condition,
        "sample": sample,
    }
    return replace(sheet, cells=pd.DataFrame(design))


def _told_apart(names: pd.Series, details: pd.Series) -> pd.Series:
    """Add the detail to each name that has more than one."""
    return names.mask(details.groupby(names).transform("nunique") > 1, names + "_" + details)
