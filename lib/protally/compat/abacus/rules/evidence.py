"""What one protXML file says of its proteins or genes, and the counts that follow from it."""

from typing import NamedTuple, Self

import numpy as np
import pandas as pd

from protally.proteins.sharing import measure_links, share_spectra

UNIQUE_WEIGHT = 0.9
_SHARE_DECIMALS = 6


class Evidence(NamedTuple):
    """`rows` is indexed by protein or gene. `links` ties row numbers to ions that have spectra."""

    rows: pd.DataFrame
    links: pd.DataFrame

    @classmethod
    def of(cls, rows: pd.DataFrame, listed: pd.DataFrame) -> Self:
        """Keep only small numbers of the listed ions, as hundreds of experiments may be held."""
        protein, names = pd.factorize(listed["protein"])
        links = pd.DataFrame(
            {
                "protein": protein,
                "peptide": listed["ion"].array,
                "spectra": listed["spectra"].array,
            },
            dtype="int32",
        ).assign(unique=listed["weight"].to_numpy() >= UNIQUE_WEIGHT)
        links = links[links["spectra"] > 0].sort_values("unique", kind="stable")
        links = links.drop_duplicates(["protein", "peptide"], keep="last", ignore_index=True)
        return cls(rows.set_index("protein").reindex(names), links)

    def counts(self, reported: pd.Index) -> pd.DataFrame:
        """Return `rows` and their counts in the order of `reported`, among which ions are shared.

        A row that the file lacks is blank, with counts of 0.
        """
        place = reported.get_indexer(self.rows.index)
        links = self.links.assign(protein=place[self.links["protein"]])
        shares = share_spectra(
            links[links["protein"] >= 0],
            round_shares=True,
            split_evenly=False,
            share_decimals=_SHARE_DECIMALS,
        )
        counts = {
            name: np.bincount(shares["protein"], values, len(reported)).astype("int32")
            for name, values in measure_links(shares).items()
        }
        rows = self.rows.set_axis(place)[place >= 0].reindex(range(len(reported)))
        return rows.assign(**counts)


def count_study(listed: pd.DataFrame) -> pd.DataFrame:
    """Count the spectra and ions of each protein or gene in the combined file, by its name."""
    names = listed[["protein"]].drop_duplicates()
    reported = pd.Index(names["protein"])
    return Evidence.of(names, listed).counts(reported).set_axis(reported)
