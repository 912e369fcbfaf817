"""FragPipe's psm.tsv, and Philosopher's msstats.csv, which have a line for each spectrum."""

import re

import numpy as np
import pandas as pd

from protally.errors import DataError
from protally.files.sheets.columns import Columns
from protally.formats.common.modification_names import nearest_shift
from protally.formats.ions.measured import (
    Asked,
    IonFormat,
    Measured,
    from_long,
    marked,
    of_distinct,
    places,
)
from protally.formats.ions.reporters import SAMPLE, channel_columns, from_channels, only_pure
from protally.formats.ions.verdicts import Verdicts
from protally.formats.search.common.runs import parse_spectrum_names
from protally.formats.search.engines.fragpipe import fragpipe_proteins, with_assigned
from protally.naming.masses import mass_errors
from protally.naming.residues import RESIDUE_MASSES
from protally.tables.compact import spread

_NO_SAMPLES = r"(?i)|NA(\.\d+)?|(SNR|Resolution)\W.*"
_WHOLE_MASS = re.compile(r"([A-Znc])\[(\d+)\]")


def _read_psms(table: Columns, asked: Asked) -> Measured:
    channels = _samples(table)
    texts = places(table, peptide="Peptide", sites="Assigned Modifications", spectrum="Spectrum")
    numbers = places(table, seconds="Retention", mz="Observed M/Z")
    if not channels and table.find("Intensity") is None:
        cause = "this psm.tsv of FragPipe has no intensities"
        raise DataError(cause, "give it to count, or run FragPipe with a quantification")
    rows = _rows(table, asked, texts, numbers | (channels or places(table, area="Intensity")))
    written = of_distinct(rows[["peptide", "sites"]], lambda r: with_assigned(r.peptide, r.sites))
    rows["written"], rows["minutes"] = written, rows.get("seconds", float("nan")) / 60
    if "mz" in rows:
        rows["mass_error"] = mass_errors(rows["written"], rows["charge"], rows["mz"])
    if not channels:
        return from_long(rows.assign(identified=True), "max")
    # FragPipe writes one table for each plex, unless Galaxy has joined them.
    first = spread(
        pd.Series([min(rows["run"].cat.categories, default="")]), np.zeros(len(rows), int)
    )
    return _with_reporters(rows.assign(plex=rows.get("experiment", first)), channels)


def _read_for_msstats(table: Columns, asked: Asked) -> Measured:
    if not (channels := channel_columns(table, r"channel(1[123]\d[nc]?d?)")):
        raise DataError("this msstats.csv of Philosopher has no channels", "give psm.tsv")
    texts = places(
        table,
        peptide="Peptide.Sequence",
        modified="Modified.Peptide.Sequence",
        spectrum="Spectrum.Name",
    )
    rows = _rows(table, asked, texts, channels)
    written = of_distinct(rows[["peptide", "modified"]], _with_shifts)
    return _with_reporters(rows.assign(written=written, plex=rows["run"]), channels)


def _rows(
    table: Columns, asked: Asked, texts: dict[str, int], numbers: dict[str, int]
) -> pd.DataFrame:
    texts |= places(
        table,
        protein="Protein",
        others="Mapped Proteins",
        experiment="Experiment",
        decoy="Is Decoy",
        contaminant="Is Contaminant",
    )
    rows = table.read(
        texts | asked.texts, numbers | places(table, charge="Charge", Purity="Purity")
    )
    return rows.assign(
        run=of_distinct(rows[["spectrum"]], lambda r: parse_spectrum_names(r.spectrum)["run"]),
        proteins=of_distinct(
            rows.filter(["protein", "others"]),
            lambda r: fragpipe_proteins(r.protein, r.get("others", "")),
        ),
        decoy=marked(rows, "decoy"),
        contaminant=marked(rows, "contaminant"),
    )


def _with_reporters(rows: pd.DataFrame, channels: dict[str, int]) -> Measured:
    only_pure(verdicts := Verdicts(rows), rows, "Purity")
    return from_channels(rows, list(channels), verdicts.kept)


def _samples(table: Columns) -> dict[str, int]:
    """Each channel is headed by its sample: after `Intensity`, or else at the end of the line."""
    found = [(re.fullmatch(r"Intensity\W(.+)", name), at) for at, name in enumerate(table.header)]
    named = [(match[1], place) for match, place in found if match]
    if not named and (last := table.find("Quan Usage")) is not None:
        named = [(name, place) for place, name in enumerate(table.header) if place > last]
    named = [(n, place) for n, place in named if not re.fullmatch(f"{_NO_SAMPLES}|Experiment", n)]
    if len(dict(named)) < len(named):
        raise DataError("several channels have one name", "give each a name of its own")
    return {SAMPLE + name: place for name, place in named}


def _with_shifts(rows: pd.DataFrame) -> pd.Series:
    """Turn the whole masses of `n[230]AS[167]K` into those of their modifications."""

    def shifted(found: re.Match[str]) -> str:
        shift = int(found[2]) - RESIDUE_MASSES.get(found[1], 0)
        return f"{found[1]}[{nearest_shift(shift, 0.6) or shift:+.4f}]"

    written = rows["modified"].mask(rows["modified"].isin(["", "NA"]), rows["peptide"])
    return written.str.replace(_WHOLE_MASS, shifted, regex=True)


FORMATS = (
    IonFormat(
        "FragPipe's psm.tsv",
        ("Spectrum", "Peptide", "Assigned Modifications", "Charge", "Protein"),
        _read_psms,
    ),
    IonFormat(
        "Philosopher's msstats.csv",
        ("Spectrum.Name", "Peptide.Sequence", "Modified.Peptide.Sequence", "Charge", "Protein"),
        _read_for_msstats,
    ),
)
