"""Protein entries with scores and q-values, by the picked protein group method.

The, Samaras, Kuster and Wilhelm 2022, Molecular & Cellular Proteomics 21:100437.
"""

from collections import defaultdict
from collections.abc import Mapping

import pandas as pd

from protally.naming.decoys import likely_decoy_tag
from protally.naming.lists import among
from protally.proteins.parsimony import Entry, Peptides, explain
from protally.psms.fdr import q_values

# Peptides too weak to pass this protein FDR do not tell proteins apart.
REGROUPING_FDR = 0.01


def score_entries(
    links: pd.DataFrame, evidence: pd.DataFrame, decoy_tag: str | None
) -> pd.DataFrame:
    """Return the `entry` number, `score` and `q_value` of each kept protein (`name`, `decoy`).

    `links` has `name`, `decoy` and `number`: the peptide's row in `evidence`, which has its `score`
    and `spectra`.
    """
    peptides_of = _peptides_of(links)
    spectra = evidence["spectra"].tolist()
    members = _judge(explain(peptides_of, spectra), links, evidence, decoy_tag)
    doubtful = members[members["picked"] & (members["q_value"] > REGROUPING_FDR)]
    if doubtful.empty:
        return members
    # One false peptide can make an absent isoform the superset of a protein that is present, and
    # hand it a score that no decoy can match. So the strong peptides are explained first.
    is_strong = evidence["score"].to_numpy()[links["number"]] > doubtful["score"].max()
    strong = explain(_peptides_of(links[is_strong]), spectra)
    explained = frozenset[int]().union(*(peptides_of[name] for e in strong for name in e.members))
    return _judge(strong + explain(peptides_of, spectra, explained), links, evidence, decoy_tag)


def _peptides_of(links: pd.DataFrame) -> Mapping[str, Peptides]:
    peptides = defaultdict(list)
    for name, number in zip(links["name"].tolist(), links["number"].tolist(), strict=True):
        peptides[name].append(number)
    return {name: frozenset(numbers) for name, numbers in peptides.items()}


def _judge(
    entries: list[Entry], links: pd.DataFrame, evidence: pd.DataFrame, decoy_tag: str | None
) -> pd.DataFrame:
    """Score each entry by the best peptide of its own. One that its twin beats gets q = 1."""
    own = pd.Series([list(entry.own_peptides) for entry in entries]).explode()
    scores = own.map(evidence["score"]).groupby(level=0).max()
    members = pd.Series([entry.members for entry in entries]).explode().astype("str")
    table = members.rename_axis("entry").reset_index(name="name")
    table["decoy"] = among(table["name"], links.loc[links["decoy"], "name"])
    table["score"] = table["entry"].map(scores)
    table["picked"] = ~_beaten_by_twin(table, decoy_tag).groupby(table["entry"]).transform("any")
    rivals = table[table["picked"]].drop_duplicates("entry").set_index("entry")
    q = pd.Series(q_values(rivals["score"], rivals["decoy"]), index=rivals.index)
    return table.assign(q_value=table["entry"].map(q).fillna(1.0))


def _beaten_by_twin(members: pd.DataFrame, decoy_tag: str | None) -> pd.Series:
    """Tell each target whose decoy has the higher score, and each decoy whose target has."""
    decoys = members.loc[members["decoy"], "name"]
    tag = decoy_tag or likely_decoy_tag(decoys)
    if not tag:
        return pd.Series(False, index=members.index)
    pairs = members["name"].mask(members["decoy"], decoys.str.replace(tag, "", n=1, regex=False))
    return members["score"] < members["score"].groupby(pairs).transform("max")
