"""Where each experiment's spectra went."""

import logging
from pathlib import Path

import numpy as np
import pandas as pd

from protally.errors import DataError, examples
from protally.naming.peptides import as_leucine
from protally.psms.tally import Tally

logger = logging.getLogger(__name__)

# ProteinProphet lists nearly every peptide that it is given, whatever becomes of its proteins.
_MOST_UNLISTED = 0.1


def account_for(read: int, ions: pd.DataFrame, shares: pd.DataFrame) -> dict[str, float]:
    """Return one experiment's line of the account, from its ions and what `share_spectra` gave."""
    peptide, of_ion = shares["peptide"].to_numpy(), ions["peptide"].to_numpy()
    of_targets = np.flatnonzero(~shares["decoy"].to_numpy())
    firsts = of_targets[np.unique(peptide[of_targets], return_index=True)[1]]
    spectra, is_unique, undecided = (
        shares[name].to_numpy()[firsts] for name in ("spectra", "unique", "undecided")
    )
    matched = ions["spectra"].to_numpy()
    accepted, assigned, unique = matched.sum(), spectra.sum(), spectra[is_unique].sum()
    decoy = matched[ions["decoy"].to_numpy() & ~np.isin(of_ion, peptide[firsts])].sum()
    return {
        "read": read,
        "rejected": read - accepted,
        "accepted": accepted,
        "decoy": decoy,
        "assigned": assigned,
        "unique": unique,
        "shared": assigned - unique,
        "split_evenly": spectra[undecided].sum(),
        "left_over": accepted - assigned - decoy,
        "spectrum_fdr": 2 * decoy / accepted if accepted else np.nan,
    }


def account_for_proteins(seen: np.ndarray, about: pd.DataFrame) -> dict[str, np.ndarray | float]:
    """Return the account's columns on proteins. `seen` has a column for each experiment."""
    target = ~about["decoy"].to_numpy()
    proteins = seen[target].sum(axis=0)
    alone = seen[target & about["one_peptide"].to_numpy()].sum(axis=0)
    columns = {"reported_proteins": proteins, "one_peptide_proteins": alone}
    if about["entrapment"].isna().all():
        return columns
    false = target & about["entrapment"].to_numpy(bool, na_value=False)
    caught = seen[false].sum(axis=0)
    return columns | {
        "entrapment_proteins": caught,
        "entrapment_fdr": caught / np.where(proteins > 0, proteins, np.nan),
        "study_entrapment_fdr": false.sum() / target.sum(),
    }


def check_account(account: pd.DataFrame) -> None:
    """Sum up, and speak of experiments whose spectra went nowhere."""
    total = account.drop(columns="experiment").sum().round().astype(int)
    if not total["accepted"]:
        cause = f"none of the {total['read']:,} spectrum matches was accepted"
        raise DataError(cause, "loosen the cut on PSMs")
    if not total["assigned"]:
        cause = f"none of the {total['accepted']:,} accepted spectra belongs to a reported protein"
        raise DataError(cause, "check that the spectra and the proteins come from one study")
    empty = account.loc[account["assigned"] == 0, "experiment"]
    if len(empty):
        message = "no reported protein has a spectrum in %s, whose counts are all 0"
        logger.warning(message, examples(empty, most=10))
    logger.info(
        f"of {total['read']:,} matches, {total['accepted']:,} were accepted and "
        f"{total['assigned']:,} assigned: {total['unique']:,} unique and {total['shared']:,} "
        f"shared, of which {total['split_evenly']:,} were split evenly for want of unique spectra"
    )


def check_same_study(groups: pd.DataFrame, tally: Tally, source: Path) -> None:
    """Warn of experiments with many accepted spectra that no group has, kept or not."""
    listed = pd.Index(as_leucine(groups["peptide"]).unique())
    unlisted = listed.get_indexer(pd.Index(as_leucine(tally.identities["peptide"]))) < 0
    unlisted &= ~tally.identities["decoy"].to_numpy()
    shares = {}
    for experiment in tally.experiments:
        counts = tally.counts_of(experiment)
        spectra = counts["spectra"].to_numpy()
        if (
            share := spectra[unlisted[counts["ion"]]].sum() / max(spectra.sum(), 1)
        ) > _MOST_UNLISTED:
            shares[experiment] = share
    if shares:
        found = examples(f"{share:.0%} in {experiment}" for experiment, share in shares.items())
        message = "%s lacks the peptides of many accepted spectra (%s); was it made from them?"
        logger.warning(message, source, found)
