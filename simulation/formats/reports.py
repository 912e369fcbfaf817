"""A PSM table as the programs write it that validate a search and report it."""

import pandas as pd

from protally.naming.accessions import accessions
from simulation.formats.listed import Match, matches_of, named, sites_of, tabulate

_SHAKER_NAMES = {
    "Acetyl": "Acetylation",
    "Carbamidomethyl": "Carbamidomethylation",
    "Oxidation": "Oxidation",
    "Phospho": "Phosphorylation",
}


def peptideshaker(psms: pd.DataFrame) -> str:
    """Write the report with non-validated matches. Those of probability 0.5 or more are valid."""
    return tabulate(_shaker_row(*numbered) for numbered in enumerate(matches_of(psms), start=1))


def _shaker_row(number: int, match: Match) -> dict[str, object]:
    listed: dict[bool, list[str]] = {True: [], False: []}
    for position, residue, shift in sites_of(match):
        name = f"{_SHAKER_NAMES[named(shift)]} of {residue or 'protein N-term'}"
        listed[residue == "C"].append(f"{name} ({position})")
    names = accessions(pd.Series(match["proteins"].split(";")))
    confidence = 100 * match["probability"]
    verdict = "Confident" if confidence >= 95 else "Doubtful"
    return {
        "": number,
        "Protein(s)": ",".join(names.str.replace("^rev_(.*)", r"\1_REVERSED", regex=True)),
        "Sequence": match["peptide"],
        "Variable Modifications": ";".join(listed[False]),
        "Fixed Modifications": ";".join(listed[True]),
        "Spectrum File": match["run"],
        "Spectrum Title": match["spectrum"],
        "Spectrum Scan Number": match["scan"],
        "RT": match["retention_time"],
        "m/z": f"{match['precursor_mz']:.5f}",
        "Measured Charge": f"{match['charge']}+",
        "Identification Charge": match["charge"],
        "Decoy": int(match["decoy"]),
        "Confidence [%]": f"{confidence:.2f}",
        "Validation": verdict if confidence >= 50 else "Not Validated",
    }
