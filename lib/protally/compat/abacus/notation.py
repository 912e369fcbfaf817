"""How Abacus writes the names of proteins and the modifications of peptides."""

import pandas as pd

from protally.modifications import rounded_masses

_ACCESSION = r"^(?:sp\||tr\||gi\|\d+\|ref\||IPI:)([^| ]+).*$"
_LONGEST_ID = 100


def protein_ids(names: pd.Series) -> pd.Series:
    """Shorten `sp|P01857|IGHG1_HUMAN` to `P01857`. After a decoy tag, a name stays whole."""
    codes, distinct = pd.factorize(names)
    ids = pd.Series(distinct, dtype="str").str.replace(_ACCESSION, r"\1", regex=True)
    ids = ids.str.replace(" .*", "", regex=True).str[:_LONGEST_ID]
    return ids.take(codes).set_axis(names.index)


def peptide_forms(modified_peptides: pd.Series) -> pd.Series:
    """Write `n[43]AC[160]K`: any change of the N terminus is 43, and the C terminus has none."""
    forms = rounded_masses(modified_peptides)
    if forms.str.contains(r"^n|c\[").any():
        forms = forms.str.replace(r"^n\[-?\d+\]", "n[43]", regex=True)
        forms = forms.str.replace(r"c\[-?\d+\]$", "", regex=True)
    return forms


def meets_terms(forms: pd.Series, terms: tuple[str, ...]) -> pd.Series:
    """Tell the peptides that fit more + terms than - terms; with no + term, those that fit none."""
    score = pd.Series(int(not any(term[0] == "+" for term in terms)), index=forms.index)
    for term in terms:
        score += forms.str.contains(term[1:], regex=False) * (1 if term[0] == "+" else -1)
    return score > 0
