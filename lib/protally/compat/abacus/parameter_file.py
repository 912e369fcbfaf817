"""Reading an Abacus parameter file."""

import logging
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from protally.compat.abacus.parameters import KEYS, Parameters, choose
from protally.errors import DataError, UsageError
from protally.files.text import read_text

logger = logging.getLogger(__name__)

_RETIRED_KEY = "minPw"  # Older releases wrote it, and 2.5 passes over it.
_INPUTS = ("combined_file", "folder", "fasta", "gene_map")


def read_parameters(path: Path) -> Parameters:
    """Read `key=value` lines. A mistake is an error that names its line."""
    values: dict[str, Any] = {}
    for number, line in enumerate(read_text(path).splitlines(), start=1):
        line = line.strip()
        if re.search(r"\w", line) and not line.startswith("#"):
            with _blaming(path, f"line {number}"):
                _read_line(line, values)
    if not values:
        raise DataError("the file sets nothing", "protally abacus -t writes one to fill in", path)
    values.update(_relocated(values, path.parent))
    with _blaming(path):
        return _with_ordered_cuts(Parameters(**values))


def _read_line(line: str, values: dict[str, Any]) -> None:
    word, equals, text = line.partition("=")
    if not re.fullmatch(r"\w+", word.strip()):
        remedy = "start a comment with #" if not equals else "give an Abacus parameter file"
        raise UsageError(f"{line[:40]!r} is not key=value", remedy)
    key = choose(word.strip(), [*KEYS, _RETIRED_KEY])
    text = re.sub(r"\s#(\s.*|$)", "", text).strip()
    if key == _RETIRED_KEY or not text:
        return
    name, value = KEYS[key].name, KEYS[key].metadata["parse"](text)
    first_wins = key == "output"
    if values.get(name, value) != value:
        which = "first" if first_wins else "last"
        logger.warning("%s is set more than once; as in Abacus, the %s counts", key, which)
    if not (first_wins and name in values):
        values[name] = value


@contextmanager
def _blaming(path: Path, place: str = "") -> Iterator[None]:
    try:
        yield
    except UsageError as error:
        raise UsageError(error.cause, error.remedy, path, place) from None


def _relocated(values: dict[str, Any], folder: Path) -> dict[str, Path]:
    """Paths start from the current folder, as in Abacus, unless only the file's own has them."""
    paths: dict[str, Path] = {name: values[name] for name in _INPUTS if name in values}
    beside = {name: folder / path for name, path in paths.items()}
    if sum(map(Path.exists, beside.values())) > sum(map(Path.exists, paths.values())):
        logger.info("the inputs are not in the current folder; reading those in %s", folder)
        return beside
    return paths


def _with_ordered_cuts(parameters: Parameters) -> Parameters:
    low, high = parameters.min_peptide, parameters.min_best_peptide
    if low <= high:
        return parameters
    logger.warning("iniProbTH is above maxIniProbTH; as in Abacus, the two change places")
    return replace(parameters, min_peptide=high, min_best_peptide=low)
