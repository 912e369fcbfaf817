"""Protein groups as a file lists them beside its spectra, made into rows of the group table."""

import logging
from pathlib import Path

import pandas as pd

from protally.errors import examples
from protally.naming.lists import split_lists

logger = logging.getLogger(__name__)

_ION = ["peptide", "modified_peptide", "charge"]


def groups_with_ions(members: pd.DataFrame, psms: pd.DataFrame, path: Path) -> pd.DataFrame:
    """Give each member the ions of its `group`: those whose spectra name any of its members."""
    psms = psms.reindex(columns=[*_ION, "proteins", "probability"]).reset_index(drop=True)
    names = split_lists(psms["proteins"]).rename("name").rename_axis("psm").reset_index()
    links = names.merge(members[["name", "group"]]).drop_duplicates(["psm", "group"])
    found = links.join(psms, on="psm").groupby(["group", *_ION], dropna=False, sort=False)
    ions = found["probability"].agg(peptide_probability="max", spectra="size").reset_index()
    if bare := examples(members.loc[~members["group"].isin(ions["group"]), "name"]):
        logger.warning("%s: proteins that no spectrum names are left out: %s", path, bare)
    return number_entries(members.merge(ions, on="group"))


def number_entries(rows: pd.DataFrame) -> pd.DataFrame:
    """Make each `group` a family of one entry, numbered from 1."""
    number = pd.Series(pd.factorize(rows["group"])[0] + 1, rows.index)
    return rows.assign(group=number, entry=number.astype("str") + "-a")
