"""Matching the names in a design table to the runs and experiments of the data."""

import logging
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from itertools import compress

import pandas as pd

from protally.errors import DataError, examples
from protally.naming.channels import REFERENCE
from protally.naming.experiments import discoverer_sample, run_name
from protally.naming.spellings import folded

logger = logging.getLogger(__name__)

CONTROL_GROUP = "control_group"  # The column in which a design names the controls of each row.

_MEASURE = re.compile(
    r"(?i)^(?:(?:LFQ.|Reporter.)?intensity(?:.corrected)?|iBAQ|MS.MS.count"
    r"|Abundances?(?:\W+Normalized)?\W*)[ ._]|^\[\d+\] *"
    r"|[ .](?:(?:MaxLFQ.|Razor.)?Intensity|(?:Total.)?Spectral.Count|PG.Quantity)$"
)
_Run = tuple[str, str]  # An experiment, and a run of it.


def assign_experiments(
    runs: pd.DataFrame, design: pd.DataFrame, *, every_row: bool = True
) -> pd.Series:
    """Return the design's experiment for each row of `experiment` and `run`, with its index.

    Give it the runs of the whole study at once. A run on one side alone is an error.
    One that the design excludes need not be there, and gets no experiment. In a program's table of
    a whole study, a run without findings leaves no trace, so not `every_row` need match.
    """
    pairs = runs[["experiment", "run"]].astype("str")
    found = pairs.drop_duplicates(ignore_index=True)
    found["assigned"], found["excluded"], unused = _assign(
        list(found.itertuples(index=False)), design
    )
    if len(lost := found[found["assigned"] == ""]):
        by_run = (lost["run"] != "") & bool((design["run"] != "").any())
        raise _unmatched(lost["run"].where(by_run, lost["experiment"]), unused, design)
    excluded = design[_excluded(design)]
    if unused := [
        name for name in unused if name not in {*excluded["run"], *excluded["experiment"]}
    ]:
        cause = f"no input matches these rows of the design: {examples(unused, 10)}"
        if every_row:
            raise DataError(cause, "give their files, or exclude those rows")
        logger.warning("the data have nothing of these rows of the design: %s", examples(unused))
    found["assigned"] = found["assigned"].mask(found["excluded"])
    assigned = pairs.merge(found, how="left", on=["experiment", "run"])["assigned"]
    return assigned.astype("str").set_axis(runs.index).rename("experiment")


def _assign(found: list[_Run], design: pd.DataFrame) -> tuple[list[str], list[bool], list[str]]:
    """Return the new experiment of each run or "", whether it is excluded, and the unused names."""
    rows = list(zip(design["experiment"], design["run"], strict=True))
    of_run: dict[str | None, list[_Run]] = defaultdict(list)
    for row in rows:
        of_run[row[1]].append(row)
    by_run = match_names((run for _, run in found), design["run"])
    by_file = match_names((name for name, _ in found), design["run"])
    by_name = match_names((name for name, _ in found), design["experiment"])
    with_listed_runs = {name for name, run in found if run in by_run}
    files_with_run = Counter(run for _, run in found)

    def matches(name: str, run: str) -> list[_Run]:
        listed, file = of_run[by_run.get(run)], of_run[by_file.get(name)]
        own = [row for row in (*listed, *of_run[""]) if row[0] == by_name.get(name)]
        # The runs inside files may all have one name, whereas the files' own names differ.
        return own[:1] or ((file or listed) if files_with_run[run] > 1 else (listed or file))

    unwanted = set(compress(rows, _excluded(design)))
    assigned, excluded, used = [], [], set()
    for name, run in found:
        if len(candidates := matches(name, run)) > 1:
            cause = f"the design has the run {run} in {examples(row[0] for row in candidates)}"
            raise DataError(cause, "give each run to one experiment")
        if not candidates and name in by_name and name not in with_listed_runs:
            candidates = [row for row in rows if row[0] == by_name[name]]  # Merged already.
        assigned.append(candidates[0][0] if candidates else "")
        excluded.append(unwanted.issuperset(candidates))
        used.update(candidates)
    return assigned, excluded, [run or name for name, run in rows if (name, run) not in used]


def _excluded(design: pd.DataFrame) -> pd.Series:
    return design["exclude"] if "exclude" in design else pd.Series(False, design.index)


def describe_experiments(design: pd.DataFrame, experiments: Iterable[str]) -> pd.DataFrame:
    """Return what the design says of a table's experiments, indexed by them, in its own order.

    `sample` is always filled in. Those that it excludes are left out, and so, with a warning, are
    names on one side alone. Names left over on both sides are an error, as they may be misspelt.
    """
    names = list(dict.fromkeys(experiments))
    design = _with_named_controls(design, names)
    design = design.assign(
        sample=design["sample"].mask(design["sample"] == "", design["experiment"])
    )
    design = design.iloc[_excluded(design).argsort(kind="stable")]
    rows: dict[str, int] = {}
    for column in ("experiment", "run"):  # A table made without the design has runs for names.
        first = {name: row for row, name in reversed(list(enumerate(design[column])))}
        matched = match_names([name for name in names if name not in rows], first)
        rows |= {name: first[match] for name, match in matched.items()}
    described = design.iloc[list(rows.values())]
    lost = [name for name in names if name not in rows]
    # Pools that joined plexes have done their work, and are in no table.
    spent = _excluded(design) | design["condition"].str.fullmatch(REFERENCE)
    unused = design["experiment"][~design["experiment"].isin(described["experiment"]) & ~spent]
    if lost and len(unused):
        raise _unmatched(lost, unused, design)
    if lost:
        logger.warning("left out, as the design does not have them: %s", examples(lost, 10))
    if len(unused):
        logger.warning("no data matches these rows of the design: %s", examples(unused, 10))
    described = described.drop(columns=["experiment", "run", "fraction"], errors="ignore")
    described = described.set_axis(pd.Index(list(rows), dtype="str", name="experiment"))
    described = described.loc[sorted(rows, key=rows.__getitem__)]
    return described[~_excluded(described)]


def in_design(design: pd.DataFrame, names: Iterable[str]) -> set[str]:
    """Return those of these names that the design has, as experiments or as runs."""
    names = list(names)
    columns = design.columns.intersection(["experiment", "run"])
    return {name for column in columns for name in match_names(names, design[column])}


def runs_of(design: pd.DataFrame, names: Iterable[str]) -> pd.DataFrame:
    """Return the design's rows for those names that are its runs, indexed by these names."""
    names = list(names)
    own = match_names(names, design["experiment"][~design["experiment"].duplicated(keep=False)])
    whole = set(design["experiment"]) - set(design["run"])
    matched = match_names((n for n in names if n not in own and n not in whole), design["run"])
    rows = design.drop_duplicates("run").set_index("run").loc[list(matched.values())]
    return rows.set_axis(pd.Index(list(matched), dtype="str"))


def _with_named_controls(design: pd.DataFrame, names: list[str]) -> pd.DataFrame:
    """Some designs list only the tests, and name their controls: `Control` for `Control_1`."""
    if CONTROL_GROUP not in design:
        return design
    groups, design = set(design[CONTROL_GROUP]) - {""}, design.drop(columns=CONTROL_GROUP)
    listed = in_design(design, names)
    found = {
        name: group
        for group in sorted(groups - set(design["condition"]))
        for name in names
        if name not in listed and re.fullmatch(rf"(?i){re.escape(group)}[-_. ]?\d+", name)
    }
    if found:
        logger.info("took %s for the controls that the design names", examples(found, 10))
    texts = {name: "" for name in design.columns if design[name].dtype == "str"}
    controls = pd.DataFrame({**texts, "experiment": list(found), "condition": list(found.values())})
    design = design.assign(control=design["condition"].isin(groups))
    if not found:
        return design
    return pd.concat([design, controls.assign(control=True, exclude=False)], ignore_index=True)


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
    return folded(run_name(name)).removeprefix("interact-")


def _as_programs_spell(name: str) -> str:
    """Abacus and R make `X1_A` or `X1.a` of `1-a`, and a spreadsheet makes `1` of `001`."""
    return re.sub(r"^x?0*(?=\d)", "", re.sub(r"[-. ]", "_", _folded(name)))


def _without_measure(name: str) -> str:
    """A design may name a sample by its whole heading, such as `LFQ intensity A`."""
    return _as_programs_spell(re.sub(r"(?i)_mzx?ml$", "", run_name(_MEASURE.sub("", name))))


def _as_in_discoverer(name: str) -> str:
    return discoverer_sample(_MEASURE.sub("", name)).casefold()


_SPELLINGS: tuple[Callable[[str], str], ...] = (
    str,
    _folded,
    _as_programs_spell,
    _without_measure,
    _as_in_discoverer,
)


def _unmatched(in_data: Iterable[str], in_design: Iterable[str], design: pd.DataFrame) -> DataError:
    in_data, runs = list(in_data), design["run"] if "run" in design else pd.Series(dtype="str")
    files = runs.str.replace(r"_(?:1[123]\d[NC]?D?|[LMH])$", "", regex=True)
    if (files != runs).all() and (mixed := examples(match_names(in_data, files))):
        cause = (
            f"by the design {mixed} hold several labelled samples, but the data have no channels"
        )
        return DataError(cause, "give the table that has the intensity of each label")
    cause = f"the design table does not have {examples(in_data, 10)}"
    if unused := examples(in_design, 10):
        cause += f", and nothing in the data matches its {unused}"
    return DataError(cause, "correct the names, or add the missing rows")
