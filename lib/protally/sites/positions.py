"""From a residue of a peptide to a position in a protein, and what the database says of that."""

import logging

import numpy as np
import pandas as pd

from protally.errors import DataError, examples
from protally.formats.study.fasta import Database, look_up
from protally.naming.accessions import accessions
from protally.naming.lists import join_lists, split_lists
from protally.naming.peptides import as_leucine
from protally.proteins.inference.peptide_matching import link_peptides
from protally.proteins.sequences import located

logger = logging.getLogger(__name__)

FLANK = 7
SHORTEST_CORE = 6  # A shorter stretch may well be in one protein twice.
ELSEWHERE = "not at this position in the FASTA file"


def placed_sites(
    sites: pd.DataFrame, ions: pd.DataFrame, starts: pd.DataFrame, database: Database | None
) -> pd.DataFrame:
    """Give rows of `peptide` and `offset` a `site`, with its protein, position and members.

    `ions` have the `proteins` of each `peptide`, and `starts` the program's own `start` of some.
    A site of several proteins goes to the place that most peptides show.
    """
    places = located(_links(ions, database), database)
    stated = starts.assign(protein=accessions(starts["protein"])).dropna(subset="start")
    stated = stated.drop_duplicates(["protein", "peptide"])
    own = places[["protein", "peptide"]].merge(stated, how="left")["start"]
    if moved := ((places["start"] - own).abs() > 0).sum():
        logger.info("%d peptides start elsewhere in the FASTA file than the program says", moved)
    places["start"] = places["start"].fillna(own)
    places["peptides"] = places.groupby("protein")["peptide"].transform("size")
    found = sites.reset_index(names="row").merge(places.reset_index(names="order"))
    found["position"] = (found["start"] + found["offset"] - 1).astype("Int64")
    found["residue"] = [
        text[at - 1] for text, at in zip(found["peptide"], found["offset"], strict=True)
    ]
    where = found["residue"] + found["position"].astype("str")
    unplaced = found[found["position"].isna()]
    where[unplaced.index] = list(map(_core, as_leucine(unplaced["peptide"]), unplaced["offset"]))
    found["site"] = found["protein"] + "_" + where
    found["support"] = found.groupby("site")["row"].transform("size")
    found["placed"] = found["position"].notna()
    by = ["placed", "support", "peptides", "order"]
    found = found.sort_values(by, ascending=[False, False, False, True], kind="stable")
    leads = found.drop_duplicates("row").set_index("row")
    found["site"] = found["row"].map(leads["site"])
    members = found.drop_duplicates(["site", "protein"])
    numbers = members["position"].astype("str").fillna("")
    return leads[["site", "protein", "position", "residue"]].assign(
        members=leads["site"].map(join_lists(members["protein"], members["site"])),
        member_positions=leads["site"].map(join_lists(numbers, members["site"])),
    )


def with_sequences(sites: pd.DataFrame, database: Database | None) -> pd.DataFrame:
    """Check each site's residue and window against the database, and take its window and gene."""
    texts = ["sequence_window", "gene", "description"]
    sites = sites.assign(**{name: sites.get(name, "") for name in texts}, flag="")
    if unplaced := sites["position"].isna().sum():
        remedy = (
            "give the searched proteins with --fasta" if database is None else "it lacks theirs"
        )
        cause = "have no position" + " in the FASTA file" * (database is not None)
        logger.warning("%d sites %s, and are named by their peptide; %s", unplaced, cause, remedy)
    if database is None:
        return sites
    entries = look_up(database, sites["protein"])
    known = entries["sequence"].notna() & sites["position"].notna()
    pairs = zip(entries["sequence"][known], sites["position"][known], strict=True)
    windows = pd.Series([_window(*pair) for pair in pairs], sites.index[known], "str")
    stated = sites["sequence_window"][known]
    wrong = windows.str[FLANK] != sites["residue"][known]
    wrong |= (stated != "") & (_middle(stated) != _middle(windows))
    if not known.any() or wrong.mean() > 0.5:
        names = examples(sites["site"][wrong.index[wrong]] if known.any() else sites["site"])
        raise DataError(
            f"the FASTA file lacks most sites ({names})", "give the one that was searched"
        )
    if wrong.any():
        sites.loc[wrong.index[wrong], "flag"] = ELSEWHERE
        names = examples(sites["site"][wrong.index[wrong]])
        logger.warning("%d sites are %s, and are flagged: %s", wrong.sum(), ELSEWHERE, names)
    sites.loc[wrong.index[~wrong], "sequence_window"] = windows[~wrong]
    for name in ("gene", "description"):
        sites[name] = sites[name].mask(sites[name] == "", entries[name].fillna(""))
    return sites


def trimmed_windows(windows: pd.Series) -> pd.Series:
    """Cut or pad the first of each site's windows, whose middle is the site, to our width."""
    firsts = windows.str.replace(";.*", "", regex=True).str.upper()
    pairs = zip(firsts, firsts.str.len(), strict=True)
    trimmed = [_window(text, size // 2 + 1, "x") if size % 2 else "" for text, size in pairs]
    return pd.Series(trimmed, windows.index, "str")


def _links(ions: pd.DataFrame, database: Database | None) -> pd.DataFrame:
    """Return each `peptide` with each `protein` that has it, in the program's order."""
    ions = ions[["peptide", "proteins"]].drop_duplicates(ignore_index=True)
    links = ions.join(split_lists(ions["proteins"]).rename("name")).query("name != ''")
    if database is not None:
        ions = ions.assign(sequence=as_leucine(ions["peptide"]), decoy=False)
        found = link_peptides(ions, database, None).query("not decoy").merge(ions, on="sequence")
        listed = links.assign(name=look_up(database, links["name"])["name"].fillna(links["name"]))
        links = pd.concat([listed, found])
    return links.assign(protein=accessions(links["name"]))


def _window(sequence: str, position: int, beyond: str = "_") -> str:
    before = sequence[max(position - 1 - FLANK, 0) : position - 1].rjust(FLANK, beyond)
    return before + sequence[position - 1 : position + FLANK].ljust(FLANK + 1, beyond)


def _middle(windows: pd.Series) -> pd.Series:
    return as_leucine(windows.str[FLANK - 3 : FLANK + 4])


def _core(peptide: str, offset: int) -> str:
    """Name a site by the tryptic stretch around it, which its longer peptides have too."""
    before, residue, after = peptide[: offset - 1], peptide[offset - 1].lower(), peptide[offset:]
    start = max(before.rfind("K"), before.rfind("R")) + 1
    ends = [after.find(letter) + 1 for letter in "KR" if letter in after]
    core = before[start:] + residue + after[: min(ends, default=len(after))]
    return core if len(core) >= SHORTEST_CORE else before + residue + after


def first_of_twins(sites: pd.DataFrame, values: np.ndarray) -> np.ndarray:
    """Return for each row the first that has its window and all its values.

    Some programs list a shared site once for each protein.
    """
    marks = pd.util.hash_pandas_object(pd.DataFrame(values, copy=False), index=False).to_numpy()
    windows = _middle(sites["sequence_window"])
    keys = windows.mask(windows == "", sites["residue"])
    rows = pd.Series(np.arange(len(sites)))
    firsts = rows.groupby([keys.to_numpy(), marks]).transform("first").to_numpy()
    telling = (values > 0).sum(axis=1) >= np.where(windows == "", 2, 1)
    return np.where(telling, firsts, rows)
