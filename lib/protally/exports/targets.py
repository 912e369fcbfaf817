"""Which proteins go to other programs."""

import logging

import pandas as pd

from protally.errors import DataError
from protally.naming.decoys import is_decoy

logger = logging.getLogger(__name__)


def without_decoys(proteins: pd.DataFrame) -> pd.DataFrame:
    """Return the targets, sorted, of a table that is indexed by protein."""
    proteins = proteins.sort_index()
    decoy = proteins["decoy"] if "decoy" in proteins else is_decoy(proteins.index.to_series())
    if decoy.any():
        logger.info("left out %s decoys", f"{decoy.sum():,}")
    if decoy.all():
        raise DataError("the table has no target proteins", "check the step that made it")
    return proteins[~decoy]
