"""What the readers of ion tables return, and its making from wide and from long tables."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from protally.errors import DataError, examples
from protally.files.sheets.columns import Columns
from protally.files.sheets.lines import refuse_first
from protally.formats.search.common.columns import flag
from protally.formats.search.common.runs import run_names
from protally.naming.lists import join_lists
from protally.tables.compact import expanded, first_rows, number_rows, repeated_pairs, spread

PLACING = "placing "  # Starts the names of the columns that say where an ion's sites are.
_ABOUT_ION = ["proteins", "decoy", "contaminant"]
_FACTS = {"minutes": ("retention_time", 60), "mass_error": ("mass_error", 1)}
_ABOUT_RUN = ["run", "experiment", "fraction"]


@dataclass(frozen=True)
class Measured:
    """Areas above 0, with the row of each one's `ion` in `ions`, and of its `run` in `runs`.

    `ions` is indexed by line number. It has the peptide as `written` and its `proteins`, and may
    have `charge`, `decoy`, `contaminant` and `variant`, which tells apart the traces of one ion.
    `runs` has `run`, and may have `experiment`, `fraction`, `plex` and `channel`. `identified` is
    false for a transfer, and absent if the program does not say.
    Other peptides claim an `ambiguous` area too. `facts` are further columns of the ion table.
    """

    ions: pd.DataFrame
    runs: pd.DataFrame
    ion: NDArray[np.int32]
    run: NDArray[np.int32]
    area: NDArray[np.float64]
    identified: NDArray[np.bool_] | None
    ambiguous: NDArray[np.bool_] | None = None
    facts: dict[str, NDArray[np.float32]] = field(default_factory=dict)


@dataclass(frozen=True)
class Asked:
    """The highest q-value of a line, and further `texts` to read, which all start with `PLACING`.

    Lines that differ in those are different ions.
    """

    fdr: float
    texts: dict[str, int] = field(default_factory=dict)


@dataclass(frozen=True)
class IonFormat:
    """A format's name, the headings that it needs, and its reader."""

    name: str
    headings: tuple[str, ...]
    read: Callable[[Columns, Asked], Measured]


def places(table: Columns, **headings: str | tuple[str, ...]) -> dict[str, int]:
    """Find the columns that the table has, each under the first of its headings."""
    found = {
        name: table.find(*([heading] if isinstance(heading, str) else heading))
        for name, heading in headings.items()
    }
    return {name: place for name, place in found.items() if place is not None}


def ion_keys(rows: pd.DataFrame) -> list[str]:
    """List the columns that tell one ion from another."""
    keys = ("written", "charge", "variant")
    return [name for name in rows.columns if name in keys or name.startswith(PLACING)]


def of_distinct(rows: pd.DataFrame, make: Callable[[pd.DataFrame], pd.Series]) -> pd.Categorical:
    """Make a text of each distinct row, once."""
    numbers = number_rows(column for _, column in rows.items())
    return spread(make(expanded(rows.iloc[first_rows(numbers)])), numbers)


def marked(rows: pd.DataFrame, name: str) -> NDArray[np.bool_]:
    """Read a column of flags, such as `+` or `True`. Without it, no row is marked."""
    if name not in rows:
        return np.zeros(len(rows), bool)
    numbers = number_rows([rows[name]])
    distinct = rows[name].iloc[first_rows(numbers)].astype("str")
    return flag(distinct, f"the mark of a {name}").to_numpy(bool)[numbers]


def named_runs(files: pd.Series) -> pd.Categorical:
    """Name each row's run after its file."""
    return spread(run_names(files.cat.categories.to_series()), files.cat.codes)


def joined_texts(parts: pd.DataFrame) -> pd.Categorical:
    """Join each row's texts with underscores."""
    return of_distinct(parts, lambda rows: pd.Series(map("_".join, rows.to_numpy()), dtype="str"))


def swath_proteins(lists: pd.Series) -> pd.Categorical:
    """OpenSWATH's libraries write two proteins as `2/A/B`."""
    texts = lists.cat.categories.to_series()
    names = texts.str.extract(r"^(?:DECOY_)?\d+/(.+)", expand=False).str.replace("/", ";")
    return spread(names.fillna(texts), lists.cat.codes)


def among_words(cells: pd.Series, words: Sequence[str], heading: str) -> None:
    """Stop at a cell that holds none of the words that the program writes there."""
    if not cells.cat.categories.isin(words).all():
        known = examples(filter(None, words), len(words))
        refuse_first(~cells.isin(words), f"{heading} is {{}}, and not one of {known}", cells)


def from_wide(
    ions: pd.DataFrame,
    runs: pd.Series,
    areas: pd.DataFrame,
    identified: Sequence[NDArray[np.bool_]] | None = None,
    kept: NDArray[np.bool_] | None = None,
) -> Measured:
    """Take a row for each ion, and a column of `areas` for each run."""
    if runs.empty:
        raise DataError("no column holds a run's intensities", "give the file with all its columns")
    if twice := examples(runs[runs.duplicated()]):
        raise DataError(f"several runs are called {twice}", "give each run a name of its own")
    ions = expanded(ions)
    repeats = ions.duplicated(ion_keys(ions))
    refuse_first(repeats, "{} is in the table twice, with one charge", ions["written"])
    rows = [
        np.flatnonzero(_measured(column, f"the intensity of {run}", kept)).astype(np.int32)
        for run, (_, column) in zip(runs, areas.items(), strict=True)
    ]

    def gathered(columns: Sequence[np.ndarray]) -> np.ndarray:
        values = np.empty(sum(map(len, rows)), columns[0].dtype)
        parts = np.split(values, np.cumsum(list(map(len, rows)))[:-1])
        for part, column, chosen in zip(parts, columns, rows, strict=True):
            part[:] = column[chosen]
        return values

    return Measured(
        ions,
        pd.DataFrame({"run": runs}),
        np.concatenate(rows),
        np.repeat(np.arange(len(rows), dtype=np.int32), list(map(len, rows))),
        gathered([column.to_numpy() for _, column in areas.items()]),
        None if identified is None else gathered(identified),
    )


def from_long(
    rows: pd.DataFrame, repeats: Literal["sum", "max"], kept: NDArray[np.bool_] | None = None
) -> Measured:
    """Take a row for each `area`, and perhaps `identified`, `minutes` and `mass_error`.

    `repeats` joins the areas of one ion.
    """
    refuse_first(rows["run"] == "", "the run has no name")
    about_run = [name for name in _ABOUT_RUN if name in rows]
    run = number_rows(rows[name] for name in about_run)
    runs = expanded(rows[about_run].iloc[first_rows(run)])
    cause = "the run {} has another experiment or fraction than in an earlier line"
    refuse_first(runs["run"].duplicated(), cause, runs["run"])

    kept = _measured(rows["area"], "the intensity", kept)
    ions, ion = _ions_of(rows, kept)
    run, area = run[kept], rows["area"].to_numpy()[kept]
    identified = rows["identified"].to_numpy()[kept] if "identified" in rows else None
    facts = {
        name: rows[given].to_numpy(np.float32)[kept] * factor
        for given, (name, factor) in _FACTS.items()
        if given in rows
    }
    if len(twice := repeated_pairs(ion, run)):
        peaks = pd.DataFrame({"ion": ion[twice], "run": run[twice], "area": area[twice]}, twice)
        # One peak is listed again for each further spectrum or protein.
        joined = peaks.drop_duplicates().groupby(["ion", "run"])["area"].transform(repeats)
        area[joined.index] = joined
        if identified is not None:
            own = pd.Series(identified[twice], twice).groupby([peaks["ion"], peaks["run"]])
            identified[twice] = own.transform("any")
        first = np.ones(len(ion), bool)
        first[twice] = ~peaks.duplicated(["ion", "run"])
        ion, run, area = ion[first], run[first], area[first]
        identified = None if identified is None else identified[first]
        facts = {name: values[first] for name, values in facts.items()}
    return Measured(ions, runs.reset_index(drop=True), ion, run, area, identified, facts=facts)


def _ions_of(rows: pd.DataFrame, kept: NDArray[np.bool_]) -> tuple[pd.DataFrame, NDArray[np.int32]]:
    """Return the ions, with all that any row says of them, and the ion of each kept row."""
    about = [*ion_keys(rows), *(name for name in _ABOUT_ION if name in rows)]
    statement = number_rows(rows[name] for name in about)
    stated = expanded(rows[about].iloc[first_rows(statement)])
    ion = number_rows(stated[name] for name in ion_keys(rows))
    ions = stated.iloc[first_rows(ion)].copy()
    if len(ions) < len(stated):
        keys = pd.Series(ion, stated.index)
        ions["proteins"] = join_lists(stated["proteins"], keys).array
        for name in stated.columns.intersection(["decoy", "contaminant"]):
            ions[name] = stated[name].groupby(keys).any().to_numpy()
    return ions, ion[statement[kept]]


def _measured(areas: pd.Series, name: str, kept: NDArray[np.bool_] | None) -> NDArray[np.bool_]:
    """Tell the areas that are there. All these programs write 0 or nothing for a missing one."""
    values = areas.to_numpy()
    if (wrong := (values < 0) | (values == np.inf)).any():
        row = int(wrong.argmax())
        cause = f"{name} is {values[row]:g}, which no peak can have"
        raise DataError(cause, "give intensities, not logarithms", place=f"line {areas.index[row]}")
    return values > 0 if kept is None else (values > 0) & kept
