"""Which proteins a peptide counts for."""

import pandas as pd

from protally.errors import DataError
from protally.formats.study.fasta import Database
from protally.naming.experiments import natural_order
from protally.naming.lists import LIST_SEPARATOR, join_lists
from protally.proteins.filter import filter_groups
from protally.proteins.inference.grouping import NO_ERRORS, group_ions, infer_proteins
from protally.proteins.representatives import select_representatives
from protally.proteins.settings import ProteinCriteria
from protally.proteins.sharing import PeptideLinks
from protally.psms.tally import tally_psms
from protally.tables.compact import compacted, expanded, spread
from protally.tables.identifications import PROTEINS


def infer_from_psms(
    psms: pd.DataFrame, database: Database | None, decoy_tag: str | None
) -> pd.DataFrame:
    """Return the protein table that `count` makes of these judged PSMs, at the protein FDR."""
    groups = infer_proteins(tally_psms(psms), database, decoy_tag=decoy_tag)
    return select_representatives(filter_groups(groups).kept)


def infer_from_ions(ions: pd.DataFrame, database: Database | None, inferred: bool) -> pd.DataFrame:
    """Do the same for ions that another step has filtered, so that no FDR is left to apply.

    If their proteins were `inferred` before, a peptide that has none failed the protein FDR.
    """
    named = ions["peptide"] != ""
    if inferred or database is None:
        named &= ions["proteins"] != ""
    if not named.any():
        raise no_unique_peptide()
    ions = ions.loc[named, ["peptide", "modified_peptide", "charge", "proteins"]]
    ions = expanded(ions.drop_duplicates(ignore_index=True)).astype({"charge": "Int64"})
    ions = ions.assign(decoy=False, spectra=1, best_probability=1.0, best_score=1.0)
    groups = group_ions(ions, database, errors=NO_ERRORS)
    return select_representatives(filter_groups(groups, ProteinCriteria(fdr=1)).kept)


def targets_of(proteins: pd.DataFrame) -> pd.Index:
    """Return the rows that a protein table gives a table of quantities."""
    proteins = PROTEINS.conform(proteins)
    names = proteins["protein"][~proteins["decoy"] & ~proteins["left_out"]].drop_duplicates()
    targets: pd.Index = pd.Index(sorted(names), dtype="str")
    return targets


def with_proteins(rows: pd.DataFrame, proteins: pd.DataFrame) -> pd.DataFrame:
    """List under `proteins` the targets of a protein table that have each row's peptide."""
    links = PeptideLinks(proteins["protein"], proteins["peptide"], proteins["decoy"])
    targets = links.table[~links.table["decoy"]]
    names = pd.Series(links.rows.take(targets["protein"].to_numpy()), targets.index, "str")
    peptides = compacted(rows[["peptide"]])["peptide"].cat
    lists = join_lists(names, targets["peptide"]).reindex(
        links.find(peptides.categories.to_series())
    )
    return rows.assign(proteins=spread(lists.fillna(""), peptides.codes))


def no_unique_peptide() -> DataError:
    cause = "nothing is identified as a peptide of just one protein"
    return DataError(cause, "check that --psms has the search results of these runs")


def of_unique_peptides(rows: pd.DataFrame) -> pd.DataFrame:
    """Return the rows whose peptide has one protein, which they get as `protein`."""
    lists = pd.Series(rows["proteins"].unique(), dtype="str")
    single = lists[(lists != "") & ~lists.str.contains(LIST_SEPARATOR, regex=False)]
    if single.empty:
        raise no_unique_peptide()
    unique = rows[rows["proteins"].isin(single)].rename(columns={"proteins": "protein"})
    return unique.reset_index(drop=True)


def in_every_experiment(
    values: pd.DataFrame, experiments: pd.Series, proteins: pd.Index | None = None
) -> pd.DataFrame:
    """Give each protein a row in every experiment, so that what was not measured shows."""
    keys = ["protein", "experiment"]
    values = values.astype(dict.fromkeys(keys, "str"))
    names = values["protein"].unique() if proteins is None else proteins
    levels = [sorted(names), natural_order(experiments.unique())]
    grid = pd.MultiIndex.from_product(levels, names=keys).to_frame(index=False).astype("str")
    return grid.merge(values, how="left")
