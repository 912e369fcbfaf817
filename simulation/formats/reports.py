"""A PSM table as the programs write it that validate a search and report it."""

import pandas as pd

from protally.naming.accessions import accessions
from simulation.formats.listed import (
    Match,
    inline,
    matches_of,
    named,
    neutral_mass,
    sites_of,
    tabulate,
)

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


def discoverer(psms: pd.DataFrame) -> str:
    """Write the export of PSMs, whose confidence is high from a probability of 0.5."""
    return tabulate(
        {
            "Confidence": "High" if match["probability"] >= 0.5 else "Low",
            "PSM Ambiguity": "Unambiguous",
            "Annotated Sequence": f"[K].{_lowered(match)}.[A]",
            "Modifications": "; ".join(
                f"{f'{residue}{at}' if at else 'N-Term'}({named(shift)})"
                for at, residue, shift in sites_of(match)
            ),
            "Protein Accessions": match["proteins"].replace(";", "; "),
            "Charge": match["charge"],
            "Rank": 1,
            "m/z [Da]": match["precursor_mz"],
            "RT [min]": match["retention_time"] / 60,
            "First Scan": match["scan"],
            "Spectrum File": f"{match['run']}.raw",
        }
        for match in matches_of(psms)
    )


def scaffold(psms: pd.DataFrame) -> str:
    """Write the spectrum report, which assigns the matches of probability 0.5 or more."""
    rows = (
        {
            "Biological sample name": match["experiment"],
            "MS/MS sample name": f"{match['run']}.raw (F001)",
            "Protein accession numbers": name,
            "Assigned": str(match["probability"] >= 0.5).lower(),
            "Spectrum name": "{run}.{scan}.{scan}.{charge}.dta".format_map(match),
            "Peptide sequence": _lowered(match),
            "Peptide identification probability": f"{match['probability']:.2%}",
            "Variable modifications identified by spectrum": ", ".join(
                f"{f'{residue.lower()}{at}' if at else 'n-term'}: {named(shift)} ({shift:+.2f})"
                for at, residue, shift in sites_of(match)
            ),
            "Observed m/z": f"{match['precursor_mz']:,.6f}",
            "Spectrum charge": match["charge"],
            "Retention Time (sec)": match["retention_time"],
        }
        for match in matches_of(psms)
        for name in match["proteins"].split(";")
    )
    return f"Study, Spectrum report created on 01/01/2024\n\n{tabulate(rows)}END OF FILE\n"


def flashlfq(psms: pd.DataFrame) -> str:
    """Write the generic table, in which every match is taken to be right."""
    return tabulate(
        {
            "File Name": match["run"],
            "Scan Number": match["scan"],
            "Scan Retention Time": match["retention_time"] / 60,
            "Precursor Charge": match["charge"],
            "Base Sequence": match["peptide"],
            "Full Sequence": inline(match, lambda shift: f"[Common Variable:{named(shift)} on X]"),
            "Peptide Monoisotopic Mass": neutral_mass(match),
            "Protein Accession": match["proteins"],
        }
        for match in matches_of(psms)
    )


def _lowered(match: Match) -> str:
    """Write modified residues in small letters."""
    changed = {max(at, 1) for at, _, _ in sites_of(match)}
    residues = enumerate(match["peptide"], start=1)
    return "".join(residue.lower() if at in changed else residue for at, residue in residues)
