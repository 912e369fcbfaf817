"""Which pepXML files of a TPP folder were made from which, as their headers say."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PureWindowsPath

from protally.files.xml.stream import iter_events, local_name
from protally.naming.experiments import run_name


@dataclass(frozen=True)
class _Header:
    path: Path
    inputs: frozenset[PureWindowsPath]
    first_run: str

    @cached_property
    def input_names(self) -> set[str]:
        return {given.name for given in self.inputs}

    def sources(self) -> set[Path]:
        """Return where its inputs would be now: where it says, or beside it."""
        folder = self.path.parent
        places = (folder / text for i in self.inputs for text in (i.as_posix(), i.name))
        return {place.resolve() for place in places} - {self.path.resolve()}


def repeated_pepxml(files: Sequence[Path]) -> set[Path]:
    """Return the earlier stages of other files, and files that only pool several others."""
    headers = list(map(_read_header, files))
    processed = [header for header in headers if header.inputs]
    pools = {header.path for header in processed if _pools(header, processed)}
    sources = {source for h in processed if h.path not in pools for source in h.sources()}
    return pools | {header.path for header in headers if header.path.resolve() in sources}


def _pools(whole: _Header, processed: list[_Header]) -> bool:
    """Tell whether other files hold the same searches, and keep their experiments apart."""
    wanted = whole.input_names
    parts = [part for part in processed if part.input_names < wanted or part.path.name in wanted]
    covered = {name for part in parts for name in (*part.input_names, part.path.name)}
    return wanted <= covered and len({part.first_run for part in parts}) > 1


def _read_header(path: Path) -> _Header:
    inputs, run = set(), ""
    for _, element in iter_events(path, ["inputfile", "msms_run_summary"]):
        if local_name(element) == "msms_run_summary":
            run = run_name(element.get("base_name", ""))
            break
        inputs.add(PureWindowsPath(element.get("name", "")))  # It takes either kind of slash.
    return _Header(path, frozenset(inputs), run)
