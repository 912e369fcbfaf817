"""Total, unique and adjusted counts for each protein in each experiment."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd

from protally.counting.account import account_for, account_for_proteins, check_account
from protally.counting.settings import Sharing
from protally.errors import DataError
from protally.proteins.sharing import PeptideLinks, measure_links, share_spectra
from protally.psms.tally import Tally, as_tally
from protally.tables.counts import ACCOUNT, COUNTS, EVIDENCE
from protally.tables.identifications import PROTEINS
from protally.tables.quantities import OF_PROTEINS

_DECIMALS = 9  # Thirds that add up to a whole then read 3, not 2.9999999999999996.


class Adjusted(NamedTuple):
    """The counts table, and the account of where each experiment's spectra went."""

    counts: pd.DataFrame
    account: pd.DataFrame


class _Experiment(NamedTuple):
    name: str
    ions: pd.DataFrame
    shares: pd.DataFrame


def adjust_counts(
    proteins: pd.DataFrame, psms: pd.DataFrame | Tally, sharing: Sharing = Sharing()
) -> Adjusted:
    """Count the spectra of a protein table's rows, which may be genes, in every experiment."""
    links, tally = _link(proteins), as_tally(psms)
    about = PROTEINS.conform(proteins.drop_duplicates("protein")).set_index("protein")
    about = about.loc[links.rows].assign(one_peptide=_rests_on_one_peptide(links, tally))
    reported = np.flatnonzero(sharing.keep_decoys | ~about["decoy"])
    shape = (len(reported), len(tally.experiments))
    cells: dict[str, np.ndarray] = {}
    lines = []
    matches = tally.runs.groupby("experiment")[["read", "chimeras"]].sum()
    read = matches["read"]
    for column, (name, ions, shares) in enumerate(_share_each(links, tally, sharing)):
        for measure, values in measure_links(shares).items():
            sums = np.bincount(shares["protein"], values, minlength=len(about))
            if measure not in cells:
                cells[measure] = np.empty(shape)
            cells[measure][:, column] = sums[reported].round(_DECIMALS)
        lines.append({"experiment": name, **account_for(read[name], ions, shares)})
    of_proteins = account_for_proteins(cells["adjusted_spectra"] > 0, about.iloc[reported])
    set_aside = matches["chimeras"][tally.experiments].to_numpy()
    account = pd.DataFrame(lines).assign(**of_proteins, chimeras_set_aside=set_aside)
    account = ACCOUNT.conform(account)
    check_account(account)
    return Adjusted(_lay_out(cells, about.iloc[reported], tally.experiments), account)


def list_evidence(
    proteins: pd.DataFrame, psms: pd.DataFrame | Tally, sharing: Sharing = Sharing()
) -> pd.DataFrame:
    """List what each peptide adds to each cell of `adjust_counts`."""
    links, tally = _link(proteins), as_tally(psms)
    spelling = proteins["peptide"].groupby(links.find(proteins["peptide"])).min()
    parts = [
        shares[sharing.keep_decoys | ~shares["decoy"]].assign(experiment=number)
        for number, (_, _, shares) in enumerate(_share_each(links, tally, sharing))
    ]
    evidence = pd.concat(parts).sort_values(["protein", "experiment", "peptide"]).round(_DECIMALS)
    named = evidence.assign(
        protein=links.rows.take(evidence["protein"].to_numpy()),
        experiment=pd.Index(tally.experiments).take(evidence["experiment"].to_numpy()),
        peptide=spelling.array.take(evidence["peptide"].to_numpy()),
    )
    return EVIDENCE.conform(named)


def _link(proteins: pd.DataFrame) -> PeptideLinks:
    if proteins["decoy"].all():
        raise DataError("the protein table has no target proteins", "check the filters before it")
    return PeptideLinks(proteins["protein"], proteins["peptide"], proteins["decoy"])


def _rests_on_one_peptide(links: PeptideLinks, tally: Tally) -> np.ndarray:
    """Tell the rows that have accepted spectra of just one peptide, or of one unique peptide."""
    ions = np.bincount(tally.counts["ion"], minlength=len(tally.identities))
    seen = links.with_spectra(links.find(tally.identities["peptide"]), pd.Series(ions))
    peptides = np.bincount(seen["protein"], minlength=len(links.rows))
    unique = np.bincount(seen["protein"], seen["unique"], minlength=len(links.rows))
    alone: np.ndarray = (peptides == 1) | (unique == 1)
    return alone


def _share_each(links: PeptideLinks, tally: Tally, sharing: Sharing) -> Iterator[_Experiment]:
    peptide = links.find(tally.identities["peptide"])
    decoy = tally.identities["decoy"].to_numpy()
    for name in tally.experiments:
        ions = tally.counts_of(name)
        ions = ions.assign(peptide=peptide[ions["ion"]], decoy=decoy[ions["ion"]])
        seen = links.with_spectra(ions["peptide"].to_numpy(), ions["spectra"])
        if least := sharing.min_experiment_peptide_probability:
            seen = seen[_best_peptide(seen, ions, name) >= least]
        yield _Experiment(name, ions, share_spectra(seen, round_shares=sharing.round_shares))


def _best_peptide(seen: pd.DataFrame, ions: pd.DataFrame, experiment: str) -> pd.Series:
    """Give each link the probability of its protein's best spectrum in this experiment."""
    if ions["best_probability"].isna().any():
        cause = f"the spectra of {experiment} have no probabilities"
        raise DataError(cause, "leave out --min-experiment-peptide-probability")
    best = ions.groupby("peptide")["best_probability"].max()
    return seen["peptide"].map(best).groupby(seen["protein"]).transform("max")


def _lay_out(
    cells: dict[str, np.ndarray], about: pd.DataFrame, experiments: list[str]
) -> pd.DataFrame:
    rows, columns = np.divmod(np.arange(len(about) * len(experiments)), len(experiments))
    repeated = dict.fromkeys(["flag", "members", "description", "alternatives"], "category")
    about = about.assign(entrapment=about["entrapment"].to_numpy(bool, na_value=False))
    counts = about[[*OF_PROTEINS]].astype(repeated).rename_axis("protein").reset_index().take(rows)
    counts["experiment"] = pd.Index(experiments).take(columns)
    return COUNTS.conform(counts.assign(**{name: grid.ravel() for name, grid in cells.items()}))
