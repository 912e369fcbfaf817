"""Which proteins a peptide counts for."""

import pandas as pd

from protally.errors import DataError
from protally.naming.accessions import accessions
from protally.naming.decoys import is_decoy, vouched_names
from protally.naming.experiments import natural_order
from protally.naming.lists import among, split_lists
from protally.naming.peptides import as_leucine
from protally.proteins.parsimony import explain, holdings
from protally.tables.schema import LIST_SEPARATOR


def proteins_of_peptides(psms: pd.DataFrame) -> pd.Series:
    """List each sequence's proteins, among the fewest that explain all peptides.

    Otherwise isoforms would leave hardly a peptide unique. Of proteins with the same peptides,
    the first accession stands for all. Sequences have L for I.
    """
    listed = pd.DataFrame({"sequence": as_leucine(psms["peptide"]), "name": psms["proteins"]})
    numbers, sequences = pd.factorize(listed["sequence"], sort=True)
    spectra = pd.Series(numbers).value_counts().sort_index().tolist()
    links = listed.assign(number=numbers).drop_duplicates(ignore_index=True)
    links = links[["sequence", "number"]].join(split_lists(links["name"]))
    links = links.reset_index(drop=True)
    vouched = among(links["name"], vouched_names(psms["proteins"], psms["decoy"]))
    links = links[(links["name"] != "") & (~is_decoy(links["name"]) | vouched)]
    links["protein"] = accessions(links["name"])
    protein, names = pd.factorize(links["protein"], sort=True)
    first = explain(holdings(protein, links["number"], (len(names), len(sequences))), spectra)
    links = links.loc[first[protein] == protein, ["sequence", "protein"]].drop_duplicates()
    lists = links.sort_values("protein").groupby("sequence")["protein"].agg(LIST_SEPARATOR.join)
    return lists.reindex(sequences, fill_value="").astype("str")


def of_unique_peptides(rows: pd.DataFrame) -> pd.DataFrame:
    """Return the rows whose peptide has one protein, which they get as `protein`."""
    lists = pd.Series(rows["proteins"].unique(), dtype="str")
    single = lists[(lists != "") & ~lists.str.contains(LIST_SEPARATOR, regex=False)]
    if single.empty:
        cause = "nothing is identified as a peptide of just one protein"
        raise DataError(cause, "check that --psms has the search results of these runs")
    unique = rows[rows["proteins"].isin(single)].rename(columns={"proteins": "protein"})
    return unique.reset_index(drop=True)


def in_every_experiment(values: pd.DataFrame, experiments: pd.Series) -> pd.DataFrame:
    """Give each protein a row in every experiment, so that what was not measured shows."""
    keys = ["protein", "experiment"]
    values = values.astype(dict.fromkeys(keys, "str"))
    levels = [sorted(values["protein"].unique()), natural_order(experiments.unique())]
    grid = pd.MultiIndex.from_product(levels, names=keys).to_frame(index=False).astype("str")
    return grid.merge(values, how="left")
