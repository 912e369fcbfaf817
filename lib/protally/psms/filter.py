"""Deciding which spectrum matches count: the cuts, and one match for each spectrum."""

import logging
from collections.abc import Iterator

import numpy as np
import pandas as pd

from protally.errors import DataError, examples
from protally.psms.decoy_searches import RUN, join_decoy_searches
from protally.psms.fdr import expected_q_values, q_values
from protally.psms.rules import Failure, florens_failures, modification_failures
from protally.psms.settings import DEFAULT_FDR, DEFAULT_MIN_PROBABILITY, PsmCriteria
from protally.tables.identifications import ACCEPTED

logger = logging.getLogger(__name__)

# Best first. A decoy wins a tie, and the last columns make the order of rows irrelevant.
_RANKING = {
    "probability": False,
    "score": False,
    "q_value": True,
    "decoy": False,
    "modified_peptide": True,
    "peptide": True,
    "charge": True,
    "spectrum": True,
}


def filter_psms(psms: pd.DataFrame, criteria: PsmCriteria = PsmCriteria()) -> pd.DataFrame:
    """Return the PSM table with every `status` set: `accepted`, or the first reason why not.

    A match that was rejected before stays so. One that was accepted before meets only the cuts
    that `criteria` sets, not the default ones.
    """
    psms = join_decoy_searches(psms.reset_index(drop=True))
    runs = psms.groupby(RUN, sort=False).ngroup()
    verdicts = _Verdicts(psms["status"])
    probability_cuts, fdr_cuts = _cuts(psms, runs, criteria)
    own_q = _run_has(psms["q_value"].notna(), runs) & (criteria.fdr_scope == "auto")

    verdicts.reject(*_probability_failures(psms, runs, probability_cuts))
    verdicts.reject(*_score_failures(psms, runs, criteria.min_score))
    if criteria.florens:
        verdicts.reject(*florens_failures(psms))
    verdicts.reject(*_q_value_failures(psms["q_value"], fdr_cuts.where(own_q)))
    spectra = _spectra(psms, runs, criteria)[verdicts.open]
    verdicts.reject(("lesser match to the same scan", _lesser_matches(psms, spectra)))

    if (competing := fdr_cuts.notna() & ~own_q).any():
        pools = runs * 0 if criteria.fdr_scope == "study" else runs
        estimates = [
            _estimate_q_values(pool, verdicts.open)
            for _, pool in psms[competing].groupby(pools[competing])
        ]
        psms = psms.assign(q_value=psms["q_value"].mask(competing, pd.concat(estimates)))
        verdicts.reject(*_q_value_failures(psms["q_value"], fdr_cuts.where(competing)))

    verdicts.reject(*modification_failures(psms, criteria))
    psms = psms.assign(status=verdicts.status.mask(verdicts.open, ACCEPTED))
    _log_outcome(psms)
    return psms


def stands_alone(psms: pd.DataFrame, criteria: PsmCriteria = PsmCriteria()) -> bool:
    """Tell whether a file's matches get the same verdicts without the study's other files."""
    if criteria.fdr_scope == "study":
        return False
    runs = psms.groupby(RUN, sort=False).ngroup()
    judged = _run_has(psms["probability"].notna() | (psms["status"] != ""), runs)
    needs_no_decoys = judged & (criteria.chosen_fdr is None)
    has_targets, has_decoys = _run_has(~psms["decoy"], runs), _run_has(psms["decoy"], runs)
    return bool((has_targets & (has_decoys | needs_no_decoys)).all())


class _Verdicts:
    """Each match's status so far, and which matches are still in the running."""

    def __init__(self, status: pd.Series) -> None:
        self.status = status
        self.open = (status == "") | (status == ACCEPTED)

    def reject(self, *failures: Failure) -> None:
        for reason, failed in failures:
            if (newly_failed := failed & self.open).any():
                self.status = self.status.mask(newly_failed, reason)
                self.open &= ~newly_failed


def _run_has(condition: pd.Series, runs: pd.Series) -> pd.Series:
    """Tell the rows of each run in which some row meets the condition."""
    numbers = runs.to_numpy()
    return pd.Series(np.bincount(numbers, condition.to_numpy())[numbers] > 0, index=runs.index)


def _cuts(
    psms: pd.DataFrame, runs: pd.Series, criteria: PsmCriteria
) -> tuple[pd.Series, pd.Series]:
    """Return each row's lowest probability and highest q-value, or NaN for no such cut."""
    probability = pd.Series(criteria.min_probability, index=psms.index, dtype=float)
    fdr = pd.Series(criteria.chosen_fdr, index=psms.index, dtype=float)
    if not criteria.has_cut:
        new, modelled = psms["status"] == "", _run_has(psms["probability"].notna(), runs)
        probability = probability.mask(new & modelled, DEFAULT_MIN_PROBABILITY)
        fdr = fdr.mask(new & ~modelled, DEFAULT_FDR)
    return probability, fdr.where(fdr < 1)


def _probability_failures(
    psms: pd.DataFrame, runs: pd.Series, cuts: pd.Series
) -> Iterator[Failure]:
    probability = psms["probability"]
    if (lacking := cuts.notna() & ~_run_has(probability.notna(), runs)).any():
        remedy = "run PeptideProphet on the search, or cut by FDR instead"
        raise DataError(f"there are no probabilities in {_named(psms[lacking])}", remedy)
    yield "not modelled", cuts.notna() & ~(probability >= 0)
    for cut in cuts.dropna().unique():
        yield f"probability below {cut:g}", probability < cuts


def _score_failures(psms: pd.DataFrame, runs: pd.Series, cut: float | None) -> Iterator[Failure]:
    if cut is not None:
        if (lacking := ~_run_has(psms["score"].notna(), runs)).any():
            remedy = "cut by probability or by FDR instead"
            raise DataError(f"there are no scores in {_named(psms[lacking])}", remedy)
        yield f"score below {cut:g}", ~(psms["score"] >= cut)


def _q_value_failures(q: pd.Series, cuts: pd.Series) -> Iterator[Failure]:
    for cut in cuts.dropna().unique():
        yield "no q-value", cuts.notna() & q.isna()
        yield f"q-value above {cut:g}", q > cuts


def _spectra(psms: pd.DataFrame, runs: pd.Series, criteria: PsmCriteria) -> pd.DataFrame:
    """Return a key that is equal for matches to the same spectrum."""
    scans = psms["scan"].fillna(0).astype(np.int64)
    # Some converters write 0 for every scan; then only the name tells spectra apart.
    numbered = (scans > 0) & (criteria.one_match_per == "scan")
    labels = psms["native_id"].where(numbered, psms["spectrum"]).factorize()[0]
    return pd.DataFrame({"run": runs, "scan": scans.where(numbered, 0), "label": labels})


def _lesser_matches(psms: pd.DataFrame, spectra: pd.DataFrame) -> pd.Series:
    """Tell all but the best of the matches that have the same key in `spectra`."""
    lesser = pd.Series(False, index=psms.index)
    if not (rivals := spectra[spectra.duplicated(keep=False)]).empty:
        ranked = psms.loc[rivals.index].sort_values(list(_RANKING), ascending=[*_RANKING.values()])
        lesser[ranked.index] = rivals.loc[ranked.index].duplicated()
    return lesser


def _estimate_q_values(pool: pd.DataFrame, candidates: pd.Series) -> pd.Series:
    """Let the pool's targets and decoys compete. Without decoys, trust the probabilities."""
    has = pool[["probability", "score"]].notna().groupby([pool[key] for key in RUN]).any()
    by_probability = bool(has["probability"].all())
    _check_competition(pool, by_probability, has_scores=bool(has["score"].all()))
    rivals = pool[candidates[pool.index]]
    merit = rivals["probability"].where(lambda p: p >= 0) if by_probability else rivals["score"]
    if pool["decoy"].any():
        return pd.Series(q_values(merit, rivals["decoy"]), index=rivals.index)
    logger.info("%s: with no decoys, q-values are estimated from the probabilities", _named(pool))
    return pd.Series(expected_q_values(merit), index=rivals.index)


def _check_competition(pool: pd.DataFrame, by_probability: bool, has_scores: bool) -> None:
    if pool["decoy"].any():
        bare = pool[~pool.groupby(RUN)["decoy"].transform("any")]
        if not bare.empty:
            message = "there are no decoys in %s; the FDR is too low if none were searched"
            logger.warning(message, _named(bare))
    if by_probability:
        return
    if not (has_scores and pool["decoy"].any()):
        cause = f"there are no probabilities or {'decoys' if has_scores else 'scores'} in "
        remedy = (
            "add the decoys' file, name their tag with --decoy-tag, run PeptideProphet or "
            "Percolator first, or use --psm-fdr 1 if the list is already filtered"
        )
        raise DataError(f"{cause}{_named(pool)} to estimate an FDR from", remedy)
    if len(scores := pool.loc[pool["score"].notna(), "score_name"].unique()) > 1:
        cause = f"different scores ({examples(sorted(scores))}) cannot compete in {_named(pool)}"
        raise DataError(cause, "filter each engine's results by themselves")


def _named(psms: pd.DataFrame) -> str:
    return examples(sorted(psms["experiment"].unique()))


def _log_outcome(psms: pd.DataFrame) -> None:
    if psms.empty:
        return
    tally = psms["status"].value_counts().sort_index()
    accepted = tally.get(ACCEPTED, 0)
    reasons = "".join(f"; {why}: {n:,}" for why, n in tally.items() if why != ACCEPTED)
    level = logging.INFO if accepted else logging.WARNING
    outcome = f"{accepted:,} of {len(psms):,} matches accepted{reasons}"
    logger.log(level, "%s: %s", _named(psms), outcome)
