"""Inferring protein groups from accepted peptides, with no ProteinProphet."""

import logging
from string import ascii_lowercase

import numpy as np
import pandas as pd
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components

from protally.errors import DataError
from protally.formats.study.fasta import Database, look_up
from protally.naming.accessions import accessions
from protally.naming.lists import LIST_SEPARATOR, positions_in, sorted_rows
from protally.naming.peptides import as_leucine
from protally.proteins.inference.fdr import score_entries
from protally.proteins.inference.parsimony import holdings
from protally.proteins.inference.peptide_matching import link_peptides, listed_links
from protally.proteins.settings import ONE_PEPTIDE_FDR_FACTOR
from protally.psms.tally import Tally, as_tally
from protally.runtime.logs import collecting_warnings
from protally.tables.identifications import GROUPS

logger = logging.getLogger(__name__)

NO_ERRORS = pd.DataFrame(columns=["wrong", "probability", "score"], dtype=float)

_ION = ["peptide", "modified_peptide", "charge"]
_PARSIMONY = "Proteins were inferred by parsimony, with I and L taken as the same."
_RANKED = (
    "; those with one peptide also had to pass among themselves, at "
    f"{ONE_PEPTIDE_FDR_FACTOR} times the FDR."
)
_BY_DECOYS = f"They got q-values by picked target-decoy competition (The et al. 2022){_RANKED}"
_BY_ERRORS = f"They got q-values from the error rates of the matches{_RANKED}"
_NO_FDR = "Their false discovery rate could not be estimated."


@collecting_warnings()
def infer_proteins(
    psms: pd.DataFrame | Tally,
    database: Database | None = None,
    *,
    decoy_tag: str | None = None,
) -> pd.DataFrame:
    """Return the group table that explains a study's accepted PSMs with the fewest proteins.

    `psms` are those of the whole study. Peptides are looked up in the `database` of `read_fasta`;
    without one, the search's own lists serve. `decoy_tag` is for an unusual mark of decoys.
    """
    tally = as_tally(psms)
    ions = tally.study_ions()
    if database is None and len(ions) and not ions["proteins"].str.contains(LIST_SEPARATOR).any():
        logger.warning(
            "the results name one protein for each peptide; if the program keeps no more, "
            "as Morpheus does, shared peptides cannot be seen without --fasta"
        )
    errors, basis = _basis_of_fdr(tally)
    groups = group_ions(ions, database, decoy_tag=decoy_tag, errors=errors)
    if errors is not None and groups["q_value"].isna().all():
        basis = _NO_FDR
    return tally.provenance.then(_PARSIMONY, basis).on(groups)


def _basis_of_fdr(tally: Tally) -> tuple[pd.DataFrame | None, str]:
    """Return the errors that stand in for decoys, or None if there is no FDR, and a sentence."""
    runs = tally.runs[tally.runs["read"] > 0]
    if tally.decoys_searched:
        return NO_ERRORS, _BY_DECOYS
    if runs["proteins_filtered"].all():
        logger.info("the program has cut its list at the protein level, so the list stays whole")
        return None, "The program that wrote the matches had already filtered the proteins."
    unfiltered = runs.index[~runs["proteins_filtered"]].intersection(tally.counts["run"].unique())
    if not unfiltered.isin(tally.errors["run"]).all():
        logger.warning(
            "there is no protein FDR, because the matches have no decoys, probabilities or "
            "q-values; if they do have decoys, name their tag with --decoy-tag"
        )
        return None, _NO_FDR
    logger.info("with no decoys, the protein FDR is estimated from the matches' own error rates")
    return tally.errors[tally.errors["run"].isin(unfiltered)], _BY_ERRORS


def group_ions(
    ions: pd.DataFrame,
    database: Database | None = None,
    *,
    decoy_tag: str | None = None,
    errors: pd.DataFrame | None = None,
) -> pd.DataFrame:
    """Do the same from a peptide table, whose `proteins` serve when there is no database.

    `errors` count beside the decoys, as in a `Tally`. With neither of them, there is no FDR.
    As in protXML, a protein that others explain has probability 0, and `filter_groups` drops it.
    """
    if ions.empty:
        raise DataError("no spectrum match was accepted", "loosen the cuts on spectrum matches")
    ions = ions.assign(sequence=as_leucine(ions["peptide"]))
    ions["number"], sequences = pd.factorize(ions["sequence"], sort=True)
    listed = listed_links(ions, decoy_tag)
    proteins, holds = _number(link_peptides(ions, database, decoy_tag, listed), sequences)
    merit = "probability" if ions["best_probability"].notna().all() else "score"
    evidence = ions.groupby("number").agg(
        score=(f"best_{merit}", "max"), spectra=("spectra", "sum")
    )
    expected = NO_ERRORS if errors is None else _as_peptides(errors, evidence["spectra"])
    members = score_entries(
        proteins, holds, evidence, expected.assign(score=expected[merit]), decoy_tag
    )
    if errors is None and not members["decoy"].any():
        members["q_value"] = np.nan
    elif members["score"].isna().any():
        logger.warning("there is no protein FDR, because the matches do not all have a score")
        members["q_value"] = np.nan
    members = _with_subsumed(members, proteins)
    _log_outcome(members)
    members = _label(members, holds)
    return _lay_out(_describe(members, database), holds[members.index.to_numpy()], _pooled(ions))


def _as_peptides(errors: pd.DataFrame, spectra: pd.Series) -> pd.DataFrame:
    """Count wrong peptides. They are fewer than the wrong matches, if few peptides are rare."""
    matches = errors["wrong"].sum()
    rarest = np.sort(spectra.to_numpy()).cumsum()
    peptides = np.interp(matches, np.r_[0, rarest], np.arange(len(rarest) + 1))
    return errors.assign(wrong=errors["wrong"] * (peptides / matches if matches else 1))


def _number(links: pd.DataFrame, sequences: pd.Index) -> tuple[pd.DataFrame, csr_array]:
    """Return the proteins in order of name, and a matrix of them by the sequences."""
    protein, names = pd.factorize(links["name"], sort=True)
    peptide = positions_in(links["sequence"], sequences)
    proteins = pd.DataFrame({"name": names, "decoy": np.bincount(protein, links["decoy"]) > 0})
    return proteins, holdings(protein, peptide, (len(names), len(sequences)))


def _pooled(ions: pd.DataFrame) -> pd.DataFrame:
    by_ion = ions.groupby([*_ION, "number"], as_index=False, dropna=False, sort=False)
    pooled = by_ion.agg(peptide_probability=("best_probability", "max"), spectra=("spectra", "sum"))
    return sorted_rows(pooled, _ION).reset_index(drop=True)


def _lay_out(members: pd.DataFrame, holds: csr_array, ions: pd.DataFrame) -> pd.DataFrame:
    """Give each member a row for each ion of its peptides."""
    has_ion = holds @ holdings(ions["number"], ions.index, (holds.shape[1], len(ions)))
    member, ion = has_ion.sorted_indices().nonzero()
    parts = members.take(member), ions.take(ion)
    return GROUPS.conform(pd.concat([part.reset_index(drop=True) for part in parts], axis=1))


def _with_subsumed(members: pd.DataFrame, proteins: pd.DataFrame) -> pd.DataFrame:
    """Add the targets that parsimony dropped, so that `filter` can say why they are missing."""
    dropped = proteins.drop(members.index).query("not decoy")
    subsumed = dropped.assign(entry=dropped.index, probability=0.0)
    return pd.concat([members[["name", "decoy", "entry", "score", "q_value"]], subsumed])


def _log_outcome(members: pd.DataFrame) -> None:
    entries = members.drop_duplicates("entry")
    decoys, subsumed = entries["decoy"].sum(), entries["probability"].count()
    message = (
        "inferred %s target and %s decoy entries; they explain the peptides of %s more proteins"
    )
    logger.info(message, *(f"{n:,}" for n in (len(entries) - decoys - subsumed, decoys, subsumed)))


def _label(members: pd.DataFrame, holds: csr_array) -> pd.DataFrame:
    """Number the families of entries that share peptides, best first, and letter their entries."""
    proteins, nodes = holds.shape[0], sum(holds.shape)
    member, peptide = holds[members.index.to_numpy()].nonzero()
    graph = holdings(members["entry"].to_numpy()[member], proteins + peptide, (nodes, nodes))
    family = connected_components(graph, directed=False)[1]

    members = members.sort_index().sort_values("score", ascending=False, kind="stable")
    members["group"] = pd.factorize(family[members["entry"]])[0] + 1
    members["rank"] = members["entry"].factorize()[0]
    members = members.sort_values(["group", "rank"])
    siblings = members.groupby("group")["rank"].rank(method="dense").astype(int)
    return members.assign(entry=members["group"].astype("str") + "-" + siblings.map(_letters))


def _letters(number: int) -> str:
    """1 is a, 26 is z and 27 is aa, as in protXML."""
    rest, last = divmod(number - 1, len(ascii_lowercase))
    return (_letters(rest) if rest else "") + ascii_lowercase[last]


def _describe(members: pd.DataFrame, database: Database | None) -> pd.DataFrame:
    short = accessions(members["name"])
    if database is None:
        return members.assign(protein=short)
    known = look_up(database, members["name"])
    protein = known["protein"].where(known["name"] == members["name"], short)
    return members.assign(protein=protein, description=known["description"], length=known["length"])
