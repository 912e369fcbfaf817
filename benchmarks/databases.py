"""`count` and `quantify` on bundled studies, with millions more in the database."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.limits import TEST_DATA
from benchmarks.measure import PROTALLY, Bench, Row, measure

STUDIES = ("tpp", "ions")
COMMANDS = (
    ("tpp", "count . --threads 1"),
    ("tpp", "count . --threads 1 --infer"),
    ("ions", "quantify combined_ion.tsv"),
)
ADDED = (1_000_000, 10_000_000)
_AT_ONCE = 50_000
_RESIDUES = np.frombuffer(b"ACDEFGHIKLMNPQRSTVWY", np.uint8)
_LINE = 60


def rows(bench: Bench) -> Iterator[Row]:
    for added in ADDED:
        fasta = larger_database(bench, added)
        size = f"{added:,} more proteins, {fasta.stat().st_size / 1e9:.1f} GB"
        for study, command in COMMANDS:
            (tool, *words), output = command.split(), bench.folder / f"databases-{study}"
            cost = measure(
                PROTALLY, tool, *words, "--fasta", fasta, "-o", output, cwd=TEST_DATA / study
            )
            yield Row(f"{command}, {size}", cost)


def larger_database(bench: Bench, added: int) -> Path:
    """Put random proteins of 60 to 600 residues before the studies' own, unless that is done."""
    if (path := bench.folder / f"database-{added}.fasta").exists():
        return path
    rng = np.random.default_rng(1)
    with (draft := path.with_suffix(".part")).open("wb") as file:
        for first in range(0, added, _AT_ONCE):
            sizes = rng.integers(1, 11, _AT_ONCE)
            lines = _RESIDUES[rng.integers(len(_RESIDUES), size=(sizes.sum(), _LINE + 1))]
            lines[:, _LINE] = ord("\n")
            for number, sequence in enumerate(np.split(lines, sizes.cumsum()[:-1]), first):
                header = f">tr|M{number:09}|M{number}_9BACT Predicted protein OS=Soil GN=m{number}"
                file.write(f"{header}\n".encode() + sequence.tobytes())
        file.writelines((TEST_DATA / study / "proteins.fasta").read_bytes() for study in STUDIES)
    return draft.rename(path)
