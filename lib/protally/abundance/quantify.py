"""Protein abundances from the intensities of ions."""

import logging
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd

from protally.abundance import estimates
from protally.abundance.batches import SHARED, Batches, number_pairs
from protally.abundance.channels import has_channels
from protally.abundance.features import Features
from protally.abundance.inputs import as_ions
from protally.abundance.left_out import contaminants, unambiguous
from protally.abundance.methods_text import describe
from protally.abundance.normalisation import reference_factors, run_factors
from protally.abundance.observable import observable_peptides
from protally.abundance.plexes import joined_plexes, plexes_of
from protally.abundance.proteins import infer_from_ions, targets_of, with_proteins
from protally.abundance.settings import Quantification
from protally.abundance.sharing import apportioned
from protally.abundance.weighted_fit import Noise
from protally.errors import UsageError
from protally.naming.design_matching import assign_experiments
from protally.runtime.arrays import significant
from protally.runtime.logs import collecting_warnings
from protally.tables.abundances import ABUNDANCE, BY_REFERENCES
from protally.tables.compact import first_rows
from protally.tables.provenance import Provenance
from protally.tables.typed import DESIGN

logger = logging.getLogger(__name__)

NOISE_AREAS = 500_000
# The least share of a shared area that gives a ratio worth having. Sums take every share.
LEAST_SHARE = {"weighted": 0.2, "best-group": 0.5, "maxlfq": 0.5, "top3": 0, "ibaq": 0}

_OWN_FDR = (
    "Proteins were inferred by parsimony from the ions that the program had accepted, with no "
    "further cut on their false discovery rate."
)
_Estimate = Callable[[pd.DataFrame], pd.DataFrame]


@collecting_warnings()
def quantify_proteins(
    ions: pd.DataFrame,
    settings: Quantification = Quantification(),
    *,
    database: pd.DataFrame | None = None,
    proteins: pd.DataFrame | None = None,
    design: pd.DataFrame | None = None,
) -> pd.DataFrame:
    """Return the abundance table of XIC groups or `read_ions`. What was not measured stays missing.

    `settings` choose the estimate and the normalisation of the `ions`. The rows are those of the
    protein table `proteins`; else they are inferred, from the `database` if there is one. A
    `design` puts the runs in other experiments and fractions, and names reference channels.
    """
    check_database(settings, database)
    if has_channels(ions):
        ions, design = joined_plexes(ions, design), None
    ions = as_ions(ions) if design is None else _not_excluded(as_ions(ions), design)
    features = Features.of(ions) if design is None else Features.of(ions).placed_in(design)
    features = features.with_numbered_fractions()
    if "ambiguous" in ions and ions["ambiguous"].any():
        kept = unambiguous(ions, features)
        ions, features = Provenance.of(ions).on(ions[kept]), features.only(kept)
    provenance, rows = Provenance.of(ions, proteins), None
    inferred = bool(ions["inferred"].all())
    if proteins is not None or database is not None or not inferred:
        chosen = (
            infer_from_ions(features.table, database, inferred) if proteins is None else proteins
        )
        features, rows = (
            replace(features, table=with_proteins(features.table, chosen)),
            targets_of(chosen),
        )
        provenance = provenance.then(*[_OWN_FDR] * (proteins is None and not inferred))
    extras = {"identified": (ions["psms"] > 0).to_numpy(bool, na_value=False)}
    if settings.method == "best-group":
        clarity = ions.get("signal_to_noise", ions["intensity"])
        extras["clarity"] = clarity.fillna(ions["intensity"]).to_numpy()
    factors = run_factors(features, settings.normalise)
    batches = Batches(features, factors, extras, settings.apportions)
    cells = _estimate_all(batches, settings, database)
    if settings.reference_proteins:
        cells["abundance"] *= reference_factors(cells["abundance"], settings.reference_proteins)

    if rows is None or (proteins is None and database is None):
        measured = cells["peptides"].index[cells["peptides"].any(axis=1)]
        rows = measured if rows is None else measured.intersection(rows)
    if "contaminant" in ions:
        rows = rows[~rows.isin(contaminants(ions, features))]
    table = _lay_out(cells, rows)
    table["plex"] = plexes_of(ions, table["experiment"])
    table["method"] = settings.method
    table["scale"] = BY_REFERENCES if settings.reference_proteins else settings.normalise
    if ions["psms"].isna().all():
        table["identified_peptides"] = None
    message = "%d proteins are quantified, with %.1f%% of the values missing"
    quantified = cells["abundance"].reindex(rows).dropna(how="all")
    logger.info(
        message, len(quantified), 100 * quantified.isna().sum().sum() / (quantified.size or 1)
    )
    return provenance.then(*describe(settings), settings=settings).on(ABUNDANCE.conform(table))


def _not_excluded(ions: pd.DataFrame, design: pd.DataFrame) -> pd.DataFrame:
    if not DESIGN.conform(design)["exclude"].any():
        return ions
    return Provenance.of(ions).on(ions[assign_experiments(ions, design).notna()])


def check_database(settings: Quantification, database: pd.DataFrame | None) -> None:
    """Stop if the method needs the proteins' sequences, and there are none."""
    if settings.method == "ibaq" and database is None:
        raise UsageError("iBAQ needs the sequences of the proteins", "add --fasta")


def _estimate_all(
    batches: Batches, settings: Quantification, database: pd.DataFrame | None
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
    batches: Batches, settings: Quantification, database: pd.DataFrame | None, noise: Noise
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
