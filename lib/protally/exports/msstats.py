"""The ten-column input of MSstats (Choi et al. 2014, doi:10.1093/bioinformatics/btu305)."""

import logging
from pathlib import Path

import numpy as np
import pandas as pd

from protally.abundance.features import Features
from protally.abundance.fractions import lacking_fractions, without_partial_ions
from protally.abundance.inputs import as_ions
from protally.abundance.normalisation import run_factors
from protally.abundance.proteins import of_unique_peptides
from protally.abundance.settings import Normalisation
from protally.errors import DataError, examples
from protally.exports.r_names import as_r_cells, as_r_variables
from protally.files.inputs import Location
from protally.files.sheets.cells import spell
from protally.files.sheets.long import read_compact
from protally.files.sheets.tsv import write_table
from protally.naming.design_matching import describe_experiments, match_names
from protally.naming.peptides import as_leucine
from protally.runtime.arrays import Flags, Floats, significant
from protally.tables.compact import compacted, expanded
from protally.tables.xics import XIC_GROUPS

logger = logging.getLogger(__name__)

_MISSING = "NA"
_LIGHT = "L"
_NEEDED = (
    *("group", "experiment", "fraction", "run", "charge", "area"),
    *("peptide", "modified_peptide", "proteins", "faims_voltage"),
)
_XICS_AT_ONCE = 500_000


def make_msstats_input(
    groups: pd.DataFrame, design: pd.DataFrame, *, normalise: Normalisation | None = None
) -> pd.DataFrame:
    """Return a row for each ion of a unique peptide in each experiment of an XIC group table.

    An experiment is one `Run`, with its fractions added up. What was not measured stays missing.
    The `design` gives the conditions and samples of the `groups`. `normalise` says how runs are
    scaled first: by default only where they are added up, since MSstats cannot undo that.
    """
    return expanded(_compact_input(_features(groups), design, normalise))


def export_msstats(
    groups: Path, design: pd.DataFrame, path: Location, normalise: Normalisation | None
) -> None:
    """Go from file to file, without holding any text of the long tables more than once."""
    features = _features(read_compact(groups, XIC_GROUPS, _NEEDED))
    write_msstats_input(_compact_input(features, design, normalise), path)


def write_msstats_input(table: pd.DataFrame, path: Location) -> None:
    """Write the table between tabs, with R's word for a missing intensity.

    `table` comes from `make_msstats_input`, and `path` is the file to write.
    """
    write_table(table, path, as_written=_with_missing_spelled)


def _with_missing_spelled(rows: pd.DataFrame) -> pd.DataFrame:
    intensities = pd.Series(spell(rows["Intensity"]), rows.index, dtype="str")
    return rows.assign(Intensity=intensities.replace("", _MISSING))


def _features(groups: pd.DataFrame) -> Features:
    if groups.empty:
        raise DataError("there are no XIC groups", "try a lower --min-runs in xic-group")
    groups = as_ions(groups)
    charges = pd.CategoricalDtype(groups["charge"].unique().dropna())
    groups = groups.astype({"charge": charges})  # A byte each, where `Features` needs the room.
    return Features.of(groups)


def _compact_input(
    features: Features, design: pd.DataFrame, normalise: Normalisation | None
) -> pd.DataFrame:
    runs = _runs(design, features.runs["experiment"])
    if normalise is None:
        places = features.runs[["experiment", "run"]].drop_duplicates()
        normalise = "steady" if places["experiment"].duplicated().any() else "none"
    ions, areas = _ions(features, runs.index, normalise)
    message = "%d ions of %d proteins in %d experiments, with %.1f%% of the values missing"
    sizes = len(ions), ions["protein"].nunique(), len(runs)
    logger.info(message, *sizes, 100 * np.isnan(areas).mean())
    if empty := examples(runs.index[np.flatnonzero(np.isnan(areas).all(axis=0))]):
        logger.warning("no unique peptide was measured in %s", empty)
    described = {
        "ProteinName": as_r_cells(ions["protein"]),
        "PeptideSequence": ions["sequence"],
        "PrecursorCharge": ions["charge"],
        "FragmentIon": ions["variant"],
        "ProductCharge": _MISSING,
        "IsotopeLabelType": _LIGHT,
    }
    ion, run = np.indices(areas.shape, np.int32).reshape(2, -1)
    sides = (compacted(pd.DataFrame(described)), ion), (compacted(runs), run)
    columns = {name: side[name].array[rows] for side, rows in sides for name in side}
    return pd.DataFrame(columns | {"Intensity": areas.ravel()}, copy=False)


def _runs(design: pd.DataFrame, names: pd.Series) -> pd.DataFrame:
    """Return MSstats's annotation, indexed by experiment."""
    experiments = describe_experiments(design, names.unique())
    _refuse_unmerged(design, experiments.index)
    stated = experiments[experiments["condition"] != ""]
    if stated.empty:
        raise DataError("the design gives no conditions", "add a column called condition")
    if blank := examples(experiments.index.difference(stated.index)):
        logger.warning("left out, as the design gives them no condition: %s", blank)
    conditions = stated.groupby("sample")["condition"].nunique()
    if paired := examples(conditions.index[conditions > 1]):
        logger.info("MSstats will pair the samples that are in several conditions: %s", paired)
    if stated["batch"].nunique() > 1:
        logger.warning("MSstats has no batches; to pair experiments, give them the same sample")
    annotation = {
        "Condition": as_r_variables(stated["condition"]),
        "BioReplicate": as_r_cells(stated["sample"]),
        "Run": as_r_cells(stated.index.to_series()),
    }
    return pd.DataFrame(annotation)


def _refuse_unmerged(design: pd.DataFrame, experiments: pd.Index) -> None:
    """Fractions that were grouped as whole experiments would pass for replicates."""
    parts = design[design["run"].isin(match_names(experiments, design["run"]).values())]
    if split := examples(parts["experiment"][parts["experiment"].duplicated()]):
        cause = f"the design merges the runs of {split}, but the groups were made without it"
        raise DataError(cause, "give xic-group the same design")


def _ions(
    features: Features, experiments: pd.Index, normalise: Normalisation
) -> tuple[pd.DataFrame, Floats]:
    """Return the ions, sorted by protein, and their areas in each of the experiments."""
    wanted = features.runs["experiment"].isin(experiments).to_numpy()[features.run]
    named = _named_features(features, wanted)
    factors, lacking = run_factors(features, normalise), lacking_fractions(features.runs)
    runs, sequences = compacted(features.runs), named["sequence"].astype("category")
    count = named["ion"].max() + 1
    areas, spellings = np.full((count, len(experiments)), np.nan), []
    for ions in np.array_split(np.arange(count), min(len(wanted) // _XICS_AT_ONCE + 1, count)):
        chosen = np.zeros(len(features.table), bool)
        chosen[named.index[named["ion"].between(ions[0], ions[-1])]] = True
        part = features.only(np.flatnonzero(chosen[features.feature] & wanted))
        rows = named.index.get_indexer(pd.Index(part.feature))
        xics = runs.take(part.run).assign(
            feature=part.feature,
            ion=named["ion"].to_numpy()[rows],
            sequence=sequences.array[rows],
            intensity=part.area * factors[part.run],
        )
        xics = without_partial_ions(xics, lacking).sort_values(["ion", "sequence", "run"])
        areas[ions] = _summed(xics).reindex(index=ions, columns=experiments)
        spellings.append(xics.drop_duplicates("ion")["feature"])
    return named.loc[pd.concat(spellings)].reset_index(drop=True), areas


def _named_features(features: Features, wanted: Flags) -> pd.DataFrame:
    """Describe the features of unique peptides that have `wanted` areas, and number their `ion`."""
    seen = np.zeros(len(features.table), bool)
    seen[features.feature[wanted]] = True
    table = expanded(features.table.astype({"charge": "Int64"}))
    named = of_unique_peptides(table[seen].reset_index(names="feature")).set_index("feature")
    named["variant"] = named["variant"].replace("", _MISSING)
    modified = named["modified_peptide"]
    named["sequence"] = modified.mask(modified == "", named["peptide"])
    keys = [named["protein"], as_leucine(named["sequence"]), named["charge"], named["variant"]]
    return named.assign(ion=named.groupby(keys, dropna=False).ngroup())


def _summed(xics: pd.DataFrame) -> pd.DataFrame:
    """Average the repeats of a fraction and add up the fractions, as ions by experiments."""
    fractions = xics.groupby(["ion", "experiment", "fraction"])["intensity"].mean()
    areas = fractions.groupby(["ion", "experiment"]).sum()
    areas[:] = significant(areas.to_numpy())
    return areas.unstack()
