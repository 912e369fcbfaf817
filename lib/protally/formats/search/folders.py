"""Search tools write the same spectra to several files of a folder, of which one should count."""

import logging
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from protally.errors import examples
from protally.formats.search.standards.tpp_lineage import repeated_pepxml

logger = logging.getLogger(__name__)

# A pattern for the file to read, and one for the files that repeat it, in its folder or below.
# Lists of peptides have the same columns as lists of PSMs, so only names tell them apart.
_REPEATS = (
    # FragPipe
    (r"psm\.tsv", r"[^/]*(\.pep\.?xml|\.pepXML|_psms\.tsv)"),
    # Morpheus
    (r"(aggregate\.)?PSMs\.tsv", r"[^/]*\.PSMs\.tsv|unique_peptides\.tsv"),
    (r"(aggregate\.)?protein_groups\.tsv", r"[^/]*\.protein_groups\.tsv"),
    (r"(?P<stem>.*)\.PSMs\.tsv", r"{stem}\.(unique_peptides\.tsv|pep\.xml|mzid)"),
    # MetaMorpheus
    (r"AllPSMs\.psmtsv", r"[^/]*\.(psmtsv|mzID|pep\.XML)|Individual File Results/.*"),
    # DTASelect
    (r"DTASelect-filter\.txt", r"[^/]*\.sqt"),
    # Percolator and mokapot
    (r"(?P<stem>.*)psms?(?P<end>(\.\w+)?)", r"{stem}peptides?{end}"),
)


def without_overlaps(files: Sequence[Path]) -> list[Path]:
    """Return the files that were found in folders, less those that another of them repeats."""
    below: dict[Path, dict[Path, str]] = defaultdict(dict)
    for file in files:
        for folder in file.parents:
            below[folder][file] = file.relative_to(folder).as_posix().removesuffix(".gz")
    repeats = {other for file in files for other in _repeats(file, below[file.parent])}
    repeats |= repeated_pepxml([file for file in files if file not in repeats])
    if repeats:
        passed_over = examples(file.name for file in files if file in repeats)
        logger.info("passed over files whose spectra are in others too: %s", passed_over)
    return [file for file in files if file not in repeats]


def _repeats(file: Path, names: dict[Path, str]) -> Iterator[Path]:
    for main, repeated in _REPEATS:
        if found := re.fullmatch(main, names[file]):
            pattern = repeated.format_map({k: re.escape(v) for k, v in found.groupdict().items()})
            for other, name in names.items():
                if re.fullmatch(pattern, name) and not re.fullmatch(main, name):
                    yield other
