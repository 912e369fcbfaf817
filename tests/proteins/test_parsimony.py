from hypothesis import given
from hypothesis import strategies as st

from protally.proteins.parsimony import explain


def members(spectra=(1,) * 10, **proteins):
    peptides_of = {name: frozenset(peptides) for name, peptides in proteins.items()}
    return sorted("".join(entry.members) for entry in explain(peptides_of, spectra))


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


@given(st.lists(st.frozensets(st.integers(0, 9), min_size=1, max_size=4), max_size=14))
def test_every_peptide_is_explained_and_every_entry_is_needed(proteins):
    peptides_of = {str(number): peptides for number, peptides in enumerate(proteins)}
    entries = explain(peptides_of, [1] * 10)
    kept = [peptides_of[entry.members[0]] for entry in entries]
    assert set().union(*kept) == set().union(*proteins)
    for entry, peptides in zip(entries, kept, strict=True):
        others = set().union(*(other for other in kept if other is not peptides))
        assert entry.own_peptides == peptides - others != set()
        assert not any(peptides < other for other in proteins)
    assert entries == explain(dict(reversed(peptides_of.items())), [1] * 10)
