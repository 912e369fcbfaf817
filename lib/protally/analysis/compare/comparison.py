"""Which proteins differ between conditions."""

import logging
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import repeat

import numpy as np
import pandas as pd
from scipy.stats import false_discovery_control

from protally.analysis import wording
from protally.analysis.compare import correction
from protally.analysis.compare.findings import Findings, examine
from protally.analysis.compare.hypotheses import Hypothesis, hypothesis_of
from protally.analysis.compare.joint_model import join
from protally.analysis.compare.methods_text import describe_test
from protally.analysis.compare.questions import Question, questions_of, trend_along
from protally.analysis.compare.samples import choose_experiments, merge_replicates
from protally.analysis.compare.study import Study, samples_along, take_measures
from protally.analysis.compare.swaps import describe_swaps, find_swaps
from protally.analysis.measures import (
    Measure,
    Proteome,
    find_rows,
    gene_names,
    with_fractions_added,
)
from protally.analysis.settings import Q_CUT, Contrast, Quantity
from protally.errors import DataError, examples, listed
from protally.naming.design_matching import match_names
from protally.runtime.logs import collecting_warnings
from protally.runtime.parallel import ONE_WORKER, Workers
from protally.tables.provenance import Provenance
from protally.tables.quantities import NSAFS, OF_DETAILS
from protally.tables.rows import by_protein, comparison_of

logger = logging.getLogger(__name__)

# Spectra saturate in abundant proteins and cross a threshold in faint ones. So a log change of
# counts may be this many times that of the protein, or this many times less.
COUNT_RESPONSE = 1.3


@collecting_warnings()
def compare(
    table: pd.DataFrame,
    design: pd.DataFrame,
    contrast: Contrast = Contrast(),
    quantity: Quantity = Quantity(),
    *,
    second_table: pd.DataFrame | None = None,
    proteins: pd.DataFrame | None = None,
    protein_design: pd.DataFrame | None = None,
    workers: Workers = ONE_WORKER,
) -> pd.DataFrame:
    """Put the `contrast`'s questions to a `table` of quantities, and return a comparison table.

    The `design` comes from `read_design`. Variances draw on the whole study, and each question has
    its own q-values. With a `second_table`, the counts and the abundances of one study are tested
    together, in either order; `quantity` picks the column of the first.

    The change of a site or a peptide is corrected for that of its protein in the table `proteins`.
    Its experiments are those of the `protein_design`, if they are not those of the `design`.
    Several questions are shared among the `workers`.
    """
    proteome = None
    if proteins is not None:
        proteome = Proteome(proteins, design if protein_design is None else protein_design)
    return compare_measures(
        take_measures(table, second_table, quantity), design, contrast, proteome, workers
    )


def compare_measures(
    measures: Sequence[Measure],
    design: pd.DataFrame,
    contrast: Contrast,
    proteome: Proteome | None = None,
    workers: Workers = ONE_WORKER,
) -> pd.DataFrame:
    """Do what `compare` does, for a caller that has let go of its long tables."""
    if measures[0].column in NSAFS and not measures[0].counted:
        logger.warning("NSAF hides how many spectra it rests on; counts give a better test")
    measures = [with_fractions_added(measure, design) for measure in measures]
    experiments, excluded = choose_experiments(measures, design, contrast)
    for doubt in describe_swaps(find_swaps(measures[-1], experiments), experiments["condition"]):
        logger.warning("%s", doubt)
    described, definition = _described(measures), comparison_of(measures[0].proteins)
    provenance, parts = Provenance.joined(measure.provenance for measure in measures), []
    of_proteins = _studies_of_proteins(proteome, measures[0], experiments, contrast)
    for (study, questions), behind in zip(
        _studies(measures, experiments, contrast), of_proteins, strict=False
    ):
        answer = partial(_answer, study, contrast, behind, described)
        parts.append(answer(questions[0]))  # It fits the models, which all the others then have.
        parts += workers.map(answer, questions[1:], "comparing")
        allowed_for = study.covariates.describe()
        methods = describe_test(study.tables, questions, allowed_for, excluded, contrast)
        provenance = provenance.then(*(wording.of_rows(text, measures[0].row) for text in methods))
    if proteome:
        provenance = provenance.then(correction.METHOD.format(measures[0].row))
    return provenance.on(definition.conform(by_protein(pd.concat(parts))))


def _answer(
    study: Study,
    contrast: Contrast,
    of_proteins: Study | None,
    described: pd.DataFrame,
    question: Question,
) -> pd.DataFrame:
    if question.parts:
        result = _any_difference(study, question, contrast)
    else:
        result = one_contrast(study, question, contrast, of_proteins)
    part = _complete(_with_q_values(result, contrast), described)
    _summarise(part, study, question)
    names = {"condition": question.condition, "reference": question.reference}
    return part.assign(**names, contrast=question.name)


def _described(measures: Sequence[Measure]) -> pd.DataFrame:
    names = ["flag", "description", "gene", "parent", "members", *OF_DETAILS]
    described = pd.concat(measure.proteins.filter(names) for measure in measures)
    described = described[~described.index.duplicated()]
    genes = gene_names(described)
    return described.assign(gene=genes.mask(genes == described.get("parent", genes.index), ""))


def _studies_of_proteins(
    proteome: Proteome | None, sites: Measure, experiments: pd.DataFrame, contrast: Contrast
) -> Iterator[Study | None]:
    """Yield the proteins' counterpart of each of the sites' `_studies`."""
    if proteome is None:
        yield from repeat(None)
        return
    measure = with_fractions_added(
        take_measures(proteome.table, None, Quantity())[0], proteome.design
    )
    correction.check_tables(sites, measure, contrast)
    excluded = tuple(match_names(contrast.exclude, measure.values.columns))
    own = replace(contrast, normalisation="auto", reference_proteins=(), exclude=excluded)
    chosen, _ = choose_experiments([measure], proteome.design, own)
    if lacking := examples(sorted(set(experiments["condition"]) - set(chosen["condition"]))):
        cause = f"the table of proteins has no experiment of {lacking}"
        raise DataError(cause, "give its design with --protein-design, with the same conditions")
    yield from (study for study, _ in _studies([measure], chosen, own))


def _studies(
    measures: Sequence[Measure], experiments: pd.DataFrame, contrast: Contrast
) -> Iterator[tuple[Study, list[Question]]]:
    """A trend has a model of its own, in which a line takes the place of the conditions."""
    if questions := questions_of(samples := merge_replicates(experiments, None), contrast):
        yield Study.of(measures, samples, contrast), questions
    if contrast.trend:
        samples, column = samples_along(experiments, contrast.trend)
        yield Study.of(measures, samples, contrast, column), [trend_along(column)]


def _examine(
    study: Study, question: Question, contrast: Contrast
) -> tuple[Hypothesis, list[Findings]]:
    hypothesis = hypothesis_of(question, study.samples.table, study.covariates)
    fits = zip(study.tables, study.models, strict=True)
    return hypothesis, [examine(table, model, hypothesis, contrast) for table, model in fits]


def _joined(findings: list[Findings], hypothesis: Hypothesis) -> Findings:
    return (
        join(findings[0], findings[1], hypothesis.full.residual_df) if findings[1:] else findings[0]
    )


def one_contrast(
    study: Study, question: Question, contrast: Contrast, of_proteins: Study | None = None
) -> pd.DataFrame:
    """Return the fold changes, intervals and p-values of one `question`, by protein.

    Those of sites are corrected for the changes in the study `of_proteins`.
    """
    hypothesis, each = _examine(study, question, contrast)
    findings = _joined(each, hypothesis)
    marks: dict[str, np.ndarray] = {}
    if of_proteins:
        behind = _examine(of_proteins, question, replace(contrast, reference_proteins=()))[1][0]
        parents = study.tables[0].measure.proteins["parent"]
        rows = find_rows(of_proteins.tables[0].measure, parents)
        findings, marks = correction.corrected(findings, behind, rows)
    result = _tabulate(findings, hypothesis, contrast).assign(**marks)
    tested = np.flatnonzero(result["p_value"].notna())
    low, high = np.full((2, len(result)), np.nan)
    low[tested], high[tested] = findings.estimate.interval(tested)
    if study.tables[-1].measure.counted:
        low, high = low * COUNT_RESPONSE ** -np.sign(low), high * COUNT_RESPONSE ** np.sign(high)
    return result.assign(log2_fold_change_low=low, log2_fold_change_high=high)


def _any_difference(study: Study, question: Question, contrast: Contrast) -> pd.DataFrame:
    """Give each protein an F-test, and the row of its surest change against the reference."""
    conditions, pairs = study.samples.table["condition"], []
    offsets = [np.zeros(table.values.shape) for table in study.tables]
    for part in question.parts:
        hypothesis, each = _examine(study, part, contrast)
        pairs.append(_tabulate(_joined(each, hypothesis), hypothesis, contrast))
        for table, shifts, findings in zip(study.tables, offsets, each, strict=True):
            shifts[:, conditions == part.condition] = findings.baseline_of(table.proteins)[:, None]
    compared = [question.reference, *(part.condition for part in question.parts)]
    null = study.covariates.matrix(conditions.mask(conditions.isin(compared), ""))
    fits = zip(study.tables, study.models, offsets, strict=True)
    tests = [
        pd.Series(model.any_difference(null, shifts), table.proteins)
        for table, model, shifts in fits
    ]
    rows = pd.concat(pairs).sort_values("p_value", kind="stable")
    # The F-test on abundances does not see a condition that lacks a protein.
    if not study.tables[-1].measure.counted:
        absences = rows["p_value"][rows["evidence"] == "presence"].groupby(level=0).min()
        tests.append(absences * len(question.parts))
    p_values = pd.concat(tests, axis="columns")
    combined = (p_values.min(axis="columns") * p_values.count(axis="columns")).clip(upper=1)
    return rows[~rows.index.duplicated()].assign(p_value=combined)


def _tabulate(findings: Findings, hypothesis: Hypothesis, contrast: Contrast) -> pd.DataFrame:
    """Return the columns of numbers, and the evidence, for the proteins that were found."""
    estimate = findings.estimate
    p_values = estimate.p_values(np.log2(contrast.min_fold_change))
    columns = {"log2_fold_change": estimate.change, "p_value": p_values}
    for place, name in enumerate(("reference", "condition")):
        columns[f"mean_in_{name}"] = findings.means[:, place]
        columns[f"found_in_{name}"] = findings.found[:, hypothesis.sides[place]].sum(axis=1)
    evidence = np.select([~findings.presence, findings.amounts], ["amounts", "both"], "presence")
    return pd.DataFrame(columns, findings.proteins).assign(evidence=evidence)


def _with_q_values(result: pd.DataFrame, contrast: Contrast) -> pd.DataFrame:
    enough = result.filter(like="found_in").max(axis="columns") >= contrast.min_values
    tested = enough & result["p_value"].notna()
    verdicts = ["p_value", "log2_fold_change_low", "log2_fold_change_high"]
    result.loc[~tested, result.columns.intersection(verdicts)] = np.nan
    result.loc[tested, "q_value"] = false_discovery_control(result["p_value"][tested])
    return result.assign(evidence=result["evidence"].where(tested, ""))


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
    if "correction" in result:
        result["flag"] = (result["flag"] + ", " + result["correction"].fillna("")).str.strip(", ")
    return result.sort_values(["p_value", "protein"])


def _summarise(result: pd.DataFrame, study: Study, question: Question) -> None:
    changes = result["log2_fold_change"][result["q_value"] < Q_CUT]
    conditions = study.samples.table["condition"]
    sizes = [str((conditions == name).sum()) for name in question.weights] or [str(len(conditions))]
    pair = len(question.weights) == 2
    allowed_for = study.covariates.describe()
    title = f"{question.condition} against {question.reference}" if pair else question.name
    logger.info(
        "%s, by %s, %s samples%s: %d up and %d down at q < %g, of %d tested",
        title,
        listed(table.measure.label for table in study.tables),
        listed(sizes),
        f", allowing for {listed(allowed_for)}" if allowed_for else "",
        (changes > 0).sum(),
        (changes < 0).sum(),
        Q_CUT,
        result["p_value"].count(),
        extra={"contrast": title},
    )
