"""The abundance of each modification site in each experiment."""

import logging
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

import pandas as pd

from protally.abundance.inputs import as_paths
from protally.abundance.settings import IonCriteria
from protally.abundance.study import IonStudy
from protally.errors import DataError
from protally.files.inputs import Location, is_folder, visible_files
from protally.formats.common.modification_names import modification_label
from protally.formats.ions.folders import tables_in
from protally.formats.sites.reading import SiteFile, find_sites
from protally.formats.study.fasta import Database
from protally.naming.lists import positions_in
from protally.runtime import logs
from protally.runtime.arrays import significant
from protally.sites.from_ions import sites_of_ions
from protally.sites.from_tables import sites_of_table
from protally.sites.localisation import PHOSPHO
from protally.sites.measured import MeasuredSites
from protally.sites.positions import with_sequences
from protally.sites.settings import SiteCriteria
from protally.tables.compact import compacted, expanded
from protally.tables.details import SITES

logger = logging.getLogger(__name__)

_DIGITS = 9


@logs.collecting_warnings()
def quantify_sites(
    path: Location | Sequence[Location],
    criteria: SiteCriteria = SiteCriteria(),
    reading: IonCriteria = IonCriteria(),
    *,
    database: Database | None = None,
    design: pd.DataFrame | None = None,
) -> pd.DataFrame:
    """Return the site table of another program's sites or ions at `path`, for `compare`.

    `path` may be a folder, or several tables of ions. The `criteria` choose the sites, and
    `reading` the lines. The `database` gives and checks positions. The `design` adds up fractions,
    and names reference channels. The experiments are not normalised, since `compare` does that.
    """
    return site_abundances(
        read_sites(path, criteria, reading, database), criteria, database, design
    )


def read_sites(
    path: Location | Sequence[Location],
    criteria: SiteCriteria,
    reading: IonCriteria,
    database: Database | None,
) -> MeasuredSites:
    """Read a table of sites, or else tables of ions."""
    paths = [file for given in as_paths(path) for file in _files(given, criteria.modification)]
    tables = list(filter(None, map(find_sites, paths)))
    if not tables:
        return sites_of_ions(paths, criteria, reading, database)
    if len(paths) > 1:
        raise DataError(
            "this table of sites has a whole study", "give it alone", tables[0].table.path
        )
    return sites_of_table(tables[0], criteria, reading.keep_contaminants)


def site_abundances(
    measured: MeasuredSites,
    criteria: SiteCriteria,
    database: Database | None,
    design: pd.DataFrame | None,
) -> pd.DataFrame:
    """Add up the intensities of each site."""
    sites = measured.table.rename(columns={"localisation": "localisation_probability"})
    sites = sites.sort_values(["protein", "position", "site"], ignore_index=True)
    study = IonStudy.of(measured.ions, design)
    names = expanded(study.features.table[["modified_peptide"]])["modified_peptide"]
    sites = with_sequences(sites[sites["site"].isin(names)].reset_index(drop=True), database)
    if sites.empty:
        raise DataError("no site is measured in the design's experiments", "check the design")
    matrix = study.sums(positions_in(names, sites["site"]))
    matrix = matrix.apply(lambda column: significant(column.to_numpy(), _DIGITS))
    modification = sites["modification"].iloc[0]
    message = "%s sites of %s are quantified, with %.1f%% of the values missing"
    logger.info(message, f"{len(sites):,}", modification, 100 * matrix.isna().to_numpy().mean())
    sites = sites.filter(SITES.names).assign(scale="none" * criteria.keep_scale)
    table = compacted(SITES.conform(study.long(sites, matrix)))
    return study.provenance.then(*_methods(modification, criteria), settings=criteria).on(table)


def _files(path: Path, wanted: str | None) -> list[Path]:
    """Of a folder, take the program's table of these sites, or else its ions."""
    if not is_folder(path):
        return [path]
    tables: list[SiteFile] = []
    for file in visible_files(path):
        with suppress(DataError), logs.silenced():
            tables += filter(None, [find_sites(file)])
    label = modification_label(wanted or PHOSPHO)
    fitting = [table for table in tables if table.layout.modification == label]
    if len(chosen := fitting or ([] if wanted else tables)) == 1:
        return [chosen[0].table.path]
    return tables_in(path, localised=True)


def _methods(modification: str, criteria: SiteCriteria) -> Iterator[str]:
    forms = "for each multiplicity" if criteria.by_multiplicity else "whatever their other sites"
    yield (
        f"Sites of {modification} needed a localisation probability of "
        f"{criteria.min_localisation:g}, and the intensities of their ions were summed, {forms}."
    )
