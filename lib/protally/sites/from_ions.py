"""Sites from ions or spectrum matches, with the probabilities that their program gave."""

import logging
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from protally.abundance.inputs import as_one_study, read_ions
from protally.abundance.settings import IonCriteria
from protally.errors import DataError
from protally.files.sheets.lines import blaming
from protally.formats.ions import placing
from protally.formats.ions.measured import Asked
from protally.formats.ions.reading import announced, as_ion_table, find_format, open_ions
from protally.formats.study.fasta import Database
from protally.sites.localisation import assigned_sites, choose_modification, likeliest_sites
from protally.sites.measured import MeasuredSites, as_site_ions
from protally.sites.positions import placed_sites
from protally.sites.settings import SiteCriteria
from protally.tables.compact import expanded, first_rows, number_rows
from protally.tables.provenance import Provenance

logger = logging.getLogger(__name__)

_ABOUT = ["ion", "peptide", "modified_peptide", "proteins", "contaminant"]


def sites_of_ions(
    paths: Sequence[Path],
    criteria: SiteCriteria,
    reading: IonCriteria,
    database: Database | None,
) -> MeasuredSites:
    """Read tables of ions, and give each ion's intensity to each of its sure sites."""
    areas, stated, hints = _read(paths, reading, database)
    ions = expanded(areas.filter(_ABOUT).drop_duplicates("ion")).set_index("ion")
    own = (areas["psms"].fillna(1) > 0).groupby(areas["ion"]).any()
    ions = ions.join(hints).assign(transferred=~own.astype(bool))
    if "contaminant" in ions:
        ions = ions[~ions["contaminant"]]
    assigned = assigned_sites(ions["modified_peptide"])
    modification = choose_modification(assigned["modification"], criteria.modification)
    sites = likeliest_sites(ions, assigned, stated, modification).join(ions["peptide"], on="ion")
    keys = ["peptide", "offset"]
    distinct = sites[keys].drop_duplicates(ignore_index=True)
    places = distinct.join(placed_sites(distinct, ions, _starts(ions, assigned), database))
    sites = _sure(sites.merge(places), areas, criteria.min_localisation, modification)
    described = sites.sort_values("localisation", ascending=False).drop_duplicates("site")
    sites["localisation"] = sites["site"].map(described.set_index("site")["localisation"])

    lines = areas[["ion"]].reset_index(names="line").merge(sites[["ion"]].reset_index(names="row"))
    line, row = lines["line"].to_numpy(), lines["row"].to_numpy()
    # One peak is listed again for each further spectrum, with other probabilities.
    peak = [areas[name].take(line) for name in ("run", "peptide", "charge", "variant", "intensity")]
    once = first_rows(number_rows([sites["site"].take(row), *peak]))
    ions_of_sites, table = as_site_ions(areas, line[once], sites, row[once], criteria)
    return MeasuredSites(ions_of_sites, table.assign(modification=modification), areas)


def _read(
    paths: Sequence[Path], reading: IonCriteria, database: Database | None
) -> tuple[pd.DataFrame, pd.DataFrame, pd.DataFrame]:
    """Return the ion table, the stated probabilities, and what else is said of each ion."""
    formats = [None if path.is_dir() else find_format(path) for path in paths]
    if not all(formats):  # Our own tables, and search results, have no probabilities.
        areas = read_ions(paths, reading, database=database)
        nothing = pd.DataFrame(index=pd.RangeIndex(areas["ion"].max() + 1))
        return areas, placing.stated_probabilities(nothing), _hints(nothing)
    tables, stated, hints, first = [], [], [], 0
    for path, found in zip(paths, filter(None, formats), strict=True):
        with blaming(path):
            table = open_ions(path)
            measured = found.read(table, Asked(reading.ion_fdr, placing.placing_columns(table)))
            areas = announced(as_ion_table(measured, reading.keep_contaminants), path, found)
            ions = measured.ions.iloc[: areas["ion"].max() + 1]
            own = placing.stated_probabilities(ions)
            stated.append(own.assign(ion=own["ion"] + first))
            hints.append(_hints(ions))
        tables.append(Provenance(source=(found.name,)).then(settings=reading).on(areas))
        first += len(ions)
    return (
        as_one_study(tables),
        pd.concat(stated, ignore_index=True),
        pd.concat(hints, ignore_index=True),
    )


def _hints(ions: pd.DataFrame) -> pd.DataFrame:
    return placing.stated_starts(ions).assign(confidence=placing.stated_confidences(ions))


def _starts(ions: pd.DataFrame, assigned: pd.DataFrame) -> pd.DataFrame:
    """DIA-NN states the position of the first modified residue, and not the peptide's start."""
    firsts = assigned[~assigned.index.duplicated()].reindex(ions.index)
    derived = (ions["position"] - firsts["offset"] + 1).where(firsts["residue"] == ions["residue"])
    return ions[["protein", "peptide"]].assign(start=ions["start"].fillna(derived))


def _sure(
    sites: pd.DataFrame, areas: pd.DataFrame, least: float, modification: str
) -> pd.DataFrame:
    """Keep the sites that are localised and have a protein, and account for the others."""
    values = np.bincount(areas["ion"])[sites["ion"]]
    unknown = sites["localisation"].isna() & (least > 0)
    reasons = {
        "whose peptide has no protein": sites["site"].isna(),
        "that have no localisation, and could be at another residue": unknown,
        f"with a localisation below {least:g}": sites["localisation"] < least,
    }
    kept = pd.Series(True, sites.index)
    for reason, failing in reasons.items():
        if (failing := failing & kept).any():
            counts = f"{values[failing].sum():,} of {values.sum():,}"
            logger.info("left out %s values of sites %s", counts, reason)
        kept &= ~failing
    if not kept.any():
        remedy = "localise the sites first, or take the search's own with --min-localisation 0"
        raise DataError(f"no site of {modification} has a localisation of {least:g}", remedy)
    if lost := sites["site"].nunique() - sites["site"][kept].nunique():
        logger.info("so %s sites have no value left", f"{lost:,}")
    return sites[kept].reset_index(drop=True)
