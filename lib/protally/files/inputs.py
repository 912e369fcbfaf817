"""Input files, with the names that users give their experiments."""

import filecmp
from collections import defaultdict
from collections.abc import Iterable, Iterator
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from protally.errors import DataError

Location = str | PathLike[str]
"""A path as a caller of the public functions may give it."""


class Input(NamedTuple):
    """A file. Without `experiment`, the file's own name or content names it."""

    path: Path
    experiment: str | None = None


def as_inputs(files: Iterable[Location | Input]) -> list[Input]:
    """Take paths and named inputs alike. One path is not a list of its letters."""
    files = [files] if isinstance(files, str | PathLike | Input) else files
    named = (file if isinstance(file, Input) else Input(Path(file)) for file in files)
    return [Input(Path(path), experiment) for path, experiment in named]


def is_folder(path: Path) -> bool:
    """Tell whether an input stands for the files inside it."""
    return path.is_dir()


def visible_files(folder: Path) -> Iterator[Path]:
    """Yield the files in a folder and below it, in order, but for hidden ones."""
    for path in sorted(folder.rglob("*")):
        if path.is_file() and not any(part[0] == "." for part in path.relative_to(folder).parts):
            yield path


def refuse_copies(paths: Iterable[Path]) -> None:
    """Stop if a file is given twice, even under another name: it would count twice."""
    by_size: dict[int, list[Path]] = defaultdict(list)
    for path in paths:
        same_size = by_size[path.stat().st_size]
        for earlier in same_size:
            if filecmp.cmp(earlier, path, shallow=False):
                cause = "is given twice" if earlier == path else f"is a copy of {earlier}"
                raise DataError(f"this file {cause}", "give each file once", path)
        same_size.append(path)
