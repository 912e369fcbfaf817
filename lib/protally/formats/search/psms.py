"""Reading spectrum matches from any search result, whose format is told by its content."""

import logging
from pathlib import Path

import pandas as pd

from protally.errors import DataError
from protally.files.inputs import Location
from protally.formats.search import labelling
from protally.formats.search.catalogue import PSM_FORMATS, STORED_PSMS, find_format, require_format
from protally.tables.identifications import PSMS

logger = logging.getLogger(__name__)


def psm_format(path: Path) -> str | None:
    """Return the name of the file's format, if it holds spectrum matches."""
    found = find_format(path, PSM_FORMATS)
    return found.name if found else None


def read_psms(
    path: Location, *, experiment: str | None = None, decoy_tag: str | None = None
) -> pd.DataFrame:
    """Read the top hit of each spectrum into a PSM table.

    `experiment` replaces the name that the file gives, unless the file holds several experiments.
    """
    path = Path(path)
    found = require_format(path, PSM_FORMATS)
    matches = labelling.name_runs(found.read(path), path, experiment)
    psms = PSMS.conform(matches.assign(experiment=labelling.experiments(matches, path, experiment)))
    if (impossible := psms["probability"] > 1).any():
        cause = f"the probability of {psms['peptide'][impossible].iloc[0]} is above 1"
        raise DataError(cause, "correct it, or remove the row if it holds totals", path)
    if psms.empty:
        logger.warning("%s: the file holds no spectrum matches", path)
    elif decoy_tag or found is not STORED_PSMS:
        psms["decoy"] = labelling.decoys(psms, "proteins", path, decoy_tag)
    return psms
