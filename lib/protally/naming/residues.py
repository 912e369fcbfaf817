"""What amino acid residues weigh. pyteomics knows it too, but is slow to import."""

import re

MASS_DECIMALS = 6

# Monoisotopic and average, from NIST's isotopic compositions.
_ELEMENTS = {
    "H": (1.00782503207, 1.0079407538957588),
    "C": (12.0, 12.010735896764459),
    "N": (14.0030740048, 14.006703211811976),
    "O": (15.99491461956, 15.999404927130469),
    "S": (31.972071, 32.064787234926),
    "Se": (79.9165213, 78.9593882401),
}
# B, X and Z have no one formula. The TPP's `n` and `c` are the termini.
_FORMULAS = {
    "A": "C3H5NO", "C": "C3H5NOS", "D": "C4H5NO3", "E": "C5H7NO3", "F": "C9H9NO", "G": "C2H3NO",
    "H": "C6H7N3O", "I": "C6H11NO", "J": "C6H11NO", "K": "C6H12N2O", "L": "C6H11NO",
    "M": "C5H9NOS", "N": "C4H6N2O2", "O": "C12H19N3O2", "P": "C5H7NO", "Q": "C5H8N2O2",
    "R": "C6H12N4O", "S": "C3H5NO2", "T": "C4H7NO2", "U": "C3H5NOSe", "V": "C5H9NO",
    "W": "C11H10N2O", "Y": "C9H9NO2", "c": "OH", "n": "H",
}  # fmt: skip


def _weighed(formula: str, average: bool) -> float:
    atoms = re.findall(r"([A-Z]e?)(\d*)", formula)
    return sum(_ELEMENTS[element][average] * int(count or 1) for element, count in atoms)


RESIDUE_MASSES = {r: round(_weighed(atoms, False), MASS_DECIMALS) for r, atoms in _FORMULAS.items()}
AVERAGE_MASSES = {residue: _weighed(atoms, True) for residue, atoms in _FORMULAS.items()}
