import pandas as pd
import pytest
from pyteomics import mass

from protally.naming.modifications import PROTON, rounded_masses, unify_shifts, write_modified
from protally.naming.residues import RESIDUE_MASSES


def test_masses_have_the_decimals_that_stored_tables_were_made_with():
    expected = {"G": 57.021464, "W": 186.079313, "n": 1.007825, "c": 17.002740}
    assert expected.items() <= RESIDUE_MASSES.items()
    assert round(mass.nist_mass["H+"][0][0], 9) == PROTON


def test_shifts_go_to_their_places_in_any_order_and_add_up():
    peptides = pd.Series(["skipped", "AMK", "GG", "CK"], index=[9, 8, 7, 6])[1:]
    sites = [(2, 1, 57), (0, 4, -1), (0, 3, 8), (2, 0, 1), (0, 0, 42.01056), (2, 1, -17), (1, 1, 0)]
    assert write_modified(peptides, *zip(*sites, strict=True)).to_dict() == {
        8: "[+42.0106]-AMK[+8.0000]-[-1.0000]",
        7: "GG",
        6: "[+1.0000]-C[+40.0000]K",
    }


def test_no_peptides():
    assert write_modified(pd.Series([], dtype="str"), [], [], []).empty


@pytest.mark.parametrize(
    ("modified", "rounded"),
    [
        ("AK", "AK"),
        ("[+42.0106]-AC[+57.0215]M[+15.9949]K", "n[43]AC[160]M[147]K"),
        ("Q[-17.0265]K[+8.0142]-[-0.9840]", "Q[111]K[136]c[16]"),
        ("H[Tele-methyl]M[+15.9949]", "H[Tele-methyl]M[147]"),
    ],
)
def test_rounded_masses(modified, rounded):
    assert rounded_masses(pd.Series([modified, "G", modified])).tolist() == [rounded, "G", rounded]


def test_shifts_that_differ_by_rounding_take_the_commonest_spelling():
    common = ["AM[+15.9949]K", "M[+15.9949]R"]
    # Acetyl and trimethyl are only 0.036 apart, but are two modifications.
    kept = ["[+42.0106]-AK", "[+42.0470]-AK", "H[Tele-methyl]K", "AMK"]
    unified = unify_shifts(pd.Series(["AM[+15.9900]K", *common, *kept]))
    assert unified.tolist() == ["AM[+15.9949]K", *common, *kept]
