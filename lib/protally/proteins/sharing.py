"""Sharing the spectra of common peptides (Fermin et al. 2011, doi:10.1002/pmic.201000650)."""

import numpy as np
import pandas as pd

from protally.naming.peptides import as_leucine


def share_spectra(
    links: pd.DataFrame,
    *,
    round_shares: bool = False,
    split_evenly: bool = True,
    share_decimals: int | None = None,
) -> pd.DataFrame:
    """Give each protein its part of each of its peptides' spectra, in one experiment.

    `links` has a row for each `protein` and `peptide`, both as small integers, with the peptide's
    `spectra` and whether it is `unique`. The result adds `share`, `adjusted_spectra`, and
    `undecided` where no sharer has unique spectra. Those spectra are split evenly, or else lost.
    Abacus cuts each share off after `share_decimals`.
    """
    protein, peptide = links["protein"].to_numpy(), links["peptide"].to_numpy()
    spectra, unique = links["spectra"].to_numpy(float), links["unique"].to_numpy(bool)

    claim = np.bincount(protein, spectra * unique)[protein]
    all_claims = np.bincount(peptide, claim)[peptide]
    undecided = all_claims == 0
    share = claim / np.where(all_claims > 0, all_claims, 1)
    if split_evenly:
        share = np.where(undecided, 1 / np.bincount(peptide)[peptide], share)
    if share_decimals is not None:
        share = np.floor(np.round(share * 10**share_decimals, 6)) / 10**share_decimals
    adjusted = round_half_up(spectra * share) if round_shares else spectra * share
    return links.assign(share=share, adjusted_spectra=adjusted, undecided=undecided)


def measure_links(shares: pd.DataFrame) -> dict[str, np.ndarray]:
    """Return what each link adds to each of its protein's five counts."""
    spectra, unique = shares["spectra"].to_numpy(), shares["unique"].to_numpy(float)
    return {
        "total_spectra": spectra,
        "unique_spectra": spectra * unique,
        "adjusted_spectra": shares["adjusted_spectra"].to_numpy(),
        "total_peptides": np.ones_like(unique),
        "unique_peptides": unique,
    }


def round_half_up(values: np.ndarray, decimals: int = 0) -> np.ndarray:
    """Round as by hand. numpy rounds halves to even, and 49 x (1 / 98) falls short of a half."""
    rounded: np.ndarray = np.floor(np.round(values * 10**decimals, 9) + 0.5) / 10**decimals
    return rounded


class PeptideLinks:
    """Which rows have which peptides, with I as L. A target wins a peptide from any decoy."""

    def __init__(self, rows: pd.Series, peptides: pd.Series, decoy: pd.Series) -> None:
        protein, self.rows = pd.factorize(rows, sort=True)
        peptide, self.peptides = pd.factorize(as_leucine(peptides), sort=True)
        links = pd.DataFrame({"protein": protein, "peptide": peptide, "decoy": decoy.to_numpy()})
        links = links.groupby(["protein", "peptide"], as_index=False).agg(decoy=("decoy", "all"))
        links = links[links["decoy"] == links.groupby("peptide")["decoy"].transform("all")]
        sharers = links.groupby("peptide")["protein"].transform("size")
        self.table = links.assign(sharers=sharers, unique=sharers == 1).reset_index(drop=True)

    def find(self, peptides: pd.Series) -> np.ndarray:
        """Return each peptide's number, or -1 if no row has it."""
        return self.peptides.get_indexer(pd.Index(as_leucine(peptides)))

    def with_spectra(self, peptide: np.ndarray, spectra: pd.Series) -> pd.DataFrame:
        """Return the links of the peptides that were seen, ready for `share_spectra`."""
        known = peptide >= 0
        totals = np.bincount(
            peptide[known], spectra.to_numpy()[known], minlength=len(self.peptides)
        )
        linked = totals[self.table["peptide"].to_numpy()]
        seen = np.flatnonzero(linked)
        columns = {name: column.to_numpy()[seen] for name, column in self.table.items()}
        return pd.DataFrame(columns | {"spectra": linked[seen]}, copy=False)
