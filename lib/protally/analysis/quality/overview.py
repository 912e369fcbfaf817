"""A study at a glance: its experiments, its proteins, and how alike the experiments are."""

from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np
import pandas as pd

from protally.analysis.compare.samples import FAILED_SHARE, conditions_of
from protally.analysis.compare.swaps import find_swaps
from protally.analysis.measures import (
    COUNTS_FIRST,
    Measure,
    gene_names,
    holds,
    short_names,
    take_measure,
    with_fractions_added,
)
from protally.analysis.quality import similarity
from protally.analysis.quality.spread import Spread
from protally.analysis.settings import Quantity
from protally.errors import DataError, examples
from protally.naming.design_matching import describe_experiments
from protally.tables.matrix import pivot
from protally.tables.quantities import NSAFS, OF_PROTEINS, SPECTRA
from protally.tables.rows import RowKind, row_kind

Kind = Literal["counts", "abundances", "ratios"]


# A column of the proteins, its tag beside a name, and what to make of it.
MARKS = {
    "one_peptide": ("one peptide", "Confirm such a protein before you build on it."),
    "alternatives": ("or a relative", "The peptides cannot rule out another protein or isoform."),
    "entrapment": ("entrapment", "It is in no sample, so it is a false identification."),
}
FATES = ("unique", "shared", "left_over", "decoy", "rejected")
MOST_FACTORS, MOST_LEVELS = 5, 12
MOST_CELLS = 1_000_000  # A larger study's page has each experiment's main quantity alone.
_OF_ACCOUNT = ("read", "accepted", "assigned", *FATES, "split_evenly", "study_entrapment_fdr")
_ROLES = ["condition", "sample", "batch"]
_MARKS = {"one_peptide": False, "entrapment": False, "alternatives": ""}


@dataclass(frozen=True)
class Overview:
    """A study at a glance.

    `proteins` sums up each of the `quantities`, of which `main` is the chief one. `values` has a
    matrix for each of them, or in a large study for the main one. `swaps` has each experiment
    that looks like another condition, and `factors` the design's columns that form groups.
    """

    kind: Kind
    main: str
    quantities: list[str]
    values: dict[str, pd.DataFrame]
    proteins: pd.DataFrame
    experiments: pd.DataFrame
    correlations: pd.DataFrame | None
    components: similarity.Components | None
    swaps: dict[str, str]
    spread: Spread
    factors: pd.DataFrame

    @property
    def row(self) -> RowKind:
        return row_kind(self.proteins)

    def logs(self, proteins: pd.Index) -> pd.DataFrame:
        """Return the normalised log2 values of some `proteins`. Counts get 1 added first.

        Failed runs are left out, and so are experiments that the design does not have.
        """
        values = self.values[self.main].loc[proteins] / 2**self.spread.shifts
        found, conditions = self.experiments["proteins"], self.experiments["condition"]
        sound = found > FAILED_SHARE * found.groupby(conditions).transform("median")
        named = (conditions != "") | bool((conditions == "").all())
        values = values[found.index[sound & named]]
        return (values + 1 if self.kind == "counts" else values.where(values > 0)).apply(np.log2)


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
    measure = measure if design is None else with_fractions_added(measure, design)
    described = _describe(measure.values.columns, account, design)
    experiments, factors = (
        described[_ROLES],
        _factors(described[[*_ROLES, *described.columns.drop(_ROLES)]]),
    )
    measure = replace(measure, values=measure.values.reindex(columns=experiments.index))
    proteins, values = _summarise_proteins(table, measure)
    logs = (similarity.log_counts if measure.counted else similarity.log_abundances)(measure.values)
    r, components = similarity.correlations(logs), similarity.principal_components(logs)
    del logs
    experiments["proteins"] = (measure.values > 0).sum()
    experiments["r"] = similarity.replicate_correlations(r, experiments["condition"])
    if account is not None:
        experiments = experiments.join(_checked(account, experiments.index))
    return Overview(
        kind,
        main,
        shown_quantities(table, main),
        values,
        proteins,
        experiments,
        r if r.count().max() > 1 else None,
        components,
        find_swaps(measure, experiments),
        Spread.of(measure.values, measure.counted, experiments["condition"]),
        factors,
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


def _describe(
    names: pd.Index, account: pd.DataFrame | None, design: pd.DataFrame | None
) -> pd.DataFrame:
    """Return each experiment's condition, sample, batch and other columns as text, or ""."""
    if names.empty and account is not None:  # No protein was reported.
        names = pd.Index(account["experiment"], dtype="str", name="experiment")
    if design is None:
        return pd.DataFrame("", names, _ROLES, dtype="str")
    described = describe_experiments(design, names)
    described = described.assign(condition=conditions_of(described))
    described = described.drop(columns=["control", "exclude"]).astype("str").fillna("")
    grouped = described.iloc[pd.factorize(described["condition"])[0].argsort(kind="stable")]
    return grouped.reindex(grouped.index.union(names, sort=False), fill_value="")


def _factors(described: pd.DataFrame) -> pd.DataFrame:
    """Keep each column that forms new groups. One with many numbers is cut in thirds."""
    factors: dict[str, pd.Series] = {}
    for name in described.columns:
        cells, numbers = described[name], pd.to_numeric(described[name], errors="coerce")
        many = cells.nunique() > min(MOST_LEVELS, len(cells) // 2) and name != "condition"
        if many and numbers.notna().all() and name not in _ROLES:
            thirds = numbers.groupby((numbers.rank(method="min") - 1) * 3 // len(numbers))
            cells = thirds.transform("min").map("{:g} to ".format) + thirds.transform("max").map(
                "{:g}".format
            )
        elif many:
            continue
        codes = pd.factorize(cells)[0]
        if codes.any() and not any(
            (pd.factorize(known)[0] == codes).all() for known in factors.values()
        ):
            factors[name] = cells
    order = sorted(factors, key=lambda name: name != "condition")[:MOST_FACTORS]
    return pd.DataFrame(factors, described.index)[order]


def _checked(account: pd.DataFrame, experiments: pd.Index) -> pd.DataFrame:
    account = account.astype({"experiment": "str"}).set_index("experiment")
    if len(missing := experiments.difference(account.index)):
        cause = f"the account of spectra lacks {examples(missing)}"
        raise DataError(cause, "give the account that was written with this table")
    account = account.reindex(columns=list(_OF_ACCOUNT)).astype(float)
    if account[list(FATES)].isna().any(axis=None):
        raise DataError("the account of spectra has gaps", "give it as adjust-counts wrote it")
    return account


def shown_quantities(table: pd.DataFrame, main: str) -> list[str]:
    """Return the `main` column of a `table`, and the others that are shown beside it."""
    if main not in SPECTRA:
        return [main]
    nsafs = [column for column in ("dnsaf", "nsaf") if holds(table, column)]
    return [*(column for column in SPECTRA if column == main or holds(table, column)), *nsafs[:1]]


def _summarise_proteins(
    table: pd.DataFrame, measure: Measure
) -> tuple[pd.DataFrame, dict[str, pd.DataFrame]]:
    """Spectra are summed over experiments, NSAF is averaged, and areas take their median."""
    main, found = measure.values, measure.values > 0
    proteins = _describe_proteins(table, measure).assign(experiments=found.sum(axis="columns"))
    values = {}
    for column in shown_quantities(table, measure.column):
        matrix = main if column == measure.column else pivot(table, column).reindex_like(main)
        if column in NSAFS:
            proteins[column] = matrix.loc[:, found.any()].mean(axis="columns")
        elif measure.counted:
            proteins[column] = matrix.sum(axis="columns")
        else:
            proteins[column] = matrix[found].dropna(how="all").median(axis="columns")
        if matrix is main or matrix.size <= MOST_CELLS:
            values[column] = matrix
    return proteins.sort_values([measure.column, "protein"], ascending=[False, True]), values


def _describe_proteins(table: pd.DataFrame, measure: Measure) -> pd.DataFrame:
    """Add a short `name` for figures, a `title` with the gene, and any reasons for `caution`."""
    proteins = measure.proteins.reindex(columns=list(OF_PROTEINS)).drop(columns="decoy")
    proteins = proteins.join(measure.proteins.filter(["site", "modified_peptide"]))
    marks: dict[str, Any] = {
        name: measure.proteins.get(name, blank) for name, blank in _MARKS.items()
    }
    if holds(table, "peptides"):
        marks["one_peptide"] = pivot(table, "peptides").max(axis="columns") == 1
    accessions = measure.proteins.get("parent", proteins.index.to_series())
    listed = gene_names(measure.proteins)
    gene = listed.str.replace(";.*", "", regex=True)
    plain = proteins["description"].astype("str").str.replace(r"(^| )OS=.*", "", regex=True)
    listed = listed.mask(listed == accessions, "")
    proteins = proteins.assign(**marks, gene=listed, name=short_names(measure.proteins))
    tags = proteins["flag"].astype("str") + ", "
    for column, (tag, _) in MARKS.items():
        tags = tags.mask(proteins[column].astype(bool), f"{tag}, " + tags)
    title = (
        gene.where((gene != accessions) | (measure.row == "peptide"), "") + ": " + plain
    ).str.strip(": ")
    return proteins.assign(title=title, caution=tags.str.strip(", "))
