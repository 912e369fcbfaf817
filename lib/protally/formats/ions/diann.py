"""DIA-NN's main report, with a line for each precursor in each run, and its pr_matrix.tsv."""

import pandas as pd

from protally.errors import DataError
from protally.files.sheets.columns import Columns
from protally.files.sheets.sheet import column_keys
from protally.formats.ions.measured import (
    Asked,
    IonFormat,
    Measured,
    from_long,
    from_wide,
    marked,
    named_runs,
    places,
)
from protally.formats.ions.verdicts import RUN_PROTEIN_FDR, Verdicts
from protally.formats.search.common.runs import run_names

_HEADINGS = ("Modified.Sequence", "Precursor.Charge", "Precursor.Id", "Protein.Group")
_ABOUT = (
    *("Protein.Ids", "Protein.Names", "Genes", "First.Protein.Description", "Proteotypic"),
    *("Stripped.Sequence", "All Mapped Proteins", "All Mapped Genes", *_HEADINGS),
)
_OF_REPORTS = ("Run", "File.Name", "Q.Value", "Precursor.Quantity", "Precursor.Normalised")
# With matches between runs, the library's q-values are those of the whole study.
_Q_VALUES = ("Q.Value", "Global.Q.Value", "Lib.Q.Value", "Global.PG.Q.Value", "Lib.PG.Q.Value")


def _read(table: Columns, asked: Asked) -> Measured:
    # Protein.Ids has all that hold the peptide, and Protein.Group only DIA-NN's choice.
    texts = places(table, written="Modified.Sequence", proteins=("Protein.Ids", "Protein.Group"))
    numbers = places(table, charge="Precursor.Charge")
    if not places(table, any=_OF_REPORTS):
        return _read_matrix(table, texts, numbers)
    texts |= places(table, run=("File.Name", "Run"), channel="Channel", decoy="Decoy")
    numbers |= places(table, area=("Precursor.Quantity", "Precursor.Normalised"))
    numbers |= places(table, **{heading: heading for heading in (*_Q_VALUES, "PG.Q.Value")})
    numbers |= places(table, minutes="RT")
    for name, heading in (("run", "Run"), ("area", "Precursor.Quantity"), ("Q.Value", "Q.Value")):
        if name not in texts | numbers:
            raise DataError(f"there is no column {heading}", "give the report with all its columns")
    rows = table.read(texts | asked.texts, numbers)
    if "channel" in rows and rows.pop("channel").nunique() > 1:
        cause = "each run of this study has several channels, as in plexDIA"
        raise DataError(cause, "give a table of proteins with a column for each sample")
    verdicts = Verdicts(rows)
    for heading in _Q_VALUES:
        verdicts.at_most(heading, asked.fdr)
    study_wide = "Global.PG.Q.Value" in rows or "Lib.PG.Q.Value" in rows
    verdicts.at_most("PG.Q.Value", max(asked.fdr, RUN_PROTEIN_FDR) if study_wide else asked.fdr)
    rows = rows.filter(
        ["written", "proteins", "charge", "area", "run", "decoy", "minutes", *asked.texts]
    )
    rows = rows.assign(run=named_runs(rows["run"]), decoy=marked(rows, "decoy"))
    return from_long(rows, "max", verdicts.kept)


def _read_matrix(table: Columns, texts: dict[str, int], numbers: dict[str, int]) -> Measured:
    """DIA-NN has filtered it, and names each run's column by its path."""
    own = column_keys(_ABOUT) | {""}
    areas = {f"area {place}": place for place, key in enumerate(table.keys) if key not in own}
    rows = table.read(texts, numbers | areas)
    runs = run_names(pd.Series([table.header[place] for place in areas.values()], dtype="str"))
    return from_wide(rows.drop(columns=list(areas)), runs, rows[list(areas)])


FORMATS = (IonFormat("DIA-NN's table of precursors", _HEADINGS, _read),)
