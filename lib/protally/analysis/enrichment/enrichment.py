"""From a comparison table and sets of proteins to the sets that change."""

import logging
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd
from scipy.stats import false_discovery_control

from protally.analysis import wording
from protally.analysis.compare.linear_model import Floats
from protally.analysis.compare.study import Study, take_measures
from protally.analysis.enrichment import statistics
from protally.analysis.enrichment.membership import Membership, are_of_sites, genes_of
from protally.analysis.measures import short_names
from protally.analysis.settings import Q_CUT, Contrast, Quantity, SetTest
from protally.errors import DataError, examples
from protally.runtime import logs
from protally.tables.provenance import Provenance
from protally.tables.rows import as_changes
from protally.tables.sets import ENRICHMENT
from protally.tables.typed import DESIGN

logger = logging.getLogger(__name__)

MOST_LEADING = 20
ALIKE_SHARE = 0.6  # Of the smaller of two sets, that the other holds.
MOST_GROUPED = 1000


@dataclass(frozen=True)
class _Residuals:
    """What the conditions, batches and pairs leave of each protein in each sample."""

    values: pd.DataFrame
    df: int

    @classmethod
    def of(cls, table: pd.DataFrame, design: pd.DataFrame, quantity: Quantity) -> Self:
        with logs.silenced():
            (measure,) = take_measures(table, None, quantity)
            study = Study.of_conditions(measure, DESIGN.conform(design), Contrast())
            residuals = np.nan_to_num(study.models[0].residuals)
        return cls(pd.DataFrame(residuals, study.tables[0].proteins), study.design.residual_df)


@logs.collecting_warnings()
def enrich(
    changes: pd.DataFrame,
    sets: pd.DataFrame,
    settings: SetTest = SetTest(),
    *,
    table: pd.DataFrame | None = None,
    design: pd.DataFrame | None = None,
    quantity: Quantity = Quantity(),
) -> pd.DataFrame:
    """Return an enrichment table, with a row for each of the `sets` in each comparison.

    `changes` come from `compare`, and `sets` from `read_sets`. `settings` choose the test. Given
    the study's `table` and `design`, with the `quantity` that was compared, the correlation within
    each set is measured and not only assumed.
    """
    record, changes = Provenance.of(changes), as_changes(changes)
    residuals = None
    if table is not None and design is not None and settings.method == "ranks":
        residuals = _Residuals.of(table, design, quantity)
    if not len(tested := changes.dropna(subset=["p_value", "log2_fold_change"])):
        raise DataError("the comparison has no tested protein", "give the table that compare wrote")
    distinct = tested.drop_duplicates("protein", ignore_index=True)
    by_site = are_of_sites(sets, distinct)
    _log_matches(distinct, sets, by_site)
    names = tested["contrast"].mask(tested["contrast"] == "", tested["condition"])
    parts = [
        _one_contrast(rows, sets, by_site, settings, residuals).assign(contrast=name)
        for name, rows in tested.groupby(names, sort=False)
    ]
    if (result := pd.concat(parts)).empty:
        cause = f"no set has {settings.min_size} to {settings.max_size} of the tested proteins"
        raise DataError(cause, "give other sets, or change --min-size")
    for name, q_values in result.groupby("contrast", sort=False)["q_value"]:
        message = "%s: %d of %s sets at q < %g"
        logger.info(
            message, name or "the comparison", (q_values < Q_CUT).sum(), f"{len(q_values):,}", Q_CUT
        )
    methods = _methods(settings, residuals is not None)
    return record.then(
        *(wording.of_rows(text, "site") if by_site else text for text in methods)
    ).on(ENRICHMENT.conform(result))


def _log_matches(proteins: pd.DataFrame, sets: pd.DataFrame, by_site: bool) -> None:
    if not (matched := len(np.unique(Membership.of(sets, proteins, by_site).holds.indices))):
        cause = (
            f"the sets, with members such as {examples(sets['member'].head(20).unique())}, "
            f"have none of the proteins, such as {examples(genes_of(proteins.head(20)))}"
        )
        raise DataError(cause, "give sets of the same species, by accession or by gene")
    message = (
        "the sets have %s of the %s tested proteins (%.0f%%), by accession or by gene in any case"
    )
    level = logging.INFO if 5 * matched >= len(proteins) else logging.WARNING
    logger.log(level, message, f"{matched:,}", f"{len(proteins):,}", 100 * matched / len(proteins))


def _one_for_each_gene(changes: pd.DataFrame) -> pd.DataFrame:
    """Isoforms and sites move together, so the one that most samples have stands for its gene."""
    changes = changes.assign(
        gene=genes_of(changes),
        found=changes.filter(like="found_in").sum(axis="columns"),
        level=changes.filter(like="mean_in").sum(axis="columns"),
    )
    best = changes.sort_values(["found", "level", "protein"], ascending=[False, False, True])
    return best.drop_duplicates("gene", ignore_index=True)


def _one_contrast(
    changes: pd.DataFrame,
    sets: pd.DataFrame,
    by_site: bool,
    settings: SetTest,
    residuals: _Residuals | None,
) -> pd.DataFrame:
    if by_site:
        changes = changes.assign(gene=short_names(changes.set_index("protein")).array)
    changes = changes.reset_index(drop=True) if by_site else _one_for_each_gene(changes)
    members = Membership.of(sets, changes, by_site)
    largest = min(settings.max_size, len(changes) - 2)
    members = members.only((members.sizes >= settings.min_size) & (members.sizes <= largest))
    if members.sets.empty:
        return ENRICHMENT.empty()
    scores = statistics.rank_scores(changes)
    moved = np.asarray(np.sign(changes["log2_fold_change"]) * (changes["q_value"] < settings.fdr))
    correlations = np.full(len(members.sets), np.nan)
    if settings.method == "ranks":
        correlations, df = _correlations(members, changes, settings.correlation, residuals)
        signs, p_values = statistics.camera(members, scores, correlations, df)
    else:
        signs, p_values = statistics.over_representation(members, moved)
    signs = np.where(signs >= 0, 1, -1)
    result = pd.DataFrame(
        {
            "set": members.sets,
            "direction": np.where(signs > 0, "up", "down"),
            "p_value": p_values,
            "q_value": false_discovery_control(p_values),
            "size": members.sizes,
            "correlation": correlations,
        }
    ).join(_of_members(members, changes.assign(score=scores, moved=moved), signs))
    result = result.sort_values(["p_value", "set"])
    return result.assign(like=_surer_like(result[result["q_value"] < Q_CUT], members))


def _correlations(
    members: Membership, changes: pd.DataFrame, least: float, residuals: _Residuals | None
) -> tuple[Floats, Floats]:
    """Only the part of the variance that was measured costs degrees of freedom (Satterthwaite)."""
    assumed, df = np.full(len(members.sets), least), np.full(len(members.sets), len(changes) - 2.0)
    if residuals is None:
        return assumed, df
    values = residuals.values.reindex(changes["protein"], fill_value=0).to_numpy()
    correlations = np.maximum(statistics.correlations_within(members, values), least)
    measured = (
        (members.sizes - 1) * (correlations - least) / (1 + (members.sizes - 1) * correlations)
    )
    return correlations, np.minimum(df, residuals.df / measured.clip(1e-6) ** 2)


def _of_members(members: Membership, changes: pd.DataFrame, signs: np.ndarray) -> pd.DataFrame:
    places, rows = members.holds.nonzero()
    pairs = changes[["gene", "log2_fold_change", "score", "moved"]].take(rows).set_axis(places)
    pairs = pairs.assign(
        score=pairs["score"] * signs[places], moved=pairs["moved"] == signs[places]
    )
    ranked = pairs[pairs["score"] > 0].sort_values(["score", "gene"], ascending=[False, True])
    leading = ranked.groupby(level=0).head(MOST_LEADING)["gene"].str.replace(";.*", "", regex=True)
    return pd.DataFrame(
        {
            "changed": pairs["moved"].groupby(level=0).sum(),
            "median_log2_fold_change": pairs["log2_fold_change"].groupby(level=0).median(),
            "leading_proteins": leading.groupby(level=0).agg(";".join),
        }
    )


def _surer_like(called: pd.DataFrame, members: Membership) -> pd.Series:
    """Go from the surest set down. Each joins the first group whose head it largely overlaps."""
    called = called.head(MOST_GROUPED)
    holds, sizes = members.holds[called.index.to_numpy()], called["size"].to_numpy()
    directions = called["direction"].to_numpy(str)
    alike = (holds @ holds.T).toarray() >= ALIKE_SHARE * np.minimum(sizes, sizes[:, None])
    alike &= directions == directions[:, None]
    heads = np.arange(len(called))
    for place in range(len(called)):
        heads[place] = (alike[place] & (heads == np.arange(len(called)))).argmax()
    return called["set"].iloc[heads].set_axis(called.index).mask(heads == np.arange(len(called)))


def _methods(settings: SetTest, measured: bool) -> Iterator[str]:
    sets = f"Sets with {settings.min_size} to {settings.max_size} tested proteins were tested"
    if settings.method == "ranks":
        correlation = "the measured correlation, or at least" if measured else "a correlation of"
        yield (
            f"{sets} against the other proteins, on ranks among proteins of like abundance, "
            f"allowing for {correlation} {settings.correlation:g} within each set "
            "(Wu and Smyth 2012)."
        )
    else:
        yield (
            f"{sets} for an excess of proteins with q < {settings.fdr:g} in either direction, by "
            "Fisher's exact test, with all tested proteins as the background."
        )
