"""Inferring protein groups from accepted peptides, with no ProteinProphet."""

import logging
from string import ascii_lowercase

import numpy as np
import pandas as pd
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from protally.errors import DataError
from protally.formats.study.fasta import look_up
from protally.naming.accessions import accessions
from protally.naming.lists import among
from protally.naming.peptides import as_leucine
from protally.proteins.fdr import score_entries
from protally.proteins.peptide_matching import link_peptides
from protally.psms.tally import Tally, as_tally
from protally.tables.identifications import GROUPS
from protally.tables.schema import LIST_SEPARATOR

logger = logging.getLogger(__name__)

_ION = ["sequence", "peptide", "modified_peptide", "charge"]


def infer_proteins(
    psms: pd.DataFrame | Tally,
    database: pd.DataFrame | None = None,
    *,
    decoy_tag: str | None = None,
) -> pd.DataFrame:
    """Return the group table that explains a study's accepted PSMs with the fewest proteins."""
    tally = as_tally(psms)
    ions, searched = tally.study_ions(), tally.decoys_searched
    if database is None and len(ions) and not ions["proteins"].str.contains(LIST_SEPARATOR).any():
        logger.warning(
            "the results name one protein for each peptide; if the program keeps no more, "
            "as Morpheus does, shared peptides cannot be seen without --fasta"
        )
    return group_ions(ions, database, decoy_tag=decoy_tag, decoys_searched=searched)


def group_ions(
    ions: pd.DataFrame,
    database: pd.DataFrame | None = None,
    *,
    decoy_tag: str | None = None,
    decoys_searched: bool = False,
) -> pd.DataFrame:
    """Do the same from a peptide table, whose `proteins` serve when there is no database.

    `decoys_searched` says that an absence of decoys is a result, so that the q-values are 0.
    As in protXML, a protein that others explain has probability 0, and `filter_groups` drops it.
    """
    if ions.empty:
        raise DataError("no spectrum match was accepted", "loosen the cuts on spectrum matches")
    ions = ions.assign(sequence=as_leucine(ions["peptide"]))
    evidence = _evidence(ions)
    links = link_peptides(ions, database, decoy_tag)
    links["number"] = pd.Index(evidence["sequence"]).get_indexer(pd.Index(links["sequence"]))
    members = score_entries(links, evidence, decoy_tag)
    if why := _why_no_fdr(members, decoys_searched):
        logger.warning("there is no protein FDR, because %s", why)
        members["q_value"] = np.nan
    members = _with_subsumed(members, links)
    _log_outcome(members)
    links = links.merge(members[["name", "entry"]])
    members = _describe(_label(members, links), database)
    rows = members.merge(links[["name", "sequence"]]).merge(_pooled(ions))
    # In a group table, `sequence` is a protein's.
    return GROUPS.conform(rows.sort_values(["place", *_ION[1:]]).drop(columns="sequence"))


def _evidence(ions: pd.DataFrame) -> pd.DataFrame:
    """Return each sequence's spectra and best score, which is the probability if all have one."""
    merit = "best_probability" if ions["best_probability"].notna().all() else "best_score"
    by_sequence = ions.groupby("sequence", as_index=False)
    return by_sequence.agg(score=(merit, "max"), spectra=("spectra", "sum"))


def _pooled(ions: pd.DataFrame) -> pd.DataFrame:
    by_ion = ions.groupby(_ION, as_index=False, dropna=False, sort=False)
    return by_ion.agg(peptide_probability=("best_probability", "max"), spectra=("spectra", "sum"))


def _why_no_fdr(members: pd.DataFrame, decoys_searched: bool) -> str:
    if not (decoys_searched or members["decoy"].any()):
        return "the matches hold no decoys; if they do, name their tag with --decoy-tag"
    if members["score"].isna().any():
        return "the matches do not all have a probability, nor all a score"
    return ""


def _with_subsumed(members: pd.DataFrame, links: pd.DataFrame) -> pd.DataFrame:
    """Add the targets that parsimony dropped, so that `filter` can say why they are missing."""
    dropped = links.loc[~links["decoy"] & ~among(links["name"], members["name"]), "name"].unique()
    entries = members["entry"].max() + 1 + np.arange(len(dropped))
    subsumed = pd.DataFrame({"name": dropped, "entry": entries, "decoy": False, "probability": 0.0})
    return pd.concat([members, subsumed], ignore_index=True)


def _log_outcome(members: pd.DataFrame) -> None:
    entries = members.drop_duplicates("entry")
    decoys, subsumed = entries["decoy"].sum(), entries["probability"].count()
    message = (
        "inferred %s target and %s decoy entries; they explain the peptides of %s more proteins"
    )
    logger.info(message, *(f"{n:,}" for n in (len(entries) - decoys - subsumed, decoys, subsumed)))


def _label(members: pd.DataFrame, links: pd.DataFrame) -> pd.DataFrame:
    """Number the families of entries that share peptides, best first, and letter their entries."""
    entries = members["entry"].max() + 1
    nodes = entries + links["number"].max() + 1
    edges = (links["entry"], links["number"] + entries)
    graph = coo_array((np.ones(len(links)), edges), shape=(nodes, nodes))
    family = connected_components(graph, directed=False)[1]

    members = members.sort_values(["score", "name"], ascending=[False, True])
    members["group"] = pd.factorize(family[members["entry"]])[0] + 1
    members["rank"] = members["entry"].factorize()[0]
    members = members.sort_values(["group", "rank", "name"], ignore_index=True)
    siblings = members.groupby("group")["rank"].rank(method="dense").astype(int)
    entry = members["group"].astype("str") + "-" + siblings.map(_letters)
    return members.assign(entry=entry, place=members.index)


def _letters(number: int) -> str:
    """1 is a, 26 is z and 27 is aa, as in protXML."""
    rest, last = divmod(number - 1, len(ascii_lowercase))
    return (_letters(rest) if rest else "") + ascii_lowercase[last]


def _describe(members: pd.DataFrame, database: pd.DataFrame | None) -> pd.DataFrame:
    short = accessions(members["name"])
    if database is None:
        return members.assign(protein=short)
    known = look_up(database, members["name"])
    protein = known["protein"].where(known["name"] == members["name"], short)
    return members.assign(protein=protein, description=known["description"], length=known["length"])
