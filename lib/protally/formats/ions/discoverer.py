"""Proteome Discoverer's table of PSMs, with precursors' areas or with reporters."""

import pandas as pd

from protally.errors import DataError
from protally.files.sheets.columns import Columns
from protally.formats.ions.measured import (
    Asked,
    IonFormat,
    Measured,
    from_long,
    marked,
    named_runs,
    of_distinct,
    places,
)
from protally.formats.ions.reporters import LEAST_PURITY, channel_columns, from_channels
from protally.formats.ions.verdicts import Verdicts
from protally.formats.search.reports.discoverer import discoverer_peptides

# Discoverer's own defaults for the spectra that it quantifies.
LEAST_SIGNAL_TO_NOISE, LEAST_SPS_MATCHES = 10, 65

_OF_MATCHES = {"q-value": ("Percolator q-Value", "q-Value"), "rank": ("Rank",)}
_OF_REPORTERS = {
    "isolation interference": ("Isolation Interference [%]", "Isolation Interference in Percent"),
    "signal-to-noise": ("Average Reporter S/N",),
    "share of SPS matches": ("SPS Mass Matches [%]", "SPS Mass Matches in Percent"),
}
_UNQUANTIFIED = ("ExcludedByMethod", "NoQuanLabels", "NoQuanValues")


def _read(table: Columns, asked: Asked) -> Measured:
    channels = channel_columns(table, r"(?:abundance)?(1[123]\d[nc]?d?)")
    areas = channels or places(table, area=("Precursor Abundance", "Precursor Area"))
    if not areas:
        cause = "these PSMs of Proteome Discoverer have no abundances of precursors or reporters"
        raise DataError(cause, "give them to count, or its table of proteins to read-proteins")
    texts = places(
        table,
        annotated="Annotated Sequence",
        sites="Modifications",
        proteins="Protein Accessions",
        run="Spectrum File",
        scan="First Scan",
        file="File ID",
        confidence="Confidence",
        ambiguity="PSM Ambiguity",
        note="Quan Info",
        contaminant="Contaminant",
    )
    numbers = places(
        table,
        charge="Charge",
        minutes=("RT [min]", "RT in min"),
        mass_error=("DeltaM [ppm]", "Delta M in ppm"),
        **_OF_MATCHES,
        **(_OF_REPORTERS if channels else {}),
    )
    rows = table.read(texts | asked.texts, numbers | areas)
    kept = _judged(rows, asked.fdr).kept
    rows = rows.assign(
        written=of_distinct(rows.filter(["annotated", "sites"]), _written),
        run=named_runs(rows["run"]),
        contaminant=marked(rows, "contaminant"),
    )
    if not channels:
        return from_long(rows.assign(identified=True), "sum", kept)
    rows["plex"] = rows["run"]
    if "file" in rows:  # The fractions of the file F2 are F2.1, F2.2 and so on.
        rows["plex"] = of_distinct(
            rows[["file"]], lambda ids: ids["file"].str.replace(r"\.\d+$", "", regex=True)
        )
    return from_channels(rows, list(channels), kept)


def _written(rows: pd.DataFrame) -> pd.Series:
    sites = rows.get("sites", pd.Series("", rows.index, "str"))
    return discoverer_peptides(rows["annotated"], sites)["modified_peptide"]


def _judged(rows: pd.DataFrame, fdr: float) -> Verdicts:
    verdicts = Verdicts(rows)
    verdicts.at_most("q-value", fdr)
    if "q-value" not in rows and "confidence" in rows:
        verdicts.leave_out(rows["confidence"].isin(["Low", "Medium"]), "without high confidence")
    verdicts.at_most("rank", 1)
    if "ambiguity" in rows:
        verdicts.leave_out(rows["ambiguity"] == "Rejected", "that Discoverer rejected")
    if "note" in rows:
        verdicts.leave_out(rows["note"].isin(_UNQUANTIFIED), "that Discoverer did not quantify")
    verdicts.at_most("isolation interference", 100 * (1 - LEAST_PURITY))
    verdicts.at_least("signal-to-noise", LEAST_SIGNAL_TO_NOISE)
    verdicts.at_least("share of SPS matches", LEAST_SPS_MATCHES)
    again = rows[["run", "scan"]].assign(kept=verdicts.kept).duplicated()
    verdicts.leave_out(again, "of spectra that an earlier line has")
    return verdicts


_HEADINGS = ("Annotated Sequence", "Protein Accessions", "Spectrum File", "First Scan", "Charge")
FORMATS = (IonFormat("Proteome Discoverer's PSMs", _HEADINGS, _read),)
