"""Which experiments the results in an archive are."""

import logging
from collections.abc import Iterable
from pathlib import Path

from protally.errors import examples
from protally.files.inputs import Input
from protally.formats.search.opening import Opened
from protally.naming.experiments import experiment_name

logger = logging.getLogger(__name__)


def experiment_of_archive(archive: Input | Opened, psm_files: Iterable[Path]) -> str | None:
    """Return the experiment of all these members, or `None` if each keeps its own name.

    An archive may be a whole study, to which Galaxy gives one name.
    """
    own = list(dict.fromkeys(map(experiment_name, psm_files)))
    if own == [archive.path.name]:
        return archive.experiment or experiment_name(archive.path)
    if archive.experiment and len(own) > 1:
        message = "%s holds several experiments (%s), which keep their names; a design merges them"
        logger.info(message, archive.experiment, examples(own))
        return None
    return archive.experiment
