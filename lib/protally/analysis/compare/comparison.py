"""Which proteins differ between conditions."""

import logging
from collections.abc import Sequence

import numpy as np
import pandas as pd
from scipy.stats import false_discovery_control

from protally.analysis.compare.findings import Findings, examine
from protally.analysis.compare.joint_model import join
from protally.analysis.compare.linear_model import Model
from protally.analysis.compare.samples import Samples, arrange_samples, choose_conditions
from protally.analysis.measures import COUNTS_FIRST, Measure, take_measure
from protally.analysis.settings import Q_CUT, Contrast, Quantity
from protally.errors import DataError, examples
from protally.naming.design_matching import describe_experiments
from protally.runtime.progress import counted
from protally.tables.analyses import COMPARISON
from protally.tables.quantities import NSAFS

logger = logging.getLogger(__name__)

FEWEST_TO_NORMALISE = 50
SMALL_FOLD_CHANGE, MANY_CALLS, TIGHT_INTERVAL = 1.5, 20, 0.5


def compare(
    table: pd.DataFrame,
    design: pd.DataFrame,
    contrast: Contrast = Contrast(),
    quantity: Quantity = Quantity(),
    *,
    second_table: pd.DataFrame | None = None,
) -> pd.DataFrame:
    """Test each condition against the reference, and return a comparison table.

    Each comparison uses its two conditions alone, and has its own q-values. With a
    `second_table`, the counts and the abundances of one study are tested together, in either order;
    `quantity` is of the first.
    """
    measures = take_measures(table, second_table, quantity)
    return compare_measures(measures, design, contrast)


def take_measures(
    table: pd.DataFrame, second_table: pd.DataFrame | None, quantity: Quantity
) -> list[Measure]:
    """Return the one measure to compare, or the counts and then the abundances."""
    measures = [take_measure(table, quantity, COUNTS_FIRST)]
    if second_table is not None:
        measures.append(take_measure(second_table, Quantity(), COUNTS_FIRST))
    for values in (measure.values for measure in measures):
        if values.empty:
            raise DataError("the table has no target proteins", "check the filters that made it")
        if (infinite := (values == np.inf).any(axis="columns")).any():
            cause = f"the table has infinite values, of {examples(values.index[infinite])}"
            raise DataError(cause, "leave those cells empty")
    measures.sort(key=lambda measure: not measure.counted)
    if second_table is not None:
        _require_one_study(*measures)
    return measures


def compare_measures(
    measures: Sequence[Measure], design: pd.DataFrame, contrast: Contrast
) -> pd.DataFrame:
    """Do what `compare` does, for a caller that has let go of its long tables."""
    experiments = describe_experiments(design, measures[0].values.columns)
    filled = [(measure.values > 0).any()[experiments.index] for measure in measures]
    if (empty := ~pd.concat(filled, axis="columns").all(axis="columns")).any():
        logger.warning("left out, as they hold nothing: %s", examples(empty.index[empty], 10))
    experiments = experiments[~empty]
    for measure in measures:
        _advise(measure, contrast)
    described = pd.concat(measure.proteins[["flag", "description"]] for measure in measures)
    described = described[~described.index.duplicated()]
    by = " and ".join(measure.label for measure in measures)
    reference, conditions = choose_conditions(experiments, contrast)
    parts = []
    for condition in counted(conditions, "comparing"):
        samples = arrange_samples(experiments, reference, condition)
        findings, *more = (examine(measure, samples, contrast) for measure in measures)
        findings = join(findings, more[0], samples.model) if more else findings
        part = _complete(_tabulate(findings, samples.model, contrast), described)
        _summarise(part, samples, f"{condition} against {reference}, by {by}")
        parts.append(part.assign(condition=condition, reference=reference))
    return COMPARISON.conform(pd.concat(parts))


def _require_one_study(counts: Measure, abundances: Measure) -> None:
    if counts.counted == abundances.counted or abundances.column in (*NSAFS, "heavy_to_light"):
        kinds = ["counts" if one.counted else one.label for one in (counts, abundances)]
        cause = f"the two tables hold {kinds[0]} and {kinds[1]}"
        raise DataError(cause, "give one of spectral counts and one of intensities")
    if len(odd := counts.values.columns.symmetric_difference(abundances.values.columns)):
        cause = f"only one of the two tables has {examples(odd)}"
        raise DataError(cause, "give tables of the same experiments, under the same names")
    common = len(counts.values.index.intersection(abundances.values.index))
    if common < min(len(counts.values), len(abundances.values)) / 2:
        names = " and ".join(one.values.index[0] for one in (counts, abundances))
        cause = f"only {common} proteins are in both tables, whose names are like {names}"
        raise DataError(cause, "make both with the same FASTA file, and at the same level")


def _tabulate(findings: Findings, model: Model, contrast: Contrast) -> pd.DataFrame:
    """Return the columns of numbers, and the evidence, for the proteins that were found."""
    estimate = findings.estimate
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
    for place, name in enumerate(("reference", "condition")):
        columns[f"mean_in_{name}"] = findings.means[:, place]
        columns[f"found_in_{name}"] = findings.found[:, model.sides[place]].sum(axis=1)
    evidence = np.select(
        [np.isnan(p_values), ~findings.presence, findings.amounts],
        ["", "amounts", "both"],
        "presence",
    )
    return pd.DataFrame(columns, findings.proteins).assign(evidence=evidence)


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
    result = result.join(proteins).reset_index()
    return result.sort_values(["p_value", "protein"])


def _advise(measure: Measure, contrast: Contrast) -> None:
    if measure.column in NSAFS and not measure.counted:
        logger.warning("NSAF hides how many spectra it rests on; counts give a better test")
    scaled_on_all = contrast.normalisation != "none" and not contrast.reference_proteins
    if scaled_on_all and len(measure.values) < FEWEST_TO_NORMALISE:
        logger.warning(
            "normalising on only %d proteins assumes that most of them do not change; "
            "give the whole table, or run compare with --normalisation none",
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
    small = changes.abs() < np.log2(SMALL_FOLD_CHANGE)
    widths = result["log2_fold_change_high"] - result["log2_fold_change_low"]
    # Few samples give such narrow intervals only if they are hardly samples at all.
    tight = (widths * np.sqrt(len(samples.model.blocks) / 6) < TIGHT_INTERVAL)[changes.index]
    if (doubtful := (small & tight).sum()) >= max(MANY_CALLS, len(changes) / 4):
        logger.warning(
            "%d of the calls are small changes between replicates that agree like repeated "
            "injections, which may be drift; --min-fold-change %g would leave them out",
            doubtful,
            SMALL_FOLD_CHANGE,
        )
