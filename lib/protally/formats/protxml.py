"""protXML, from ProteinProphet."""

from pathlib import Path

import numpy as np
import pandas as pd

from protally.formats import tpp
from protally.formats.xml_columns import read_columns
from protally.formats.xml_elements import Layout, first_rows
from protally.formats.xml_stream import iter_events, root_name

LAYOUT: Layout = {
    "protein_group": ("group_number", "probability"),
    "protein": ("protein_name", "probability", "group_sibling_id"),
    "indistinguishable_protein": ("protein_name",),
    "parameter": ("name", "value"),
    "annotation": ("protein_description",),
    "peptide": ("peptide_sequence", "charge", "initial_probability", "weight", "n_instances"),
    "indistinguishable_peptide": ("peptide_sequence", "charge"),
    **tpp.MODIFICATIONS,
}


def recognises(head: bytes) -> bool:
    return root_name(head) == "protein_summary"


def source_files(path: Path) -> list[str]:
    """Return the pepXML files that ProteinProphet read, as the header names them."""
    for _, header in iter_events(path, ["protein_summary_header", "protein_group"]):
        return header.get("source_files", "").split()
    return []


def read(path: Path) -> pd.DataFrame:
    """Read every peptide ion of every member of every entry."""
    xml = read_columns(path, LAYOUT)
    proteins, others, peptides = xml["protein"], xml["indistinguishable_protein"], xml["peptide"]
    groups = xml["protein_group"].take(proteins.rows_in(xml["protein_group"]))
    group = groups.integers("group_number", required=True)
    entries = pd.DataFrame(
        {
            "group": group,
            "entry": group.astype("str") + "-" + proteins.text("group_sibling_id"),
            "group_probability": groups.probabilities("probability"),
            "probability": proteins.probabilities("probability"),
        }
    )
    owner = np.concatenate([np.arange(len(proteins)), others.rows_in(proteins)])

    def first(elements):
        other = elements.rows_in(others)
        rows = np.where(other >= 0, other + len(proteins), elements.rows_in(proteins))
        return elements.take(first_rows(rows, len(owner)))

    lengths = xml["parameter"].take((xml["parameter"].text("name") == "prot_length").to_numpy())
    length = first(lengths).numbers("value")
    members = pd.DataFrame(
        {
            "row": owner,
            "name": pd.concat(
                [proteins.text("protein_name"), others.text("protein_name")], ignore_index=True
            ),
            "description": first(xml["annotation"]).text("protein_description"),
            "length": np.where(length > 0, length, np.nan),
        }
    ).sort_values("row", kind="stable")
    sequence = peptides.text("peptide_sequence", required=True)
    infos = xml["modification_info"]
    owners = np.where(
        infos.rows_in(xml["indistinguishable_peptide"]) < 0, infos.rows_in(peptides), -1
    )
    ions = pd.DataFrame(
        {
            "row": peptides.rows_in(proteins),
            "peptide": sequence,
            "modified_peptide": tpp.modified_peptides(xml, sequence, owners),
            "charge": peptides.integers("charge"),
            "peptide_probability": peptides.probabilities("initial_probability"),
            "weight": peptides.numbers("weight"),
            "spectra": peptides.integers("n_instances"),
        }
    )
    return members.join(entries, on="row").merge(ions, on="row").drop(columns="row")


def is_iprophet(path: Path) -> bool:
    """Tell whether ProteinProphet was run on iProphet's probabilities."""
    for _, details in iter_events(path, ["proteinprophet_details", "protein_group"]):
        return "IPROPHET" in details.get("run_options", "")
    return False
