"""The input of QSpec (Choi et al. 2008, doi:10.1074/mcp.M800203-MCP200)."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass

import pandas as pd

from protally.errors import DataError, UsageError, did_you_mean, examples
from protally.exports.whole_counts import target_proteins, whole_counts
from protally.formats.study.fasta import Database
from protally.naming.design_matching import describe_experiments
from protally.naming.experiments import natural_order
from protally.naming.lists import LIST_SEPARATOR
from protally.tables.exports import QSPEC_KEY
from protally.tables.matrix import choose_quantity

logger = logging.getLogger(__name__)

_FIRST_SAMPLE_COLUMN = 3


@dataclass(frozen=True)
class QspecInput:
    """The matrix, whose header has only 0 and 1 for names, and the key to its columns."""

    matrix: pd.DataFrame
    key: pd.DataFrame


def make_qspec_input(
    counts: pd.DataFrame,
    design: pd.DataFrame,
    *,
    conditions: Sequence[str] = (),
    column: str | None = None,
    database: Database | None = None,
) -> QspecInput:
    """Lay out the `counts` of two conditions of the `design`, with a column for each sample.

    `conditions` are groups 0 and 1. `column` is by default adjusted spectra, else total spectra.
    The `database` gives the lengths that the table lacks.
    """
    column = choose_quantity(counts, column, ("adjusted_spectra", "total_spectra"))
    experiments = describe_experiments(design, counts["experiment"].unique())
    conditions = _two_conditions(experiments, conditions)
    logger.info("group 0 is %s and group 1 is %s; the counts are %s", *conditions, column)
    key = _samples(experiments, conditions)
    columns = key.explode("experiments").set_index("experiments")["column"]

    proteins = target_proteins(counts, database)
    matrix = whole_counts(counts, column, proteins.index, columns)
    matrix.columns = key["group"].astype("str").to_list()
    matrix.insert(0, "protLen", proteins["length"].to_numpy())
    matrix.insert(0, "protid", _one_word(proteins.index))
    key["experiments"] = key["experiments"].str.join(LIST_SEPARATOR)
    return QspecInput(matrix, QSPEC_KEY.conform(key))


def _two_conditions(experiments: pd.DataFrame, chosen: Sequence[str]) -> Sequence[str]:
    """Without a choice, controls come first, else the design's first condition."""
    stated = experiments[experiments["condition"] != ""]
    if stated.empty:
        raise DataError("the design gives no conditions", "add a column called condition")
    if blank := examples(experiments.index.difference(stated.index)):
        logger.warning("left out, as the design gives them no condition: %s", blank)
    found = list(
        stated.sort_values("control", ascending=False, kind="stable")["condition"].unique()
    )
    for condition in chosen:
        if condition not in found:
            raise UsageError(f"no condition is called {condition}", did_you_mean(condition, found))
    if len(found) == 1:
        raise DataError(f"the only condition is {found[0]}", "QSpec compares two")
    if len(pair := chosen or found) != 2 or pair[0] == pair[1]:
        cause = f"QSpec compares two conditions, not {examples(pair, 10)}"
        raise UsageError(cause, f"give --conditions two, such as {found[0]},{found[1]}")
    return pair


def _samples(experiments: pd.DataFrame, conditions: Sequence[str]) -> pd.DataFrame:
    """Order each group by batch and sample, so that paired samples have the same place in both."""
    rows = []
    for group, condition in enumerate(conditions):
        own = experiments[experiments["condition"] == condition]
        batches = natural_order(own["batch"])
        members = own.groupby("sample").groups
        first_batch = own["batch"].map(batches.index).groupby(own["sample"]).min()
        for sample in sorted(natural_order(own["sample"]), key=first_batch.__getitem__):
            rows.append((group, condition, sample, natural_order(members[sample])))
    key = pd.DataFrame(rows, columns=["group", "condition", "sample", "experiments"])
    return key.assign(column=key.index + _FIRST_SAMPLE_COLUMN)


def _one_word(proteins: pd.Index) -> pd.Index:
    """QSpec's matrix has no quoting, so that a space could part a name."""
    words = proteins.str.replace(r"\s+", "_", regex=True)
    if twice := examples(proteins[words.duplicated(keep=False)]):
        raise DataError(f"{twice} differ only in spaces", "rename one of them")
    return words
