"""Telling decoys by their names."""

import re
from collections.abc import Iterable

import numpy as np
import pandas as pd

from protally.naming.lists import split_lists

_DECOY_PREFIX = r"(?:rev|reversed?|decoy|xxx|shuffled?|random)[_:-]+|#+(?:decoy|rev)?[#_]+"
_DECOY_SUFFIX = r"[_:-](?:reversed|decoy)"
# The end of a name, or of one of its fields. `#2` is a second sequence under one name.
_END = r"(?:\||(?:#\d+)?$)"
# UniProt's name for a retrovirus's Rev protein, such as REV_HV1H2.
_VIRAL_REV = r"REV_[A-Z][A-Z0-9]{4}"


def is_decoy(names: pd.Series, decoy_tag: str | None = None) -> pd.Series:
    """Tell decoys by a tag at either end of the name or accession; by default, any usual tag."""
    if decoy_tag:
        tag = re.escape(decoy_tag)
        return names.str.contains(rf"(?:^|\|){tag}|{tag}{_END}")
    return names.str.contains(rf"(?i)^(?:[a-z]+\|)?(?:{_DECOY_PREFIX})|{_DECOY_SUFFIX}{_END}")


def all_decoys(protein_lists: pd.Series, decoy_tag: str | None = None) -> pd.Series:
    """Tell which `;`-separated lists of names hold decoys and nothing else."""
    codes, distinct = pd.factorize(protein_lists)
    names = split_lists(pd.Series(distinct, dtype="str"))
    targets = np.bincount(names.index, ~is_decoy(names, decoy_tag), len(distinct))
    return pd.Series((targets == 0).take(codes), protein_lists.index)


def may_be_real(protein_lists: pd.Series) -> pd.Series:
    """Tell the lists whose names look like decoys, and are also those of real proteins."""
    return protein_lists.str.fullmatch(f"(?:{_VIRAL_REV};?)+")


def vouched_names(protein_lists: pd.Series, marked: pd.Series) -> pd.Series:
    """Return the names that look like decoys, but are all that a match `marked` as a target has."""
    lists = protein_lists[~marked].drop_duplicates()
    return split_lists(lists[all_decoys(lists)])


def likely_decoy_tag(names: Iterable[str]) -> str | None:
    """Return the usual decoy tag that most of these names carry, if any does."""
    pattern = rf"(?i)(^(?:{_DECOY_PREFIX})|{_DECOY_SUFFIX}(?={_END}))"
    tags = pd.Series(list(names), dtype="str").str.extract(pattern, expand=False).dropna()
    return None if tags.empty else str(tags.mode().iloc[0])
