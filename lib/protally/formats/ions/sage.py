"""Sage's lfq.tsv, which is not filtered, and does not say in which runs an ion was identified."""

import pandas as pd

from protally.files.sheets.columns import Columns
from protally.files.sheets.lines import refuse_first
from protally.formats.ions.measured import IonFormat, Measured, from_wide, places, within_fdr
from protally.formats.search.common.runs import run_names

_HEADINGS = ("peptide", "proteins", "q_value", "score", "spectral_angle")


def _read(table: Columns, fdr: float) -> Measured:
    own = {table.find(heading) for heading in (*_HEADINGS, "charge")}
    files = {place: name for place, name in enumerate(table.header) if name and place not in own}
    areas = {f"area {place}": place for place in files}
    texts = places(table, written="peptide", proteins="proteins")
    rows = table.read(texts, places(table, charge="charge", q_value="q_value") | areas)
    refuse_first(~(rows["q_value"] >= 0), "q_value is empty or below 0")
    ions = rows.drop(columns=list(areas))
    if "charge" in ions:
        ions["charge"] = ions["charge"].mask(ions["charge"] == -1)  # All charges together.
    runs = run_names(pd.Series(list(files.values()), dtype="str"))
    return from_wide(ions, runs, rows[list(areas)], kept=within_fdr(rows["q_value"], fdr, "ions"))


FORMAT = IonFormat("Sage's lfq.tsv", _HEADINGS, _read)
