"""The proteins that could take a reported one's place, such as its isoforms.

Decoys measure false matches. They cannot show that true peptides went to the wrong protein.
"""

import pandas as pd

from protally.naming.lists import split_lists
from protally.naming.peptides import as_leucine


def find_alternatives(groups: pd.DataFrame, kept: pd.Series) -> pd.DataFrame:
    """List the targets (`protein`, `name`) that also hold a kept `entry`'s most telling peptide.

    That is the peptide that fewest kept entries have, then fewest of all, then with most spectra.
    So an entry with a peptide that no other has gets no alternatives. `kept` tells the kept rows.
    """
    held = groups[["entry", "protein", "name", "spectra"]].assign(
        kept=kept, peptide=pd.factorize(as_leucine(groups["peptide"]), sort=True)[0]
    )[~groups["decoy"]]
    links = held.groupby(["entry", "peptide"], sort=False, as_index=False)[
        ["kept", "spectra"]
    ].max()
    holders = links.groupby("peptide")["kept"]
    links = links.assign(reported=holders.transform("sum"), holders=holders.transform("size"))
    order = {"reported": True, "holders": True, "spectra": False, "peptide": True}
    ranked = links[links["kept"]].sort_values(list(order), ascending=list(order.values()))
    telling = ranked.drop_duplicates("entry").query("holders > 1")[["entry", "peptide"]]
    others = telling.merge(held, on="peptide", suffixes=("", "_of_other"))
    others = others[others["entry"] != others["entry_of_other"]]
    return others[["entry", "protein", "name"]].drop_duplicates(["entry", "protein"])


def listed_alternatives(rows: pd.DataFrame, key: str) -> pd.DataFrame:
    """Give each name in the `alternatives` of a table a row, as `protein` beside its `key`."""
    lists = rows[rows["alternatives"] != ""].drop_duplicates(key).set_index(key)["alternatives"]
    return split_lists(lists).rename("protein").reset_index()
