"""Finding the rows that a whitelist names."""

import logging
import re

import pandas as pd

from protally.errors import examples
from protally.naming.accessions import accessions
from protally.naming.lists import split_lists

logger = logging.getLogger(__name__)


def match_whitelist(proteins: pd.DataFrame, whitelist: pd.DataFrame) -> pd.Series:
    """Return the label of each protein that is listed, in the order of the list.

    `proteins` is indexed by protein. An identifier is looked for in any letter case: as the
    protein, else as another member of its row, else as whole words in the name or description.
    """
    about = proteins.reindex(columns=["members", "description"], fill_value="").astype("str")
    names = about.index.to_series()
    members = split_lists(about["members"])
    by_name = [
        spellings.groupby(accessions(spellings).str.lower().to_numpy()).groups
        for spellings in (names, members)
    ]
    texts = (names + " " + about["members"] + " " + about["description"]).str.lower()
    labels: dict[str, str] = {}
    unmatched = []
    short = accessions(whitelist["identifier"]).str.lower()
    for identifier, key, label in zip(
        whitelist["identifier"], short, whitelist["label"], strict=True
    ):
        found = next((rows[key] for rows in by_name if key in rows), None)
        if found is None:
            found = _with_words(texts, identifier.lower())
        if found.empty:
            unmatched.append(identifier)
        for protein in found:
            labels.setdefault(protein, label or identifier)
    if unmatched:
        logger.warning(
            "%d of the whitelist's %d identifiers match no protein: %s; the table has %s",
            len(unmatched),
            len(whitelist),
            examples(unmatched, 10),
            examples(names),
        )
    index = pd.Index(list(labels), dtype="str", name="protein")
    return pd.Series(list(labels.values()), index, "str", "label")


def _with_words(texts: pd.Series, words: str) -> pd.Index:
    """`RPN1` is in `GN=RPN1 PE=1` and `RPN1_YEAST`, but not in `RPN10`."""
    pattern = re.compile(rf"(?<![^\W_]){re.escape(words)}(?![^\W_])")
    candidates = texts[texts.str.contains(words, regex=False)]
    return candidates.index[[bool(pattern.search(text)) for text in candidates]]
