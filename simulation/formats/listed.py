"""What the writers share that list a peptide's modifications beside it."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import pandas as pd

from protally.naming.modifications import PROTON

Match = dict[str, Any]
"""A row of the PSM table, with `None` for what is missing."""

UNIMOD_NAMES = {15.99: "Oxidation", 42.01: "Acetyl", 57.02: "Carbamidomethyl", 79.97: "Phospho"}


def matches_of(psms: pd.DataFrame) -> list[Match]:
    rows = psms.astype(object).where(psms.notna(), None).to_dict("records")
    return [{str(name): value for name, value in row.items()} for row in rows]


def sites_of(match: Match) -> list[tuple[int, str, float]]:
    """Return each modification's position, residue and mass. The N terminus is 0, and ""."""
    sites, position = [], 0
    for residue, shift in re.findall(
        r"([A-Z]|^(?=\[))(?:\[([^\]]+)\])?", match["modified_peptide"]
    ):
        position += bool(residue)
        if shift:
            sites.append((position, residue, float(shift)))
    return sites


def inline(match: Match, spell: Callable[[float], str]) -> str:
    """Write each modification after its residue, and the N terminus's before them all."""
    places = ["", *match["peptide"]]
    for position, _, shift in sites_of(match):
        places[position] += spell(shift)
    return "".join(places)


def neutral_mass(match: Match) -> float:
    return float((match["precursor_mz"] - PROTON) * match["charge"])


def named(shift: float) -> str:
    return UNIMOD_NAMES[round(shift, 2)]


def tabulate(rows: Iterable[Mapping[str, object]]) -> str:
    """Write rows between tabs, below the keys of the first."""
    listed = list(rows)
    lines: list[list[object]] = [list(listed[0]), *(list(row.values()) for row in listed)]
    cells = (("" if cell is None else str(cell) for cell in line) for line in lines)
    return "".join("\t".join(line) + "\n" for line in cells)
