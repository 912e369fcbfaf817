"""Maps from proteins to genes, in either column order and with or without a header."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

import pandas as pd

from protally.errors import DataError
from protally.formats.sheet import Sheet
from protally.names import accessions
from protally.tables.typed import GENE_MAP

_ALIASES = {
    "gene": ("gene id", "gene name", "gene symbol", "symbol", "gene names primary", "locus",
             "gene stable id"),
    "protein": ("protein id", "protid", "accession", "protein accession", "entry", "uniprot",
                "uniprot id", "protein stable id", "refseq"),
    "description": ("gene description", "protein names"),
}  # fmt: skip
_ACCESSION = (
    r"(?:[OPQ]\d[A-Z\d]{3}\d|[A-NR-Z]\d(?:[A-Z][A-Z\d]{2}\d){1,2})(?:-\d+)?"
    r"|(?:[ANXYW]P_|IPI|ENS[A-Z]*P)\d+(?:\.\d+)?|AT\wG\d{5}\.\d+"
)


def read_gene_map(path: Path, known_proteins: Iterable[str] = ()) -> pd.DataFrame:
    """Read distinct rows of `gene`, `protein` and `description`, with names as in the file.

    Without a header, `known_proteins` (accessions or full names) tell which column is which.
    """
    sheet = Sheet.read(path)
    sheet = sheet.select(GENE_MAP, _ALIASES) or _without_header(sheet, known_proteins)
    genes = sheet.typed(GENE_MAP)
    genes = genes[(genes["gene"] != "") & (genes["protein"] != "")]
    if genes.empty:
        raise DataError("no row has both a gene and a protein", "fill in the map", path)
    return genes.drop_duplicates(["gene", "protein"], ignore_index=True)


def _without_header(sheet: Sheet, known_proteins: Iterable[str]) -> Sheet:
    if sheet.known_table() or sheet.cells.iloc[0, 0].startswith(">"):  # type: ignore[union-attr]
        raise sheet.mismatch(GENE_MAP)
    cells = sheet.cells.loc[~sheet.cells[0].str.startswith("#"), (sheet.cells != "").any()]
    if cells.shape[1] < 2:
        cause = "the gene map has only one column"
        raise DataError(cause, "put a tab or a comma between gene and protein", sheet.path)
    known = accessions(pd.Series(list(known_proteins), dtype="str").drop_duplicates())

    def likeness(place: int) -> tuple[int, int]:
        names = accessions(cells.iloc[:, place].drop_duplicates())
        return names.isin(known).sum(), names.str.fullmatch(_ACCESSION).sum()

    names = ["protein", "gene"] if likeness(0) > likeness(1) else ["gene", "protein"]
    cells = cells.iloc[:, :3]
    return replace(sheet, cells=cells.set_axis([*names, "description"][: cells.shape[1]], axis=1))
