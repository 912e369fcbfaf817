"""Telling when the runs of several files are one run, and when they only share a name.

Names raise the question and the matches settle it: two searches of one run find the same
peptides in the same scans, and two runs hardly ever do.
"""

import logging
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, permutations
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from protally.errors import DataError, examples
from protally.formats.search.common.runs import run_names
from protally.formats.search.opening import Opened
from protally.naming.experiments import experiment_name
from protally.naming.peptides import as_leucine
from protally.psms.decoy_searches import RUN
from protally.psms.searches import is_rescored

logger = logging.getLogger(__name__)

_COMPARED = ["scan", "peptide", "decoy", "probability", "score", "score_name"]
# A search's best matches are compared, since engines do not agree on the wrong ones.
_BEST_SHARE, _FEWEST_BEST = 0.1, 50
_LEAST_AGREEMENT, _LEAST_OVERLAP = 0.2, 0.1


class RunKey(NamedTuple):
    experiment: str
    run: str


Moves = dict[int, dict[RunKey, RunKey]]
"""For each file's number, the labels of its runs that change."""


@dataclass(eq=False)
class _RunInFile:
    """One file's targets in one run. `sample` is its experiment in the design."""

    number: int
    file: Opened
    read_as: RunKey
    label: RunKey
    sample: str
    score: str
    rescored: bool
    targets: pd.DataFrame

    @cached_property
    def ranked(self) -> tuple[np.ndarray, np.ndarray]:
        """Return the scans, best first, and a number for each scan with its peptide."""
        targets = self.targets.sort_values(["probability", "score", "scan"], ascending=False)
        scans = targets["scan"].to_numpy(np.uint64)
        return scans, scans + pd.util.hash_array(as_leucine(targets["peptide"]).to_numpy(object))

    @property
    def folder(self) -> Path:
        return self.file.path.absolute().parent

    @property
    def is_own_experiment(self) -> bool:
        """Tell a run that nobody has put in an experiment."""
        return self.label.experiment == self.label.run

    def origin(self, by_folder: bool) -> str:
        """Return the name that the user gave the file, else its folder, else its own name too."""
        own = "" if by_folder else experiment_name(self.file.path)
        return self.file.experiment or str(self.folder / own)

    def agrees(self, other: "_RunInFile") -> bool | None:
        """Tell whether the two are of the same spectra, or None if they share too few scans."""
        compared = shared = same = 0
        for (scans, matches), (their_scans, theirs) in permutations([self.ranked, other.ranked]):
            best = max(int(_BEST_SHARE * len(scans)), _FEWEST_BEST)
            compared += len(scans[:best])
            shared += int(np.isin(scans[:best], their_scans).sum())
            same += int(np.isin(matches[:best], theirs).sum())
        if same and same >= _LEAST_AGREEMENT * shared:
            return True
        return False if shared > max(_LEAST_OVERLAP * compared, 2) else None


def files_in_doubt(runs: pd.DataFrame, files: Sequence[Opened]) -> set[int]:
    """Find the files that may hold the same spectra as another, from the `runs` of a tally."""
    merged = runs.duplicated(["sample", "run"], keep=False) & (runs["sample"] != "")
    doubtful = runs.duplicated(RUN, keep=False) | merged
    unnamed = [number for number, file in enumerate(files) if not file.experiment]
    free = runs[(runs["sample"] == "") & runs["file"].isin(unnamed)]
    engines = free.groupby("run")["score_name"].transform("nunique") > 1
    rescored = is_rescored(free["score_name"])
    pairs = free[["run", "file"]].to_numpy()
    nameless = np.array([_has_no_name(run, files[number]) for run, number in pairs], bool)
    if (rescored & nameless).any() and not rescored.all():
        engines |= ~rescored | nameless
    return {*runs.loc[doubtful, "file"], *free.loc[engines, "file"]}


def reconcile_runs(
    tables: Mapping[int, pd.DataFrame], files: Sequence[Opened], samples: Mapping[RunKey, str]
) -> Moves:
    """Give one label to the runs that are one, and labels of their own to those that are not."""
    runs = [run for n, psms in tables.items() for run in _runs_of(n, files[n], psms, samples)]
    runs.sort(key=lambda run: (not run.rescored, run.label, run.file.path))
    for namesakes in _by_label(runs):
        _part(namesakes)
    _join([run for run in runs if len(run.targets)])
    if repeated := [group[0].label.run for group in _by_label(r for r in runs if len(r.targets))]:
        message = "several files hold run %s of one experiment; each scan counts once"
        logger.warning(message, examples(repeated))
    moves: Moves = defaultdict(dict)
    for run in runs:
        if run.label != run.read_as:
            moves[run.number][run.read_as] = run.label
    return dict(moves)


def join_files(tables: Sequence[pd.DataFrame], files: Sequence[Opened]) -> pd.DataFrame:
    """Make one table of the files' matches, under labels that tell their runs apart."""
    moves = reconcile_runs(dict(enumerate(tables)), files, {}) if len(files) > 1 else {}
    return pd.concat(relabel(psms, moves.get(number, {})) for number, psms in enumerate(tables))


def relabel(psms: pd.DataFrame, moves: Mapping[RunKey, RunKey]) -> pd.DataFrame:
    """Apply one file's moves."""
    if not moves:
        return psms
    by_run = psms.groupby(RUN)
    labels = pd.DataFrame([moves.get(label, label) for label in by_run.size().index], columns=RUN)
    return psms.assign(**labels.take(by_run.ngroup().to_numpy()).set_axis(psms.index))


def _runs_of(
    number: int, file: Opened, psms: pd.DataFrame, samples: Mapping[RunKey, str]
) -> Iterator[_RunInFile]:
    for key, rows in psms[[*RUN, *_COMPARED]].groupby(RUN):
        label, score = RunKey(*map(str, key)), max(rows["score_name"].unique())
        targets = rows[~rows["decoy"] & (rows["scan"].fillna(0) > 0)]
        rescored = bool(is_rescored(pd.Series([score]))[0])
        yield _RunInFile(
            number, file, label, label, samples.get(label, ""), score, rescored, targets
        )


def _by_label(runs: Iterable[_RunInFile]) -> list[list[_RunInFile]]:
    groups = defaultdict(list)
    for run in runs:
        groups[run.label].append(run)
    return [group for group in groups.values() if len(group) > 1]


def _part(namesakes: list[_RunInFile]) -> None:
    """Rename runs of one label that hold different spectra, after their folders or their files."""
    with_targets = [run for run in namesakes if len(run.targets)]
    clashes = [pair for pair in combinations(with_targets, 2) if _differ(*pair)]
    if not clashes:
        return
    (first, second), (experiment, name) = clashes[0], namesakes[0].label
    by_folder = all(one.folder != two.folder for one, two in clashes)
    if first.score != second.score and not (by_folder and first.is_own_experiment):
        cause = f"this file and {second.file.path} have other peptides in the scans of run {name}"
        remedy = "give only one, or if they are two runs, give each with --named NAME=FILE"
        raise DataError(cause, remedy, first.file.path)
    places = [f"{run.origin(by_folder)}/{experiment}" for run in namesakes]
    if first.is_own_experiment and len(set(places)) > 1:
        apart = run_names(pd.Series(places, dtype="str")).tolist()
        for run, new in zip(namesakes, apart, strict=True):
            run.label = RunKey(new, name)
    else:
        apart = [f"{name}#{number + 1}" for number in range(len(with_targets))]
        for run, new in zip(sorted(with_targets, key=lambda run: run.number), apart, strict=True):
            run.label = RunKey(experiment, new)
    kept = examples(sorted(set(apart)))
    logger.warning("different runs have the name %s, and are kept apart as %s", name, kept)


def _differ(one: _RunInFile, two: _RunInFile) -> bool:
    if (agreement := one.agrees(two)) is not None:
        return not agreement
    elsewhere = one.origin(by_folder=True) != two.origin(by_folder=True)
    return elsewhere and one.score == two.score and one.is_own_experiment


def _join(runs: list[_RunInFile]) -> None:
    """Put each run under the label of an earlier one that has the same spectra."""
    firsts: dict[_RunInFile, list[_RunInFile]] = {}
    for run in runs:
        twin = next((o for o in firsts if _may_be_one(o, run) and o.agrees(run)), run)
        firsts.setdefault(twin, []).append(run)
    for first, twins in firsts.items():
        if len(experiments := {run.label.experiment for run in twins}) > 1 and not first.sample:
            if all(name.startswith(first.label.run) for name in experiments):
                first.label = RunKey(first.label.run, first.label.run)
            names = examples(sorted(run.file.path.name for run in twins))
            message = (
                "%s are of the same spectra, and so one experiment, %s; "
                "to part them, give each --named NAME=FILE"
            )
            logger.warning(message, names, first.label.experiment)
        for run in twins:
            run.label = first.label


def _may_be_one(first: _RunInFile, second: _RunInFile) -> bool:
    same_name = first.label.run == second.label.run
    if first.number == second.number or first.sample != second.sample:
        return False
    if first.sample or first.label == second.label:
        return same_name
    if first.file.experiment or second.file.experiment or first.score == second.score:
        return False
    later_stage = first.rescored and not second.rescored
    return same_name or (later_stage and _has_no_name(first.label.run, first.file))


def _has_no_name(run: str, file: Opened) -> bool:
    """Tell a run that may have its file's name for want of its own, as in Crux's results."""
    return run.startswith(experiment_name(file.path))
