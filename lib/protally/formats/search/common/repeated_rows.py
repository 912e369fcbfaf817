"""Tables that give a spectrum several rows: one for each protein, or for each candidate."""

import pandas as pd

from protally.naming.lists import join_lists, split_lists
from protally.naming.peptides import as_leucine


def _spectrum(matches: pd.DataFrame) -> list[str]:
    return [name for name in ("experiment", "run", "spectrum") if name in matches]


def join_proteins(matches: pd.DataFrame) -> pd.DataFrame:
    """Keep the first row of each peptide in a spectrum, with the proteins of all its rows."""
    keys = [*(matches[name] for name in _spectrum(matches)), as_leucine(matches["peptide"])]
    numbers = matches.groupby(keys, sort=False).ngroup()
    if numbers.is_unique:
        return matches
    names = split_lists(matches["proteins"].set_axis(numbers)).rename_axis("match").reset_index()
    names = names[names["proteins"] != ""].drop_duplicates()
    lists = join_lists(names["proteins"], names["match"])
    joined = {"proteins": numbers.map(lists).astype("str").fillna("")}
    if "decoy" in matches:
        joined["decoy"] = matches["decoy"].groupby(numbers).transform("all")
    return matches.assign(**joined)[~numbers.duplicated()]


def best_first(matches: pd.DataFrame) -> pd.DataFrame:
    return matches.sort_values("score", ascending=False, kind="stable")


def top_matches(matches: pd.DataFrame) -> pd.DataFrame:
    """Keep the best `score` of each spectrum; of tied matches, the first in the file."""
    return join_proteins(best_first(matches)).drop_duplicates(_spectrum(matches)).sort_index()
