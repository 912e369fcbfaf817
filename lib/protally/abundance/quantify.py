"""Protein abundances from the intensities of ions."""

import logging
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
import pandas as pd

from protally.abundance import estimates
from protally.abundance.batches import SHARED, Batches, number_pairs
from protally.abundance.methods_text import describe
from protally.abundance.normalisation import reference_factors, run_factors
from protally.abundance.observable import observable_peptides
from protally.abundance.settings import Quantification
from protally.abundance.sharing import apportioned
from protally.abundance.study import IonStudy
from protally.abundance.weighted_fit import Noise
from protally.errors import UsageError
from protally.formats.study.fasta import Database
from protally.runtime.arrays import significant
from protally.runtime.logs import collecting_warnings
from protally.tables.abundances import ABUNDANCE, BY_REFERENCES
from protally.tables.compact import first_rows

logger = logging.getLogger(__name__)

NOISE_AREAS = 500_000
# The least share of a shared area that gives a ratio worth having. Sums take every share.
LEAST_SHARE = {"weighted": 0.2, "best-group": 0.5, "maxlfq": 0.5, "top3": 0, "ibaq": 0}

_Estimate = Callable[[pd.DataFrame], pd.DataFrame]


@dataclass(frozen=True)
class IonInputs:
    """An ion table, and what `quantify_proteins` takes beside it."""

    ions: pd.DataFrame
    settings: Quantification
    database: Database | None = None
    proteins: pd.DataFrame | None = None
    design: pd.DataFrame | None = None


@collecting_warnings()
def quantify_proteins(
    ions: pd.DataFrame,
    settings: Quantification = Quantification(),
    *,
    database: Database | None = None,
    proteins: pd.DataFrame | None = None,
    design: pd.DataFrame | None = None,
) -> pd.DataFrame:
    """Return the abundance table of XIC groups or `read_ions`. What was not measured stays missing.

    `settings` choose the estimate and the normalisation of the `ions`. The rows are those of the
    protein table `proteins`; else they are inferred, from the `database` if there is one. A
    `design` puts the runs in other experiments and fractions, and names reference channels.
    """
    check_database(settings, database)
    study = IonStudy.of(ions, design).with_proteins(database, proteins)
    complete = proteins is not None or database is not None
    return protein_abundances(study, settings, database, complete)


def protein_abundances(
    study: IonStudy, settings: Quantification, database: Database | None, complete: bool
) -> pd.DataFrame:
    """Do the same for a study. A `complete` table also has its proteins that were not measured."""
    ions, features, rows = study.ions, study.features, study.targets
    extras = {"identified": (ions["psms"] > 0).to_numpy(bool, na_value=False)}
    if settings.method == "best-group":
        clarity = ions.get("signal_to_noise", ions["intensity"])
        extras["clarity"] = clarity.fillna(ions["intensity"]).to_numpy()
    factors = run_factors(features, settings.normalise)
    batches = Batches(features, factors, extras, settings.apportions)
    cells = _estimate_all(batches, settings, database)
    if settings.reference_proteins:
        cells["abundance"] *= reference_factors(cells["abundance"], settings.reference_proteins)

    if rows is None or not complete:
        measured = cells["peptides"].index[cells["peptides"].any(axis=1)]
        rows = measured if rows is None else measured.intersection(rows)
    table = _lay_out(cells, rows[~rows.isin(study.contaminants())])
    plexes = study.plexes(cells["abundance"].columns.to_series()).array
    table["plex"] = plexes.take(np.arange(len(table)) % len(plexes))
    table["method"] = settings.method
    table["scale"] = BY_REFERENCES if settings.reference_proteins else settings.normalise
    if ions["psms"].isna().all():
        table["identified_peptides"] = None
    message = "%d proteins are quantified, with %.1f%% of the values missing"
    quantified = cells["abundance"].reindex(rows).dropna(how="all")
    logger.info(
        message, len(quantified), 100 * quantified.isna().sum().sum() / (quantified.size or 1)
    )
    return study.provenance.then(*describe(settings), settings=settings).on(
        ABUNDANCE.conform(table)
    )


def check_database(settings: Quantification, database: Database | None) -> None:
    """Stop if the method needs the proteins' sequences, and there are none."""
    if settings.method == "ibaq" and database is None:
        raise UsageError("iBAQ needs the sequences of the proteins", "add --fasta")


def _estimate_all(
    batches: Batches, settings: Quantification, database: Database | None
) -> dict[str, pd.DataFrame]:
    """Return each column of the abundance table as a matrix of proteins by experiments."""
    needs_noise = settings.apportions or settings.method == "weighted"
    noise = Noise.of(estimates.unique_tables(batches.sample(NOISE_AREAS) if needs_noise else ()))
    noise = replace(noise, of_fragments=batches.of_fragments)
    estimate = _choose(batches, settings, database, noise)
    shape = len(batches.proteins), len(batches.experiments)
    abundance, seen = np.full(shape, np.nan), np.zeros(shape, bool)
    peptides, identified = np.zeros((2, *shape), np.int32)
    for areas in batches:
        if settings.apportions:
            areas = apportioned(areas, batches.links, noise)
            areas = areas[areas["share"] > LEAST_SHARE[settings.method]]
        if areas.empty:
            continue
        seen[areas["protein"], areas["experiment"]] = True
        used = estimate(areas)
        abundance[used["protein"], used["experiment"]] = used["abundance"]
        unique = used[used["peptide"] > SHARED]
        _count_peptides(unique, peptides)
        _count_peptides(unique[unique["identified"] > 0], identified)
    unlinked = seen & ((peptides == 0) | np.isnan(abundance)) & (settings.method != "best-group")
    if dropped := unlinked.sum():
        message = "%d values stay missing, as they share no peptide with their protein's others"
        logger.info(message, dropped)
    abundance[peptides < settings.min_peptides] = np.nan
    matrices = {"abundance": abundance, "peptides": peptides, "identified_peptides": identified}
    matrices["inconclusive"] = np.isnan(abundance) & (unlinked | batches.incomplete)
    frame = partial(pd.DataFrame, index=batches.proteins, columns=batches.experiments, copy=False)
    return {name: frame(matrix) for name, matrix in matrices.items()}


def _choose(
    batches: Batches, settings: Quantification, database: Database | None, noise: Noise
) -> _Estimate:
    match settings.method:
        case "weighted":
            return partial(estimates.weighted, noise=noise)
        case "best-group":
            return estimates.best_group
        case "maxlfq":
            return partial(estimates.maxlfq, fewest_ratios=settings.min_peptides)
        case "top3":
            return estimates.top3
        case "ibaq":
            assert database is not None
            rivals = None if settings.apportions else batches.all_proteins
            observable = observable_peptides(batches.proteins.to_series(), database, rivals)
            return partial(estimates.ibaq, observable=observable.to_numpy())


def _count_peptides(areas: pd.DataFrame, counts: np.ndarray) -> None:
    if len(areas):
        firsts = first_rows(number_pairs(areas["peptide"], areas["experiment"]))
        cells = (areas[name].to_numpy()[firsts] for name in ("protein", "experiment"))
        np.add.at(counts.reshape(-1), np.ravel_multi_index(tuple(cells), counts.shape), np.int32(1))


def _lay_out(cells: dict[str, pd.DataFrame], proteins: pd.Index) -> pd.DataFrame:
    """Give each protein a row in every experiment, so that what was not measured shows."""
    experiments = cells["abundance"].columns
    table = {
        "protein": proteins.repeat(len(experiments)),
        "experiment": experiments.take(np.tile(np.arange(len(experiments)), len(proteins))),
        "abundance": significant(cells["abundance"].reindex(proteins).to_numpy().ravel()),
    }
    for name in ("peptides", "identified_peptides"):
        table[name] = cells[name].reindex(proteins, fill_value=0).to_numpy().ravel()
    table["inconclusive"] = (
        cells["inconclusive"].reindex(proteins, fill_value=False).to_numpy().ravel()
    )
    return pd.DataFrame(table, copy=False)
