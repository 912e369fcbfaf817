"""Finding out which of the user's files is what: spectra, combined groups, an experiment's own."""

import logging
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from protally.errors import DataError, examples
from protally.files.inputs import Input, visible_files
from protally.formats.search.catalogue import (
    GROUP_FORMATS,
    PSM_FORMATS,
    find_format,
    require_format,
)
from protally.formats.search.folders import without_overlaps
from protally.formats.search.pairing import Pairing
from protally.formats.search.psms import psm_format

logger = logging.getLogger(__name__)

_FORMATS = PSM_FORMATS + GROUP_FORMATS


@dataclass(frozen=True)
class Study:
    """A study's files. Without `combined` groups, its proteins have to be inferred."""

    psm_files: list[Input]
    combined: Path | None
    experiment_groups: list[Path]

    @property
    def paths(self) -> list[Path]:
        combined = [self.combined] if self.combined else []
        return [file.path for file in self.psm_files] + combined + self.experiment_groups


def find_study(
    inputs: Sequence[Input], combined: Path | None = None, *, infer: bool = False
) -> Study:
    """Sort files, and the files in folders, by content. With `infer`, groups are passed over."""
    psm_files, group_files = [], []
    for file in sorted(_expand(inputs), key=lambda file: file.path):
        if psm_format(file.path):
            psm_files.append(file)
        elif not (combined and file.path.samefile(combined)):
            group_files.append(file)
    if not psm_files:
        cause = f"there are no spectrum matches in {examples(file.path for file in inputs)}"
        raise DataError(cause, "give each experiment's pepXML or other search results")
    if infer or not (combined or group_files):
        return Study(psm_files, None, [])

    if combined:
        require_format(combined, GROUP_FORMATS)
        group_files.append(Input(combined))
    pairing = Pairing(psm_files, group_files)
    chosen = Input(combined) if combined else pairing.choose_combined()
    logger.info("the study's protein groups are in %s", chosen.path)
    pairing.check_combined(chosen)
    others = [file for file in dict.fromkeys(group_files) if file != chosen]
    return Study(pairing.name_experiments(others), chosen.path, [file.path for file in others])


def _expand(inputs: Sequence[Input]) -> Iterator[Input]:
    for given in inputs:
        if given.path.is_dir():
            found = without_overlaps(
                [p for p in visible_files(given.path) if find_format(p, _FORMATS)]
            )
            yield from (Input(path, given.experiment) for path in found)
        else:
            require_format(given.path, _FORMATS)
            yield given
