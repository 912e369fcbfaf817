"""Telling a table of sites by its header, and reading what it says of each."""

from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

import numpy as np
import pandas as pd

from protally.errors import DataError, examples
from protally.files.sheets.columns import Columns
from protally.files.sheets.grid import other_format
from protally.files.sheets.lines import blaming, extract, refuse_first
from protally.formats.ions.measured import marked
from protally.formats.matrices.layout import TableHeader
from protally.formats.sites.catalogue import FORMATS
from protally.formats.sites.layout import Sample, SiteLayout
from protally.tables.compact import expanded
from protally.tables.value_kinds import LARGEST_LOG

_HEADINGS = ("Localization prob", "Amino acid", "Index", "Gene", "Protein", "Residue", "Site")
_TEXTS = ("proteins", "positions", "lead", "position", "residue", "window", "gene", "description")
_WHOLE = r"[0-9]+(?:\.0)?"
_USUAL = {"Phospho": set("STY"), "Oxidation": {"M"}}


@dataclass(frozen=True)
class SiteFile:
    """A file that is known to be a table of sites."""

    table: Columns
    layout: SiteLayout
    title: str

    def read(self, by_multiplicity: bool) -> tuple[pd.DataFrame, list[Sample], np.ndarray]:
        """Return the sites by line number, the columns of intensities, and those as a matrix."""
        samples = self.layout.forms if by_multiplicity else self.layout.samples or self.layout.forms
        with blaming(self.table.path):
            if not samples:
                what = (
                    "each multiplicity" if by_multiplicity and self.layout.samples else "a sample"
                )
                remedy = "give the table with all its columns, or the program's ions"
                raise DataError(f"no column holds the intensities of {what}", remedy)
            header = self.table.header
            wanted = [*self.layout.about.values(), *(sample.heading for sample in samples)]
            if twice := examples(name for name in wanted if header.count(name) > 1):
                raise DataError(f"several columns are called {twice}", "rename or remove one")
            texts = {role: header.index(heading) for role, heading in self.layout.about.items()}
            areas = {f"area {n}": header.index(sample.heading) for n, sample in enumerate(samples)}
            scores = {role: texts.pop(role) for role in ["localisation"] if role in texts}
            rows = self.table.read(texts, scores | areas, ragged=True)
            if rows.empty:
                raise DataError("the table has no sites", "check the step that made it")
            values = np.column_stack([rows.pop(name) for name in areas])
            if self.layout.logs and not (values > 2 * LARGEST_LOG).any():
                values = np.exp2(values)
            return _described(rows), samples, values

    def modification_of(self, sites: pd.DataFrame) -> str:
        """Where only the file's name would tell it, the residues do. Else it is ""."""
        residues = set(sites["residue"]) - {""}
        usual = (name for name, own in _USUAL.items() if residues <= own)
        return self.layout.modification or next(usual, "")


def find_sites(path: Path) -> SiteFile | None:
    """Open another program's table of sites, if the file is one."""
    if other_format(path):
        return None
    table = Columns(path, _HEADINGS)
    for name, title in FORMATS.items():
        if layout := import_module(f"{__package__}.{name}").layout(TableHeader(table.header)):
            return SiteFile(table, layout, title)
    return None


def _described(rows: pd.DataFrame) -> pd.DataFrame:
    flags = {name: marked(rows, name) for name in ("decoy", "contaminant")}
    sites = expanded(rows).assign(**flags)
    if "index" in sites:
        found = extract(sites["index"], r"_(?P<residue>[A-Z])(?P<positions>\d+)$")
        cause = "the Index {} is not of one site, as P04637_S15 is"
        refuse_first(
            found["residue"] == "", cause, sites["index"], "give the table of single sites"
        )
        sites = sites.assign(**found)
    if "proteins" not in sites or "positions" not in sites:
        raise DataError("the proteins or their positions are missing", "give all the columns")
    sites = sites.assign(**{name: "" for name in _TEXTS if name not in sites})
    sites["localisation"] = sites.get("localisation", np.nan)
    named = ~sites["decoy"] & (sites["proteins"] != "")
    for name, form in {"positions": f"{_WHOLE}(?:;[0-9]*)*", "position": f"{_WHOLE}|"}.items():
        odd = named & ~sites[name].str.fullmatch(form)
        refuse_first(odd, "the position {} is no plain number", sites[name])
    sites["positions"] = sites["positions"].str.removesuffix(".0")
    odd = named & ~sites["residue"].str.fullmatch("[A-Z]")
    refuse_first(odd, "the residue {} is not one letter", sites["residue"])
    odd = (sites["localisation"] < 0) | (sites["localisation"] > 1.001)
    refuse_first(odd, "the localisation {} is no probability", sites["localisation"])
    return sites
