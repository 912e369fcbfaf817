"""Sage's lfq.tsv and lfq.parquet, which are not filtered, and do not tell transfers."""

from urllib.parse import unquote

import pandas as pd

from protally.files.sheets.columns import Columns
from protally.files.sheets.lines import refuse_first
from protally.formats.ions.measured import (
    Asked,
    IonFormat,
    Measured,
    from_long,
    from_wide,
    marked,
    places,
)
from protally.formats.ions.verdicts import within_fdr
from protally.formats.search.common.runs import run_names
from protally.tables.compact import spread

_HEADINGS = ("peptide", "proteins", "q_value", "score", "spectral_angle")
_LONG_HEADINGS = ("peptide", "proteins", "is_decoy", "q_value", "filename", "intensity")


def _read(table: Columns, asked: Asked) -> Measured:
    own = {table.find(heading) for heading in (*_HEADINGS, "charge")}
    files = {place: name for place, name in enumerate(table.header) if name and place not in own}
    areas = {f"area {place}": place for place in files}
    texts = places(table, written="peptide", proteins="proteins")
    rows = table.read(texts, places(table, charge="charge", q_value="q_value") | areas)
    refuse_first(~(rows["q_value"] >= 0), "q_value is empty or below 0")
    ions = rows.drop(columns=list(areas))
    if "charge" in ions:
        ions["charge"] = ions["charge"].mask(ions["charge"] == -1)  # All charges together.
    runs = run_names(pd.Series(list(map(unquote, files.values())), dtype="str"))
    return from_wide(ions, runs, rows[list(areas)], kept=within_fdr(rows["q_value"], asked.fdr))


def _read_long(table: Columns, asked: Asked) -> Measured:
    texts = places(table, written="peptide", proteins="proteins", decoy="is_decoy", run="filename")
    rows = table.read(texts, places(table, charge="charge", q_value="q_value", area="intensity"))
    refuse_first(~(rows["q_value"] >= 0), "q_value is empty or below 0")
    files = rows["run"].cat
    runs = spread(run_names(files.categories.to_series().map(unquote)), files.codes)
    kept = within_fdr(rows["q_value"], asked.fdr)
    return from_long(rows.assign(run=runs, decoy=marked(rows, "decoy")), "max", kept)


FORMATS = (
    IonFormat("Sage's lfq.tsv", _HEADINGS, _read),
    IonFormat("Sage's lfq.parquet", _LONG_HEADINGS, _read_long),
)
