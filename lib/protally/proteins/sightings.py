"""What each experiment's own protein groups say of each protein."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

import pandas as pd

from protally.files.inputs import Input
from protally.formats.search.groups import groups_in
from protally.formats.search.opening import Opened, open_input
from protally.naming.peptides import as_leucine
from protally.runtime.parallel import ONE_WORKER, Workers
from protally.tables.identifications import GROUPS

_POOLED = {
    "experiments": "sum",
    "best_probability": "max",
    "best_peptide": "max",
    "spectra": "sum",
}
_FILES_IN_MEMORY = 16
_USED = ("name", "peptide", "probability", "peptide_probability", "spectra")
_SIGHTED = replace(GROUPS, columns=tuple(c for c in GROUPS.columns if c.name in _USED))


def sight_proteins(experiments: Iterable[pd.DataFrame]) -> pd.DataFrame:
    """Summarise group tables, one for each experiment, with a row for each protein `name`.

    The columns are `experiments`, `best_probability`, `best_peptide`, `peptides` and `spectra`.
    """
    return summarise_sightings(map(_by_peptide, experiments))


def read_sightings(
    files: Sequence[Path | Opened], workers: Workers = ONE_WORKER
) -> pd.DataFrame | None:
    """Do the same from files, if there are any."""
    inputs = [file if isinstance(file, Opened) else Input(file) for file in files]
    return summarise_sightings(workers.map(read_by_peptide, inputs)) if inputs else None


def read_by_peptide(file: Input | Opened) -> pd.DataFrame:
    """Read one experiment's groups, as `summarise_sightings` takes them."""
    path, _, found = opened = open_input(file, GROUPS)
    assert found.read_groups
    rows = found.read_groups(path)  # Accessions and decoys are of no use here, and take a while.
    return _by_peptide(groups_in(opened) if rows.empty else _SIGHTED.conform(rows))


def _by_peptide(groups: pd.DataFrame) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "name": groups["name"],
            "peptide": as_leucine(groups["peptide"]),
            "experiments": (~groups["name"].duplicated()).astype(int),
            "best_probability": groups["probability"],
            "best_peptide": groups["peptide_probability"],
            "spectra": groups["spectra"],
        },
        copy=False,
    )


def summarise_sightings(tables: Iterable[pd.DataFrame]) -> pd.DataFrame:
    waiting: list[pd.DataFrame] = []
    for table in tables:
        waiting.append(table)
        # Pooling goes through all that was pooled before, so it waits for as many new rows.
        if len(waiting) > _FILES_IN_MEMORY and sum(map(len, waiting)) > 2 * len(waiting[0]):
            waiting = [_pool(waiting)]
    by_protein = _pool(waiting).groupby("name")
    return by_protein.agg(_POOLED).assign(peptides=by_protein.size())


def _pool(tables: list[pd.DataFrame]) -> pd.DataFrame:
    return pd.concat(tables).groupby(["name", "peptide"], sort=False, as_index=False).agg(_POOLED)
