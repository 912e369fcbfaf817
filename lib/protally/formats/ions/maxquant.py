"""MaxQuant's evidence.txt, which has a line for each peak, and is already filtered."""

from protally.errors import DataError
from protally.files.sheets.columns import Columns
from protally.formats.ions.measured import IonFormat, Measured, from_long, marked, places


def _read(table: Columns, fdr: float) -> Measured:
    if any(key == "intensityh" or key.startswith("reporterintensity") for key in table.keys):
        cause = "this study has labels, whose channels the Intensity column adds up"
        raise DataError(cause, "give a label-free study")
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
    rows = table.read(texts, places(table, charge="Charge", area="Intensity"), ragged=True)
    types = rows["type"].cat.categories
    rows = rows.assign(
        identified=~rows["type"].isin(types[types.str.contains("MATCH")]),
        decoy=marked(rows, "decoy"),
        contaminant=marked(rows, "contaminant"),
    )
    return from_long(rows, "sum")


FORMAT = IonFormat(
    "MaxQuant's evidence.txt",
    ("Modified sequence", "Proteins", "Raw file", "Type", "Charge", "Intensity", "MS/MS count"),
    _read,
)
