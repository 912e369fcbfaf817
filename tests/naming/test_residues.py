import pytest
from pyteomics import mass

from protally.naming.residues import AVERAGE_MASSES, RESIDUE_MASSES


def test_residues_weigh_what_pyteomics_says():
    termini = {"n": mass.Composition(formula="H"), "c": mass.Composition(formula="OH")}
    known = {letter: mass.std_aa_comp[letter] for letter in mass.std_aa_mass} | termini
    assert {r: round(atoms.mass(), 6) for r, atoms in known.items()} == RESIDUE_MASSES
    averages = {r: atoms.mass(average=True) for r, atoms in known.items()}
    assert pytest.approx(averages, abs=1e-9) == AVERAGE_MASSES
