"""The masses of peptide ions, and the isotopes of an average peptide."""

import numpy as np
import pandas as pd
from pyteomics.mass import calculate_mass, nist_mass

from protally.naming.modifications import MASS_DECIMALS, residue_masses
from protally.runtime.arrays import Floats

WATER: float = round(calculate_mass(formula="H2O"), MASS_DECIMALS)
ISOTOPE_STEP: float = round(nist_mass["C"][13][0] - nist_mass["C"][12][0], MASS_DECIMALS)
DALTONS_PER_HEAVY_ATOM = 1850  # In averagine, at natural abundance.


def heavy_atoms(mass: Floats) -> Floats:
    """Return the mean number of heavy isotopes in a peptide; they follow a Poisson law."""
    return mass / DALTONS_PER_HEAVY_ATOM


def peptide_masses(modified_peptides: pd.Series) -> Floats:
    """Return each neutral monoisotopic mass."""
    codes, distinct = pd.factorize(modified_peptides)
    peptides = pd.Series(distinct, dtype="str")
    masses = np.full(len(peptides), WATER)
    residues = peptides.str.replace(r"\[[^\]]*\]", "", regex=True)  # A name has letters too.
    for residue in filter(str.isupper, residue_masses()):
        masses += residues.str.count(residue).to_numpy() * residue_masses()[residue]
    shifts = peptides.str.findall(r"\[([+-][\d.]+)\]").explode().astype(float)
    masses += shifts.groupby(level=0).sum().to_numpy()
    return masses[codes]
