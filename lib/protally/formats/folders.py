"""Search tools write the same spectra to several files of a folder, of which one should count."""

import logging
import re
from collections.abc import Sequence
from pathlib import Path

from protally.errors import examples
from protally.formats import morpheus

logger = logging.getLogger(__name__)

# The name of the file to read, and the names of those that repeat it, in its folder or below.
# Lists of peptides have the same columns as lists of PSMs, so only names tell them apart.
_REPEATS = (
    (r"psm\.tsv", r"[^/]*(\.pep\.?xml|_psms\.tsv)"),
    (
        r"AllPSMs\.psmtsv",
        r"(?!AllPSMs\.psmtsv)[^/]*\.(psmtsv|mzid|pep\.xml)|Individual File Results/.*",
    ),
    (r"DTASelect-filter\.txt", r"[^/]*\.sqt"),
    (r".*\.PSMs\.tsv", r"[^/]*(unique_peptides\.tsv|\.pep\.xml|\.mzid)"),
    (r".*psms.*", r"([^/]*[._])?peptides?(\.(txt|tsv|pout|tab))?"),
    (r".*percolator.*psms.*|.*mokapot.*psms.*", r"[^/]*\.(pep\.xml|mzid|sqt)"),
)


def without_overlaps(files: Sequence[Path]) -> list[Path]:
    """Return the files that were found in folders, less those that another of them repeats."""
    repeats = {file for folder in {f.parent for f in files} for file in _repeats(folder, files)}
    if repeats:
        passed_over = examples(file.name for file in files if file in repeats)
        logger.info("passed over files whose spectra are in others too: %s", passed_over)
    return [file for file in files if file not in repeats]


def _repeats(folder: Path, files: Sequence[Path]) -> list[Path]:
    below = {
        file: file.relative_to(folder).as_posix().removesuffix(".gz")
        for file in files
        if folder in file.parents
    }
    beside = [name for name in below.values() if "/" not in name]
    patterns = [repeats for main, repeats in _REPEATS if any(_fits(main, n) for n in beside)]
    whole_search = [morpheus.find_table(folder, kind) for kind in ("PSMs", "protein_groups")]
    if all(whole_search):
        patterns.append(r"[^/]*(PSMs\.tsv|protein_groups\.tsv|peptides\.tsv|\.pep\.xml|\.mzid)")
    return [
        file
        for file, name in below.items()
        if file not in whole_search and any(_fits(pattern, name) for pattern in patterns)
    ]


def _fits(pattern: str, name: str) -> bool:
    return bool(re.fullmatch(pattern, name, re.IGNORECASE))
