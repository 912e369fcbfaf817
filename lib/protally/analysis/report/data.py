"""The numbers of the report, worked out once for the page and for its figures."""

from dataclasses import dataclass
from typing import Literal

import pandas as pd

from protally.analysis import similarity
from protally.analysis.compare.samples import conditions_of
from protally.analysis.measures import COUNTS_FIRST, Measure, holds, take_measure
from protally.analysis.settings import Quantity
from protally.errors import DataError, examples
from protally.exports.matrix import pivot
from protally.naming.design_matching import describe_experiments
from protally.tables.quantities import NSAFS, OF_PROTEINS, SPECTRA

Kind = Literal["counts", "abundances", "ratios"]

FATES = ("unique", "shared", "left_over", "decoy", "rejected")


@dataclass(frozen=True)
class Overview:
    """A study at a glance. `values` has a matrix for each quantity; `main` names the chief one."""

    kind: Kind
    main: str
    values: dict[str, pd.DataFrame]
    proteins: pd.DataFrame
    experiments: pd.DataFrame
    correlations: pd.DataFrame | None
    components: similarity.Components | None


def take_overview(
    table: pd.DataFrame,
    quantity: Quantity,
    account: pd.DataFrame | None,
    design: pd.DataFrame | None,
) -> Overview:
    """Summarise a table of quantities. Experiments are grouped by condition."""
    measure = take_measure(table, quantity, COUNTS_FIRST)
    main = measure.column
    kind: Kind = "counts" if measure.counted else "abundances"
    kind = "ratios" if main == "heavy_to_light" else kind
    values = {main: measure.values}
    if main in SPECTRA:
        nsafs = [column for column in ("dnsaf", "nsaf") if holds(table, column)]
        columns = [column for column in SPECTRA if column == main or holds(table, column)]
        values = {c: pivot(table, c).loc[measure.values.index] for c in (*columns, *nsafs[:1])}
    conditions = _conditions(measure.values.columns, account, design)
    values = {name: matrix.reindex(columns=conditions.index) for name, matrix in values.items()}
    found = values[main] > 0
    logs = (similarity.log_counts if measure.counted else similarity.log_abundances)(values[main])
    r = similarity.correlations(logs)
    experiments = pd.DataFrame({"condition": conditions, "proteins": found.sum()})
    experiments["r"] = similarity.replicate_correlations(r, conditions)
    if account is not None:
        experiments = experiments.join(_checked(account, conditions.index))
    return Overview(
        kind,
        main,
        values,
        _summarise_proteins(measure, values, found),
        experiments,
        r if r.count().max() > 1 else None,
        similarity.principal_components(logs),
    )


def decoy_curve(groups: pd.DataFrame) -> pd.DataFrame | None:
    """Count the target and decoy entries at or above each score, or else each probability."""
    if "experiment" in groups and groups["experiment"].nunique() > 1:
        cause = f"the group table has several experiments ({examples(groups['experiment'])})"
        raise DataError(cause, "give the one of the whole study")
    scale = next((scale for scale in ("score", "probability") if holds(groups, scale)), None)
    if scale is None:
        return None
    entries = groups.groupby("entry").agg({scale: "max", "decoy": "all"})
    sides = pd.DataFrame({"targets": ~entries["decoy"], "decoys": entries["decoy"]})
    return sides.groupby(entries[scale]).sum().iloc[::-1].cumsum()


def _conditions(
    names: pd.Index, account: pd.DataFrame | None, design: pd.DataFrame | None
) -> pd.Series:
    if names.empty and account is not None:  # No protein was reported.
        names = pd.Index(account["experiment"], dtype="str", name="experiment")
    if design is None:
        return pd.Series("", names, dtype="str")
    described = conditions_of(describe_experiments(design, names))
    grouped = described.iloc[pd.factorize(described)[0].argsort(kind="stable")]
    return grouped.reindex(grouped.index.union(names, sort=False), fill_value="")


def _checked(account: pd.DataFrame, experiments: pd.Index) -> pd.DataFrame:
    account = account.astype({"experiment": "str"}).set_index("experiment")
    if len(missing := experiments.difference(account.index)):
        cause = f"the account of spectra lacks {examples(missing)}"
        raise DataError(cause, "give the account that was written with this table")
    account = account.astype(float)
    if account[list(FATES)].isna().any(axis=None):
        raise DataError("the account of spectra has gaps", "give it as adjust-counts wrote it")
    return account


def _summarise_proteins(
    measure: Measure, values: dict[str, pd.DataFrame], found: pd.DataFrame
) -> pd.DataFrame:
    """Spectra are summed over experiments, NSAF is averaged, and areas take their median."""
    proteins = measure.proteins.reindex(columns=list(OF_PROTEINS)).drop(columns="decoy")
    proteins["experiments"] = found.sum(axis="columns")
    for column, matrix in values.items():
        if column in NSAFS:
            proteins[column] = matrix.loc[:, found.any()].mean(axis="columns")
        elif measure.counted:
            proteins[column] = matrix.sum(axis="columns")
        else:
            proteins[column] = matrix[found].dropna(how="all").median(axis="columns")
    return proteins.sort_values([measure.column, "protein"], ascending=[False, True])
