"""Protein abundances from XIC groups."""

import logging

import numpy as np
import pandas as pd

from protally.errors import DataError
from protally.naming.peptides import as_leucine
from protally.tables.abundances import ABUNDANCE
from protally.xic.abundance.fractions import without_partial_ions
from protally.xic.abundance.normalisation import run_factors
from protally.xic.abundance.robust_fit import cauchy_fit, linked_parts
from protally.xic.abundance.settings import Quantification
from protally.xic.arrays import Integers, significant
from protally.xic.proteins import in_every_experiment, of_unique_peptides

logger = logging.getLogger(__name__)

_CELL = ["protein", "experiment"]
_NEEDED = ["group", "experiment", "fraction", "run", "charge", "area", "signal_to_noise"]
_NAMING = ["peptide", "modified_peptide", "proteins", "psms"]


def quantify_proteins(
    groups: pd.DataFrame, settings: Quantification = Quantification()
) -> pd.DataFrame:
    """Return the abundance table of an XIC group table. What was not measured stays missing."""
    if groups.empty:
        raise DataError("there are no XIC groups", "try a lower --min-runs")
    if not (groups["area"] > 0).all():
        raise DataError("an XIC has no area above 0", "run xic-group again")
    if "signal_to_noise" not in groups:
        groups = groups.assign(signal_to_noise=groups["area"])
    xics = of_unique_peptides(groups[_NEEDED + _NAMING]).astype({"run": "str", "peptide": "str"})
    xics = xics.sort_values(["group", "run"], ignore_index=True)
    if settings.normalise == "median":
        xics["area"] *= xics["run"].map(run_factors(groups))
    xics["peptide"] = as_leucine(xics["peptide"])
    xics["ion"] = _numbers(xics, ["peptide", "modified_peptide", "charge"])
    xics = without_partial_ions(xics, groups)
    areas = _ion_areas(xics)
    if settings.method == "best-group":
        areas = areas[areas["ion"].isin(_clearest_ions(xics))].assign(abundance=areas["area"])
    else:
        areas = _fitted(_comparable(areas))

    areas["identified"] = areas["peptide"].where(areas["psms"] > 0)
    cells = areas.groupby(_CELL, observed=True, as_index=False).agg(
        abundance=("abundance", "first"),
        peptides=("peptide", "nunique"),
        identified_peptides=("identified", "nunique"),
    )
    abundance = significant(cells["abundance"].to_numpy())
    cells["abundance"] = np.where(cells["peptides"] >= settings.min_peptides, abundance, np.nan)
    table = in_every_experiment(cells, groups["experiment"])
    message = "%d proteins are quantified, with %.1f%% of the values missing"
    logger.info(message, table["protein"].nunique(), 100 * table["abundance"].isna().mean())
    return ABUNDANCE.conform(table.fillna({"peptides": 0, "identified_peptides": 0}))


def _numbers(frame: pd.DataFrame, keys: list[str]) -> Integers:
    return frame.groupby(keys, observed=True, dropna=False, sort=False).ngroup().to_numpy()


def _ion_areas(xics: pd.DataFrame) -> pd.DataFrame:
    """Average the runs that repeat a fraction of an experiment, and add up its fractions."""
    keys = [*_CELL, "peptide", "ion"]
    by_fraction = xics.groupby([*keys, "fraction"], observed=True, sort=False)
    fractions = by_fraction.agg(area=("area", "mean"), psms=("psms", "sum"))
    return fractions.groupby(keys, observed=True, sort=False).sum().reset_index()


def _clearest_ions(xics: pd.DataFrame) -> pd.Series:
    """Return each protein's ion of highest signal-to-noise, summed over runs."""
    ions = xics.groupby(["protein", "ion"], observed=True)["signal_to_noise"].sum().reset_index()
    ions = ions.sort_values("signal_to_noise", ascending=False, kind="stable")
    return ions.drop_duplicates("protein")["ion"]


def _comparable(areas: pd.DataFrame) -> pd.DataFrame:
    """Keep each protein's largest set of experiments that its ions link to each other."""
    parts = pd.Series(linked_parts(areas["ion"].to_numpy(), _numbers(areas, _CELL)))
    sizes = areas.groupby(parts).agg(
        protein=("protein", "first"), experiments=("experiment", "nunique"), area=("area", "sum")
    )
    largest = sizes.sort_values(["experiments", "area"]).drop_duplicates("protein", keep="last")
    if dropped := sizes["experiments"].sum() - largest["experiments"].sum():
        message = "%d values stay missing, as they share no peptide with their protein's others"
        logger.info(message, dropped)
    return areas[parts.isin(largest.index)].reset_index(drop=True)


def _fitted(areas: pd.DataFrame) -> pd.DataFrame:
    """Add `abundance`: the summed area that the fit expects of all the protein's ions."""
    ions, cells = _numbers(areas, ["ion"]), _numbers(areas, _CELL)
    responses, levels = cauchy_fit(np.log(areas["area"].to_numpy()), ions, cells)
    once = pd.Series(np.exp(responses[ions])).where(~areas["ion"].duplicated(), 0)
    total = once.groupby(_numbers(areas, ["protein"])).transform("sum")
    return areas.assign(abundance=total * np.exp(levels[cells]))
