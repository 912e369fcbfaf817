"""The ions that a protXML file lists under each protein, and the spectra that they get."""

import logging
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from protally.compat.abacus.parameters import Parameters
from protally.compat.abacus.rules.notation import meets_terms, named_proteins, peptide_forms
from protally.compat.abacus.rules.spectra import pool
from protally.errors import DataError
from protally.files.source import read_head
from protally.formats.search.standards import protxml
from protally.naming.peptides import as_leucine

logger = logging.getLogger(__name__)

ION = ["form", "charge"]
_MOST_WITHOUT_SPECTRA = 0.25


class Listing(NamedTuple):
    """A file's group table. After iProphet, a peptide stands for all its forms and charges."""

    path: Path
    groups: pd.DataFrame
    iprophet: bool


def read_listing(parameters: Parameters, path: Path) -> Listing:
    """Read the peptides that reach `iniProbTH`. Decoys leave an entry that has a target."""
    if not protxml.recognises(read_head(path)):
        raise DataError("this is not protXML", "give what ProteinProphet wrote", path)
    groups = named_proteins(protxml.read(path), parameters.decoy_tag)
    entry = pd.factorize(groups["entry"])[0]
    among_targets = groups["decoy"] & (np.bincount(entry, ~groups["decoy"]) > 0)[entry]
    groups = groups[(groups["peptide_probability"] >= parameters.min_peptide) & ~among_targets]
    groups["form"] = peptide_forms(groups.pop("modified_peptide"))
    groups["charge"] = groups["charge"].fillna(0).astype("int64")
    return Listing(path, groups, protxml.is_iprophet(path) or not groups["charge"].any())


def add_spectra(listing: Listing, ions: pd.DataFrame, parameters: Parameters) -> pd.DataFrame:
    """Give each listed ion its `spectra`, which may be 0, and their `best_probability`."""
    groups = listing.groups
    if listing.iprophet or parameters.by_gene:
        groups, ions = groups.assign(charge=0), pool(ions, ignore_charge=True)
    if listing.iprophet:
        groups = _in_every_form(groups, ions)
    if parameters.modifications:
        groups = groups[meets_terms(groups["form"], parameters.modifications)]

    ion = groups.groupby(ION, sort=False).ngroup()
    listed = _look_up(groups.loc[~ion.duplicated(), ION], ions)
    if (lacking := (listed["spectra"] == 0).mean()) > _MOST_WITHOUT_SPECTRA:
        message = "%s: %.0f%% of its peptides have no spectra; is it from other pepXML files?"
        logger.warning(message, listing.path, 100 * lacking)
    return groups.assign(ion=ion, **{name: listed[name].to_numpy()[ion] for name in listed.columns})


def group_weights(groups: pd.DataFrame) -> pd.Series:
    """Weigh each peptide by 1 / the protein groups that have it at any charge, to 3 digits."""
    sharers = groups.groupby("form", sort=False)["group"].transform("nunique")
    return sharers.map({number: float(f"{1 / number:.3g}") for number in sharers.unique()})


def _in_every_form(groups: pd.DataFrame, ions: pd.DataFrame) -> pd.DataFrame:
    forms = pd.DataFrame({"folded": as_leucine(ions["peptide"]), "seen": ions["form"]})
    groups = groups.assign(folded=as_leucine(groups["peptide"])).merge(forms, how="left")
    return groups.assign(form=groups["seen"].fillna(groups["form"]))


def _look_up(listed: pd.DataFrame, ions: pd.DataFrame) -> pd.DataFrame:
    """Match by spelling. Ions that are left over on both sides may differ by I and L."""
    measures = ["spectra", "best_probability"]
    found = listed.merge(ions.reset_index(names="row"), on=ION, how="left")
    if not (missing := found.loc[found["row"].isna(), ION]).empty:
        spare = ions.drop(index=pd.Index(found["row"].dropna()))
        spare = pool(spare.assign(form=as_leucine(spare["form"]))).set_index(ION)
        missing = missing.assign(form=as_leucine(missing["form"])).drop_duplicates()
        found = found.fillna(missing.join(spare, on=ION)[measures])
    return found[measures].fillna({"spectra": 0})
