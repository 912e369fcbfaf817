"""Reading our own tables of sites and of peptides, and comparisons of any rows."""

from pathlib import Path

import pandas as pd

from protally.errors import DataError
from protally.files.inputs import Location
from protally.files.sheets.columns import Columns
from protally.files.sheets.grid import other_format
from protally.files.sheets.long import read_compact
from protally.files.sheets.sheet import column_key, column_keys
from protally.files.sheets.tsv import read_table
from protally.tables.compact import expanded, first_rows, number_rows
from protally.tables.counts import PEPTIDES
from protally.tables.details import PEPTIDE_ABUNDANCE, SITES
from protally.tables.rows import ROW_COLUMNS, comparison_of

_OF_PEPTIDES = ["modified_peptide", "peptide", "experiment", "protein", "position", "members"]


def read_details(path: Path) -> pd.DataFrame | None:
    """Return the quantities of a table of sites or peptides, if the file is one of ours."""
    keys = _keys(path)
    for table in (SITES, PEPTIDE_ABUNDANCE):
        if keys >= column_keys(table.required):
            return read_compact(path, table)
    if not keys >= column_keys(PEPTIDES.required) or "share" in keys:
        return None
    ions = read_compact(path, PEPTIDES)
    ions = ions[~ions["decoy"]]
    plain = ions["modified_peptide"] == ""
    names = ions["modified_peptide"].astype("str").mask(plain, ions["peptide"].astype("str"))
    cells = number_rows([names, ions["experiment"]])
    peptides = ions.assign(modified_peptide=names.astype("category")).iloc[first_rows(cells)]
    spectra = ions["spectra"].groupby(cells).sum().to_numpy(float)
    return peptides[_OF_PEPTIDES].assign(total_spectra=spectra, decoy=False).reset_index(drop=True)


def read_peptide_table(path: Path) -> pd.DataFrame:
    """Return each `peptide` of one of our tables of peptides, with its `members`."""
    if (table := read_details(path)) is None or "peptide" not in table:
        raise DataError("this is no table of peptides", "give peptides.tsv", path)
    return expanded(table[["peptide", "members"]].drop_duplicates(ignore_index=True))


def read_changes(path: Location) -> pd.DataFrame:
    """Read the comparison of proteins, sites or peptides at `path`."""
    keys = _keys(path := Path(path))
    return read_table(
        path, comparison_of([n for n in ROW_COLUMNS.values() if column_key(n) in keys])
    )


def _keys(path: Path) -> set[str]:
    return set() if other_format(path) else set(Columns(path, ["experiment", "protein"]).keys)
