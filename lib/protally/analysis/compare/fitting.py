"""From one table to the model of the whole study: scale the replicates, merge repeats, and fit."""

import logging
from dataclasses import dataclass

import numpy as np
import pandas as pd

from protally.analysis.compare.abundance_model import AbundanceModel
from protally.analysis.compare.correlation import within_blocks
from protally.analysis.compare.count_model import CountModel
from protally.analysis.compare.detection import mean_of
from protally.analysis.compare.linear_model import DesignMatrix, Flags, Floats, least_squares
from protally.analysis.compare.normalisation import replicate_depths, replicate_shifts
from protally.analysis.compare.samples import Samples
from protally.analysis.measures import Measure
from protally.analysis.settings import Contrast, Normalisation
from protally.errors import DataError, examples
from protally.tables.abundances import BY_REFERENCES, FOR_PICTURES, KEPT_SCALES

logger = logging.getLogger(__name__)

FEWEST_TO_NORMALISE = 50


@dataclass(frozen=True)
class Scaled:
    """A measure's `values` for the `proteins` that any sample has: counts, or log2 abundances.

    `loadings` are the log2 factors by which the samples differed. They have been taken out of the
    abundances, and not out of the counts. `runs` are the abundances before repeats were merged.
    """

    measure: Measure
    samples: Samples
    normalisation: Normalisation
    proteins: pd.Index
    values: Floats
    loadings: Floats
    runs: Floats | None = None

    @property
    def sizes(self) -> Floats:
        """The depth of each sample's counts, with the mean 1."""
        sizes = 2**self.loadings * self.samples.experiments
        return np.asarray(sizes / sizes.mean())

    @property
    def logs(self) -> Floats:
        """The values on a log2 scale on which samples compare."""
        return np.log2(self.values / self.sizes + 1) if self.measure.counted else self.values

    def detail(self, name: str) -> Floats | None:
        """Return one of the measure's details, summed over technical replicates."""
        if (matrix := self.measure.details.get(name)) is None:
            return None
        runs = matrix.loc[self.proteins, self.samples.of_experiments.index].fillna(0)
        return self.samples.add_up(runs.to_numpy())


def scale_samples(measure: Measure, samples: Samples, contrast: Contrast) -> Scaled:
    """Scale each condition's replicates to each other, and merge technical replicates."""
    normalisation = _normalisation(measure, contrast)
    runs = measure.values[samples.of_experiments.index]
    proteins = runs.index[(runs > 0).any(axis="columns")].sort_values()
    values, sizes = runs.loc[proteins].to_numpy(), samples.experiments.astype(float)
    if measure.counted:
        values = samples.add_up(values)
        if normalisation != "none":  # Else every experiment is as deep as any other.
            sizes = (
                values.sum(axis=0)
                if normalisation == "total"
                else replicate_depths(values, samples.groups)
            )
        return Scaled(
            measure, samples, normalisation, proteins, values, np.log2(sizes / samples.experiments)
        )
    found, totals, loadings = values > 0, np.nansum(values, axis=0), np.zeros(len(sizes))
    logs = np.log2(values, out=np.full(values.shape, np.nan), where=found)
    if normalisation == "robust":
        groups = samples.groups[:, samples.of_experiments]
        logs -= replicate_shifts(logs, groups)
        levels = _rough_levels(logs, groups)
        logs, loadings = logs - levels @ groups, levels @ samples.groups
    elif normalisation == "total":
        logs -= np.log2(totals / totals.mean())
    with np.errstate(invalid="ignore"):
        means = samples.add_up(np.nan_to_num(logs)) / samples.add_up(found)
    return Scaled(
        measure,
        samples,
        normalisation,
        proteins,
        means,
        loadings,
        logs if sizes.max() > 1 else None,
    )


def fit_study(scaled: Scaled, design: DesignMatrix) -> CountModel | AbundanceModel:
    """Fit the model that suits the measure."""
    model = (
        _fit_counts(scaled, design) if scaled.measure.counted else _fit_abundances(scaled, design)
    )
    if (poor := model.sample_weights < 0.5).any():
        names = scaled.samples.of_experiments.index[poor[scaled.samples.of_experiments]]
        logger.info(
            "noisier than the rest, and given under half the weight: %s", examples(names, 10)
        )
    return model


def _normalisation(measure: Measure, contrast: Contrast) -> Normalisation:
    if measure.scale == FOR_PICTURES:
        cause = "this table was corrected or filled in for pictures, so its p-values would be wrong"
        raise DataError(cause, "give the table that it was made from")
    if (
        contrast.normalisation == "auto"
        and measure.scale in KEPT_SCALES
        and not contrast.reference_proteins
    ):
        logger.info("the table keeps the scale that was chosen for it (%s)", measure.scale)
        return "none"
    if measure.scale == BY_REFERENCES and contrast.normalisation not in ("auto", "none"):
        logger.warning("the table was scaled by reference proteins, and is scaled anew as asked")
    scaled_on_all = contrast.normalisation != "none" and not contrast.reference_proteins
    if scaled_on_all and len(measure.values) < FEWEST_TO_NORMALISE:
        logger.warning(
            "normalising on only %d %ss assumes that most of them do not change; "
            "give the whole table, or run compare with --normalisation none",
            len(measure.values),
            measure.row,
        )
    return "robust" if contrast.normalisation == "auto" else contrast.normalisation


def _rough_levels(logs: Floats, groups: Flags) -> Floats:
    """Bring the conditions near each other. Each comparison then finds its own baseline."""
    means = np.column_stack([mean_of(logs, np.isfinite(logs) & group) for group in groups])
    return replicate_shifts(
        np.where(np.isfinite(means), means, np.nan), np.ones((1, len(groups)), bool)
    )


def _fit_counts(scaled: Scaled, design: DesignMatrix) -> CountModel:
    inflation = np.ones(len(scaled.proteins))
    if (total := scaled.detail("total_spectra")) is not None and (
        unique := scaled.detail("unique_spectra")
    ) is not None:
        of_conditions = (
            counts @ scaled.samples.groups.T for counts in (scaled.values, unique, total)
        )
        inflation = _share_inflation(*of_conditions)
    return CountModel(scaled.values, scaled.sizes, inflation, design)


def _share_inflation(adjusted: Floats, unique: Floats, total: Floats) -> Floats:
    """Return the variance of each protein's adjusted counts, over that of as many whole spectra.

    A protein with a small share of its shared peptides knows no more than its unique spectra do,
    however many the share adds. One with nearly all of them knows as much as all its spectra.
    """
    received, shared = (adjusted - unique).clip(0), (total - unique).clip(1e-9)
    # A share of 1 that rests on few unique spectra may well be less.
    others = np.maximum(1 - received / shared, 1 / (unique + 2))
    inflation = 1 + received / unique.clip(0.5) * np.minimum(2 * others, 1)
    return np.asarray((inflation * adjusted).sum(axis=1) / adjusted.sum(axis=1))


def _fit_abundances(scaled: Scaled, design: DesignMatrix) -> AbundanceModel:
    logs, samples = scaled.values, scaled.samples
    found = np.isfinite(logs)
    gaps = ~found & (scaled.measure.column != "heavy_to_light")  # Those say nothing of a ratio.
    if (inconclusive := scaled.detail("inconclusive")) is not None:
        gaps &= inconclusive == 0
    if (peptides := scaled.detail("peptides")) is not None:
        peptides = mean_of(np.log((peptides / samples.experiments).clip(1)), found)
    precisions = found.astype(float) if scaled.runs is None else _of_repeats(scaled.runs, samples)
    return AbundanceModel(logs, gaps, precisions, design, samples.groups, peptides)


def _of_repeats(runs: Floats, samples: Samples) -> Floats:
    """Weigh each sample's mean by its number of injections, as far as those are independent."""
    places = samples.of_experiments.reset_index(drop=True)
    design = DesignMatrix.of([samples.table["condition"].iloc[places]], subjects=places)
    found = np.isfinite(runs)
    residuals = least_squares(
        design.without_subjects(), np.nan_to_num(runs), found.astype(float)
    ).residuals
    correlations = within_blocks(design, np.where(found, residuals, np.nan))[:, None]
    repeats, usual = samples.add_up(found), np.median(samples.experiments)
    variances = correlations + (1 - correlations) / repeats.clip(1)
    return np.asarray((repeats > 0) * (correlations + (1 - correlations) / usual) / variances)
