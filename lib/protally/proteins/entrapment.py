"""Checking the FDR with entrapment proteins: targets in the database that are in no sample."""

import logging

import pandas as pd

from protally.errors import examples

logger = logging.getLogger(__name__)

# An excess that chance would give less often than this is worth a warning.
_SIGNIFICANCE = 0.05


def mark_entrapment(groups: pd.DataFrame, claims: pd.DataFrame, tag: str) -> pd.Series:
    """Give 1 to each `entry` of `claims` whose every `name` has the tag, and 0 to the others.

    If no name in `groups` has it, the tag may be mistyped, so no entry gets a value.
    """
    if not groups["name"].str.contains(tag, regex=False).any():
        message = "the FDR was not checked: no matched protein (%s) has the entrapment tag %s"
        logger.warning(message, examples(groups["name"]), tag)
        return pd.Series(dtype="Int64")
    tagged = claims["name"].str.contains(tag, regex=False)
    return tagged.groupby(claims["entry"]).all().astype("Int64")


def announce_entrapment(marks: pd.Series, fdr: float | None) -> None:
    """Say what share was caught, and warn if that is clearly more than the `fdr` of the cut."""
    from scipy.special import bdtrc  # Its import takes a while.

    caught, reported = int(marks.sum()), int(marks.count())
    if not reported:
        return
    found = f"{caught:,} of the {reported:,} kept proteins are entrapment ({caught / reported:.1%})"
    if fdr is not None and caught and bdtrc(caught - 1, reported, fdr) < _SIGNIFICANCE:
        advice = "see which they are, and consider --min-peptides 2"
        logger.warning("%s, clearly more than the FDR of %g%%; %s", found, 100 * fdr, advice)
    else:
        logger.info(found)
