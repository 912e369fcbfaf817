"""Protein entries with scores and q-values, by the picked protein group method.

The, Samaras, Kuster and Wilhelm 2022, Molecular & Cellular Proteomics 21:100437. Two things are
added: good peptides add up, and entries with one peptide must also pass among their own kind.
"""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np
import pandas as pd

from protally.naming.decoys import likely_decoy_tag
from protally.naming.lists import among
from protally.proteins.parsimony import Entry, Peptides, explain
from protally.proteins.settings import ONE_PEPTIDE_LEEWAY
from protally.psms.fdr import q_values

# Peptides too weak to pass this protein FDR do not tell proteins apart.
REGROUPING_FDR = 0.01
# Peptides too weak to pass this peptide FDR do not add up, as false ones gather on long proteins.
SUPPORTING_FDR = 0.03


def score_entries(
    links: pd.DataFrame, evidence: pd.DataFrame, decoy_tag: str | None
) -> pd.DataFrame:
    """Return the `entry` number, `score` and `q_value` of each kept protein (`name`, `decoy`).

    `links` has `name`, `decoy` and `number`: the peptide's row in `evidence`, which has its `score`
    and `spectra`.
    """
    peptides_of = _peptides_of(links)
    spectra = evidence["spectra"].tolist()
    evidence = evidence.assign(support=_support(links, evidence))
    members = _judge(explain(peptides_of, spectra), links, evidence, decoy_tag)
    doubtful = members[members["picked"] & (members["q_value"] > REGROUPING_FDR)]
    if not doubtful.empty:
        # One false peptide can make an absent isoform the superset of a protein that is present,
        # and hand it a score that no decoy can match. So the strong peptides are explained first.
        is_strong = evidence["score"].to_numpy()[links["number"]] > doubtful["score"].max()
        strong = explain(_peptides_of(links[is_strong]), spectra)
        explained = Peptides().union(*(peptides_of[name] for e in strong for name in e.members))
        entries = strong + explain(peptides_of, spectra, explained)
        members = _judge(entries, links, evidence, decoy_tag)
    return members.assign(q_value=np.fmax(members["q_value"], _among_loners(members, links)))


def _peptides_of(links: pd.DataFrame) -> Mapping[str, Peptides]:
    peptides = defaultdict(list)
    for name, number in zip(links["name"].tolist(), links["number"].tolist(), strict=True):
        peptides[name].append(number)
    return {name: frozenset(numbers) for name, numbers in peptides.items()}


def _support(links: pd.DataFrame, evidence: pd.DataFrame) -> np.ndarray:
    """Weigh each peptide by how far its q-value is below `SUPPORTING_FDR`, on a log scale."""
    decoy = np.isin(np.arange(len(evidence)), links.loc[links["decoy"], "number"])
    half_a_decoy = 0.5 / len(evidence)
    q = np.maximum(q_values(evidence["score"], decoy), half_a_decoy)
    support: np.ndarray = np.fmax(np.log(SUPPORTING_FDR / q), 0)
    return support


def _judge(
    entries: list[Entry], links: pd.DataFrame, evidence: pd.DataFrame, decoy_tag: str | None
) -> pd.DataFrame:
    """Rank entries by their own peptides' support, then by the best of them, which is `score`.

    One that its twin beats gets q = 1.
    """
    own = pd.Series([sorted(entry.own_peptides) for entry in entries]).explode()
    of_own = evidence.take(own.to_numpy(int)).groupby(own.index.to_numpy())
    merits = of_own.agg({"support": "sum", "score": "max"})
    members = pd.Series([entry.members for entry in entries]).explode().astype("str")
    table = members.rename_axis("entry").reset_index(name="name")
    table["decoy"] = among(table["name"], links.loc[links["decoy"], "name"])
    table["score"] = table["entry"].map(merits["score"])
    table["picked"] = ~_beaten_by_twin(table, decoy_tag).groupby(table["entry"]).transform("any")
    table["merit"] = table["entry"].map(merits.groupby(["support", "score"]).ngroup())
    return table.assign(q_value=_compete(table, table["picked"]).fillna(1.0))


def _compete(members: pd.DataFrame, chosen: pd.Series) -> pd.Series:
    """Give each member the q-value that its entry has among the chosen ones."""
    rivals = members[chosen].drop_duplicates("entry").set_index("entry")
    q = pd.Series(q_values(rivals["merit"], rivals["decoy"]), index=rivals.index)
    return members["entry"].map(q)


def _among_loners(members: pd.DataFrame, links: pd.DataFrame) -> pd.Series:
    """Give each entry with one peptide the protein FDR at which such entries are good enough.

    Nearly all false entries are of this kind. Where true ones seldom are, the sure entries would
    otherwise pay for a tail of these that is largely false.
    """
    peptides = links.merge(members[["name", "entry"]]).groupby("entry")["number"].nunique()
    alone = members["entry"].map(peptides) == 1
    return _compete(members, members["picked"] & alone) / ONE_PEPTIDE_LEEWAY


def _beaten_by_twin(members: pd.DataFrame, decoy_tag: str | None) -> pd.Series:
    """Tell each target whose decoy has the higher score, and each decoy whose target has."""
    decoys = members.loc[members["decoy"], "name"]
    tag = decoy_tag or likely_decoy_tag(decoys)
    if not tag:
        return pd.Series(False, index=members.index)
    pairs = members["name"].mask(members["decoy"], decoys.str.replace(tag, "", n=1, regex=False))
    return members["score"] < members["score"].groupby(pairs).transform("max")
