"""Telling decoys by their names."""

import re
from collections.abc import Iterable

import numpy as np
import pandas as pd

from protally.naming.lists import split_lists

_DECOY_PREFIX = r"(?:rev|reversed?|decoy|xxx|shuffled?|random)[_:-]+|#+(?:decoy|rev)?[#_]+"
_DECOY_SUFFIX = r"[_:-](?:reversed|decoy)"


def is_decoy(names: pd.Series, decoy_tag: str | None = None) -> pd.Series:
    """Tell decoys by a tag at either end of the name or accession; by default, any usual tag."""
    if decoy_tag:
        tag = re.escape(decoy_tag)
        return names.str.contains(rf"(?:^|\|){tag}|{tag}$")
    return names.str.contains(rf"(?i)(?:^|^(?:sp|tr)\|)(?:{_DECOY_PREFIX})|{_DECOY_SUFFIX}$")


def all_decoys(protein_lists: pd.Series, decoy_tag: str | None = None) -> pd.Series:
    """Tell which `;`-separated lists of names hold decoys and nothing else."""
    codes, distinct = pd.factorize(protein_lists)
    names = split_lists(pd.Series(distinct, dtype="str"))
    targets = np.bincount(names.index, ~is_decoy(names, decoy_tag), len(distinct))
    return pd.Series((targets == 0).take(codes), protein_lists.index)


def likely_decoy_tag(names: Iterable[str]) -> str | None:
    """Return the usual decoy tag that most of these names carry, if any does."""
    pattern = rf"(?i)(^(?:{_DECOY_PREFIX})|{_DECOY_SUFFIX}$)"
    tags = pd.Series(list(names), dtype="str").str.extract(pattern, expand=False).dropna()
    return None if tags.empty else str(tags.mode().iloc[0])
