"""Which proteins differ between conditions."""

import logging

import numpy as np
import pandas as pd
from scipy.stats import false_discovery_control

from protally.analysis.compare.abundance_model import compare_logs
from protally.analysis.compare.count_model import compare_counts
from protally.analysis.compare.normalisation import median_shifts, trimmed_depths
from protally.analysis.compare.samples import Samples, arrange_samples, choose_conditions
from protally.analysis.measures import COUNTS_FIRST, Measure, take_measure
from protally.analysis.settings import Q_CUT, Contrast, Normalisation, Quantity
from protally.analysis.similarity import log_abundances
from protally.errors import DataError, examples
from protally.naming.design_matching import describe_experiments
from protally.tables.analyses import COMPARISON
from protally.tables.quantities import NSAFS

logger = logging.getLogger(__name__)

FEWEST_TO_NORMALISE = 50


def compare(
    table: pd.DataFrame,
    design: pd.DataFrame,
    contrast: Contrast = Contrast(),
    quantity: Quantity = Quantity(),
) -> pd.DataFrame:
    """Test each condition against the reference, and return a comparison table.

    Each comparison uses its two conditions alone, and has its own q-values.
    """
    measure = take_measure(table, quantity, COUNTS_FIRST)
    if measure.values.empty:
        raise DataError("the table has no target proteins", "check the filters that made it")
    experiments = describe_experiments(design, measure.values.columns)
    empty = ~(measure.values[experiments.index] > 0).any()
    if empty.any():
        logger.warning("left out, as they hold nothing: %s", examples(empty.index[empty], 10))
    experiments = experiments[~empty]
    _advise(measure, contrast.normalisation)
    reference, conditions = choose_conditions(experiments, contrast)
    parts = []
    for condition in conditions:
        samples = arrange_samples(experiments, reference, condition)
        part = _compare_two(measure, samples, contrast.normalisation)
        _summarise(part, samples, f"{condition} against {reference}, by {measure.label}")
        parts.append(part.assign(condition=condition, reference=reference))
    return COMPARISON.conform(pd.concat(parts))


def _compare_two(measure: Measure, samples: Samples, normalisation: Normalisation) -> pd.DataFrame:
    runs = measure.values[samples.of_experiments.index]
    runs = runs[(runs > 0).any(axis="columns")].sort_index()
    test = _test_counts if measure.counted else _test_abundances
    result, levels = test(runs, samples, normalisation)
    tested = result["p_value"].dropna()
    result["q_value"] = pd.Series(false_discovery_control(tested), tested.index)
    for side, chosen in (("reference", ~samples.tested), ("condition", samples.tested)):
        result[f"mean_in_{side}"] = levels.loc[:, chosen].mean(axis="columns")
        result[f"found_in_{side}"] = (levels.loc[:, chosen] > 0).sum(axis="columns")
    result = result.reindex(measure.values.index)
    found = result.filter(like="found_in").fillna(0)
    absent = (found == 0).to_numpy().T
    notes = {
        "found in neither": absent.all(axis=0),
        "only in the condition": absent[0],
        "only in the reference": absent[1],
        "too few values to test": result["p_value"].isna().to_numpy(),
    }
    result = result.assign(**found, note=np.select(list(notes.values()), list(notes), ""))
    result = result.join(measure.proteins[["flag", "description"]]).reset_index()
    return result.sort_values(["p_value", "protein"])


def _test_counts(
    runs: pd.DataFrame, samples: Samples, normalisation: Normalisation
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Return the tests, and each sample's counts at the mean depth."""
    counts = runs.T.groupby(samples.of_experiments).sum().T
    if normalisation == "robust":
        depths = trimmed_depths(counts.to_numpy())
    elif normalisation == "total":
        depths = counts.sum().to_numpy()
    else:  # Every experiment is as deep as any other, but a sample may have several.
        depths = np.bincount(samples.of_experiments).astype(float)
    changes, p_values = compare_counts(counts.to_numpy(), depths, samples.model)
    tests = pd.DataFrame({"log2_fold_change": changes, "p_value": p_values}, runs.index)
    return tests, counts * (depths.mean() / depths)


def _test_abundances(
    runs: pd.DataFrame, samples: Samples, normalisation: Normalisation
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Return the tests, and each sample's normalised abundances."""
    logs = log_abundances(runs)
    if normalisation == "robust":
        logs -= median_shifts(logs.to_numpy())
    elif normalisation == "total":
        logs -= np.log2(runs.sum() / runs.sum().mean())
    logs = logs.T.groupby(samples.of_experiments).mean().T
    changes, p_values = compare_logs(logs.to_numpy(), samples.model)
    return pd.DataFrame({"log2_fold_change": changes, "p_value": p_values}, runs.index), 2**logs


def _advise(measure: Measure, normalisation: Normalisation) -> None:
    if measure.column in NSAFS and not measure.counted:
        logger.warning("NSAF hides how many spectra it rests on; counts give a better test")
    if normalisation != "none" and len(measure.values) < FEWEST_TO_NORMALISE:
        logger.warning(
            "normalising on only %d proteins assumes that most of them do not change; "
            "give the whole table, or say --normalisation none",
            len(measure.values),
        )


def _summarise(result: pd.DataFrame, samples: Samples, what: str) -> None:
    changes = result["log2_fold_change"][result["q_value"] < Q_CUT]
    blocks = samples.model.blocks.max() + 1
    logger.info(
        "%s, %d and %d samples%s: %d up and %d down at q < %g, of %d tested",
        what,
        samples.tested.sum(),
        (~samples.tested).sum(),
        f" in {blocks} pairs or batches" if blocks > 1 else "",
        (changes > 0).sum(),
        (changes < 0).sum(),
        Q_CUT,
        result["p_value"].count(),
    )
    if untestable := (result["note"].str.startswith("only") & result["p_value"].isna()).sum():
        logger.info("%d proteins were measured on one side only; see the column note", untestable)
