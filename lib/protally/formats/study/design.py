"""Design tables, which say what each run and experiment is."""

import logging
from dataclasses import replace
from pathlib import Path

import pandas as pd

from protally.errors import DataError, examples
from protally.files.inputs import Location
from protally.files.sheets.cells import as_text, read_flags, refuse_cells
from protally.files.sheets.sheet import Sheet, column_key, column_keys
from protally.formats.study import openms_design, sdrf, tmt_annotation
from protally.naming.design_matching import CONTROL_GROUP
from protally.naming.experiments import run_name
from protally.naming.guessed_conditions import GUESSED
from protally.naming.spellings import lookalikes, one_spelling
from protally.tables.typed import DESIGN

logger = logging.getLogger(__name__)

_ALIASES = {
    "experiment": ("experiment name", "experiment id"),
    "run": ("run name", "file", "file name", "raw file", "data file", "spectra filepath"),
    "condition": ("group", "treatment", "msstats condition"),
    "sample": ("sample name", "sample id"),
    "control": ("is control",),
    "exclude": ("excluded", "leave out"),
}
_NAMING = ("experiment", "sample", "run")  # The first of these that is there names experiments.
_OF_EXPERIMENTS = ("condition", "sample", "batch", "bait", "control", "amount")


def read_design(path: Location) -> pd.DataFrame:
    """Read a design table or an SDRF file. Columns of the user's own follow the usual ones.

    `path` may be text or a workbook. Labels that differ only in letter case are taken for one.
    """
    path = Path(path)
    sheet = Sheet.read(path, DESIGN)
    sheet = replace(sheet, cells=sheet.cells.apply(lambda cells: cells.str.normalize("NFC")))
    sheet.refuse_other_tables(DESIGN)
    sheet = sdrf.as_design(sheet) or _headed(openms_design.joined(sheet))
    sheet = replace(sheet, cells=(cells := _without_guess_marks(sheet.cells, path)))
    if cells.empty:
        raise DataError("the design table has no rows", "add one for each experiment", path)
    names = cells["experiment"]
    refuse_cells(names, names == "", "is empty", "name the experiment on every row", path)
    if _names_control_groups(cells):
        sheet = replace(sheet, cells=(cells := cells.rename(columns={"control": CONTROL_GROUP})))
    if "control" in cells:
        sheet = replace(sheet, cells=cells.assign(control=_control_words(cells["control"], path)))
    design = sheet.typed(DESIGN)
    design["run"] = design["run"].map(run_name).astype("str")
    for name in cells.columns.difference([*DESIGN.names, ""], sort=False):
        design[name] = as_text(cells[name]).array
    for name in ("condition", "batch", "bait", *["sample"] * _names_subjects(design)):
        design[name] = one_spelling(design[name])
    return _agreed(design, cells.reset_index(drop=True) != "", path)


def column_name(path: Path, number: int) -> str:
    """Return the name that `read_design` gives a column of the file, counted from 1."""
    names = _headed(Sheet.read(path, DESIGN)).cells.columns
    if not 1 <= number <= len(names):
        raise DataError(f"the design has no column {number}", "name it by its heading", path)
    return str(names[number - 1])


def _without_guess_marks(cells: pd.DataFrame, path: Path) -> pd.DataFrame:
    if (marks := _column(cells, GUESSED)) and (cells[marks] != "").any():
        remedy = f"check them, and delete the column {marks}"
        logger.warning("%s: the conditions are still marked as guesses; %s", path, remedy)
    return cells.drop(columns=marks or [])


def _names_subjects(design: pd.DataFrame) -> bool:
    return bool((design["sample"] != design["experiment"]).any())


def _headed(sheet: Sheet) -> Sheet:
    names = [spelling for name in _NAMING for spelling in (name, *_ALIASES[name])]
    known = column_keys([*names, *DESIGN.names, *_ALIASES["condition"]])
    row = sheet.find_header(names, lambda keys: len(keys & known) > 1)
    row = row or sheet.find_header(names)
    row = row or sheet.find_header(["plex"], lambda keys: "channel" in keys)
    if row is None and (row := sheet.find_header(["label"], lambda keys: bool(keys & known))):
        # As in the R package DEP.
        return sheet.headed(row).renamed(DESIGN, _ALIASES | {"experiment": ("label",)})
    if row is None:
        raise sheet.mismatch(DESIGN)
    sheet = sheet.headed(row).renamed(DESIGN, _ALIASES)
    if tmt_annotation.is_annotation(sheet.cells):
        return replace(sheet, cells=tmt_annotation.as_design(sheet.cells, sheet.path))
    if (
        _column(sheet.cells, "plex")
        and _column(sheet.cells, "channel")
        and "run" not in sheet.cells
    ):
        return replace(sheet, cells=tmt_annotation.by_plex(sheet.cells))
    if replicate := _column(sheet.cells, "BioReplicate", "MSstats_BioReplicate"):
        return replace(sheet, cells=_from_msstats(sheet.cells, replicate, sheet.path))
    naming = next(name for name in _NAMING if name in sheet.cells)
    names_given = sheet.cells[naming]
    experiments = names_given.map(run_name).astype("str") if naming == "run" else names_given
    return replace(sheet, cells=sheet.cells.assign(experiment=experiments))


def _column(cells: pd.DataFrame, *headings: str) -> str:
    return next((name for name in cells.columns if column_key(name) in column_keys(headings)), "")


def _from_msstats(cells: pd.DataFrame, replicate: str, path: Path) -> pd.DataFrame:
    """A BioReplicate is a sample. Its runs are repeated injections, unless they are fractions."""
    if (channel := _column(cells, "Channel")) and cells[channel].nunique() > 1 and "run" in cells:
        remedy = "add the columns Mixture and Condition, as for MSstatsTMT"
        raise DataError("this annotation lists the label channels of each run", remedy, path)
    names = cells.get("experiment")
    if names is None and "run" in cells:
        names = cells["run"].map(run_name).astype("str")
        if "fraction" in cells and cells["fraction"].nunique() > 1:
            repeat = _column(cells, "TechReplicate", "Fraction_Group")
            parts = cells.filter(["condition", replicate, repeat])
            names, cells = parts.agg("_".join, axis=1), cells.drop(columns=repeat or [])
    names = cells["sample"] if names is None else names
    samples = cells[replicate].mask(cells[replicate] == "", names)
    return (
        cells.assign(experiment=names, **{replicate: samples})
        .drop(columns="sample", errors="ignore")
        .rename(columns={replicate: "sample"})
    )


def _names_control_groups(cells: pd.DataFrame) -> bool:
    """Tell a column `control` that says with which condition each row is compared."""
    if "control" not in cells or "condition" not in cells:
        return False
    words = cells["control"].str.lower()
    names = read_flags(words)[1] & (words != cells["condition"].str.lower())
    if words.isin(["control", "ctrl"]).all():  # Nothing would be left to compare with them.
        return bool(names.all())
    return bool(names.any() and not words.isin(["c", "control", "ctrl", "test"]).any()) and bool(
        words[names].isin(cells["condition"].str.lower()).all() or names.all()
    )


def _control_words(cells: pd.Series, path: Path) -> pd.Series:
    """Allow SAINT's C and T, although T is also R's word for true."""
    words = cells.str.lower()
    meanings = {"c": "true", "control": "true", "ctrl": "true", "test": "false"}
    if words.isin(["c", "control", "ctrl"]).any():
        meanings["t"] = "false"
    elif not (words == "f").any():
        refuse_cells(cells, words == "t", "may mean true or test", "write true or false", path)
    return words.map(meanings).fillna(cells).astype("str")


def _agreed(design: pd.DataFrame, filled: pd.DataFrame, path: Path) -> pd.DataFrame:
    """Spread what any row says of an experiment over its other rows, which must not differ."""
    for name in filled.columns.intersection(list(_OF_EXPERIMENTS)):
        stated = design[filled[name]].drop_duplicates(["experiment", name])
        values = stated.set_index("experiment")[name]
        if values.index.has_duplicates:
            experiment = values.index[values.index.duplicated()][0]
            cause = f"the rows of {experiment} differ in {name} ({examples(values[experiment])})"
            raise DataError(cause, "give them one value, or experiment names of their own", path)
        known = design["experiment"].isin(values.index)
        design.loc[known, name] = values[design["experiment"][known]].array
    if alike := lookalikes(design["experiment"]):
        logger.warning("%s: %s, and are kept apart", path, alike)
    return design.drop_duplicates(["experiment", "run"], ignore_index=True)
