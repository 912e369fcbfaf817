"""The design columns that are allowed for: batches, subjects, and covariates named or not."""

import logging
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import pandas as pd
from scipy import special

from protally.analysis.compare.linear_model import DesignMatrix, Floats, indicators, least_squares
from protally.analysis.compare.samples import Samples
from protally.analysis.settings import Contrast
from protally.errors import DataError, UsageError, did_you_mean, examples
from protally.files.sheets.cells import is_missing
from protally.files.sheets.sheet import column_key
from protally.tables.typed import DESIGN

logger = logging.getLogger(__name__)

# A column explains the data if this share of the proteins depend on it at p < 0.01.
EXPLAINED_SHARE, FEWEST_EXPLAINED = 0.05, 5
# The share of a column's variance that lies between the conditions: below the first it is even,
# and above the second it may be an effect of the conditions, which only the user can know.
EVEN, ENTANGLED = 0.005, 0.5
MOST_PROTEINS = 1000

_NOT_COVARIATES = ("sample", "condition", "exclude")


@dataclass(frozen=True)
class Covariates:
    """`columns` of the samples, as text or numbers, and any `subjects` that are a random effect."""

    columns: pd.DataFrame
    subjects: pd.Series | None = None

    @classmethod
    def of(cls, samples: Samples, contrast: Contrast, compared: pd.Series) -> Self:
        """Take the batches, the subjects and the named columns, for a study of what is `compared`.

        Subjects are blocks if each was measured under all of that, and else a random effect.
        """
        table = samples.table
        names = find_columns(table, contrast.covariates)
        ignored = find_columns(table, contrast.ignored_columns)
        if table["batch"].nunique() > 1 and "batch" not in ignored:
            names.append("batch")
        columns = pd.DataFrame({name: typed_column(table, name) for name in names}, table.index)
        if table["sample"].is_unique:
            return cls(columns)
        if (compared.groupby(table["sample"]).nunique() == compared.nunique()).all():
            return cls(columns.assign(sample=table["sample"]))
        return cls(columns, table["sample"])

    def matrix(self, factor: pd.Series, numbers: Iterable[Floats] = ()) -> DesignMatrix:
        """Return the design matrix of these columns, a further factor and further numbers."""
        factors = [column for _, column in self.columns.items() if column.dtype == "str"]
        own = [_centred(column) for _, column in self.columns.items() if column.dtype != "str"]
        return DesignMatrix.of([factor, *factors], [*own, *numbers], self.subjects)

    def only(self, names: Iterable[str]) -> Self:
        return replace(self, columns=self.columns[list(names)])

    def describe(self) -> list[str]:
        """Name what is allowed for."""
        names = ["pairs" if name == "sample" else name for name in self.columns.columns]
        return names + ["repeated measures"] * (self.subjects is not None)


def find_columns(table: pd.DataFrame, names: Iterable[str]) -> list[str]:
    """Return the design's spelling of the columns that the user named."""
    known = {
        column_key(n): n for n in table.columns if n not in _NOT_COVARIATES and _is_filled(table[n])
    }
    for name in names:
        if column_key(name) not in known:
            advice = did_you_mean(name, known.values()) if known else "add it to the design"
            raise UsageError(f"the design has no column {name} to allow for", advice)
    return list(dict.fromkeys(known[column_key(name)] for name in names))


def typed_column(table: pd.DataFrame, name: str) -> pd.Series:
    """Return a column as numbers, or as text if it holds labels. 1, 2, 3 for groups are labels."""
    cells = table[name].astype("str").fillna("")
    if name == "batch":
        return cells
    numbers = as_numbers(table, name)
    levels = np.unique(numbers)
    counted = levels[0] in (0, 1) and (np.diff(levels) == 1).all() and 2 * len(levels) <= len(cells)
    if not (numbers.hasnans or counted):
        return numbers
    if numbers.hasnans and 2 * numbers.count() > len(cells):
        cause = f"the design's {name} holds numbers, and also {examples(cells[numbers.isna()])}"
        raise DataError(cause, "give every sample a plain number there")
    return cells.str.casefold()


def as_numbers(table: pd.DataFrame, name: str) -> pd.Series:
    """Return a column's numbers, and NaN for its words. An empty cell is refused."""
    cells = table[name].astype("str").fillna("")
    if (blank := is_missing(cells) & (cells.str.lower() != "none")).any():
        cause = f"the design gives no {name} for {examples(table['sample'][blank])}"
        raise DataError(cause, "fill it in, or exclude those experiments")
    numbers = pd.to_numeric(
        cells.str.replace(r"^(-?\d+),(\d\d?)$", r"\1.\2", regex=True), errors="coerce"
    )
    return numbers.astype(float).where(np.isfinite(numbers))


def with_confounders(
    covariates: Covariates, samples: Samples, compared: pd.Series, logs: Floats, contrast: Contrast
) -> Covariates:
    """Add the unnamed columns that explain the `logs`, and are uneven across what is `compared`."""
    table = samples.table
    settled = {*covariates.columns, *find_columns(table, contrast.ignored_columns), compared.name}
    settled |= {n for n in table.columns if column_key(n) == column_key(contrast.trend or "")}
    unused = [
        n for n in table.columns if n not in (*DESIGN.names, *settled) and table[n].nunique() > 1
    ]
    logs = logs[np.argsort(np.isnan(logs).sum(axis=1), kind="stable")[:MOST_PROTEINS]]
    passed_over = []
    for name in unused:
        column = _usable(table, name)
        own = _matrix_of(compared, Covariates(covariates.columns))
        extra = indicators(column) if column.dtype == "str" else [_centred(column)]
        between = _share_between(np.array(extra), _matrix_of(compared, Covariates(table[[]])))
        if between < EVEN or not _explains(own, extra, logs):
            passed_over.append(name)
            continue
        cause = (
            f"the design's column {name} explains the data, and is uneven across what is compared"
        )
        if between > ENTANGLED:
            remedy = f"name {name} either in --covariates or in --ignore-columns"
            raise DataError(cause, remedy)
        logger.warning("%s, so it is allowed for, unless --ignore-columns names it", cause)
        covariates = replace(covariates, columns=covariates.columns.assign(**{name: column}))
    if passed_over:
        message = "the design's %s went unused; --covariates would allow for %s"
        logger.info(message, examples(passed_over, 10), "it" if len(passed_over) == 1 else "them")
    return covariates


def _matrix_of(compared: pd.Series, covariates: Covariates) -> DesignMatrix:
    if compared.dtype == "str":
        return covariates.matrix(compared)
    return covariates.matrix(pd.Series("", compared.index), [_centred(compared)])


def _usable(table: pd.DataFrame, name: str) -> pd.Series:
    """Nobody asked for this column, so an untidy one is taken for labels, and not refused."""
    try:
        return typed_column(table, name)
    except DataError:
        return table[name].astype("str").fillna("")


def _share_between(columns: Floats, compared: DesignMatrix) -> float:
    """Return the largest share of the variance of a mix of `columns` that `compared` explains."""
    centred = columns - columns.mean(axis=1, keepdims=True)
    explained = centred - compared.residuals_of(centred)
    shares = np.linalg.eigvals(np.linalg.pinv(centred @ centred.T, 1e-9) @ explained @ explained.T)
    return float(shares.real.max())


def _explains(design: DesignMatrix, extra: list[Floats], logs: Floats) -> bool:
    """Tell whether many proteins' F-tests find that the `extra` columns improve the fit."""
    found = np.isfinite(logs).astype(float)
    fits = [
        least_squares(d, np.nan_to_num(logs), found) for d in (design, design.with_columns(*extra))
    ]
    squares, df = (
        np.array([(found * fit.residuals**2).sum(axis=1) for fit in fits]),
        np.array([(found - fit.leverages).sum(axis=1).round() for fit in fits]),
    )
    if not (testable := (df[0] > df[1]) & (df[1] > 0) & (squares[1] > 0)).any():
        return False
    (before, after), (df_before, df_after) = squares[:, testable], df[:, testable]
    ratios = (before - after).clip(0) / (df_before - df_after) / (after / df_after)
    explained = (special.fdtrc(df_before - df_after, df_after, ratios) < 0.01).sum()
    return bool(explained >= max(EXPLAINED_SHARE * testable.sum(), FEWEST_EXPLAINED))


def _centred(numbers: pd.Series) -> Floats:
    return np.asarray(numbers - numbers.mean(), float)


def _is_filled(column: pd.Series) -> bool:
    return bool(
        column.any() if column.dtype == bool else (column.astype("str").fillna("") != "").any()
    )
