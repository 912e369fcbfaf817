"""Abacus's rules at protein level: which entries are reported, and under which name."""

from collections.abc import Iterable

import pandas as pd

from protally.compat.abacus.parameters import Parameters
from protally.compat.abacus.rules.entries import require_some
from protally.compat.abacus.rules.evidence import UNIQUE_WEIGHT, Evidence, count_study
from protally.compat.abacus.rules.listing import group_weights

_OF_ENTRY = ["entry", "group_probability", "probability"]
_OF_MEMBER = ["protein", "name", "description", "length", "decoy"]
# Members differ in these only when one of them is also in another entry.
_RANKING = ["best_peptide", "best_unique_peptide", "unique_peptides", "unique_spectra"]


def protein_evidence(groups: pd.DataFrame) -> Evidence:
    """Summarise one protXML file's listed ions by protein."""
    rows = groups.loc[~groups["protein"].duplicated(), ["protein", *_OF_ENTRY]]
    return Evidence.of(rows, groups)


def list_members(groups: pd.DataFrame) -> pd.DataFrame:
    """Return one row for each member of each entry."""
    return groups.loc[~groups.duplicated(["entry", "protein"]), [*_OF_ENTRY, *_OF_MEMBER]]


def choose_proteins(
    combined: pd.DataFrame, experiments: Iterable[Evidence], parameters: Parameters
) -> pd.DataFrame:
    """Return a row for each reported entry, with its representative and the study's counts."""
    combined = combined.assign(weight=group_weights(combined))
    likely = combined[combined["group_probability"] > parameters.min_protein]
    require_some(likely, f"a group probability above minCombinedFilePw={parameters.min_protein:g}")
    members = list_members(likely[likely["weight"] > UNIQUE_WEIGHT])
    require_some(members, "a peptide that no other protein group has")
    members = members.join(_sightings(experiments), on="protein", how="inner")
    require_some(members, "its name in an experiment's protXML file, after iniProbTH and epiTH")

    over_members = ["experiments", "best_group_probability"]
    members[over_members] = members.groupby("entry")[over_members].transform("max")
    totals = count_study(combined).join(_best_peptides(combined)).fillna(0)
    members = members.join(totals, on="protein")
    members = members[members["best_peptide"] >= parameters.min_best_peptide]
    require_some(members, f"spectra that pass maxIniProbTH={parameters.min_best_peptide:g}")

    ranked = members.sort_values("protein").sort_values(_RANKING, ascending=False, kind="stable")
    chosen = ranked.drop_duplicates("entry").sort_values("entry")
    return chosen.drop_duplicates("protein", ignore_index=True)


def _sightings(experiments: Iterable[Evidence]) -> pd.DataFrame:
    seen = pd.concat(evidence.rows[["group_probability"]] for evidence in experiments)
    return seen.groupby(level=0, sort=False).agg(
        experiments=("group_probability", "size"),
        best_group_probability=("group_probability", "max"),
    )


def _best_peptides(combined: pd.DataFrame) -> pd.DataFrame:
    ions = combined.loc[combined["spectra"] > 0, ["protein", "peptide_probability", "weight"]]
    probability, weight = ions["peptide_probability"], ions["weight"]
    best = probability.groupby(ions["protein"], sort=False).transform("max")
    values = {
        "best_peptide": probability,
        "best_peptide_weight": weight.where(probability == best),
        "best_unique_peptide": probability.where(weight >= UNIQUE_WEIGHT),
    }
    return pd.DataFrame(values).groupby(ions["protein"], sort=False).max()
