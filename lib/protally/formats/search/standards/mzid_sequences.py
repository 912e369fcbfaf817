"""The `SequenceCollection` of mzIdentML: the peptides and proteins that matches refer to by id."""

import logging
from pathlib import Path

import numpy as np
import pandas as pd

from protally.errors import DataError, examples
from protally.files.xml.elements import CONTENT, Batch, Layout, Numbers
from protally.formats.common.modification_names import named_shift
from protally.formats.search.standards import tpp
from protally.naming.modifications import write_modified
from protally.naming.residues import RESIDUE_MASSES

logger = logging.getLogger(__name__)

# Of two spellings, the second is version 1.0's.
SEQUENCES: Layout = {
    "DBSequence": ("id", "accession"),
    "Peptide": ("id",),
    "PeptideSequence": (CONTENT,),
    "peptideSequence": (CONTENT,),
    "Modification": ("location", "monoisotopicMassDelta", "avgMassDelta"),
    "SubstitutionModification": ("location", "originalResidue", "replacementResidue"),
    "PeptideEvidence": ("id", "dBSequence_ref", "DBSequence_Ref", "peptide_ref", "isDecoy"),
}


def read_proteins(xml: Batch) -> pd.DataFrame:
    proteins = xml["DBSequence"]
    return pd.DataFrame({"id": proteins.text("id"), "name": proteins.text("accession")})


def read_evidence(xml: Batch) -> pd.DataFrame:
    """Return the places where a peptide occurs in a protein."""
    evidence = xml["PeptideEvidence"]
    columns = {
        "id": evidence.text("id"),
        "protein_id": evidence.text("dBSequence_ref", "DBSequence_Ref"),
        "peptide_id": evidence.text("peptide_ref"),
        "decoy": evidence.text("isDecoy").str.lower().isin(["true", "1"]),
    }
    return pd.DataFrame(columns)


def read_peptides(xml: Batch) -> pd.DataFrame:
    peptides = xml["Peptide"]
    texts = xml["PeptideSequence"] or xml["peptideSequence"]
    texts = texts.first_for(texts.rows_in(peptides), len(peptides))
    peptides.refuse(texts.starts < 0, "has no sequence")
    sequences = tpp.sequences(texts, CONTENT)
    lengths = sequences.str.len().to_numpy()

    sites = []
    for name, shifts in ("Modification", _added(xml)), ("SubstitutionModification", _swapped(xml)):
        rows = xml[name].rows_inside(peptides)
        # With no location, the N terminus keeps at least the peptide's mass right.
        positions = xml[name].integers("location").to_numpy(np.int64, na_value=0)
        outside = (positions < 0) | (positions > lengths[rows] + 1)
        xml[name].refuse(outside, "is outside the peptide", "location")
        sites.append((rows, positions, shifts))
    modified = write_modified(sequences, *map(np.concatenate, zip(*sites, strict=True)))
    columns = {"id": peptides.text("id"), "peptide": sequences, "modified_peptide": modified}
    return pd.DataFrame(columns)


def look_up(ids: pd.Series, listed: pd.DataFrame, name: str, path: Path) -> pd.DataFrame:
    """Return the listed row of each id, under the index of `ids`."""
    listed = listed.drop_duplicates()
    remedy = "export the file again from the program that wrote it"
    if len(repeated := listed["id"][listed["id"].duplicated()]):
        raise DataError(
            f"different <{name}> elements have the id {examples(repeated)}", remedy, path
        )
    rows = pd.Index(listed["id"]).get_indexer(pd.Index(ids))
    if len(absent := ids[rows < 0]):
        cause = (
            f"the file refers to a <{name}> that it does not list: {examples(map(repr, absent))}"
        )
        raise DataError(cause, remedy, path)
    return listed.drop(columns="id").take(rows).set_axis(ids.index)


def _added(xml: Batch) -> Numbers:
    modifications = xml["Modification"]
    exact, average = map(modifications.numbers, ("monoisotopicMassDelta", "avgMassDelta"))
    shifts = np.where(np.isnan(exact), average, exact)
    if (massless := ~(np.abs(shifts) < 1e9)).any():
        terms = xml["cvParam"].first_for(xml["cvParam"].rows_in(modifications), len(modifications))
        names = terms.text("name")[massless]
        known = names.map(named_shift).astype(float)
        if unknown := examples(names[known.isna()].replace("", "a nameless modification")):
            message = "%s: no mass is given or known for %s, which modified_peptide leaves out"
            logger.warning(message, modifications.path, unknown)
        shifts[massless] = known.fillna(0)
    return shifts


def _swapped(xml: Batch) -> Numbers:
    """The sequence is the database's, so a substitution is one more shift."""
    swaps = xml["SubstitutionModification"]
    old, new = (swaps.text(f"{key}Residue") for key in ("original", "replacement"))
    if old.empty:
        return np.empty(0)
    shifts = new.map(RESIDUE_MASSES) - old.map(RESIDUE_MASSES)
    return np.asarray(shifts.fillna(0), np.float64)
