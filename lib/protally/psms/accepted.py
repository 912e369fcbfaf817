"""The accepted matches of some search results, for the steps that need each spectrum."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import pandas as pd

from protally.files.inputs import Input
from protally.formats.search.folders import open_all
from protally.psms.settings import PsmCriteria
from protally.psms.tally_files import TalliedFiles
from protally.runtime.parallel import ONE_WORKER, Workers
from protally.tables.identifications import ACCEPTED


def read_judged_psms(
    paths: Sequence[Path],
    criteria: PsmCriteria = PsmCriteria(),
    *,
    decoy_tag: str | None = None,
    workers: Workers = ONE_WORKER,
) -> pd.DataFrame:
    """Return the accepted PSMs of search results, and enough others to show runs and decoys."""
    files = open_all([Input(path) for path in paths])
    criteria = replace(criteria, keep_chimeras=True)  # Each precursor has a chromatogram.
    with TemporaryDirectory() as spool:
        read = TalliedFiles(
            files, criteria, decoy_tag=decoy_tag, workers=workers, spool=Path(spool), by_run=True
        )
        psms = pd.concat(map(_accepted, read.psms()), ignore_index=True)
    return read.tally.provenance.on(psms)


def _accepted(psms: pd.DataFrame) -> pd.DataFrame:
    return psms[(psms["status"] == ACCEPTED) | ~psms.duplicated(["experiment", "run", "decoy"])]
