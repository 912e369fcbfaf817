"""What pepXML and protXML, the formats of the Trans-Proteomic Pipeline, have in common."""

import re

import numpy as np
import pandas as pd

from protally.files.xml.elements import Batch, Elements, Layout, Numbers, Rows, follow
from protally.naming.modifications import unmodified_masses, write_modified

MODIFICATIONS: Layout = {
    "modification_info": ("mod_nterm_mass", "mod_cterm_mass", "modified_peptide"),
    "mod_aminoacid_mass": ("position", "mass"),
}
Sites = tuple[Rows, Rows, Numbers]
"""For each modification: the peptide's row, the position, and the modified residue's mass."""

# What some writers leave in a plain sequence: flanks, a charge, masses and SEQUEST's marks.
_DECORATION = r"^[A-Z-]\.|\.[A-Z-]$|^\d+[_-]|[nc]?\[[^]]*\]|\([^)]*\)|[*#@^~$]"
_RESIDUE = re.compile(r"([A-Znc])(?:\[(\d{1,9}(?:\.\d+)?)\])?")
_HEAVIEST_ROUNDED_SHIFT = 80
_ROUNDING = 0.01  # Some writers list unmodified termini, with masses of their own.


def sequences(elements: Elements, attribute: str) -> pd.Series:
    """Return peptides as capital letters and nothing else."""
    peptides = elements.text(attribute, required=True)
    if not peptides.str.fullmatch("[A-Z]+").all():
        peptides = peptides.str.replace(_DECORATION, "", regex=True).str.upper()
        elements.refuse(~peptides.str.fullmatch("[A-Z]+").to_numpy(), "is no peptide", attribute)
    return peptides


def modified_peptides(xml: Batch, peptides: pd.Series, owners: Rows) -> pd.Series:
    """Write each `modification_info` into the row of `peptides` that `owners` gives for it."""
    infos, residues = xml["modification_info"], xml["mod_aminoacid_mass"]
    lengths = np.asarray(peptides.str.len(), np.int64)
    rows = follow(residues.rows_in(infos), owners)
    listed = _listed(residues.where(rows >= 0), rows[rows >= 0], lengths)
    infos, owners = infos.where(owners >= 0), owners[owners >= 0]
    n_termini = owners, np.zeros_like(owners), infos.numbers("mod_nterm_mass")
    c_termini = owners, lengths[owners] + 1, infos.numbers("mod_cterm_mass")
    stated = _join(listed, n_termini, c_termini)
    bare = ~np.isin(owners, stated[0])
    rows, positions, masses = _join(stated, _spelled(infos.where(bare), owners[bare], lengths))

    unmodified = unmodified_masses(peptides, rows, positions)
    # Only whole masses are known of some: Crux's old shifts (57), and the residues of `M[147]`.
    whole = masses == masses.round()
    on_residue = (positions > 0) & (positions <= lengths[rows])
    is_shift = whole & on_residue & (masses < unmodified) & (masses <= _HEAVIEST_ROUNDED_SHIFT)
    shifts = np.where(is_shift, masses, masses - np.where(whole, unmodified.round(), unmodified))
    return write_modified(peptides, rows, positions, shifts * (np.abs(shifts) > _ROUNDING))


def _listed(residues: Elements, rows: Rows, lengths: Rows) -> Sites:
    positions = residues.integers("position", required=True).to_numpy(np.int64)
    outside = (positions < 0) | (positions > lengths[rows] + 1)
    residues.refuse(outside, "is outside the peptide", "position")
    return rows, positions, residues.numbers("mass", required=True)


def _spelled(infos: Elements, rows: Rows, lengths: Rows) -> Sites:
    """Read `n[43]PEM[147]K`, for the few writers that say no more than that."""
    sites = []
    for row, text in zip(rows, infos.text("modified_peptide").tolist(), strict=True):
        for position, (_, mass) in enumerate(_RESIDUE.findall(text), int(text[:1] != "n")):
            if mass and position <= lengths[row] + 1:
                sites.append((row, position, float(mass)))
    table = np.array(sites).reshape(-1, 3)
    return table[:, 0].astype(np.int64), table[:, 1].astype(np.int64), table[:, 2]


def _join(*sites: Sites) -> Sites:
    """Join lists of sites, less those with no mass; some write 0 for an unmodified terminus."""
    rows, positions, masses = map(np.concatenate, zip(*sites, strict=True))
    stated = (masses != 0) & (np.abs(masses) < 1e9)
    return rows[stated], positions[stated], masses[stated]
