"""Which experiments the results in an archive are."""

import logging
from collections.abc import Iterable
from pathlib import Path

from protally.errors import examples
from protally.files.archives import members
from protally.files.inputs import Input
from protally.naming.experiments import experiment_name

logger = logging.getLogger(__name__)

_SEARCHGUI_FILES = {"searchgui.properties", "searchGUI_input.txt"}


def experiment_of_archive(archive: Input, psm_files: Iterable[Path]) -> str | None:
    """Return the experiment of all these members, or `None` if each keeps its own name.

    SearchGUI's archive is one sample. Any other may be a study, which Galaxy would name as a whole.
    """
    own = list(dict.fromkeys(map(experiment_name, psm_files)))
    is_searchgui = any(path.name in _SEARCHGUI_FILES for path in members(archive.path))
    if is_searchgui or own == [archive.path.name]:
        return archive.experiment or experiment_name(archive.path)
    if archive.experiment and len(own) > 1:
        message = "%s holds several experiments (%s), which keep their names; a design merges them"
        logger.info(message, archive.experiment, examples(own))
        return None
    return archive.experiment
