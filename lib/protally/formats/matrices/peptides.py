"""Tables with a row for each peptide and a column for each experiment, of any program."""

import logging
from dataclasses import dataclass

import pandas as pd

from protally.errors import DataError
from protally.files.sheets.cells import as_flags, refuse_cells
from protally.files.sheets.sheet import Sheet
from protally.formats.matrices import maxquant
from protally.formats.matrices.gaps import measured_numbers
from protally.formats.matrices.layout import ABOUT, Headings, TableHeader
from protally.formats.matrices.samples import sample_columns
from protally.naming.accessions import accessions
from protally.naming.contaminants import is_contaminant
from protally.naming.decoys import is_decoy
from protally.naming.experiments import discoverer_sample, run_name
from protally.naming.lists import join_lists, split_lists
from protally.tables.quantities import VALUE
from protally.tables.value_kinds import as_linear, may_be_logarithms

logger = logging.getLogger(__name__)

_PLAIN = ("Peptide Sequence", "Stripped.Sequence", "PEP.StrippedSequence", "Sequence", "Peptide")
_ABOUT = {
    "name": ("modified_peptide", "EG.PrecursorId", "Modified Sequence", "EG.ModifiedSequence",
             "Annotated Sequence", *_PLAIN),
    "peptide": _PLAIN,
    "modifications": ("Modifications",),
    "charge": ("Charge", "Precursor.Charge"),
    "proteins": ("members", "Proteins", "Master Protein Accessions", *ABOUT["protein"]),
    "position": ("position", "Start position", "Start"),
    **{role: ABOUT[role] for role in ("gene", "description", "decoy", "contaminant", "scale")},
}  # fmt: skip
_NO_SAMPLES = (*ABOUT["protein"], "End", "Proteotypic", "Precursor.Id", "ReferenceIntensity",
               "MaxPepProb", "Protein.Names")  # fmt: skip


@dataclass(frozen=True)
class PeptideMatrix:
    """A headed sheet of peptides."""

    sheet: Sheet

    def read(self, design: pd.DataFrame | None) -> tuple[pd.DataFrame, dict[str, pd.DataFrame]]:
        """Return the target peptides, and their values under the name of our column for them."""
        sheet, header = self.sheet, TableHeader(list(self.sheet.cells.columns))
        about = header.only(**_ABOUT)
        if "name" not in about:
            raise DataError("no column has the peptides", "add one called peptide", sheet.path)
        if headings := _of_programs(header):
            values = measured_numbers(sheet, headings.values()).set_axis(list(headings), axis=1)
        else:
            values = sample_columns(sheet, header.others([*about.values(), *_NO_SAMPLES]), design)
        known = bool(headings) and not may_be_logarithms(values)
        rows = _described(sheet, about)
        logger.info("%s: the rows are %s peptides, and not proteins", sheet.path, f"{len(rows):,}")
        values = values.loc[rows.index]
        return rows, {"abundance": as_linear(values, "abundances")} if known else {VALUE: values}


def _of_programs(header: TableHeader) -> Headings:
    """Find the intensities of MaxQuant, FragPipe, Spectronaut or Proteome Discoverer."""
    header.matching(r"(.+)[ .]MaxLFQ.Intensity")
    if header.find("Evidence IDs", "Leading razor protein", "Reverse"):
        return maxquant.intensities(header)[0]
    pivoted = r"(?:\[\d+\] *|X\.\d+\.\.)?(.+)\W"
    spectronaut = header.matching(rf"{pivoted}PEP\WQuantity") or header.matching(
        rf"{pivoted}EG\WTotalQuantity.*"
    )
    discoverer = header.matching(r"Abundances?\W+(F\d+.*)")
    return (
        header.samples("{} Intensity")
        or {run_name(name): heading for name, heading in spectronaut.items()}
        or {discoverer_sample(name): heading for name, heading in discoverer.items()}
    )


def _described(sheet: Sheet, about: dict[str, str]) -> pd.DataFrame:
    cells = pd.DataFrame({role: sheet.cells[heading] for role, heading in about.items()})
    blank = pd.Series("", cells.index, "str")
    members = split_lists(cells.get("proteins", blank)).str.strip().loc[lambda names: names != ""]
    unwanted = (is_decoy(members) | is_contaminant(members)).groupby(level=0).all()
    unwanted = unwanted.reindex(cells.index, fill_value=False)
    for role in ("decoy", "contaminant"):
        unwanted |= as_flags(cells.get(role, blank).rename(about.get(role)), sheet.path)
    if unwanted.all():
        raise DataError("the table has no target peptides", "check what made it", sheet.path)
    if unwanted.any():
        logger.info("%s: left out %d decoys and contaminants", sheet.path, unwanted.sum())
    cells, names = cells[~unwanted], cells["name"][~unwanted]
    for role, joint in (("modifications", " "), ("charge", "/")):
        if role in cells and names.duplicated().any():
            names = names.mask(cells[role] != "", names + joint + cells[role])
    remedy = "keep one row for each peptide"
    refuse_cells(cells["name"], names == "", "is empty", remedy, sheet.path)
    refuse_cells(cells["name"], names.duplicated(), "is in the table twice", remedy, sheet.path)
    lists = join_lists(accessions(members), members.index.to_series())
    lists = lists.reindex(cells.index, fill_value="")
    starts = pd.to_numeric(cells.get("position", blank[cells.index]), errors="coerce")
    return cells.filter(["peptide", "gene", "description", "scale"]).assign(
        modified_peptide=names,
        protein=lists.str.replace(";.*", "", regex=True),
        members=lists,
        position=starts.round().astype("Int64"),
    )
