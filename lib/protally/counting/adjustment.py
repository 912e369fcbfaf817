"""Total, unique and adjusted counts for each protein in each experiment."""

import logging
from collections.abc import Hashable, Iterator
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from pandas.arrays import IntegerArray

from protally.counting.account import account_for, account_for_proteins, check_account, spectrum_fdr
from protally.counting.settings import Sharing
from protally.errors import DataError, examples
from protally.naming.seen_modifications import seen_modifications
from protally.proteins.sharing import PeptideLinks, measure_links, share_spectra
from protally.psms.tally import INTENSITY, Tally, as_tally
from protally.runtime.logs import collecting_warnings
from protally.runtime.progress import counted
from protally.tables.compact import compacted, expanded, spread
from protally.tables.counts import ACCOUNT, COUNTS, EVIDENCE
from protally.tables.identifications import PROTEINS
from protally.tables.provenance import Provenance
from protally.tables.quantities import OF_PROTEINS

logger = logging.getLogger(__name__)

_DECIMALS = 9  # Thirds that add up to a whole then read 3, not 2.9999999999999996.


class Adjusted(NamedTuple):
    """The counts table, and the account of where each experiment's spectra went."""

    counts: pd.DataFrame
    account: pd.DataFrame


class Grids(NamedTuple):
    """The counts as `cells` of proteins by `experiments`, which take half the memory of a table."""

    cells: dict[str, np.ndarray]
    about: pd.DataFrame
    experiments: list[str]
    provenance: Provenance
    account: pd.DataFrame

    def laid_out(self) -> Adjusted:
        counts = _lay_out(self.cells, self.about, self.experiments)
        return Adjusted(self.provenance.on(counts), self.account)


class _ExperimentShares(NamedTuple):
    name: str
    ions: pd.DataFrame
    shares: pd.DataFrame


@collecting_warnings()
def adjust_counts(
    proteins: pd.DataFrame, psms: pd.DataFrame | Tally, sharing: Sharing = Sharing()
) -> Adjusted:
    """Count the spectra of a protein table's rows, which may be genes, in every experiment.

    `proteins` come from `select_representatives` or `roll_up_genes`, and `psms` are those of the
    whole study. `sharing` says how the spectra of shared peptides are divided.
    """
    counts, account = adjust_compactly(proteins, as_tally(psms), sharing)
    return Adjusted(with_plain_names(counts), account)


def with_plain_names(counts: pd.DataFrame) -> pd.DataFrame:
    """Turn the categories of `adjust_compactly` into text."""
    return counts.assign(**expanded(counts[["protein", "experiment"]]))


def adjust_compactly(proteins: pd.DataFrame, tally: Tally, sharing: Sharing) -> Adjusted:
    """Do what `adjust_counts` does, with proteins and experiments as categories."""
    return adjust_to_grids(proteins, tally, sharing).laid_out()


def adjust_to_grids(proteins: pd.DataFrame, tally: Tally, sharing: Sharing) -> Grids:
    """Do all of that which needs the tally."""
    links = _link(proteins)
    about = PROTEINS.conform(proteins.drop_duplicates("protein")).set_index("protein")
    about = about.loc[links.rows].assign(one_peptide=_rests_on_one_peptide(links, tally))
    left_out = about["left_out"].to_numpy()
    reported = np.flatnonzero((sharing.keep_decoys | ~about["decoy"]) & ~left_out)
    shape = (len(reported), len(tally.experiments))
    cells: dict[str, np.ndarray] = {}
    lines = []
    matches = tally.runs.groupby("experiment")[["read", "chimeras"]].sum()
    read = matches["read"]
    for column, (name, ions, shares) in enumerate(_share_each(links, tally, sharing)):
        for measure, values in (measure_links(shares) | _intensities(links, ions, shares)).items():
            sums = np.bincount(shares["protein"], values, minlength=len(about))
            if measure not in cells:
                cells[measure] = np.empty(
                    shape, np.int64 if measure.endswith("peptides") else float
                )
            cells[measure][:, column] = sums[reported].round(_DECIMALS)
        lines.append({"experiment": name, **account_for(read[name], ions, shares, left_out)})
    if INTENSITY in cells:
        _drop_incomplete(cells[INTENSITY], tally)
    of_proteins = account_for_proteins(cells["adjusted_spectra"] > 0, about.iloc[reported])
    set_aside = matches["chimeras"][tally.experiments].to_numpy()
    account = pd.DataFrame(lines).assign(**of_proteins, chimeras_set_aside=set_aside)
    account = ACCOUNT.conform(account.assign(spectrum_fdr=spectrum_fdr(account, tally)))
    check_account(account)
    provenance = (tally.provenance | Provenance.of(proteins)).then(*_methods(sharing))
    provenance |= Provenance(
        setting=tuple(seen_modifications(tally.identities["modified_peptide"]))
    )
    return Grids(cells, about.iloc[reported], tally.experiments, provenance, account)


def _methods(sharing: Sharing) -> Iterator[str]:
    if least := sharing.min_experiment_peptide_probability:
        yield f"A protein counted only in experiments where a peptide had probability {least:g}."
    yield (
        "Spectra of shared peptides were divided among proteins in proportion to their unique "
        "spectra (Fermin et al. 2011)."
    )
    if sharing.round_shares:
        yield "Each share of a peptide's spectra was rounded to a whole number."


def list_evidence(
    proteins: pd.DataFrame, psms: pd.DataFrame | Tally, sharing: Sharing = Sharing()
) -> pd.DataFrame:
    """List what each peptide adds to each cell of `adjust_counts`.

    Give it the same `proteins`, `psms` and `sharing`.
    """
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
    left_out = PROTEINS.conform(proteins).query("left_out")["protein"]
    return EVIDENCE.conform(named[~named["protein"].isin(left_out)])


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


def _share_each(links: PeptideLinks, tally: Tally, sharing: Sharing) -> Iterator[_ExperimentShares]:
    peptide = links.find(tally.identities["peptide"])
    decoy = tally.identities["decoy"].to_numpy()
    for name in counted(tally.experiments, "sharing spectra"):
        ions = tally.counts_of(name)
        ion = ions["ion"].to_numpy()
        ions["peptide"], ions["decoy"] = peptide[ion], decoy[ion]
        seen = links.with_spectra(ions["peptide"].to_numpy(), ions["spectra"])
        if least := sharing.min_experiment_peptide_probability:
            seen = seen[_best_peptide(seen, ions, name) >= least]
        yield _ExperimentShares(name, ions, share_spectra(seen, round_shares=sharing.round_shares))


def _intensities(
    links: PeptideLinks, ions: pd.DataFrame, shares: pd.DataFrame
) -> dict[str, np.ndarray]:
    """Give each link all of its peptide's fragment intensity, if the study has any."""
    if INTENSITY not in ions:
        return {}
    known = ions[ions["peptide"] >= 0]
    totals = np.bincount(known["peptide"], known[INTENSITY], len(links.peptides))
    return {INTENSITY: totals[shares["peptide"]]}


def _drop_incomplete(intensities: np.ndarray, tally: Tally) -> None:
    """Empty the experiments in which a counted spectrum has no intensity: shares would be wrong."""
    incomplete = np.isnan(intensities).any(axis=0)
    intensities[:, incomplete] = np.nan
    if named := examples(pd.Index(tally.experiments)[incomplete]):
        logger.warning("some spectra of %s have no fragment intensities, so there is no SIN", named)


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
    about = about.assign(entrapment=about["entrapment"].to_numpy(bool, na_value=False))
    about = compacted(about.filter(OF_PROTEINS).rename_axis("protein").reset_index())
    # A column that is left out here shares its memory with the other empty ones.
    filled = about.dropna(axis="columns", how="all")
    columns: dict[Hashable, Any] = {
        name: values.array.repeat(len(experiments)) for name, values in filled.items()
    }
    places = np.tile(np.arange(len(experiments), dtype=np.int32), len(about))
    columns["experiment"] = spread(pd.Series(experiments), places)
    for name, grid in cells.items():
        values = grid.ravel()
        whole = grid.dtype == np.int64
        columns[name] = IntegerArray(values, np.zeros(grid.size, bool)) if whole else values
    return COUNTS.conform(pd.DataFrame(columns, copy=False))
