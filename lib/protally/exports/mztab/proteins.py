"""The protein section: a row for each protein, with its quantities side by side."""

import numpy as np
import pandas as pd

from protally.exports.mztab import terms
from protally.exports.mztab.settings import MztabSettings
from protally.formats.study.fasta import Database, look_up
from protally.formats.study.fasta_headers import organisms
from protally.naming.lists import LIST_SEPARATOR, join_lists, split_lists
from protally.proteins.sequences import coverage_table, located
from protally.runtime.arrays import significant

_DIGITS = 9
EVIDENCE = {
    "total_spectra": "num_psms",
    "total_peptides": "num_peptides_distinct",
    "unique_peptides": "num_peptides_unique",
}


def identity_columns(
    proteins: pd.DataFrame,
    scores: list[str],
    settings: MztabSettings,
    database: Database | None,
    peptides: pd.DataFrame | None,
) -> pd.DataFrame:
    """Return the columns that say which protein a row is, in the standard's order.

    `peptides` has each `protein` with each `peptide` that was found of it.
    """
    names = proteins.index.to_series()
    texts = ["description", "members", "alternatives"]
    about = proteins.reindex(columns=texts, fill_value="").astype("str")
    descriptions = about["description"]
    if database is not None:
        from_database = look_up(database, names)["description"].fillna("")
        descriptions = descriptions.mask(descriptions == "", from_database)
    coverage = pd.Series(np.nan, names.index)
    if database is not None and peptides is not None:
        covered = coverage_table(located(peptides, database), database).set_index("protein")
        coverage = (covered["coverage"] / 100).round(3).reindex(names.index)
    best = proteins.reindex(columns=scores)
    columns = {
        "accession": names,
        "description": descriptions,
        "taxid": descriptions.str.extract(r"\bOX=(\d+)\b", expand=False),
        "species": organisms(descriptions),
        **search_columns(settings),
        **{f"best_search_engine_score[{n}]": best[name] for n, name in enumerate(scores, 1)},
        "ambiguity_members": _others(about["members"] + LIST_SEPARATOR + about["alternatives"]),
        "modifications": "",
        "protein_coverage": coverage,
    }
    return pd.DataFrame(columns)


def search_columns(settings: MztabSettings) -> dict[str, str]:
    """Return the columns on the database and the engines, which every section has."""
    engines = (terms.term_for(name, terms.SEARCH_ENGINES) for name in settings.search_engines)
    database = {"database": settings.database_name or "", "database_version": ""}
    return database | {"search_engine": "|".join(engines)}


def quantity_columns(
    matrices: dict[str, pd.DataFrame], column: str, proteins: pd.Index, assays: pd.DataFrame
) -> list[pd.DataFrame]:
    """Return the evidence in each run, the quantity in each assay, and each condition's summary."""

    def matrix(name: str) -> pd.DataFrame:
        return matrices[name].loc[proteins, assays.index]

    def numbered(values: pd.DataFrame, heading: str) -> pd.DataFrame:
        return values.set_axis([f"{heading}[{n + 1}]" for n in range(values.shape[1])], axis=1)

    blocks = []
    for name, heading in EVIDENCE.items():
        if name in matrices and not (matrices[name] % 1).any(axis=None):
            blocks.append(numbered(matrix(name), f"{heading}_ms_run"))
    values = matrix(column)
    return [
        *blocks,
        numbered(values, "protein_abundance_assay"),
        summaries(values, assays, "protein"),
    ]


def _others(members: pd.Series) -> pd.Series:
    listed = split_lists(members)
    again = listed.reset_index().duplicated().to_numpy()
    others = listed[(listed != "") & (listed != listed.index) & ~again]
    lists = join_lists(others, others.index.to_series()).str.replace(LIST_SEPARATOR, ",")
    return lists.reindex(members.index, fill_value="")


def summaries(values: pd.DataFrame, assays: pd.DataFrame, section: str) -> pd.DataFrame:
    """A sample's experiments are averaged first, so that the spread is that between samples."""
    columns = {}
    variables = assays[assays["condition"] != ""].groupby("condition", sort=False)
    for number, (_, members) in enumerate(variables, 1):
        samples = values[members.index].T.groupby(members["sample"]).mean().T
        statistics = {
            "": samples.mean(axis=1),
            "_stdev": samples.std(axis=1),
            "_std_error": samples.sem(axis=1),
        }
        for name, statistic in statistics.items():
            found = statistic.to_numpy()
            rounded = np.sign(found) * significant(np.abs(found), _DIGITS)
            columns[f"{section}_abundance{name}_study_variable[{number}]"] = rounded
    return pd.DataFrame(columns, values.index)
