"""The long format of MSstatsTMT, with a line for each channel of each spectrum."""

import numpy as np

from protally.files.sheets.columns import Columns
from protally.formats.ions.measured import (
    Asked,
    IonFormat,
    Measured,
    joined_texts,
    named_runs,
    places,
)
from protally.formats.ions.reporters import from_reporters


def _read(table: Columns, asked: Asked) -> Measured:
    texts = places(
        table,
        written="PeptideSequence",
        proteins="ProteinName",
        run="Run",
        channel="Channel",
        mixture="Mixture",
        repeat="TechRepMixture",
        spectrum="PSM",
    )
    rows = table.read(texts, places(table, charge="Charge", area="Intensity"))
    # A spectrum is listed again for each further protein.
    spectra = rows.filter(["run", "channel", "spectrum", "written", "charge", "area"])
    repeats = ["repeat"] if "repeat" in rows and rows["repeat"].nunique() > 1 else []
    rows = rows.assign(run=named_runs(rows["run"]), plex=joined_texts(rows[["mixture", *repeats]]))
    return from_reporters(rows, np.asarray(~spectra.duplicated()))


_HEADINGS = ("ProteinName", "PeptideSequence", "Mixture", "Run", "Channel", "Intensity")
FORMATS = (IonFormat("the format of MSstatsTMT", _HEADINGS, _read),)
