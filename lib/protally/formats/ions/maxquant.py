"""MaxQuant's evidence.txt, with a line for each peak, and msms.txt. Both are already filtered."""

import numpy as np
import pandas as pd

from protally.errors import DataError
from protally.files.sheets.columns import Columns
from protally.formats.ions.measured import Asked, IonFormat, Measured, from_long, marked, places
from protally.formats.ions.reporters import channel_columns, from_channels, only_pure
from protally.formats.ions.verdicts import Verdicts
from protally.tables.compact import spread
from protally.tables.ions import UNNUMBERED


def _read(table: Columns, asked: Asked) -> Measured:
    channels = channel_columns(table, r"reporterintensitycorrected(\d+)")
    channels = channels or channel_columns(table, r"reporterintensity(\d+)")
    labels = {} if channels else channel_columns(table, r"intensity([lmh])")
    areas = channels or labels or places(table, area="Intensity")
    if not areas:
        raise DataError("this msms.txt has no reporter intensities", "give evidence.txt")
    texts = places(
        table,
        written="Modified sequence",
        proteins="Proteins",
        run="Raw file",
        experiment="Experiment",
        fraction="Fraction",
        type="Type",
        decoy=("Reverse", "Decoy"),
        contaminant=("Potential contaminant", "Contaminant"),
    )
    numbers = places(
        table,
        charge="Charge",
        minutes="Retention time",
        mass_error=("Uncalibrated mass error [ppm]", "Mass error [ppm]"),
        **({"PIF": "PIF"} if channels else {}),
    )
    rows = table.read(texts | asked.texts, numbers | areas, ragged=True)
    if (unwritten := rows["written"] == "").any():
        rows = rows.assign(written=_of_matches(table, rows["written"], unwritten))
    rows = rows.assign(decoy=marked(rows, "decoy"), contaminant=marked(rows, "contaminant"))
    if channels or labels:
        return _with_channels(rows, list(areas))
    if "experiment" in rows and "fraction" not in rows:
        runs = rows[["run", "experiment"]].drop_duplicates()
        if (
            runs["experiment"][runs["experiment"] != ""].duplicated().any()
        ):  # MaxQuant adds them up.
            rows["fraction"] = spread(pd.Series([UNNUMBERED]), np.zeros(len(rows), int))
    types = rows["type"].cat.categories
    transferred = rows["type"].isin(types[types.str.contains("MATCH")])
    return from_long(rows.assign(identified=~transferred), "sum")


def _with_channels(rows: pd.DataFrame, channels: list[str]) -> Measured:
    """MaxQuant's experiment is a plex."""
    only_pure(verdicts := Verdicts(rows), rows, "PIF")
    again = rows.duplicated(["run", "written", "charge", *channels]) & rows[channels].any(axis=1)
    verdicts.leave_out(again, "of peaks that an earlier line has")
    named = "experiment" in rows and (rows["experiment"] != "").all()
    rows = rows.assign(plex=rows["experiment" if named else "run"])
    return from_channels(rows, channels, verdicts.kept)


def _of_matches(table: Columns, written: pd.Series, unwritten: pd.Series) -> pd.Series:
    """Old versions give a match between runs only the number of its modified peptide."""
    if not (place := places(table, form="Mod. peptide ID")):
        return written
    forms = table.read(place, {}, ragged=True)["form"]
    return (
        written.mask(unwritten)
        .groupby(forms, observed=True)
        .transform("first")
        .fillna("")
        .where(unwritten, written)
    )


_HEADINGS = ("Modified sequence", "Proteins", "Raw file", "Type", "Charge")
FORMATS = (
    IonFormat("MaxQuant's evidence.txt", (*_HEADINGS, "Intensity", "MS/MS count"), _read),
    IonFormat("MaxQuant's msms.txt", (*_HEADINGS, "Scan number", "Scan index"), _read),
)
