"""Sites from another program's own table of them."""

import logging

import numpy as np
import pandas as pd

from protally.errors import DataError
from protally.files.sheets.lines import blaming
from protally.formats.common.modification_names import modification_label
from protally.formats.ions.reading import refuse_logarithms
from protally.formats.sites.layout import Sample
from protally.formats.sites.reading import SiteFile
from protally.naming.accessions import accessions
from protally.naming.contaminants import is_contaminant
from protally.naming.decoys import is_decoy
from protally.naming.lists import join_lists, split_lists
from protally.sites.measured import MeasuredSites, as_site_ions
from protally.sites.positions import first_of_twins, trimmed_windows
from protally.sites.settings import SiteCriteria
from protally.tables.compact import spread
from protally.tables.provenance import Provenance

logger = logging.getLogger(__name__)


def sites_of_table(
    file: SiteFile, criteria: SiteCriteria, keep_contaminants: bool
) -> MeasuredSites:
    """Read the sites that are localised, each once, with the program's intensities."""
    rows, samples, values = file.read(criteria.by_multiplicity)
    with blaming(file.table.path):
        modification = _modification(file.modification_of(rows), criteria.modification)
        if (wrong := ((values < 0) | np.isinf(values)).any(axis=1)).any():
            cause, place = "an intensity is below 0 or endless", f"line {rows.index[wrong][0]}"
            raise DataError(cause, "give intensities, not logarithms", place=place)
        kept = _judged(rows, values, criteria.min_localisation, keep_contaminants)
        rows, values = rows[kept].reset_index(drop=True), values[kept]
        sites, own = _each_once(_described(rows), values)
        row, column = (part.astype(np.int32) for part in np.nonzero(values[own] > 0))
        areas = _areas(samples, column, values[own][row, column])
        refuse_logarithms(areas["intensity"].to_numpy())
    del values
    logger.info("%s is %s, with %s sites", file.table.path, file.title, f"{len(sites):,}")
    forms = pd.DataFrame({"multiplicity": sorted({sample.multiplicity for sample in samples})})
    form = np.searchsorted(forms["multiplicity"], [sample.multiplicity for sample in samples])
    ions, table = as_site_ions(
        Provenance(source=(file.title,)).on(areas),
        np.arange(len(row), dtype=np.int32),
        sites.merge(forms, how="cross"),
        row * len(forms) + form.astype(np.int32)[column],
        criteria,
    )
    return MeasuredSites(ions, table.assign(modification=modification))


def _modification(own: str, wanted: str | None) -> str:
    label = modification_label(wanted) if wanted else own
    if not label:
        raise DataError("the table does not name its modification", "give it with --modification")
    if own and own.casefold() != label.casefold():
        raise DataError(f"these are sites of {own}, and not of {wanted}", "give the table of those")
    return own or label


def _judged(rows: pd.DataFrame, values: np.ndarray, least: float, contaminants: bool) -> np.ndarray:
    members = split_lists(rows["proteins"])
    decoy, contaminant = (
        test(members).groupby(level=0).all() for test in (is_decoy, is_contaminant)
    )
    reasons = {
        "of decoys": rows["decoy"] | decoy | (rows["proteins"] == ""),
        "of contaminants": (rows["contaminant"] | contaminant) & (not contaminants),
        f"with a localisation below {least:g}": rows["localisation"] < least,
        "without an intensity": ~(values > 0).any(axis=1),
    }
    kept = np.ones(len(rows), bool)
    for reason, failing in reasons.items():
        if (lost := kept & np.asarray(failing)).any():
            logger.info("left out %s of %s sites %s", f"{lost.sum():,}", f"{len(kept):,}", reason)
        kept &= ~lost
    if not kept.any():
        raise DataError(
            "no target site is localised and measured", "try a lower --min-localisation"
        )
    return kept


def _described(rows: pd.DataFrame) -> pd.DataFrame:
    members = split_lists(rows["proteins"]).str.replace(" .*", "", regex=True)
    lists = join_lists(accessions(members), members.index.to_series())
    named = (rows["lead"] != "") & (rows["position"] != "")
    first = {name: rows[name].str.replace(";.*", "", regex=True) for name in ("positions", "gene")}
    lead = rows["lead"].str.replace(" .*", "", regex=True)
    protein = accessions(lead).where(named, lists.str.replace(";.*", "", regex=True))
    position = rows["position"].where(named, first["positions"]).astype(float).astype("Int64")
    return rows[["residue", "localisation"]].assign(
        site=protein + "_" + rows["residue"] + position.astype("str"),
        protein=protein,
        position=position,
        members=lists,
        member_positions=rows["positions"],
        sequence_window=trimmed_windows(rows["window"]),
        gene=first["gene"],
        description=rows["description"].str.replace(";.*", "", regex=True),
    )


def _each_once(sites: pd.DataFrame, values: np.ndarray) -> tuple[pd.DataFrame, np.ndarray]:
    """Join the rows that are one site under several proteins. Tell the rows that stay."""
    firsts = pd.Series(first_of_twins(sites, values))
    # Two sites of one peptide have the same values too, but in the same protein.
    apart = pd.DataFrame({"first": firsts, "protein": sites["protein"]}).duplicated(keep=False)
    firsts = firsts.mask(apart & (sites["sequence_window"] == ""), firsts.index.to_series())
    if not (own := (firsts == firsts.index).to_numpy()).all():
        logger.info("%s rows repeat a site under another protein", f"{(~own).sum():,}")
        for name in ("members", "member_positions"):
            sites[name] = join_lists(sites[name], firsts)
    return sites[own].reset_index(drop=True), own


def _areas(samples: list[Sample], column: np.ndarray, intensities: np.ndarray) -> pd.DataFrame:
    about = pd.DataFrame(samples)
    names = (about["run"] + "_" + about["channel"]).mask(about["channel"] == "", about["run"])
    runs = {"run": names, "experiment": names, "fraction": names.str[:0]}
    if (about["channel"] != "").any():
        runs |= {"plex": about["run"], "channel": about["channel"]}
    columns = {name: spread(texts, column) for name, texts in runs.items()}
    return pd.DataFrame({**columns, "intensity": intensities}, copy=False)
