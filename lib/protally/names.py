"""How proteins, decoys, runs and experiments are named."""

import re
from collections.abc import Iterable
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from protally.tables.schema import LIST_SEPARATOR

_DECOY_PREFIX = r"(?:rev|reversed?|decoy|xxx|shuffled?|random)[_:-]+|#+(?:decoy|rev)?[#_]+"
_DECOY_SUFFIX = r"[_:-](?:reversed|decoy)"
# A database's own prefix, after any tag of decoys or contaminants: `rev_sp|P01857|IGHG1_HUMAN`.
_ACCESSION = r"^([^|]*[_:#-])?(?:sp\||tr\||gi\|\d+\|[a-z]+\||ref\||IPI:)([^|]+).*$"
_EXTENSIONS = re.compile(
    r"(\.(gz|xml|pepxml|protxml|pep|prot|ipro|mzid|mzidentml|mzml|mzxml|mgf|ms2|raw|wiff|d"
    r"|sqt|tsv|psmtsv|psms|pout|txt|csv|dat))+$",
    re.IGNORECASE,
)
# Search tools give every experiment's file these names, in a folder of its own.
_GENERIC_STEM = re.compile(
    r"interact|psm|msms|dtaselect-filter|target|decoy|(percolator|mokapot)([._](target|decoy))?",
    re.IGNORECASE,
)


def accessions(names: pd.Series) -> pd.Series:
    """Shorten `sp|P01857|IGHG1_HUMAN` to `P01857`; names that would then collide stay whole."""
    codes, distinct = pd.factorize(names)
    full = pd.Series(distinct, dtype="str")
    short = full.str.replace(_ACCESSION, r"\1\2", regex=True)
    short = short.mask(short.duplicated(keep=False), full)
    return short.take(codes).set_axis(names.index)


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


def among(texts: pd.Series, others: pd.Series) -> pd.Series:
    """Do what `texts.isin(others)` does. pandas would make a Python object of each other text."""
    found = pc.is_in(pa.array(texts, pa.large_string()), pa.array(others, pa.large_string()))
    return pd.Series(np.array(found), texts.index)


def split_lists(lists: pd.Series) -> pd.Series:
    """Return every item of the lists, under its list's index. pandas's own is a Python loop."""
    texts = pa.table([lists.astype("str").fillna("")], ["text"])[0].combine_chunks()
    items = pc.split_pattern(texts, LIST_SEPARATOR)
    rows = np.asarray(pc.list_parent_indices(items))
    return pd.Series(pc.list_flatten(items), lists.index.take(rows), "str", lists.name)


def join_lists(texts: pd.Series, keys: pd.Series) -> pd.Series:
    """Join each key's texts, in their order, into one list."""
    return (texts + LIST_SEPARATOR).groupby(keys).sum().str.removesuffix(LIST_SEPARATOR)


def likely_decoy_tag(names: Iterable[str]) -> str | None:
    """Return the usual decoy tag that most of these names carry, if any does."""
    pattern = rf"(?i)(^(?:{_DECOY_PREFIX})|{_DECOY_SUFFIX}$)"
    tags = pd.Series(list(names), dtype="str").str.extract(pattern, expand=False).dropna()
    return None if tags.empty else str(tags.mode().iloc[0])


def run_name(path: str) -> str:
    """Reduce `C:\\data\\run.raw`, `/data/run.mzML` or `run.pep.xml` to `run`."""
    return _EXTENSIONS.sub("", re.split(r"[\\/]", path.strip().rstrip("\\/"))[-1])


def experiment_name(path: Path) -> str:
    """Name an experiment after its file: `interact-A1.pep.xml` and `A1/psm.tsv` give `A1`."""
    stem = run_name(path.name) or path.name
    if _GENERIC_STEM.fullmatch(stem):
        return path.absolute().parent.name
    return stem.removeprefix("interact-")


def natural_order(names: Iterable[str]) -> list[str]:
    """Sort distinct names as people do: `run_2` before `run_10`, whatever the letter case."""

    def key(name: str) -> tuple[list[str | int], str]:
        parts = re.split(r"(\d+)", name.casefold())
        return [int(part) if part.isdecimal() else part for part in parts], name

    return sorted(set(names), key=key)
