"""Which proteins differ between conditions."""

import logging

import numpy as np
import pandas as pd
from scipy.stats import false_discovery_control

from protally.analysis.compare.findings import Findings, examine
from protally.analysis.compare.linear_model import Floats, Model
from protally.analysis.compare.samples import Samples, arrange_samples, choose_conditions
from protally.analysis.measures import COUNTS_FIRST, Measure, take_measure
from protally.analysis.settings import Q_CUT, Contrast, Normalisation, Quantity
from protally.errors import DataError, examples
from protally.naming.design_matching import describe_experiments
from protally.tables.analyses import COMPARISON
from protally.tables.quantities import NSAFS

logger = logging.getLogger(__name__)

FEWEST_TO_NORMALISE = 50
TELLING_SHARE = 0.25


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
        numbers = _tabulate(examine(measure, samples, contrast), samples.model, contrast)
        part = _complete(numbers, measure.proteins)
        _summarise(part, samples, f"{condition} against {reference}, by {measure.label}")
        parts.append(part.assign(condition=condition, reference=reference))
    return COMPARISON.conform(pd.concat(parts))


def _tabulate(findings: Findings, model: Model, contrast: Contrast) -> pd.DataFrame:
    """Return the columns of numbers, and the evidence, for the proteins that were found."""
    estimate, levels = findings.estimate, findings.levels
    p_values = estimate.p_values(np.log2(contrast.min_fold_change))
    tested = np.flatnonzero(np.isfinite(p_values))
    low, high, q_values = np.full((3, len(p_values)), np.nan)
    low[tested], high[tested] = estimate.interval(tested)
    q_values[tested] = false_discovery_control(p_values[tested])
    columns = {
        "log2_fold_change": estimate.change,
        "log2_fold_change_low": low,
        "log2_fold_change_high": high,
        "p_value": p_values,
        "q_value": q_values,
    }
    shares, amounts = [], []
    for name, side in zip(("reference", "condition"), model.sides, strict=True):
        found = columns[f"found_in_{name}"] = ((levels > 0) & side).sum(axis=1)
        sums = levels.sum(axis=1, where=(levels > 0) & side)
        with np.errstate(invalid="ignore"):
            columns[f"mean_in_{name}"] = sums / (np.isfinite(levels) & side).sum(axis=1)
            amounts.append(np.log2(sums / found))
        shares.append(found / side.sum())
    evidence = _evidence(estimate.change, shares[1] - shares[0], amounts[1] - amounts[0])
    columns["evidence"] = np.where(np.isfinite(p_values), evidence, "")
    return pd.DataFrame(columns, findings.proteins)


def _evidence(change: Floats, in_presence: Floats, in_amounts: Floats) -> np.ndarray:
    """Say what points the way of the change: the share of samples, their values, or both."""
    presence = np.sign(change) * in_presence >= TELLING_SHARE
    amounts = np.sign(change) * in_amounts >= TELLING_SHARE * np.abs(change)
    alone = np.isnan(in_amounts) | (presence & ~amounts)
    return np.select([alone, presence], ["presence", "both"], "amounts")


def _complete(result: pd.DataFrame, proteins: pd.DataFrame) -> pd.DataFrame:
    """Add the proteins that neither condition has, the notes and the descriptions."""
    result = result.reindex(proteins.index)
    found = result.filter(like="found_in").fillna(0)
    absent = (found == 0).to_numpy().T
    notes = {
        "found in neither": absent.all(axis=0),
        "only in the condition": absent[0],
        "only in the reference": absent[1],
        "too few values to test": result["p_value"].isna().to_numpy(),
    }
    result = result.assign(**found, note=np.select(list(notes.values()), list(notes), ""))
    result = result.join(proteins[["flag", "description"]]).reset_index()
    return result.sort_values(["p_value", "protein"])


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
        samples.model.tested.sum(),
        (~samples.model.tested).sum(),
        f" in {blocks} pairs or batches" if blocks > 1 else "",
        (changes > 0).sum(),
        (changes < 0).sum(),
        Q_CUT,
        result["p_value"].count(),
    )
