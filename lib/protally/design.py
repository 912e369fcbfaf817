"""Matching the names in a design table to the runs and experiments of the data."""

import logging
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable

import pandas as pd

from protally.errors import DataError, examples
from protally.names import run_name

logger = logging.getLogger(__name__)


def assign_experiments(runs: pd.DataFrame, design: pd.DataFrame) -> pd.Series:
    """Return the design's experiment for each row of `experiment` and `run`, with its index.

    Give it the runs of the whole study at once. A run that the design lacks is an error.
    """
    pairs = runs[["experiment", "run"]].astype("str")
    found = pairs.drop_duplicates(ignore_index=True)
    found = found.assign(row=_design_rows(found, design))
    unused = design[~design.index.isin(found["row"])]
    unused = unused[~unused["experiment"].isin(found["experiment"][found["run"] == ""])]
    unused_names = unused["run"].where(unused["run"] != "", unused["experiment"])
    if len(lost := found[found["row"].isna()]):
        by_run = (design["run"] != "").any() & (lost["run"] != "")
        raise _unmatched(lost["run"].where(by_run, lost["experiment"]), unused_names)
    if len(unused):
        logger.warning("no input matches these rows of the design: %s", examples(unused_names, 10))
    found["assigned"] = design["experiment"].loc[found["row"]].array
    assigned = pairs.merge(found, how="left", on=["experiment", "run"])["assigned"]
    return assigned.set_axis(runs.index).rename("experiment")


def _design_rows(found: pd.DataFrame, design: pd.DataFrame) -> pd.Series:
    """Match by run, else by the name of the run's file, else by experiment."""
    by_run = match_names(found["run"], design["run"])
    by_file = match_names(found["experiment"], design["run"])
    by_name = match_names(found["experiment"], design["experiment"])
    rows = []
    for experiment, run in zip(found["experiment"], found["run"], strict=True):
        named = design["experiment"] == by_name.get(experiment)
        of_run, of_file = design["run"] == by_run.get(run), design["run"] == by_file.get(experiment)
        whole = named & (design["run"] == "")
        # The names inside files may all be the same, whereas the files' own names differ.
        in_turn = (of_file, of_run) if (found["run"] == run).sum() > 1 else (of_run, of_file)
        matches = next((m for m in (of_run & named, whole, *in_turn) if m.any()), of_run)
        if matches.sum() > 1:
            cause = f"the design has the run {run} in {examples(design['experiment'][matches])}"
            raise DataError(cause, "give each run to one experiment")
        rows.append(matches.idxmax() if matches.any() else None)
    return pd.Series(rows, dtype="Int64")


def describe_experiments(design: pd.DataFrame, experiments: Iterable[str]) -> pd.DataFrame:
    """Return what the design says of a table's experiments, indexed by them, in its own order.

    `sample` is always filled in. Names on one side alone are left out with a warning; names
    left over on both sides are an error, as they are likely to be misspelt.
    """
    names = list(dict.fromkeys(experiments))
    design = design.assign(
        sample=design["sample"].mask(design["sample"] == "", design["experiment"])
    )
    rows: dict[str, int] = {}
    for column in ("experiment", "run"):  # A table made without the design has runs for names.
        first = {name: row for row, name in reversed(list(enumerate(design[column])))}
        matched = match_names([name for name in names if name not in rows], first)
        rows |= {name: first[match] for name, match in matched.items()}
    described = design.iloc[list(rows.values())]
    lost = [name for name in names if name not in rows]
    unused = design["experiment"][~design["experiment"].isin(described["experiment"])]
    if lost and len(unused):
        raise _unmatched(lost, unused)
    if lost:
        logger.warning("left out, as the design does not have them: %s", examples(lost, 10))
    if len(unused):
        logger.warning("no data matches these rows of the design: %s", examples(unused, 10))
    described = described.drop(columns=["experiment", "run", "fraction"], errors="ignore")
    described = described.set_axis(pd.Index(list(rows), dtype="str", name="experiment"))
    return described.loc[sorted(rows, key=rows.__getitem__)]


def match_names(names: Iterable[str], known: Iterable[str]) -> dict[str, str]:
    """Pair names with known ones: exactly, else by ever looser spellings that fit only one."""
    matched: dict[str, str] = {}
    names, known = set(names) - {""}, set(known) - {""}
    for spelling in _SPELLINGS:
        left, free = names - set(matched), known - set(matched.values())
        uses = Counter(map(spelling, free))
        candidates = {key: name for name in free if uses[key := spelling(name)] == 1}
        uses = Counter(map(spelling, left))
        for name in left:
            if (key := spelling(name)) in candidates and uses[key] == 1:
                matched[name] = candidates[key]
    return dict(sorted(matched.items()))


def _folded(name: str) -> str:
    return unicodedata.normalize("NFKC", run_name(name)).casefold().removeprefix("interact-")


def _as_abacus_spells(name: str) -> str:
    return re.sub(r"^x(?=\d)", "", re.sub(r"[-. ]", "_", _folded(name)))


_SPELLINGS: tuple[Callable[[str], str], ...] = (str, _folded, _as_abacus_spells)


def _unmatched(in_data: Iterable[str], in_design: Iterable[str]) -> DataError:
    cause = f"the design table does not have {examples(in_data, 10)}"
    if unused := examples(in_design, 10):
        cause += f", and nothing in the data matches its {unused}"
    return DataError(cause, "correct the names, or add the missing rows")
