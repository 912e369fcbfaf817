"""The short names of proteins."""

import re

import pandas as pd

BUILT_IN_PREFIX = "CON__"  # MaxQuant adds these contaminants to the user's database by itself.

# A database's own prefix, after any tag of decoys or contaminants: `rev_sp|P01857|IGHG1_HUMAN`.
_ACCESSION = r"^([^|]*[_:#-])?(?:sp\||tr\||gi\|\d+\|[a-z]+\||ref\||IPI:)([^|]+).*$"
# The same with no prefix, as in `P02769|ALBU_BOVIN`, told by the form of UniProt's accessions.
_BARE_UNIPROT = (
    r"^((?:[^|]*[_:#-])?(?:[OPQ]\d[A-Z0-9]{3}\d|[A-NR-Z]\d(?:[A-Z][A-Z0-9]{2}\d){1,2})(?:-\d+)?)"
    r"\|[A-Z0-9]+_[A-Z0-9]+$"
)
# A name in a list that bars part: one of a database that uses bars itself, or else a plain one.
_BARRED = re.compile(
    r"(?:[^|;]*[_:#-])?(?:gi\|\d+(?:\|[a-z]{2,3}\|[^|;]*\|?(?:[A-Z\d]+_[A-Z\d]+(?=[|;]|$))?)?"
    r"|(?:sp|tr|gnl)\|[^|;]+(?:\|(?!(?:sp|tr)\|)[^|;]+)?|jgi\|[^|;]+\|\d+(?:\|(?!jgi\|)[^|;]+)?"
    r"|(?:ref|gb|emb|dbj)\|[^|;]+\|?|lcl\|[^|;]+)|[^|;]+"
)


def parted_at_bars(lists: pd.Series) -> pd.Series:
    """Put `;` between the names of lists that `|` parts, and leave the names their own bars.

    Those of an unknown database show in that every list has a multiple of so many pieces.
    """
    barred = lists[lists.str.contains("|", regex=False)].drop_duplicates()
    names = {text: _BARRED.findall(text) for text in barred}
    several = [len(found) for found in names.values() if len(found) > 1]
    size = min(several, default=1)
    in_all = len(several) >= max(0.9 * lists[lists != ""].nunique(), 3)
    if in_all and not any(count % size for count in several):
        names = {
            text: ["|".join(found[at : at + size]) for at in range(0, len(found), size)]
            for text, found in names.items()
        }
    parted = lists.map({text: ";".join(found) for text, found in names.items()})
    return lists.mask(parted.notna(), parted).astype("str")


def accessions(names: pd.Series) -> pd.Series:
    """Shorten `sp|P01857|IGHG1_HUMAN` to `P01857`; names that would then collide stay whole."""
    codes, distinct = pd.factorize(names)
    full = pd.Series(distinct, dtype="str")
    short = shortened(full)
    short = short.mask(short.duplicated(keep=False), full)
    return short.take(codes).set_axis(names.index)


def shortened(names: pd.Series) -> pd.Series:
    """Do the same to each name by itself, whether or not they collide."""
    short = names.str.replace(_ACCESSION, r"\1\2", regex=True)
    return short.str.replace(_BARE_UNIPROT, r"\1", regex=True)
