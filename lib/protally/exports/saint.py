"""The inputs of SAINTexpress (Teo et al. 2014, doi:10.1016/j.jprot.2013.10.023) and REPRINT."""

import logging
from dataclasses import dataclass

import numpy as np
import pandas as pd

from protally.errors import DataError, examples
from protally.exports.whole_counts import target_proteins, whole_counts
from protally.formats.study.fasta import Database, look_up
from protally.formats.study.fasta_headers import genes
from protally.naming.accessions import accessions
from protally.naming.design_matching import describe_experiments
from protally.naming.experiments import natural_order
from protally.tables.matrix import choose_quantity

logger = logging.getLogger(__name__)

_REPRINT_CONTROL = "CONTROL"


@dataclass(frozen=True)
class SaintInput:
    """SAINTexpress's three tables, to be written without headers, and REPRINT's matrix."""

    bait: pd.DataFrame
    prey: pd.DataFrame
    inter: pd.DataFrame
    reprint: pd.DataFrame


def make_saint_input(
    counts: pd.DataFrame,
    design: pd.DataFrame,
    *,
    column: str | None = None,
    database: Database | None = None,
    gene_map: pd.DataFrame | None = None,
) -> SaintInput:
    """Lay out the `counts` with each sample of the `design` as one purification.

    `column` is by default total spectra. The `database` and the `gene_map` give the lengths and the
    genes that the table lacks.
    """
    column = choose_quantity(counts, column or "total_spectra")
    experiments = describe_experiments(design, counts["experiment"].unique())
    purification = _purification_of(experiments)
    bait = _purifications(experiments.groupby(purification, sort=False).first())
    proteins = target_proteins(counts, database)
    prey = proteins[["length"]].assign(gene=_genes(proteins, database, gene_map)).reset_index()
    columns = purification.map(pd.Series(bait.index, index=bait["experiment"]))
    matrix = whole_counts(counts, column, proteins.index, columns)
    if empty := examples(bait["experiment"][~matrix.any()]):
        logger.warning("no protein has spectra in %s", empty)
    return SaintInput(bait, prey, _interactions(bait, prey, matrix), _reprint(bait, prey, matrix))


def _purification_of(experiments: pd.DataFrame) -> pd.Series:
    """Name each experiment's purification. Fractions and injections of one sample are one."""
    keys = [experiments[name] for name in ("sample", "condition", "bait", "control")]
    own = experiments.index.to_series()
    if not (repeated := own.groupby(keys).transform("size") > 1).any():
        return own
    first = own.groupby(keys).transform("first")
    # A subject that gave several purifications cannot name them all.
    names = experiments["sample"].where(first.groupby(keys[0]).transform("nunique") == 1, first)
    names = names.where(repeated & ~names.isin(own[~repeated]), first)
    logger.info("added up the fractions or injections of one sample: %s", examples(names[repeated]))
    return names.rename("experiment")


def _purifications(experiments: pd.DataFrame) -> pd.DataFrame:
    """List the tests by bait and then the controls, whatever the order of the design."""
    control = experiments["control"]
    if not control.any():
        remedy = "SAINT needs negative controls; mark them with true in a column called control"
        raise DataError("the design has no controls", remedy)
    if control.all():
        raise DataError("every experiment is a control", "mark the tests with false")
    baits = experiments["bait"]
    if unnamed := examples(baits.index[(baits == "") & ~control]):
        raise DataError(f"the design gives no bait for {unnamed}", "fill in a column called bait")
    if mistakable := examples(baits.index[(baits.str.upper() == _REPRINT_CONTROL) & ~control]):
        cause = f"the bait of {mistakable} is called control, but is not marked as one"
        raise DataError(cause, "mark it, or rename the bait")
    if control.sum() == 1:
        logger.warning("there is only one control, which says little about the background")

    names = natural_order(experiments.index)
    table = pd.DataFrame(
        {
            "bait": baits.mask(baits == "", baits.index.to_series()),
            "kind": control.map({True: "C", False: "T"}),
        }
    )
    table = table.loc[names].sort_values(["kind", "bait"], ascending=[False, True])
    return table.reset_index()


def _genes(
    proteins: pd.DataFrame, database: Database | None, gene_map: pd.DataFrame | None
) -> pd.Series:
    """Go by the map, else the database, else the description; else keep the protein's name."""
    names = proteins.index.to_series()
    found = genes(names + " " + proteins["description"]).replace("", None).fillna(names)
    if database is not None:
        found = look_up(database, names)["gene"].replace("", None).fillna(found)
    if gene_map is not None:
        pairs = gene_map.sort_values("gene").drop_duplicates("protein")
        mapped = pairs["gene"].groupby(accessions(pairs["protein"])).first()
        if not accessions(names).isin(mapped.index).any():
            logger.warning("the gene map has none of the proteins, such as %s", examples(names))
        found = accessions(names).map(mapped.to_dict()).astype("str").fillna(found)
    return found


def _interactions(bait: pd.DataFrame, prey: pd.DataFrame, matrix: pd.DataFrame) -> pd.DataFrame:
    by_purification = matrix.to_numpy().T
    purifications, preys = np.nonzero(by_purification)
    inter = bait[["experiment", "bait"]].iloc[purifications].reset_index(drop=True)
    return inter.assign(
        protein=prey["protein"].array.take(preys), spectra=by_purification[purifications, preys]
    )


def _reprint(bait: pd.DataFrame, prey: pd.DataFrame, matrix: pd.DataFrame) -> pd.DataFrame:
    names = ["PROTID", "GENEID", "PROTLEN", *(bait["experiment"] + "_SPC")]
    baits = ["na", "na", "na", *bait["bait"].mask(bait["kind"] == "C", _REPRINT_CONTROL)]
    rows = pd.concat([prey[["protein", "gene", "length"]], matrix], axis=1).astype("str")
    second_header = pd.DataFrame([baits], columns=names, dtype="str")
    return pd.concat([second_header, rows.set_axis(names, axis=1)], ignore_index=True)
