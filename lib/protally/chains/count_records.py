"""What `count` keeps beside its counts: its settings, the tables behind them, their quality."""

from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path

import pandas as pd

from protally.analysis.quality.runs import RunQuality
from protally.chains.count import Identified
from protally.counting.adjustment import list_evidence
from protally.counting.peptides import accepted_peptides
from protally.counting.settings import CountSettings
from protally.report.inputs import Results
from protally.tables.counts import ACCOUNT, COUNTS, EVIDENCE
from protally.tables.identifications import GROUPS, PROTEINS, PSMS, REMOVED
from protally.tables.schema import Table
from protally.version import VERSION

_OF_CURVE = ["experiment", "entry", "score", "probability", "decoy"]


def record_settings(
    found: Identified, settings: CountSettings, **other_files: Path | None
) -> dict[str, object]:
    """Return the version, the files that were used and every setting, ready for JSON.

    Results are sent to others, so the files are named without their folders.
    """
    study = found.study
    files = {"combined": study.combined, **other_files}
    return {
        "version": VERSION,
        "psm_files": [file.path.name for file in study.psm_files],
        "experiment_groups": [path.name for path in study.experiment_groups],
        **{role: path and path.name for role, path in files.items()},
        **asdict(settings),
    }


def every_table(
    found: Identified, counts: pd.DataFrame, account: pd.DataFrame, settings: CountSettings
) -> Iterator[tuple[Table, pd.DataFrame]]:
    """Yield the tables for the database, with the spectra a file at a time."""
    for psms in found.spectra.psms():
        yield PSMS, psms
    yield GROUPS, found.kept_groups
    yield REMOVED, found.removed
    yield PROTEINS, found.proteins
    yield EVIDENCE, list_evidence(found.proteins, found.spectra.tally, settings.sharing)
    yield COUNTS, counts
    yield ACCOUNT, account


def for_the_report(found: Identified) -> Results:
    """Return the little that the report shows beside the counts, which are yet to come."""
    tally = found.spectra.tally
    return Results(
        COUNTS.empty(),
        found.design,
        removed=found.removed,
        groups=found.groups.filter(_OF_CURVE).drop_duplicates(),
        peptides=accepted_peptides(found.proteins, tally),
        database=found.database,
        runs=RunQuality.of_tally(tally, found.design),
    )
