"""How Abacus writes the names of proteins and the modifications of peptides."""

import logging
from pathlib import Path

import pandas as pd

from protally.errors import examples
from protally.naming.decoys import likely_decoy_tag
from protally.naming.modifications import rounded_masses

logger = logging.getLogger(__name__)

_ACCESSION = r"^(?:sp\||tr\||gi\|\d+\|ref\||IPI:)([^| ]+).*$"
_LONGEST_ID = 100


def protein_ids(names: pd.Series) -> pd.Series:
    """Shorten `sp|P01857|IGHG1_HUMAN` to `P01857`. After a decoy tag, a name stays whole."""
    codes, distinct = pd.factorize(names)
    ids = pd.Series(distinct, dtype="str").str.replace(_ACCESSION, r"\1", regex=True)
    ids = ids.str.replace(" .*", "", regex=True).str[:_LONGEST_ID]
    return ids.take(codes).set_axis(names.index)


def named_proteins(groups: pd.DataFrame, decoy_tag: str) -> pd.DataFrame:
    """Give a group table Abacus's `protein` and `decoy`."""
    protein = protein_ids(groups["name"])
    return groups.assign(protein=protein, decoy=protein.str.startswith(decoy_tag) & bool(decoy_tag))


def check_names(groups: pd.DataFrame, path: Path, decoy_tag: str) -> None:
    """Warn of a decoy tag that fits nothing, and of names that become one."""
    proteins = groups.loc[~groups["name"].duplicated(), ["name", "protein", "decoy"]]
    if not proteins["decoy"].any():
        if likely := likely_decoy_tag(proteins["name"]):
            message = "%s: with decoyTag=%s, decoys count as targets; the file seems to use %s"
            logger.warning(message, path, decoy_tag, likely)
        elif decoy_tag:
            logger.warning("%s: no protein has the decoy tag %s", path, decoy_tag)
    if merged := examples(proteins.loc[proteins["protein"].duplicated(keep=False), "name"]):
        logger.warning("%s: names that shorten alike count as one protein: %s", path, merged)


def peptide_forms(modified_peptides: pd.Series) -> pd.Series:
    """Write `n[43]AC[160]K`: any change of the N terminus is 43, and the C terminus has none."""
    forms = rounded_masses(modified_peptides)
    if forms.str.startswith("n").any() or forms.str.endswith("]").any():
        forms = forms.str.replace(r"^n\[-?\d+\]", "n[43]", regex=True)
        forms = forms.str.replace(r"c\[-?\d+\]$", "", regex=True)
    return forms


def meets_terms(forms: pd.Series, terms: tuple[str, ...]) -> pd.Series:
    """Tell the peptides that fit more + terms than - terms; with no + term, those that fit none."""
    score = pd.Series(int(not any(term[0] == "+" for term in terms)), index=forms.index)
    for term in terms:
        score += forms.str.contains(term[1:], regex=False) * (1 if term[0] == "+" else -1)
    return score > 0
