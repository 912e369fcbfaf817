"""Tables with a row for each protein and columns for each experiment: Abacus's, ours or any."""

import logging
import re
from dataclasses import replace

import numpy as np
import pandas as pd

from protally.errors import DataError, examples
from protally.formats.cells import is_missing, looks_numeric, refuse_cells
from protally.formats.sheet import Sheet, column_key
from protally.names import is_decoy
from protally.tables.identifications import (
    DECOY,
    DESCRIPTION,
    FLAG,
    LENGTH,
    MEMBERS,
    PROBABILITY,
    PROTEIN,
    Q_VALUE,
)
from protally.tables.quantities import PER_EXPERIMENT, VALUE
from protally.tables.schema import Table

logger = logging.getLogger(__name__)


_ROWS = Table(
    "matrix",
    "one protein",
    "matrix",
    (PROTEIN, LENGTH, PROBABILITY, Q_VALUE, DECOY, FLAG, MEMBERS, DESCRIPTION),
)
_ALIASES = {
    "protein": ("protid", "protein id", "accession", "accession number", "protein accession",
                "protein ids", "protein group", "proteins", "prey", "geneid", "gene", "name", "id"),
    "length": ("protlen", "avgprotlen", "protein length", "sequence length", "length aa", "len"),
    "probability": ("all_localpw", "max_localpw", "protein probability"),
    "description": ("defline", "genedescription", "protein description"),
}  # fmt: skip
# Numbers that describe a protein, and must not pass for an experiment.
_ABOUT_PROTEINS = re.compile(
    r"label|gene(id)?|entrez(gene)?(id)?|mw(kda|da)?|mol(ecular)?weight(kda|da)?|mass|pi|score"
    r"|(sequence)?coverage|(grand|row)?(total|sum)|mean|average|index|rank|pvalue|fdr"
)
_ABACUS = {
    "numspecstot": "total_spectra",
    "numspecsuniq": "unique_spectra",
    "numspecsadj": "adjusted_spectra",
    "numpepstot": "total_peptides",
    "numpepsuniq": "unique_peptides",
    "totnsaf": "nsaf",
    "uniqnsaf": "unsaf",
    "adjnsaf": "dnsaf",
}
_FRAGPIPE = {
    "total spectral count": "total_spectra",
    "unique spectral count": "unique_spectra",
}
_SUFFIXES = {name: name for name in PER_EXPERIMENT} | _ABACUS | _FRAGPIPE
_SUFFIXED = re.compile(f"(.+?)[_ ]({'|'.join(_SUFFIXES)})", re.IGNORECASE)
_WHOLE_STUDY = ("ALL", "Combined")


def melt(sheet: Sheet) -> pd.DataFrame:
    """Return a row for each protein and experiment. A plain matrix's numbers are in `value`."""
    sheet = _protein_rows(_headed(sheet))
    columns = _suffixed_columns(sheet) or {VALUE: _plain_columns(sheet)}
    experiments = list(dict.fromkeys(name for found in columns.values() for name in found))
    wanted = [column for found in columns.values() for column in found.values()]
    numbers = sheet.numbers([*wanted, *sheet.cells.columns.intersection(["length"])])
    for column in wanted:
        infinite = np.isinf(numbers[column])
        refuse_cells(sheet.cells[column], infinite, "is not finite", "correct it", sheet.path)

    proteins = _describe(sheet, numbers)
    table = proteins.iloc[np.repeat(np.arange(len(proteins)), len(experiments))]
    table = table.reset_index(drop=True)
    repeated = np.tile(np.arange(len(experiments)), len(proteins))
    table.insert(1, "experiment", pd.array(experiments, dtype="str").take(repeated))
    for quantity, found in columns.items():
        values = numbers[list(found.values())].set_axis(list(found), axis=1)
        table[quantity] = values.reindex(columns=experiments).to_numpy().ravel()
    return table


def _headed(sheet: Sheet) -> Sheet:
    row = sheet.find_header(["protein", *_ALIASES["protein"]], lambda keys: len(keys - {""}) > 1)
    if row is None:
        widths = {row: sum(map(bool, cells)) for row, cells in sheet.top_rows().items()}
        row = next(
            row
            for row, width in widths.items()
            if width >= max(max(widths.values()) - 1, min(2, max(widths.values())))
        )
        if looks_numeric(sheet.cells.loc[row].astype("str")).sum() >= widths[row] - 1:
            raise DataError(
                "no row names the columns",
                "add a header: protein, then the experiments",
                sheet.path,
            )
    sheet = sheet.headed(row)
    names = list(sheet.cells.columns)
    if names[-1] == "" and names[0] and looks_numeric(sheet.cells.iloc[:, -1]).all():
        names = ["", *names[:-1]]  # R writes no name over its row names.
    keys = set(map(column_key, names))
    if keys.isdisjoint(map(column_key, ["protein", *_ALIASES["protein"]])):
        names[0] = "protein"
    repeated = [name for name in names if name and names.count(name) > 1]
    if repeated:
        cause = f"several columns are called {examples(repeated)}"
        raise DataError(cause, "give each experiment a name of its own", sheet.path)
    return replace(sheet, cells=sheet.cells.set_axis(names, axis=1)).renamed(_ROWS, _ALIASES)


def _protein_rows(sheet: Sheet) -> Sheet:
    names = sheet.cells["protein"]
    # Abacus's verbose table repeats a row for each other member of the group.
    extra = names.str.contains(":::", regex=False)
    totals = names.str.fullmatch(r"(?i)(?:grand )?(?:totals?|sum):?")
    if totals.any():
        logger.warning("%s, row %d: left out a row of totals", sheet.path, totals.idxmax())
    cells = sheet.cells[~extra & ~totals]
    if cells.empty:
        raise DataError("the table has no rows", "check the step that made it", sheet.path)
    names = cells["protein"]
    refuse_cells(names, names == "", "is empty", "name the protein, or remove the row", sheet.path)
    remedy = "keep one row for each protein"
    refuse_cells(names, names.duplicated(), "is in the table twice", remedy, sheet.path)
    return replace(sheet, cells=cells)


def _suffixed_columns(sheet: Sheet) -> dict[str, dict[str, str]]:
    """Find columns such as `A1_NUMSPECSTOT` and `A1_nsaf`, by quantity and then experiment."""
    columns: dict[str, dict[str, str]] = {}
    for name in sheet.cells.columns:
        if (parts := _SUFFIXED.fullmatch(name)) and parts[1] not in _WHOLE_STUDY:
            columns.setdefault(_SUFFIXES[parts[2].lower()], {})[parts[1]] = name
    return columns


def _plain_columns(sheet: Sheet) -> dict[str, str]:
    """Take each column that is mostly numbers for an experiment."""
    experiments, passed_over = [], []
    for name, cells in sheet.cells.drop(columns=_ROWS.names, errors="ignore").items():
        given = cells[~is_missing(cells)]
        numeric = looks_numeric(given).sum() * 2 >= len(given)
        if name and numeric and not _ABOUT_PROTEINS.fullmatch(column_key(str(name))):
            experiments.append(str(name))
        elif len(given) and name != "label":
            passed_over.append(name or "one with no name")
    if not experiments:
        cause = "no column holds numbers for an experiment"
        raise DataError(cause, "give a counts table, an Abacus table or a matrix", sheet.path)
    if passed_over:
        logger.warning("%s: not taken for experiments: %s", sheet.path, examples(passed_over, 10))
    return {name: name for name in experiments}


def _describe(sheet: Sheet, numbers: pd.DataFrame) -> pd.DataFrame:
    cells = sheet.cells.drop(columns="length", errors="ignore")
    proteins = replace(sheet, cells=cells).typed(_ROWS)
    if "length" in numbers:
        proteins["length"] = numbers["length"].where(numbers["length"] > 0).to_numpy()
    forward = [name for name in cells.columns if column_key(name) == "isfwd"]
    if forward:
        proteins["decoy"] = (cells[forward[0]] == "0").to_numpy()
    elif "decoy" not in cells:
        proteins["decoy"] = is_decoy(proteins["protein"])
    return proteins
