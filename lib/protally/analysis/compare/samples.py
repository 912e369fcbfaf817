"""What a design means for a comparison: its conditions, its independent samples and their model."""

import logging
from dataclasses import dataclass

import numpy as np
import pandas as pd

from protally.analysis.compare.linear_model import Flags, Floats, Model, Rows, least_squares
from protally.analysis.settings import Contrast
from protally.errors import DataError, UsageError, did_you_mean, examples
from protally.naming.spellings import folded, lookalikes

logger = logging.getLogger(__name__)

CONTROL = "control"


@dataclass(frozen=True)
class Samples:
    """`of_experiments` gives each experiment's sample, which is its place in the model."""

    of_experiments: pd.Series
    model: Model

    @property
    def experiments(self) -> Rows:
        """How many experiments each sample has."""
        return np.bincount(self.of_experiments)

    def add_up(self, runs: Floats | Flags) -> Floats:
        """Sum the technical replicates in a matrix of proteins by experiments."""
        places = self.of_experiments.to_numpy()
        order = np.argsort(places, kind="stable")
        starts = np.flatnonzero(np.diff(places[order], prepend=-1))
        sums = np.empty((len(runs), len(starts)))
        for part in self.model.in_parts(len(runs)):
            sums[part] = np.add.reduceat(runs[part][:, order], starts, axis=1, dtype=float)
        return sums


def conditions_of(experiments: pd.DataFrame) -> pd.Series:
    """Return each experiment's condition. Without one it is "control" or the bait, if anything."""
    fallback = experiments["bait"].mask(experiments["control"], CONTROL)
    return experiments["condition"].mask(experiments["condition"] == "", fallback)


def choose_conditions(experiments: pd.DataFrame, contrast: Contrast) -> tuple[str, list[str]]:
    """Return the reference, and the conditions to compare with it."""
    conditions = conditions_of(experiments)
    known = [name for name in conditions.unique() if name]
    if len(known) < 2:
        cause = f"the design has {f'one condition, {known[0]}' if known else 'no conditions'}"
        raise DataError(cause, "name two or more in a column called condition")
    if alike := lookalikes(known):
        logger.warning("taken for different conditions: %s", alike)
    if len(unnamed := conditions.index[conditions == ""]):
        logger.warning("left out, as they have no condition: %s", examples(unnamed, 10))
    for name in (contrast.reference, contrast.condition):
        if name is not None and name not in known:
            raise UsageError(f"the design has no condition {name}", did_you_mean(name, known))
    if contrast.reference is not None and contrast.reference == contrast.condition:
        raise UsageError("a condition cannot be its own reference", "name two different ones")
    controls = conditions[experiments["control"] | (conditions.str.lower() == CONTROL)]
    candidates = (name for name in (*controls, *known) if name != contrast.condition)
    reference = contrast.reference or next(candidates)
    others = [name for name in known if name != reference]
    return reference, [contrast.condition] if contrast.condition else others


def arrange_samples(experiments: pd.DataFrame, reference: str, condition: str) -> Samples:
    """Merge technical replicates, and find the pairs and batches of two conditions.

    Experiments with the same sample and condition are technical replicates. A sample that has
    both conditions is a pair.
    """
    runs = experiments.assign(condition=conditions_of(experiments))
    runs = runs[runs["condition"].isin([reference, condition])]
    samples = runs.groupby(["sample", "condition"], as_index=False).agg(
        batch=("batch", lambda batches: "\n".join(sorted(set(batches))))
    )
    _require_replicates(samples, runs, conditions_of(experiments))
    paired = samples["sample"].duplicated(keep=False)
    if paired.any() and not paired.all():
        lone = examples(samples["sample"][~paired], 10)
        logger.warning("other samples are paired, so these add nothing without a partner: %s", lone)
    blocking = "sample" if paired.any() else "batch"
    samples = samples.sort_values(blocking, kind="stable", ignore_index=True)
    crossed = pd.get_dummies(samples["batch"], drop_first=True, dtype=float)
    varies = crossed.groupby(samples[blocking]).nunique().max() > 1
    tested = np.where(samples["condition"] == condition, 1.0, 0.0)
    model = Model(
        pd.factorize(samples[blocking])[0], (*crossed.loc[:, varies].to_numpy().T, tested)
    )
    _require_answer(model, f"{condition} against {reference}")
    places = runs[["sample", "condition"]].merge(samples.reset_index(), how="left")["index"]
    return Samples(places.set_axis(runs.index), model)


def _require_replicates(samples: pd.DataFrame, runs: pd.DataFrame, conditions: pd.Series) -> None:
    for name in samples["condition"][~samples["condition"].duplicated(keep=False)]:
        repeated = (runs["condition"] == name).sum() > 1
        what = "only technical replicates of one sample" if repeated else "no replicates"
        cause = f"{name} has {what}, so a change cannot be told from the noise between samples"
        if alike := lookalikes(other for other in conditions if folded(other) == folded(name)):
            raise DataError(f"{name} has {what}, and {alike}", "spell each condition in one way")
        raise DataError(cause, "give each condition two samples or more")


def _require_answer(model: Model, what: str) -> None:
    ones = np.ones((1, len(model.blocks)))
    fit = least_squares(model, ones, ones)
    if np.isnan(fit.precision[0]):
        cause = f"{what} cannot be told from the difference between batches"
        raise DataError(cause, "a batch must hold both conditions; else leave out that column")
    if (1 - fit.leverages).sum() < 0.5:
        cause = f"the batches or pairs leave no replicates of {what}"
        raise DataError(cause, "give two pairs or more, or leave out the batches")
