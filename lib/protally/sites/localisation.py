"""Which residues of each ion surely carry a modification."""

import logging

import numpy as np
import pandas as pd

from protally.errors import DataError, examples
from protally.files.sheets.lines import extract
from protally.formats.common.modification_names import modification_label
from protally.naming.lists import split_lists

logger = logging.getLogger(__name__)

PHOSPHO = "Phospho"
# These come of the sample's preparation, so nobody looks for their sites unasked.
_MADE = r"Carbamidomethyl|Methylthio|Propionamide|Nethylmaleimide|TMT|iTRAQ|Label:|Dimethyl:|.*pyro"


def assigned_sites(modified_peptides: pd.Series) -> pd.DataFrame:
    """Return the `offset` from 1, `residue` and `modification` of each site, indexed as given."""
    texts = modified_peptides[modified_peptides.str.contains("[", regex=False)]
    inner = texts.str.replace(r"^(?:\[[^\]]*\]-?)+|-(?:\[[^\]]*\])+$|;", "", regex=True)
    pieces = split_lists(inner.str.replace("]", "];", regex=False))
    found = extract(pieces, r"^(?P<before>[A-Z]*(?P<residue>[A-Z]))\[(?P<name>.*)\]$")
    found["offset"] = found["before"].str.len().groupby(level=0).cumsum()
    found = found[found["residue"] != ""]
    labels = {name: modification_label(name) for name in found["name"].unique()}
    return found[["offset", "residue"]].assign(modification=found["name"].map(labels).astype("str"))


def choose_modification(seen: pd.Series, wanted: str | None) -> str:
    """Return the label of the one that is wanted, or by default, among those that were `seen`."""
    counts = seen.value_counts().sort_index().sort_values(ascending=False, kind="stable")
    names = counts.index.to_series().astype("str")
    if wanted:
        found = names[names.str.casefold() == modification_label(wanted).casefold()]
    else:
        found = pd.concat([names[names == PHOSPHO], names[~names.str.match(_MADE)]])
    if found.empty:
        cause = f"no residue carries {wanted or 'a variable modification'}"
        remedy = f"choose from {examples(names, 10)} with --modification"
        raise DataError(cause, remedy if len(names) else "search for the modification first")
    if not wanted and found.iloc[0] != PHOSPHO:
        logger.info("there is no phosphorylation, so the sites are those of %s", found.iloc[0])
    return str(found.iloc[0])


def likeliest_sites(
    ions: pd.DataFrame, assigned: pd.DataFrame, stated: pd.DataFrame, modification: str
) -> pd.DataFrame:
    """Return the `offset`, `localisation` and `multiplicity` of each site of each `ion`.

    `ions` have `peptide`, `modified_peptide`, `confidence` and `transferred`, and are indexed by
    their number, as are the `assigned` sites. `stated` has the program's probabilities.
    """
    assigned = assigned[assigned["modification"] == modification].rename_axis("ion").reset_index()
    sizes = assigned.groupby("ion").size()
    residues = "".join({*assigned["residue"], *"STY" * (modification == PHOSPHO)})
    stated = stated[
        stated["modification"].isin([modification, ""]) & stated["ion"].isin(sizes.index)
    ]
    letters = residues_at(ions["peptide"][stated["ion"]], stated["offset"])
    stated = stated[
        (letters != "") & ((stated["modification"] != "") | np.isin(letters, [*residues]))
    ]
    # Where the program cannot choose, its own first choice stands.
    own = pd.MultiIndex.from_frame(assigned[["ion", "offset"]])
    stated = stated.assign(own=pd.MultiIndex.from_frame(stated[["ion", "offset"]]).isin(own))
    ranked = stated.sort_values(["probability", "own"], ascending=False, kind="stable")
    ranked = ranked.drop_duplicates(["ion", "offset"])
    best = ranked[ranked.groupby("ion").cumcount() < ranked["ion"].map(sizes)]

    rest = own.to_frame(index=False)
    rest = rest[~rest["ion"].isin(best["ion"])].join(ions, on="ion")
    forms = best.join(ions["modified_peptide"], on="ion").groupby(["modified_peptide", "offset"])
    elsewhere = forms["probability"].max()
    inherited = elsewhere.reindex(pd.MultiIndex.from_frame(rest[["modified_peptide", "offset"]]))
    no_choice = rest["peptide"].str.count(f"[{residues or '-'}]") == rest["ion"].map(sizes)
    probability = rest["confidence"].mask(rest["transferred"], inherited.to_numpy(float))
    rest = rest.assign(probability=probability.mask(no_choice, 1.0))
    sites = pd.concat([part[["ion", "offset", "probability"]] for part in (best, rest)])
    sites = sites.rename(columns={"probability": "localisation"}).sort_values(["ion", "offset"])
    return sites.assign(multiplicity=sites["ion"].map(sizes).clip(upper=3)).reset_index(drop=True)


def residues_at(sequences: pd.Series, offsets: pd.Series) -> np.ndarray:
    """Return the letter at each offset from 1, or "" if there is none."""
    lengths, places = sequences.str.len().to_numpy(int), offsets.to_numpy(int)
    letters = np.frombuffer("".join([*sequences.tolist(), " "]).encode("ascii"), "S1")
    inside = (places > 0) & (places <= lengths)
    found = letters[np.where(inside, lengths.cumsum() - lengths + places - 1, -1)]
    return np.where(inside, found.astype("U1"), "")
