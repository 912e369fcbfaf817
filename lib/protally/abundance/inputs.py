"""Reading the intensities of ions: our XIC groups, or another program's table."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path

import numpy as np
import pandas as pd

from protally.abundance.channels import has_channels
from protally.abundance.settings import IonCriteria
from protally.errors import DataError, examples, listed
from protally.files.inputs import Location, is_folder
from protally.files.sheets.columns import Columns
from protally.files.sheets.grid import other_format
from protally.files.sheets.long import read_compact
from protally.files.sheets.sheet import column_keys
from protally.formats.ions.folders import tables_in
from protally.formats.ions.reading import find_format, read_ion_table
from protally.formats.ions.spectrum_reporters import holds_reporters, read_reporters
from protally.formats.study.fasta import Database
from protally.psms.settings import PsmCriteria
from protally.runtime.logs import collecting_warnings
from protally.tables.compact import compacted, expanded, spread
from protally.tables.ions import IONS
from protally.tables.provenance import Provenance
from protally.tables.xics import XIC_GROUPS

_FLAGS = ("contaminant", "ambiguous")
_NEEDED = (
    *("group", "experiment", "fraction", "run", "charge", "area", "signal_to_noise"),
    *("peptide", "modified_peptide", "proteins", "psms", "faims_voltage", "provenance"),
)


@collecting_warnings()
def read_ions(
    path: Location | Sequence[Location],
    criteria: IonCriteria = IonCriteria(),
    *,
    database: Database | None = None,
) -> pd.DataFrame:
    """Read an ion table for `quantify_proteins`, from files whose format is told by content.

    `path` is our table of XIC groups or of ions, or another program's, of which the `criteria`
    choose the ions. It may be a folder, or a list of tables with different runs. Those of
    `extract_reporters` and Sage's tmt.tsv come with the search results of their runs, whose
    proteins are inferred from the `database` if there is one. Ions of contaminants are marked,
    since other proteins may share their peptides. Columns that no file can fill may be left out.
    """
    given = as_paths(path)
    paths = [file for one in given for file in (tables_in(one) if is_folder(one) else [one])]
    if spectra := [file for file in paths if holds_reporters(file)]:
        searches = [file for file in given if file not in spectra]
        return _with_searches(spectra, searches, criteria, database)
    return as_one_study([_read_one(file, criteria) for file in paths])


def as_paths(path: Location | Sequence[Location]) -> list[Path]:
    return list(map(Path, [path] if isinstance(path, str | PathLike) else path))


def _read_one(path: Path, criteria: IonCriteria) -> pd.DataFrame:
    if found := find_format(path):
        ions = read_ion_table(path, found, criteria.ion_fdr, criteria.keep_contaminants)
        return Provenance(source=(found.name,)).then(settings=criteria).on(ions)
    keys = set() if other_format(path) else set(Columns(path).keys)
    if keys >= column_keys(IONS.required):
        return read_compact(path, IONS)
    if keys.isdisjoint(["xic", "provenance"]):  # None of our own tables, which name themselves.
        cause = f"this is {other_format(path) or 'no known table of ions'}"
        remedy = "give a program's ions; proteins go to report, and search results to count"
        raise DataError(cause, remedy, path)
    return as_ions(_narrowed(read_compact(path, XIC_GROUPS, _NEEDED)))


def _with_searches(
    spectra: list[Path], searches: list[Path], criteria: IonCriteria, database: Database | None
) -> pd.DataFrame:
    from protally.abundance.identified_reporters import identified_ions  # Slow to import.
    from protally.psms.accepted import read_judged_psms

    if not searches:
        cause = "these reporters are of spectra that are yet to be identified"
        raise DataError(cause, "give the search results of the same runs too", spectra[0])
    tables = list(map(read_reporters, spectra))
    _refuse_repeated_runs(tables)
    reporters = compacted(pd.concat(map(expanded, tables), ignore_index=True))
    own_fdr = None if criteria.ion_fdr == IonCriteria.ion_fdr else criteria.ion_fdr
    psms = read_judged_psms(searches, PsmCriteria(fdr=own_fdr))
    return identified_ions(reporters, psms, database, criteria.keep_contaminants)


def as_one_study(tables: list[pd.DataFrame]) -> pd.DataFrame:
    """Join ion tables that have different runs of one study."""
    if len(tables) == 1:
        return tables[0]
    _refuse_repeated_runs(tables)
    record = Provenance.of(*tables)
    if len(record.source) > 1:
        cause = f"the intensities of {listed(record.source)} do not compare"
        raise DataError(cause, "give the tables of one program")
    plexes = [plex for table in tables if has_channels(table) for plex in table["plex"].unique()]
    parts, first = [], 0
    for number, table in enumerate(tables, 1):
        part = expanded(table).assign(ion=table["ion"].astype("int64") + first)
        if len(set(plexes)) < len(plexes):  # Each search calls its first plex F1.
            for name in ("plex", "experiment"):
                part[name] = f"{number}_" + part[name]
        parts.append(part.assign(**{flag: part.get(flag, False) for flag in _FLAGS}))
        first = part["ion"].max() + 1
    return record.on(compacted(pd.concat(parts, ignore_index=True)))


def _refuse_repeated_runs(tables: list[pd.DataFrame]) -> None:
    runs = pd.concat(table["run"].drop_duplicates().astype("str") for table in tables)
    if twice := examples(runs[runs.duplicated()]):
        raise DataError(f"several of the tables have the runs {twice}", "give each run once")


def as_ions(table: pd.DataFrame) -> pd.DataFrame:
    """Turn XIC groups into an ion table, and take an ion table as it is."""
    if "group" not in table:
        return table
    voltage: np.ndarray = np.zeros(len(table), np.int8)
    voltages = pd.Index([np.nan])
    if "faims_voltage" in table and table["faims_voltage"].notna().any():
        voltage, voltages = pd.factorize(table["faims_voltage"], use_na_sentinel=False)
    # An ion passes each FAIMS voltage to another degree, as it gives each fragment.
    variants = pd.Series(["" if np.isnan(v) else f"CV{v:g}" for v in voltages])
    ions = table.rename(columns={"group": "ion", "area": "intensity"})
    ions = ions.assign(variant=spread(variants, voltage), inferred=True)
    return ions[[name for name in IONS.names if name in ions]]


def _narrowed(groups: pd.DataFrame) -> pd.DataFrame:
    """Give the columns of few values no more room than they need."""
    for name in ("group", "charge", "psms"):
        bounds = (groups[name].min(), groups[name].max()) if groups[name].count() else (0,)
        bits = 8 * np.min_scalar_type(-1 - max(abs(int(bound)) for bound in bounds)).itemsize
        groups[name] = groups[name].astype(pd.api.types.pandas_dtype(f"Int{bits}"))
    return groups.drop(columns="faims_voltage") if groups["faims_voltage"].isna().all() else groups
