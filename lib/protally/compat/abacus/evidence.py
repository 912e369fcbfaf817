"""What one protXML file says of its proteins or genes, and the counts that follow from it."""

from typing import NamedTuple, Self

import numpy as np
import pandas as pd

from protally.counting.sharing import measure_links, share_spectra

UNIQUE_WEIGHT = 0.9
_SHARE_DECIMALS = 6


class Evidence(NamedTuple):
    """`rows` is indexed by protein or gene. `links` ties row numbers to ions that have spectra."""

    rows: pd.DataFrame
    links: pd.DataFrame

    @classmethod
    def of(cls, rows: pd.DataFrame, listed: pd.DataFrame) -> Self:
        """Keep only small numbers of `listed`, as hundreds of experiments may be held."""
        listed = listed[listed["spectra"] > 0]
        codes, proteins = pd.factorize(listed["protein"])
        links = pd.DataFrame(
            {
                "protein": rows.index.get_indexer(proteins)[codes],
                "peptide": listed["ion"].to_numpy(),
                "spectra": listed["spectra"].to_numpy(),
            },
            dtype="int32",
        ).assign(unique=listed["weight"].to_numpy() >= UNIQUE_WEIGHT)
        distinct = links.sort_values("unique").drop_duplicates(["protein", "peptide"], keep="last")
        return cls(rows, distinct.reset_index(drop=True))

    def count(self, reported: pd.Index) -> pd.DataFrame:
        """Count the spectra and ions of the reported rows, and share ions only among those."""
        links = self.links[self.rows.index.isin(reported)[self.links["protein"]]]
        shares = share_spectra(
            links, round_shares=True, split_evenly=False, share_decimals=_SHARE_DECIMALS
        )
        sums = {
            name: np.bincount(shares["protein"], values, len(self.rows)).astype("int32")
            for name, values in measure_links(shares).items()
        }
        return pd.DataFrame(sums, index=self.rows.index).reindex(reported, fill_value=0)

    def describe(self, reported: pd.Index) -> pd.DataFrame:
        """Return the counts beside the columns of `rows`, which are blank for an absent row."""
        return pd.concat([self.rows.reindex(reported), self.count(reported)], axis=1)
