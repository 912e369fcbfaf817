"""Accepted spectra counted by ion: all that the later steps need to know of the PSMs."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from protally.naming.experiments import natural_order
from protally.naming.lists import join_lists, sorted_rows, split_lists
from protally.psms.decoy_searches import RUN
from protally.psms.expected_errors import expected_errors
from protally.psms.filter import CHIMERIC, filter_psms
from protally.tables.compact import first_rows, number_rows
from protally.tables.counts import PEPTIDES
from protally.tables.identifications import ACCEPTED
from protally.tables.provenance import Provenance

ION = ["peptide", "modified_peptide", "charge"]
INTENSITY = "fragment_intensity"
_IDENTITY = [*ION, "proteins", "decoy"]
SAMPLED = 500
_POOLED = {"spectra": "sum", "best_probability": "max", "best_score": "max"}


@dataclass(frozen=True)
class Tally:
    """A study's spectra. Each ion's text is held once, so that hundreds of runs take little room.

    `runs` has `experiment`, `run`, its `score_name`, and how many matches were `read`, were
    `decoys`, and were set aside as `chimeras`; and whether its program had `proteins_filtered`.
    `identities` has each distinct ion, with the engine's `proteins` and `decoy`.
    `counts` has `spectra`, `best_probability` and `best_score` for each `run` and `ion`, which are
    row numbers in those two. It is in order of run, and sums `fragment_intensity` if any has it.
    `errors` has the `expected_errors` of the runs without decoys. `sample` has the `run`, `ion`,
    `precursor_mz` and `retention_time` of up to `SAMPLED` accepted spectra of each run.
    """

    runs: pd.DataFrame
    identities: pd.DataFrame
    counts: pd.DataFrame
    errors: pd.DataFrame
    sample: pd.DataFrame
    provenance: Provenance

    @cached_property
    def experiments(self) -> list[str]:
        return natural_order(self.runs["experiment"])

    @property
    def decoys_searched(self) -> bool:
        return bool(self.runs["decoys"].any())

    def counts_of(self, experiment: str) -> pd.DataFrame:
        """Return the rows of `counts` that belong to one experiment."""
        runs = self._runs_of[experiment]
        starts, stops = np.searchsorted(self.counts["run"].to_numpy(), [runs, runs + 1])
        return self.counts.take(np.concatenate(list(map(np.arange, starts, stops))))

    @cached_property
    def _runs_of(self) -> dict[Hashable, np.ndarray]:
        rows = self.runs.groupby("experiment").indices
        return {name: np.asarray(runs, "int32") for name, runs in rows.items()}

    def ions(self, experiment: str) -> pd.DataFrame:
        """Return one experiment's peptide table, with `proteins` as a last column."""
        return self._describe(self.counts_of(experiment), experiment)

    def study_ions(self) -> pd.DataFrame:
        """Return the same as `ions`, pooled over all experiments."""
        return self._describe(self.counts, "")

    def peptide_table(self) -> pd.DataFrame:
        """Return the ions of every experiment."""
        return PEPTIDES.conform(pd.concat(map(self.ions, self.experiments)))

    def with_experiments(self, experiments: pd.Series) -> "Tally":
        """Put each row of `runs` in another experiment, and leave out those that have none."""
        kept = experiments.notna().to_numpy()

        def of_kept_runs(rows: pd.DataFrame) -> pd.DataFrame:
            if kept.all():
                return rows
            rows = rows[kept[rows["run"]]]
            return rows.assign(run=(kept.cumsum(dtype="int32") - 1)[rows["run"]])

        runs = self.runs.assign(experiment=experiments)[kept].reset_index(drop=True)
        counts, errors, sample = map(of_kept_runs, (self.counts, self.errors, self.sample))
        return replace(self, runs=runs, counts=counts, errors=errors, sample=sample)

    def _describe(self, counts: pd.DataFrame, experiment: str) -> pd.DataFrame:
        pooled = counts.groupby("ion").agg(_POOLED)
        ions = sorted_rows(self.identities.join(pooled, how="inner"), _IDENTITY)
        if ions.duplicated(ION).any():  # Runs that were searched against other databases.
            ions = _join_searches(ions.reset_index(drop=True))
        table = PEPTIDES.conform(ions.assign(experiment=experiment))
        return table.assign(proteins=ions["proteins"].array)


def _join_searches(ions: pd.DataFrame) -> pd.DataFrame:
    """Make one row of each ion, with the proteins of all. If any found a target, decoys go."""
    by_ion = ions.groupby(ION, dropna=False, as_index=False)
    joined, number = by_ion.agg({**_POOLED, "decoy": "all"}), by_ion.ngroup()
    names = split_lists(ions["proteins"][ions["decoy"] == joined["decoy"].to_numpy()[number]])
    links = pd.DataFrame({"ion": number[names.index], "name": names})[names != ""].drop_duplicates()
    lists = join_lists(links["name"], links["ion"])
    return joined.assign(proteins=lists.reindex(joined.index, fill_value="").astype("str"))


def tally_psms(psms: pd.DataFrame, empty_experiments: Sequence[str] = ()) -> Tally:
    """Count the accepted rows of a PSM table that `filter_psms` has judged."""
    run, runs = _describe_runs(psms)
    if empty_experiments:
        blank = {"run": "", "read": 0, "decoys": 0, "chimeras": 0, "score_name": ""}
        blank["proteins_filtered"] = False
        unread = pd.DataFrame({"experiment": empty_experiments, **blank})
        runs = pd.concat([runs, unread], ignore_index=True)
    accepted = np.flatnonzero(psms["status"].array == ACCEPTED)
    ion = number_rows(psms[name].take(accepted) for name in _IDENTITY)
    order = np.lexsort((ion, run[accepted]))
    rows, sorted_ion = accepted[order], ion[order]
    starts = np.flatnonzero(np.diff(sorted_ion, prepend=-1) | np.diff(run[rows], prepend=-1))
    counts = {
        "run": run[rows][starts],
        "ion": sorted_ion[starts],
        "spectra": np.diff(starts, append=len(rows)),
        "best_probability": np.fmax.reduceat(psms["probability"].to_numpy()[rows], starts),
        "best_score": np.fmax.reduceat(psms["score"].to_numpy()[rows], starts),
    }
    if INTENSITY in psms and not np.isnan(intensity := psms[INTENSITY].to_numpy()[rows]).all():
        counts[INTENSITY] = np.add.reduceat(intensity, starts)
    firsts = accepted[first_rows(ion)]
    identities = {name: psms[name].array.take(firsts) for name in _IDENTITY}
    bare = accepted[runs["decoys"].to_numpy()[run[accepted]] == 0]
    merits = (psms[name].to_numpy()[bare] for name in ("probability", "q_value", "score"))
    return Tally(
        runs,
        pd.DataFrame(identities, copy=False),
        pd.DataFrame(counts, copy=False),
        expected_errors(run[bare], *merits),
        _sample(psms, accepted, run[accepted], ion),
        Provenance.of(psms),
    )


def _sample(psms: pd.DataFrame, rows: np.ndarray, run: np.ndarray, ion: np.ndarray) -> pd.DataFrame:
    """Draw by a hash of the measures, so that the order of the matches does not matter."""
    measures = {name: psms[name].to_numpy()[rows] for name in ("precursor_mz", "retention_time")}
    order = np.lexsort((pd.util.hash_array(np.fmax(*measures.values())), run))
    drawn = order[np.arange(len(order)) - np.searchsorted(run[order], run[order]) < SAMPLED]
    columns = {"run": run, "ion": ion, **measures}
    return pd.DataFrame({name: values[drawn] for name, values in columns.items()}, copy=False)


def _describe_runs(psms: pd.DataFrame) -> tuple[np.ndarray, pd.DataFrame]:
    """Return each match's run, and the runs in order of their names."""
    seen = number_rows(psms[name] for name in RUN)
    names = {name: psms[name].array.take(first_rows(seen)) for name in RUN}
    order = np.lexsort([np.array(names[name], object) for name in reversed(RUN)])
    run, count = order.argsort().astype("int32")[seen], len(order)
    filtered = np.broadcast_to(psms.get("proteins_filtered", False), len(psms))
    columns = {
        **{name: values.take(order) for name, values in names.items()},
        "read": np.bincount(run, minlength=count),
        "decoys": np.bincount(run[psms["decoy"].to_numpy()], minlength=count),
        "chimeras": np.bincount(run[psms["status"].array == CHIMERIC], minlength=count),
        "proteins_filtered": np.bincount(run[~filtered], minlength=count) == 0,
        "score_name": _score_names(psms["score_name"], run, count),
    }
    return run, pd.DataFrame(columns, copy=False)


def _score_names(names: pd.Series, run: np.ndarray, runs: int) -> pd.Series:
    """Return one name for each run, whatever the order of its matches."""
    codes, distinct = pd.factorize(names, sort=True)
    last = np.zeros(runs, np.int64)
    np.maximum.at(last, run, codes)
    return pd.Series(distinct.take(last), dtype="str")


def as_tally(psms: pd.DataFrame | Tally) -> Tally:
    """Take a tally as it is. Rows of a PSM table that are not judged yet get the default cuts."""
    return psms if isinstance(psms, Tally) else tally_psms(filter_psms(psms))


def merge_tallies(tallies: Iterable[Tally]) -> Tally:
    """Join tallies as they arrive, and keep the text only of ions that are new."""
    numbers: dict[str, int] = {}
    runs, identities, records = [], [], set()
    grown = {name: _GrowingTable() for name in ("counts", "errors", "sample")}
    runs_so_far = 0
    for tally in tallies:
        first_new = len(numbers)
        keys = _keys(tally.identities)
        # A dict grows in place, where a pandas index would be hashed again for every file.
        ion = np.array([numbers.setdefault(key, len(numbers)) for key in keys], dtype="int32")
        identities.append(tally.identities.take(np.flatnonzero(ion >= first_new)))
        for name, table in grown.items():
            part = {str(key): column.to_numpy() for key, column in getattr(tally, name).items()}
            renumbered = {"ion": ion[part["ion"]]} if "ion" in part else {}
            table.append(part | renumbered | {"run": part["run"] + runs_so_far})
        records.add(tally.provenance)
        runs.append(tally.runs)
        runs_so_far += len(tally.runs)
    del numbers
    all_runs, all_ions = (pd.concat(frames, ignore_index=True) for frames in (runs, identities))
    provenance = Provenance.joined(sorted(records, key=str))
    counts, errors, sample = (table.frame() for table in grown.values())
    return Tally(all_runs, all_ions, counts, errors, sample, provenance)


class _GrowingTable:
    """Columns of numbers that grow in place. Joining parts at the end would hold them twice."""

    def __init__(self) -> None:
        self._columns: dict[str, tuple[np.dtype, bytearray]] = {}
        self._rows = 0

    def append(self, part: dict[str, np.ndarray]) -> None:
        """Add rows. A column that only some parts have is NaN in the others."""
        size = len(next(iter(part.values())))
        for name in [name for name in part if name not in self._columns]:
            self._columns[name] = part[name].dtype, bytearray(np.full(self._rows, np.nan).data)
        for name, (dtype, held) in self._columns.items():
            held += (part[name].astype(dtype) if name in part else np.full(size, np.nan)).tobytes()
        self._rows += size

    def frame(self) -> pd.DataFrame:
        arrays = {name: np.frombuffer(held, dtype) for name, (dtype, held) in self._columns.items()}
        return pd.DataFrame(arrays, copy=False)


def _keys(identities: pd.DataFrame) -> list[str]:
    texts = [pa.array(identities[name].array).cast(pa.large_string()) for name in _IDENTITY]
    tab = pa.scalar("\t", pa.large_string())
    keys = pc.binary_join_element_wise(*texts, tab, null_handling="replace")
    return list(keys.to_numpy(zero_copy_only=False).tolist())
