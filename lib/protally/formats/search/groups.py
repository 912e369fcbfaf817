"""Reading protein groups from any file of them, whose format is told by its content."""

import logging
from pathlib import Path

import pandas as pd

from protally.files.inputs import Location
from protally.formats.search import labelling
from protally.formats.search.catalogue import (
    GROUP_FORMATS,
    STORED_GROUPS,
    find_format,
    require_format,
)
from protally.naming.accessions import accessions
from protally.tables.identifications import GROUPS

logger = logging.getLogger(__name__)


def group_format(path: Path) -> str | None:
    """Return the name of the file's format, if it holds protein groups."""
    found = find_format(path, GROUP_FORMATS)
    return found.name if found else None


def read_groups(
    path: Location, *, experiment: str | None = None, decoy_tag: str | None = None
) -> pd.DataFrame:
    """Read every peptide of every member of every entry into a group table."""
    path = Path(path)
    found = require_format(path, GROUP_FORMATS)
    rows = found.read(path)
    if rows.empty:
        logger.warning("%s: the file holds no protein groups", path)
        return GROUPS.empty()
    if "protein" not in rows:
        rows["protein"] = accessions(rows["name"])
    groups = GROUPS.conform(rows.assign(experiment=labelling.experiments(rows, path, experiment)))
    if decoy_tag or found is not STORED_GROUPS:
        groups["decoy"] = labelling.decoys(groups, "name", path, decoy_tag)
    return groups
