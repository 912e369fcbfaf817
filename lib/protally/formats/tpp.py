"""What pepXML and protXML, the formats of the Trans-Proteomic Pipeline, have in common."""

import numpy as np
import pandas as pd

from protally.formats.xml_elements import Elements, Layout, Rows, follow
from protally.modifications import unmodified_masses, write_modified

MODIFICATIONS: Layout = {
    "modification_info": ("mod_nterm_mass", "mod_cterm_mass"),
    "mod_aminoacid_mass": ("position", "mass"),
}


def modified_peptides(xml: dict[str, Elements], peptides: pd.Series, owners: Rows) -> pd.Series:
    """Write each `modification_info` into the row of `peptides` that `owners` gives for it."""
    infos, residues = xml["modification_info"], xml["mod_aminoacid_mass"]
    lengths = peptides.str.len().to_numpy()
    rows = follow(residues.rows_in(infos), owners)
    residues, rows = residues.take(rows >= 0), rows[rows >= 0]
    infos, owners = infos.take(owners >= 0), owners[owners >= 0]

    positions = residues.integers("position", required=True).to_numpy(np.int64)
    outside = (positions < 0) | (positions > lengths[rows] + 1)
    residues.refuse(outside, "is outside the peptide", "position")
    sites = [
        (rows, positions, residues.numbers("mass", required=True)),
        (owners, np.zeros_like(owners), infos.numbers("mod_nterm_mass")),
        (owners, lengths[owners] + 1, infos.numbers("mod_cterm_mass")),
    ]
    rows, positions, masses = map(np.concatenate, zip(*sites, strict=True))
    stated = np.nan_to_num(masses) != 0
    rows, positions, masses = rows[stated], positions[stated], masses[stated]
    shifts = masses - unmodified_masses(peptides, rows, positions)
    return write_modified(peptides, rows, positions, shifts)
