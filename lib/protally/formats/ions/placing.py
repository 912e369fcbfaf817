"""What programs say of where an ion's modifications are, and where it starts in its protein."""

import re
from typing import Any

import numpy as np
import pandas as pd

from protally.files.sheets.columns import Columns
from protally.files.sheets.lines import extract, numbers, refuse_first, whole_numbers
from protally.formats.common.modification_names import modification_label
from protally.formats.ions.measured import PLACING, places
from protally.naming.lists import split_lists

# `Phospho (STY) Probabilities` of MaxQuant, and `STY:79.9663` of FragPipe, also as R respells them.
_OF_MAXQUANT = re.compile(
    r"(?i)(?!ptmRS|IMP|EG\.|Site\.Occ)(.+?)(?: \(.*\) |\.\..*\.\.| )Probabilities"
)
_OF_FRAGPIPE = re.compile(r"(?i)[a-z]{1,6}[:.](\d+\.\d{3,})")
_SPECTRONAUT, _DIANN, _PTMRS, _CONFIDENCE, _START, _OWNER, _SITES = (
    PLACING + name
    for name in ("percent", "braces", "list", "confidence", "start", "owner", "sites")
)
_NAMED = PLACING + "of "
_COLUMNS = ["ion", "offset", "modification", "probability"]


def placing_columns(table: Columns) -> dict[str, int]:
    """Find the columns that tell of sites, whichever program wrote them."""
    found = places(
        table,
        **{
            _SPECTRONAUT: ("EG.PTMLocalizationProbabilities",),
            _DIANN: ("Site.Occupancy.Probabilities",),
            _PTMRS: ("ptmRS: Best Site Probabilities", "PhosphoRS: Best Site Probabilities"),
            _START: ("Protein Start", "Start", "PEP.PeptidePosition"),
            _SITES: ("Positions in Master Proteins", "Protein.Sites"),
        },
    )
    if _START in found:
        found |= places(table, **{_OWNER: ("PG.ProteinGroups", "Protein")})
    if _DIANN not in found:
        found |= places(table, **{_CONFIDENCE: "PTM.Site.Confidence"})
    for place, heading in enumerate(table.header):
        if named := _OF_MAXQUANT.fullmatch(heading) or _OF_FRAGPIPE.fullmatch(heading):
            found[f"{_NAMED}{place} {modification_label(named[1])}"] = place
    return found


def localises(table: Columns) -> bool:
    """Tell whether a table has probabilities of sites."""
    return bool(placing_columns(table).keys() - {_START, _OWNER, _SITES})


def stated_probabilities(ions: pd.DataFrame) -> pd.DataFrame:
    """Return the `probability` of a `modification` at each `offset` from 1 in each `ion`.

    An `ion` is a position among the `ions`. A modification that is left open is "".
    """
    parts = [pd.DataFrame(columns=_COLUMNS)]
    for name, cells in ions.items():
        if str(name).startswith(_NAMED):
            marked = cells.str.replace(r"\(([^()]*)\)", r":\1;", regex=True)
            parts.append(_marks(marked).assign(modification=str(name).split(" ", 3)[3]))
    if _SPECTRONAUT in ions:
        plain = ions[_SPECTRONAUT].str.replace(";", " ")
        marks = _marks(plain.str.replace(r"\[([^\[\]]*): *([^\[\]]*)%\]", r":\2 \1;", regex=True))
        parts.append(marks.assign(probability=marks["probability"] / 100))
    if _DIANN in ions:
        plain = ions[_DIANN].str.replace(r"\([^()]*\)|\d+$", "", regex=True)
        parts.append(_marks(plain.str.replace(r"\{([^{}]*)\}", r":\1;", regex=True)))
    if _PTMRS in ions:
        parts.append(_listed(ions[_PTMRS]))
    stated = pd.concat(parts)
    odd = ~stated["probability"].astype(float).between(0, 1.001)
    refuse_first(odd, "the localisation {} is no probability", stated["probability"])
    stated["ion"] = ions.index.get_indexer(stated.index)
    types: dict[str, Any] = {"offset": int, "modification": "str", "probability": float}
    return stated[_COLUMNS].astype(types).reset_index(drop=True)


def stated_confidences(ions: pd.DataFrame) -> np.ndarray:
    """Return DIA-NN's one probability for all of an ion's sites, or NaN."""
    if _CONFIDENCE not in ions:
        return np.full(len(ions), np.nan)
    return numbers(ions[_CONFIDENCE], "PTM.Site.Confidence").to_numpy()


def stated_starts(ions: pd.DataFrame) -> pd.DataFrame:
    """Return for each ion a `protein`, and its `start` there; or else its first modified residue's
    `position`."""
    blank = pd.Series("", ions.index, "str")
    # Discoverer writes `P1 [10-20]`, and DIA-NN `[P1:S12,T14]`.
    found = extract(
        ions.get(_SITES, blank),
        r"^\[?(?P<protein>[^ :;]+)(?: \[(?P<start>\d+)-|:(?P<residue>[A-Z])(?P<position>\d+))",
    )
    if _OWNER in ions:
        found["protein"] = ions[_OWNER].str.replace(r"[; ].*", "", regex=True)
        # Spectronaut lists a repeated peptide's starts with commas, so `1,174` may be one or two.
        starts = ions[_START].str.replace(r"^\d{1,3},\d{3}(?:;.*)?$|[,;].*", "", regex=True)
        found["start"] = starts
    whole = {
        name: whole_numbers(found[name], f"the {name}").astype(float)
        for name in ("start", "position")
    }
    return found.assign(**whole).reset_index(drop=True)


def _marks(marked: pd.Series) -> pd.DataFrame:
    """Read texts such as `AS:0.9 Phospho;T:0.1;K`, in which a mark follows its residue."""
    pieces = split_lists(marked[marked.str.contains(":", regex=False)])
    found = extract(pieces, r"^(?P<residues>[^:]*):(?P<probability>[^ ]*) ?(?P<name>.*)$")
    lengths = found["residues"].str.replace(r"\[[^\]]*\]|[^A-Z]", "", regex=True).str.len()
    found["offset"] = lengths.groupby(level=0).cumsum()
    found = found[(found["probability"] != "") & (found["offset"] > 0)]
    return _labelled(found).assign(probability=numbers(found["probability"], "a localisation"))


def _listed(lists: pd.Series) -> pd.DataFrame:
    """Read `S6(Phospho): 100; M3(Oxidation): 50`. Words such as `Inconclusive data` say nothing."""
    pattern = r"^ *[A-Z](?P<offset>\d+)\((?P<name>.+)\): *(?P<probability>[\d.,]+) *$"
    found = extract(split_lists(lists).str.replace("\xa0", " "), pattern).query("offset != ''")
    percent = numbers(found["probability"].str.replace(",", "."), "a localisation")
    return _labelled(found).assign(probability=percent / 100)


def _labelled(found: pd.DataFrame) -> pd.DataFrame:
    labels = {name: name and modification_label(name) for name in found["name"].unique()}
    return found[["offset"]].assign(modification=found["name"].map(labels))
