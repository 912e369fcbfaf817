"""The masses of peptide ions, and the isotopes of an average peptide."""

import numpy as np
import pandas as pd

from protally.naming.channels import CARBON_13
from protally.naming.modifications import PROTON
from protally.naming.residues import RESIDUE_MASSES
from protally.runtime.arrays import Floats

WATER, ISOTOPE_STEP = 18.010565, CARBON_13
MOST_ISOTOPES_OFF = 3  # Instruments often select a later isotope.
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
    for residue in filter(str.isupper, RESIDUE_MASSES):
        masses += residues.str.count(residue).to_numpy() * RESIDUE_MASSES[residue]
    shifts = peptides.str.findall(r"\[([+-][\d.]+)\]").explode().astype(float)
    masses += shifts.groupby(level=0).sum().to_numpy()
    return masses[codes]


def mass_errors(modified_peptides: pd.Series, charges: pd.Series, observed: pd.Series) -> Floats:
    """Return by how many ppm each `observed` m/z lies above the nearest isotope of its ion.

    It is NaN where that is too far, as when a modification is not listed.
    """
    charge = charges.to_numpy(float, na_value=np.nan)
    masses = peptide_masses(modified_peptides)
    excess = (observed.to_numpy(float) - PROTON) * charge - masses
    isotopes = np.round(excess / ISOTOPE_STEP)
    errors = 1e6 * (excess - isotopes * ISOTOPE_STEP) / masses
    return np.where(np.abs(isotopes) <= MOST_ISOTOPES_OFF, errors, np.nan)
