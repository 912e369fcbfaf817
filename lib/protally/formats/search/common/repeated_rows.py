"""Tables that give a spectrum several rows: one for each protein, or for each candidate."""

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from protally.naming.lists import joined_in_order, split_lists
from protally.naming.peptides import as_leucine
from protally.runtime.arrays import Integers
from protally.tables.compact import number_rows


def join_proteins(matches: pd.DataFrame, *ranks: pd.Series) -> pd.DataFrame:
    """Keep one row of each peptide in a spectrum, with the proteins of all its rows.

    It is the row with the lowest `ranks`, taken in turn; of tied rows, the first in the file.
    """
    order = _best_first(*ranks) if ranks else np.arange(len(matches))
    peptides = _peptides(matches, _spectra(matches))
    return _with_all_proteins(matches, peptides, order, _firsts(peptides, order))


def top_matches(matches: pd.DataFrame) -> pd.DataFrame:
    """Do the same for just the peptide with the best `score` of each spectrum."""
    order, spectra = _best_first(-matches["score"]), _spectra(matches)
    return _with_all_proteins(matches, _peptides(matches, spectra), order, _firsts(spectra, order))


def _spectra(matches: pd.DataFrame) -> Integers:
    return number_rows(matches[key] for key in ("experiment", "run", "spectrum") if key in matches)


def _peptides(matches: pd.DataFrame, spectra: Integers) -> Integers:
    sequences, distinct = pd.factorize(matches["peptide"])
    alike = as_leucine(pd.Series(distinct, dtype="str")).factorize()[0]
    return number_rows(map(pd.Series, (spectra, alike[sequences])))


def _best_first(*ranks: pd.Series) -> Integers:
    keys = pa.table({str(number): pa.array(rank) for number, rank in enumerate(ranks)})
    return np.array(pc.sort_indices(keys, [(name, "ascending") for name in keys.column_names]), int)


def _firsts(numbers: Integers, order: Integers) -> Integers:
    """Return the row of each number that comes first in this order."""
    return np.sort(order[~pd.Index(numbers[order]).duplicated()])


def _with_all_proteins(
    matches: pd.DataFrame, peptides: Integers, order: Integers, kept: Integers
) -> pd.DataFrame:
    """Return the `kept` rows, each of which stands for all the rows of its peptide."""
    chosen, count = matches.take(kept), peptides.max(initial=-1) + 1
    if count == len(matches):
        return chosen
    names = split_lists(matches["proteins"].take(order).set_axis(peptides[order]))
    names = names[names != ""]
    names = names[~pd.Index(number_rows([names.index.to_series(), names])).duplicated()]
    joined = {"proteins": joined_in_order(names, names.index.to_numpy(), count).array}
    if "decoy" in matches:
        joined["decoy"] = matches["decoy"].groupby(peptides).all().array
    return chosen.assign(**{name: values[peptides[kept]] for name, values in joined.items()})
