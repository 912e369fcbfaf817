"""Cutting a protein as an enzyme would. Light enough for `--help`."""

import re

# Where each enzyme cuts, under Crux's names.
ENZYMES = {
    "trypsin": "(?<=[KR])(?!P)",
    "trypsin/p": "(?<=[KR])",
    "lys-c": "(?<=K)(?!P)",
    "lys-n": "(?=K)",
    "arg-c": "(?<=R)(?!P)",
    "asp-n": "(?=D)",
    "glu-c": "(?<=[DE])(?!P)",
    "chymotrypsin": "(?<=[FLWY])(?!P)",
}


def count_peptides(sequence: str, enzyme: str, lengths: range) -> int:
    """Count the peptides of a complete digest that have one of these `lengths`."""
    return sum(len(peptide) in lengths for peptide in re.split(ENZYMES[enzyme], sequence))
