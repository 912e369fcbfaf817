"""The reported proteins or genes, with their counts in each experiment."""

import logging
from typing import NamedTuple

import numpy as np
import pandas as pd

from protally.compat.abacus.genes import choose_genes, gene_members
from protally.compat.abacus.lengths import mean_lengths
from protally.compat.abacus.parameters import Parameters
from protally.compat.abacus.proteins import choose_proteins, list_members
from protally.compat.abacus.study import Study
from protally.counting.nsaf import FACTORS, normalise
from protally.errors import examples
from protally.names import join_lists

logger = logging.getLogger(__name__)


class Results(NamedTuple):
    """`experiments` has a frame for each tag, in the order of `rows`.

    `members` has the proteins behind each row, whose `protein` is their `row`.
    """

    rows: pd.DataFrame
    members: pd.DataFrame
    experiments: dict[str, pd.DataFrame]


def protein_results(
    study: Study,
    database: pd.DataFrame | None,
    gene_map: pd.DataFrame | None,
    parameters: Parameters,
) -> Results:
    rows = choose_proteins(study.combined, study.experiments.values(), parameters)
    members = list_members(study.combined).merge(rows[["entry"]].assign(row=rows["protein"]))
    members = members.sort_values(["entry", "protein"], ignore_index=True)
    shown = members if parameters.verbose else rows
    lengths = mean_lengths(shown, shown["protein"], database, parameters)
    rows, members = (
        frame.assign(length=frame["protein"].map(lengths)) for frame in (rows, members)
    )
    if gene_map is not None:
        genes = join_lists(gene_map["gene"], gene_map["protein"])
        rows, members = (
            frame.assign(gene=frame["protein"].map(genes)) for frame in (rows, members)
        )
    return Results(rows, members, _count(study, rows, rows["length"], parameters))


def gene_results(
    study: Study, database: pd.DataFrame | None, gene_map: pd.DataFrame, parameters: Parameters
) -> Results:
    rows = choose_genes(study.combined, study.experiments.values(), gene_map, parameters)
    members = gene_members(study.combined, gene_map).rename(columns={"gene": "row"})
    members = members[members["row"].isin(rows["protein"])]
    described = gene_map[gene_map["description"] != ""].drop_duplicates(["gene", "description"])
    rows = rows.assign(
        proteins=rows["protein"].map(members["row"].value_counts()),
        length=rows["protein"].map(mean_lengths(members, members["row"], database, parameters)),
    )
    if not described.empty:
        rows["description"] = rows["protein"].map(described.groupby("gene")["description"].last())
    target_lengths = rows["length"].mask(rows["decoy"])
    return Results(rows, members, _count(study, rows, target_lengths, parameters))


def _count(
    study: Study, rows: pd.DataFrame, lengths: pd.Series, parameters: Parameters
) -> dict[str, pd.DataFrame]:
    """Count each experiment. A row whose length is NaN is outside the sums of NSAF."""
    reported = pd.Index(rows["protein"])
    experiments = {}
    for tag, evidence in study.experiments.items():
        counts = evidence.describe(reported).reset_index(drop=True)
        if parameters.nsaf:
            for factor, spectra in FACTORS.items():
                counts[factor] = normalise(counts[spectra] / lengths, np.zeros(len(rows), int))
        experiments[tag] = counts
    if empty := examples(
        t for t, counts in experiments.items() if not counts["total_spectra"].any()
    ):
        logger.warning("none of the reported rows has spectra in %s, whose counts are 0", empty)
    return experiments
