import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from protally.proteins.inference.parsimony import explain, holdings


def entries(proteins, spectra=(1,) * 10):
    """The numbers of each chosen entry's proteins."""
    pairs = [(number, peptide) for number, held in enumerate(proteins) for peptide in held]
    first = explain(holdings(*zip(*pairs, strict=True), (len(proteins), len(spectra))), spectra)
    return [np.flatnonzero(first == entry) for entry in np.unique(first[first >= 0])]


def members(spectra=(1,) * 10, **proteins):
    names = np.array(sorted(proteins))
    return ["".join(names[entry]) for entry in entries([proteins[n] for n in names], spectra)]


def test_proteins_with_the_same_peptides_are_one_entry():
    assert members(B=[1, 2], A=[1, 2], C=[2, 3]) == ["AB", "C"]


def test_a_subset_goes():
    assert members(A=[1], B=[1, 2]) == ["B"]


def test_the_largest_protein_goes_when_others_that_are_needed_cover_it():
    assert members(A=[1, 2, 3, 4], B=[1, 2, 5], C=[3, 4, 6]) == ["B", "C"]


def test_spectra_and_then_names_settle_a_circle():
    circle = {"A": [0, 1], "B": [1, 2], "C": [0, 2]}
    assert members(**circle) == ["A", "B"]
    assert members(spectra=[2, 1, 5], **circle) == ["B", "C"]


@given(st.lists(st.frozensets(st.integers(0, 9), min_size=1, max_size=4), min_size=1, max_size=14))
def test_every_peptide_is_explained_and_every_entry_is_needed(proteins):
    kept = [proteins[entry[0]] for entry in entries(proteins)]
    assert set().union(*kept) == set().union(*proteins)
    for peptides in kept:
        assert peptides - set().union(*(other for other in kept if other is not peptides))
        assert not any(peptides < other for other in proteins)
