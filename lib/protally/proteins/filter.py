"""Deciding which entries of a group table are reported, and saying why the others are not."""

import logging
from typing import NamedTuple

import pandas as pd

from protally.errors import DataError, UsageError
from protally.naming.lists import among, join_lists
from protally.naming.peptides import as_leucine
from protally.proteins import list_rules
from protally.proteins.alternatives import find_alternatives, listed_alternatives
from protally.proteins.entrapment import announce_entrapment, mark_entrapment
from protally.proteins.entries import summarise_entries
from protally.proteins.group_peptides import add_peptides
from protally.proteins.methods_text import describe_filters
from protally.proteins.settings import DEFAULT_PROTEIN_FDR, ProteinCriteria
from protally.psms.fdr import q_values
from protally.psms.tally import Tally, as_tally
from protally.runtime.logs import collecting_warnings
from protally.tables.identifications import GROUPS, REMOVED
from protally.tables.provenance import Provenance

logger = logging.getLogger(__name__)

CONTAMINANT, IN_CONTROL = "contaminant", "in control"


class Filtered(NamedTuple):
    """The group table that is left, and the table of removed proteins."""

    kept: pd.DataFrame
    removed: pd.DataFrame


class _Sieve:
    """The entries that are still in, and for each of the others the first filter that it failed."""

    def __init__(self, groups: pd.DataFrame) -> None:
        self._groups = groups
        self.entries = summarise_entries(groups)
        self.removed: list[pd.DataFrame] = []

    @property
    def groups(self) -> pd.DataFrame:
        return self.remaining(self._groups)

    def remaining(self, rows: pd.DataFrame) -> pd.DataFrame:
        return rows[among(rows["entry"], self.entries.index.to_series())]

    def remove(self, failing: pd.Series, reason: str) -> None:
        failing = failing.reindex(self.entries.index, fill_value=False)
        self.removed.append(self.entries[failing].assign(reason=reason))
        self.entries = self.entries[~failing]

    def require(self, values: pd.Series, least: float, what: str) -> None:
        """Remove the entries whose value is below `least`. One that has none counts as 0."""
        below = values.reindex(self.entries.index).fillna(0) < least
        self.remove(below, f"{what} below {least:g}")


@collecting_warnings()
def filter_groups(
    groups: pd.DataFrame,
    criteria: ProteinCriteria = ProteinCriteria(),
    *,
    sightings: pd.DataFrame | None = None,
    psms: pd.DataFrame | Tally | None = None,
    design: pd.DataFrame | None = None,
) -> Filtered:
    """Filter the groups of a whole study.

    `groups` come from `read_groups` or `infer_proteins`, and must meet the `criteria`.
    `sightings` come from `sight_proteins`. Florens' list rules need the `psms`, and a `design`
    that tells the negative controls. Morpheus's groups get their peptides from the `psms`.
    """
    if groups.empty:
        raise DataError("there are no protein groups", "check the step that made them")
    groups, provenance = GROUPS.conform(groups), Provenance.of(groups)
    tally = None if psms is None else as_tally(psms)
    if (groups["sequence"] != "").any():
        if tally is None:
            raise UsageError("Morpheus's groups list no peptides", "give its PSMs with --psms")
        groups = add_peptides(groups, tally.study_ions())
    sieve = _Sieve(groups)
    _refuse_failed_prophet(sieve.entries, criteria)
    _remove_subsumed(sieve)
    sieve.remove(list_rules.contaminants(groups, criteria), CONTAMINANT)
    fdr = None
    if by_probability := criteria.fdr is None and bool(sieve.entries["probability"].count()):
        _cut_by_probability(sieve, criteria, sightings)
    else:
        fdr = _cut_by_fdr(sieve, criteria.fdr, explained=bool(provenance.method))
    peptides = _cut_by_peptides(sieve, criteria)
    if criteria.needs_spectra:
        if tally is None:
            raise UsageError("the rules on runs and controls need the spectra", "give --psms")
        _apply_list_rules(sieve, criteria, peptides, tally, design)

    removed = _list_removed(sieve, groups)
    _announce(sieve.entries[~sieve.entries["left_out"]], removed)
    _qualify(sieve, groups, criteria)
    if criteria.entrapment_tag:
        announce_entrapment(sieve.entries["entrapment"], fdr)
    reported = sieve.entries
    sieve.entries = pd.concat([reported, _sharers(sieve, groups, criteria, fdr)])
    decided = sieve.entries[["probability", "q_value", "flag", "alternatives", "entrapment"]]
    decided = decided.assign(left_out=sieve.entries["left_out"])
    kept = sieve.groups.drop(columns=decided.columns).join(decided, on="entry")
    methods = describe_filters(criteria, reported, by_probability, fdr)
    return Filtered(provenance.then(*methods).on(GROUPS.conform(kept)), removed)


def _sharers(
    sieve: _Sieve, groups: pd.DataFrame, criteria: ProteinCriteria, fdr: float | None
) -> pd.DataFrame:
    """Return the entries that are unwanted but present, and share a peptide with a kept one.

    They stay, marked as `left_out`, or their relatives would get all the shared spectra.
    """
    removed = pd.concat(sieve.removed)
    unlikely = removed["probability"] < criteria.min_combined_probability
    unlikely = removed["q_value"] > fdr if fdr is not None else unlikely
    present = removed[removed["reason"].isin([CONTAMINANT, IN_CONTROL]) & ~unlikely]
    rows = groups[among(groups["entry"], present.index.to_series()) & ~groups["decoy"]]
    if len(rows):
        rows = rows[among(as_leucine(rows["peptide"]), as_leucine(sieve.groups["peptide"]))]
    return present[present.index.isin(rows["entry"])].assign(left_out=True)


def _refuse_failed_prophet(entries: pd.DataFrame, criteria: ProteinCriteria) -> None:
    failed = (entries["probability"] == 0).all() and not (entries["group_probability"] > 0).any()
    if failed and (criteria.min_combined_probability or criteria.fdr is not None):
        cause = (
            "ProteinProphet gave every protein a probability of 0, as it does when "
            "PeptideProphet could not model the search"
        )
        raise DataError(cause, "run both again, or infer the proteins with count --infer")


def _remove_subsumed(sieve: _Sieve) -> None:
    """ProteinProphet gives 0 to a sibling that others explain, and to all if none stands out."""
    entries = sieve.entries
    zero = entries["probability"] == 0
    stand_in = zero.groupby(entries["group"]).transform("all") & ~entries["group"].duplicated()
    entries.loc[stand_in, "probability"] = entries["group_probability"].fillna(0)
    sieve.remove(zero & ~stand_in, "subsumed by other proteins")


def _cut_by_probability(
    sieve: _Sieve, criteria: ProteinCriteria, sightings: pd.DataFrame | None
) -> None:
    has_peptide_probabilities = sieve.entries["best_peptide"].notna().any()
    sieve.require(sieve.entries["probability"], criteria.min_combined_probability, "probability")
    if least := criteria.min_experiment_probability:
        if sightings is None:
            cause = "--min-experiment-probability needs each experiment's own protXML"
            raise UsageError(cause, "give those files, or leave the cut at 0")
        groups = sieve.groups
        best = groups["name"].map(sightings["best_probability"]).groupby(groups["entry"]).max()
        sieve.require(best, least, "best probability in an experiment")
    least = criteria.min_best_peptide_probability
    if has_peptide_probabilities:
        sieve.require(sieve.entries["best_peptide"], least, "best peptide's probability")
    elif least:
        logger.info("the groups give no peptide probabilities, so there is no cut on the best one")


def _cut_by_fdr(sieve: _Sieve, asked: float | None, explained: bool) -> float | None:
    """Return the FDR of the cut, if there could be one. Inference has `explained` any lack."""
    entries = sieve.entries
    if entries["q_value"].isna().all():
        scores = entries["probability"].fillna(entries["score"])
        if scores.isna().any() or not entries["decoy"].any():
            lacking = "scores" if entries["decoy"].any() else "decoys"
            cause = f"the protein groups have no q-values and no {lacking}, so there is no FDR"
            if asked is not None:
                raise DataError(cause, "check --decoy-tag, or leave out --protein-fdr")
            if not explained:
                logger.warning("%s; no protein is removed as unlikely", cause)
            return None
        entries["q_value"] = q_values(scores.to_numpy(), entries["decoy"].to_numpy())
    fdr = DEFAULT_PROTEIN_FDR if asked is None else asked
    sieve.remove(~(entries["q_value"] <= fdr), f"q-value above {fdr:g}")
    return fdr


def _cut_by_peptides(sieve: _Sieve, criteria: ProteinCriteria) -> pd.Series:
    """Apply the minimum numbers of peptides, and return each entry's number."""
    groups = sieve.groups
    links = pd.DataFrame(
        {
            "entry": groups["entry"],
            "decoy": groups["entry"].map(sieve.entries["decoy"]),
            "peptide": as_leucine(groups["peptide"]),
            "credible": ~(groups["peptide_probability"] < criteria.min_peptide_probability),
        }
    )
    links = links.groupby(["entry", "decoy", "peptide"], sort=False, as_index=False).any()
    peptides: pd.Series = links.groupby("entry")["credible"].sum()
    sieve.require(peptides, criteria.min_peptides, "number of peptides")

    links = sieve.remaining(links)
    unique = links["credible"] & ~links.duplicated(["decoy", "peptide"], keep=False)
    least = criteria.min_unique_peptides
    sieve.require(unique.groupby(links["entry"]).sum(), least, "number of unique peptides")
    return peptides


def _apply_list_rules(
    sieve: _Sieve,
    criteria: ProteinCriteria,
    peptides: pd.Series,
    tally: Tally,
    design: pd.DataFrame | None,
) -> None:
    if (least := criteria.min_runs_for_one_peptide) > 1:
        runs = list_rules.runs_seen(sieve.groups, tally)
        lonely = (peptides.reindex(runs.index) <= 1) & (runs < least)
        sieve.remove(lonely, f"one peptide, in fewer than {least} runs")
    if criteria.control_proteins != "keep":
        in_control = list_rules.in_controls(sieve.groups, tally, design)
        if criteria.control_proteins == "remove":
            sieve.remove(in_control, IN_CONTROL)
        else:
            sieve.entries["flag"] = sieve.entries["flag"].mask(in_control, IN_CONTROL)


def _qualify(sieve: _Sieve, groups: pd.DataFrame, criteria: ProteinCriteria) -> None:
    """Say which other proteins each kept entry may be, and whether it is known to be false."""
    entries = sieve.entries
    credible = groups[~(groups["peptide_probability"] < criteria.min_peptide_probability)]
    found = find_alternatives(credible, among(credible["entry"], entries.index.to_series()))
    earlier = listed_alternatives(entries.reset_index(), "entry")
    others = pd.concat([earlier, found]).drop_duplicates(["entry", "protein"])
    others = others.sort_values("protein", ignore_index=True)
    listed = join_lists(others["protein"], others["entry"])
    entries["alternatives"] = listed.reindex(entries.index, fill_value="")
    if criteria.entrapment_tag:
        members = sieve.remaining(groups[~groups["decoy"]])[["entry", "name"]]
        claims = pd.concat([members, found], ignore_index=True)
        entries["entrapment"] = mark_entrapment(groups, claims, criteria.entrapment_tag)


def _list_removed(sieve: _Sieve, groups: pd.DataFrame) -> pd.DataFrame:
    members = groups.drop_duplicates(["entry", "protein"]).sort_values("protein")
    removed = pd.concat(sieve.removed).reset_index()
    removed["members"] = removed["entry"].map(join_lists(members["protein"], members["entry"]))
    removed["description"] = removed["entry"].map(members.groupby("entry")["description"].first())
    return REMOVED.conform(removed)


def _announce(kept: pd.DataFrame, removed: pd.DataFrame) -> None:
    reasons = removed["reason"].value_counts(sort=False)
    losses = ", ".join(f"{reason}: {number:,}" for reason, number in reasons.items()) or "none"
    decoys = kept["decoy"].sum()
    if decoys == len(kept):
        cause = f"the filters leave no target protein (removed: {losses})"
        raise DataError(cause, "loosen the one that removed most")
    message = "kept %s proteins and %s decoys (removed: %s)"
    logger.info(message, f"{len(kept) - decoys:,}", f"{decoys:,}", losses)
