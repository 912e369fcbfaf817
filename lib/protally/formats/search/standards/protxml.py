"""protXML, from ProteinProphet. Read against schema 6."""

import re
from pathlib import Path

import numpy as np
import pandas as pd

from protally.files.xml.columns import read_batches
from protally.files.xml.elements import Batch, Elements, Layout
from protally.files.xml.stream import iter_events, root_name
from protally.formats.search.common.format import Format
from protally.formats.search.standards import tpp
from protally.naming.peptides import as_leucine

LAYOUT: Layout = {
    "protein_group": ("group_number", "probability"),
    "protein": ("protein_name", "probability", "group_sibling_id"),
    "indistinguishable_protein": ("protein_name",),
    "parameter": ("name", "value"),
    "annotation": ("protein_description",),
    "peptide": ("peptide_sequence", "charge", "initial_probability", "weight", "n_instances"),
    "indistinguishable_peptide": ("peptide_sequence",),
    **tpp.MODIFICATIONS,
}
_Columns = dict[str, pd.Series | np.ndarray]
# Paths may hold spaces, so a space parts two of them only after an extension or before a root.
_BETWEEN_PATHS = re.compile(
    r"(?i)(?:(?<=xml)|(?<=\.gz)|(?<=\.dat))[\s+]+|\s+(?=/|\\\\|[a-z]:[/\\])"
)


def recognises(head: bytes) -> bool:
    return root_name(head) == "protein_summary"


def source_files(path: Path) -> list[str]:
    """Return the pepXML files that ProteinProphet read, as the header names them."""
    names = _header(path, "protein_summary_header", "source_files")
    return [name for name in _BETWEEN_PATHS.split(names.strip()) if name]


def is_iprophet(path: Path) -> bool:
    """Tell whether ProteinProphet was run on iProphet's probabilities."""
    return "IPROPHET" in _header(path, "proteinprophet_details", "run_options")


def read(path: Path) -> pd.DataFrame:
    """Read every peptide ion of every member of every entry."""
    rows = pd.concat(read_batches(path, LAYOUT, ["protein_group"], _read_batch), ignore_index=True)
    # The schema does not promise distinct labels, and entries that shared one would be merged.
    if len(rows["entry"].unique()) < len(rows["start"].unique()):
        repeat = rows["start"].groupby(rows["entry"]).rank(method="dense").astype(int)
        rows["entry"] = rows["entry"].mask(repeat > 1, rows["entry"] + repeat.astype("str"))
    return rows.drop(columns="start")


def _header(path: Path, name: str, attribute: str) -> str:
    found = (element for _, element in iter_events(path, [name, "protein_group"]))
    return next((element.get(attribute, "") for element in found), "")


def _read_batch(xml: Batch) -> pd.DataFrame:
    """Give each member of an entry a row for each of the entry's ions."""
    entries, members, ions = _entries(xml), _members(xml), _ions(xml)
    of_member, of_ion = np.asarray(members.pop("owner")), np.asarray(ions.pop("owner"))
    in_order = np.argsort(of_member, kind="stable")
    sizes = np.bincount(of_ion, minlength=len(xml["protein"]))
    repeats = sizes[of_member[in_order]]
    member = np.repeat(in_order, repeats)
    entry = of_member[member]
    nth = np.arange(len(member)) - np.repeat(repeats.cumsum() - repeats, repeats)
    ion = np.argsort(of_ion, kind="stable")[(sizes.cumsum() - sizes)[entry] + nth]
    columns = {
        name: (values.array if isinstance(values, pd.Series) else values).take(rows)
        for part, rows in ((entries, entry), (members, member), (ions, ion))
        for name, values in part.items()
    }
    return pd.DataFrame(columns, copy=False)


def _entries(xml: Batch) -> _Columns:
    proteins = xml["protein"]
    groups = xml["protein_group"].take(proteins.rows_inside(xml["protein_group"]))
    numbers = groups.integers("group_number", required=True)
    return {
        "start": proteins.starts,
        "group": numbers,
        "entry": groups.text("group_number")
        + "-"
        + proteins.text("group_sibling_id").replace("", "a"),
        "group_probability": groups.probabilities("probability"),
        "probability": proteins.probabilities("probability"),
    }


def _members(xml: Batch) -> _Columns:
    """Return each entry's first protein, and then the indistinguishable ones."""
    proteins, others = xml["protein"], xml["indistinguishable_protein"]
    owners = np.concatenate([np.arange(len(proteins)), others.rows_inside(proteins)])

    def of_members(elements: Elements) -> Elements:
        other = elements.rows_in(others)
        member = np.where(other < 0, elements.rows_in(proteins), len(proteins) + other)
        return elements.first_for(member, len(owners))

    parameters = xml["parameter"]
    lengths = of_members(parameters.where(parameters.has("name", "prot_length"))).numbers("value")
    names = [members.text("protein_name", required=True) for members in (proteins, others)]
    return {
        "owner": owners,
        "name": pd.concat(names, ignore_index=True),
        "description": of_members(xml["annotation"]).text("protein_description"),
        "length": np.where(lengths > 0, lengths, np.nan),
    }


def _ions(xml: Batch) -> _Columns:
    peptides, twins = xml["peptide"], xml["indistinguishable_peptide"]
    infos = xml["modification_info"]
    sequences = tpp.sequences(peptides, "peptide_sequence")
    owners = np.where(infos.rows_in(twins) < 0, infos.rows_in(peptides), -1)
    columns: _Columns = {
        "owner": peptides.rows_inside(xml["protein"]),
        "peptide": sequences,
        "modified_peptide": tpp.modified_peptides(xml, sequences, owners),
        "charge": peptides.integers("charge"),
        "peptide_probability": peptides.probabilities("initial_probability"),
        "weight": peptides.numbers("weight"),
        "spectra": peptides.integers("n_instances"),
    }
    if not twins:
        return columns
    ions = pd.DataFrame(columns, copy=False)
    ions = pd.concat([ions, _other_sequences(xml, ions)], ignore_index=True)
    return {name: ions[name] for name in columns}


def _other_sequences(xml: Batch, ions: pd.DataFrame) -> pd.DataFrame:
    """Return indistinguishable peptides that differ by more than charge, modification or I/L."""
    twins = xml["indistinguishable_peptide"]
    sequences = tpp.sequences(twins, "peptide_sequence")
    parents = ions.take(twins.rows_inside(xml["peptide"])).reset_index(drop=True)
    modified = tpp.modified_peptides(xml, sequences, xml["modification_info"].rows_in(twins))
    others = parents.assign(
        peptide=sequences, modified_peptide=modified, spectra=parents["spectra"] * 0
    )
    return others[as_leucine(sequences) != as_leucine(parents["peptide"])].drop_duplicates()


FORMAT = Format("protXML", recognises, read_groups=read)
