"""Aligning runs, grouping their XICs, and naming the groups (Khan et al. 2009)."""

import logging
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from protally.tables.xics import ALIGNMENTS, XIC_GROUPS
from protally.xic.arrays import Integers
from protally.xic.grouping.aligned_runs import Run, align_runs, describe_run, prepare_run
from protally.xic.grouping.alignment import Alignment
from protally.xic.grouping.clusters import cluster
from protally.xic.grouping.naming import settle_names
from protally.xic.identifications import UNNAMED, Identifications
from protally.xic.runs import each_run, experiments_of, fractions_of
from protally.xic.settings import Grouping

logger = logging.getLogger(__name__)

Columns = dict[str, NDArray[Any]]


@dataclass(frozen=True)
class XicGroups:
    """The XIC group table, the alignment table, and each aligned run's anchors."""

    table: pd.DataFrame
    alignments: pd.DataFrame
    anchors: dict[str, Alignment]


def group_xics(
    tables: Iterable[pd.DataFrame],
    psms: pd.DataFrame | None = None,
    settings: Grouping = Grouping(),
    *,
    design: pd.DataFrame | None = None,
) -> XicGroups:
    """Find the same ion in all runs of a fraction. Judged `psms` name the groups.

    Of each table only a few columns are kept, so a generator of hundreds fits in memory.
    """
    identifications = Identifications(psms)
    by_name = {
        name: prepare_run(name, xics, identifications, settings.ppm)
        for name, xics in each_run(tables)
    }
    identifications.check_runs()
    experiments = experiments_of(list(by_name), design)
    fractions = fractions_of(experiments, design)
    runs = [by_name[name] for name in experiments.index]
    align_runs(runs, fractions, settings)

    evidence = pd.concat(
        run.evidence.assign(run=number, block=run.block) for number, run in enumerate(runs)
    )
    xics = _pool(runs)
    xics["group"] = _number_groups(xics, runs, settings)
    xics = _sorted_by(xics, np.lexsort((xics["run"], xics["group"])))
    standing = _name_groups(xics, evidence)
    xics = _sorted_by(xics, np.bincount(xics["group"])[xics["group"]] >= settings.min_runs)
    logger.info("%s XICs are in %s groups", f"{len(xics['xic']):,}", f"{_count(xics['group']):,}")

    overruled = evidence.groupby("run")["psms"].sum()
    overruled = overruled.sub(standing.groupby("run")["psms"].sum(), fill_value=0)
    alignments = pd.DataFrame(map(describe_run, runs)).assign(
        fraction=fractions.to_numpy(),
        psms_overruled=overruled.reindex(range(len(runs)), fill_value=0),
    )
    return XicGroups(
        _table(xics, experiments, fractions, identifications),
        ALIGNMENTS.conform(alignments),
        {run.name: run.alignment for run in runs if len(run.alignment.times)},
    )


def _pool(runs: list[Run]) -> Columns:
    """Move all runs' XICs into one set of columns, in order of corrected m/z."""
    for number, run in enumerate(runs):
        apex = run.xics["apex"].to_numpy()
        run.xics["aligned_apex"] = np.round(apex - run.alignment.drift.at(apex), 3)
        run.xics["corrected_mz"] = run.alignment.corrected_mz(run.xics["mz"].to_numpy())
        run.xics["run"] = np.int32(number)
    xics = {
        column: np.concatenate([run.xics.pop(column).to_numpy() for run in runs])
        for column in list(runs[0].xics.columns)
    }
    return _sorted_by(xics, np.argsort(xics["corrected_mz"], kind="stable"))


def _sorted_by(xics: Columns, rows: NDArray[Any]) -> Columns:
    """Take rows a column at a time, so that the table is never in memory twice."""
    return {column: xics.pop(column)[rows] for column in list(xics)}


def _number_groups(xics: Columns, runs: list[Run], settings: Grouping) -> Integers:
    """Group within each block of aligned runs and each FAIMS voltage; number groups by m/z."""
    blocks = pd.factorize(pd.Series([run.block for run in runs]))[0].astype(np.int32)
    voltages, distinct = pd.factorize(xics.pop("faims_voltage"), use_na_sentinel=False)
    series = (blocks[xics["run"]] * len(distinct) + voltages).astype(np.int32)
    del voltages
    seeds = cluster(
        xics.pop("corrected_mz"),
        xics["aligned_apex"],
        xics["area"],
        xics["charge"],
        xics["form"],
        xics["run"],
        series,
        float(np.median([run.ppm for run in runs])),
        np.array([settings.time_tolerance or run.seconds for run in runs]),
    )
    xics["charge"] = xics["charge"][seeds]
    numbers = np.cumsum(seeds == np.arange(len(seeds)), dtype=np.int32)
    return numbers[seeds]


def _name_groups(xics: Columns, evidence: pd.DataFrame) -> pd.DataFrame:
    """Set the `form`, `charge` and `psms` of each named group. Return the evidence that stands."""
    rows = np.flatnonzero(xics["form"] != UNNAMED)
    places = pd.DataFrame({key: xics[key][rows] for key in ("run", "xic", "group", "area")})
    standing = settle_names(evidence.merge(places.assign(row=rows)))
    forms = np.full(xics["group"].max(initial=0) + 1, UNNAMED, dtype=np.int32)
    charges = np.zeros(len(forms), dtype=np.int8)
    charges[xics["group"]] = xics["charge"]
    forms[standing["group"]], charges[standing["group"]] = standing["form"], standing["charge"]
    xics["form"], xics["charge"] = forms[xics["group"]], charges[xics["group"]]
    xics["psms"] = np.zeros(len(xics["group"]), dtype=np.int32)
    xics["psms"][standing["row"]] = standing["psms"]
    return standing


def _count(sorted_groups: Integers) -> int:
    return int(np.count_nonzero(np.diff(sorted_groups, prepend=0)))


def _table(
    xics: Columns, experiments: pd.Series, fractions: pd.Series, identifications: Identifications
) -> pd.DataFrame:
    run, charge = xics.pop("run"), xics.pop("charge")
    names = experiments.index.to_series()
    of_runs = {"experiment": experiments, "fraction": fractions, "run": names}
    columns = {
        **{column: pd.Categorical(values).take(run) for column, values in of_runs.items()},
        **identifications.name(xics.pop("form")),
        **{key: pd.array(xics.pop(key), dtype="Int64") for key in ("group", "xic", "psms")},
        "charge": pd.arrays.IntegerArray(charge.astype(np.int64), charge == 0),
    }
    return XIC_GROUPS.conform(pd.DataFrame(columns | xics, copy=False))
