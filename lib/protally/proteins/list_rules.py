"""Contaminants, one-peptide proteins and negative controls (Florens et al. 2006, Methods 40:303).

Each function takes a group table, and gives a value for each `entry`.
"""

import logging
import re

import pandas as pd

from protally.errors import DataError, examples
from protally.naming.accessions import accessions
from protally.naming.design_matching import describe_experiments
from protally.proteins.settings import ProteinCriteria
from protally.proteins.sharing import PeptideLinks, share_spectra
from protally.psms.tally import Tally

logger = logging.getLogger(__name__)

_USUAL_CONTAMINANT_PREFIX = r"(?i)(?:^|\|)((?:con|cont|contam|contaminant|crap)[_|:-]+)"


def contaminants(groups: pd.DataFrame, criteria: ProteinCriteria) -> pd.Series:
    """Tell the entries with a member that is listed, or whose name or accession has a prefix."""
    members = groups.drop_duplicates(["entry", "name"])
    name, accession = members["name"], members["protein"]
    found = pd.Series(False, index=members.index)
    for prefix in criteria.contaminant_prefixes:
        prefixed = name.str.contains(rf"(?:^|\|){re.escape(prefix)}")
        if not prefixed.any():
            usual = name.str.extract(_USUAL_CONTAMINANT_PREFIX, expand=False).dropna()
            advice = "" if usual.empty else f"; the names seem to use {usual.mode().iloc[0]}"
            logger.warning("no protein has the contaminant prefix %s%s", prefix, advice)
        found |= prefixed
    if criteria.contaminants:
        names = pd.Series(criteria.contaminants, dtype="str")
        listed = name.isin(names) | accession.isin(accessions(names))
        if not listed.any():
            message = "no listed contaminant (%s) is among the proteins (%s)"
            logger.warning(message, examples(names), examples(accession))
        found |= listed
    return found.groupby(members["entry"]).any()


def runs_seen(groups: pd.DataFrame, tally: Tally) -> pd.Series:
    """Count the runs that have a spectrum of the entry's most widely seen peptide."""
    links = _links(groups)
    peptide = links.find(tally.identities["peptide"])[tally.counts["ion"]]
    runs = tally.counts["run"].groupby(peptide).nunique()
    most = links.table["peptide"].map(runs).groupby(links.table["protein"]).max()
    return most.reindex(range(len(links.rows))).fillna(0).set_axis(links.rows)


def in_controls(groups: pd.DataFrame, tally: Tally, design: pd.DataFrame | None) -> pd.Series:
    """Tell the entries that get spectra in a control.

    A protein that only shares a peptide with one that is really there gets none.
    """
    controls = []
    if design is not None:
        controls = list(describe_experiments(design, tally.experiments).query("control").index)
    if not controls:
        remedy = "give a --design whose control column is true for them"
        raise DataError("no experiment is a negative control", remedy)
    links = _links(groups)
    peptide = links.find(tally.identities["peptide"])
    found = pd.Series(False, index=links.rows)
    for control in controls:
        counts = tally.counts_of(control)
        shares = share_spectra(links.with_spectra(peptide[counts["ion"]], counts["spectra"]))
        found.iloc[shares.loc[shares["adjusted_spectra"] > 0, "protein"].to_numpy()] = True
    return found


def _links(groups: pd.DataFrame) -> PeptideLinks:
    return PeptideLinks(groups["entry"], groups["peptide"], groups["decoy"])
