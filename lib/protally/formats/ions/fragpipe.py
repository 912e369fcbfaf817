"""FragPipe's combined_ion.tsv, which IonQuant has filtered, and has summed over fractions."""

import pandas as pd

from protally.errors import DataError, examples
from protally.files.sheets.columns import Columns
from protally.formats.ions.measured import (
    Asked,
    IonFormat,
    Measured,
    among_words,
    from_wide,
    places,
)
from protally.formats.search.engines.fragpipe import fragpipe_proteins
from protally.tables.compact import expanded

_MATCH_TYPES = ("MS/MS", "MBR", "unmatched", "")


def _read(table: Columns, asked: Asked) -> Measured:
    if table.find("Intensity") is not None:
        cause = "this is the ion.tsv of one FragPipe experiment"
        raise DataError(cause, "give the combined_ion.tsv from the folder above it")
    areas, types, spectra = (
        _of_runs(table, ending) for ending in (" Intensity", " Match Type", " Spectral Count")
    )
    runs = [run for run, _ in areas]
    evidence = dict(types or spectra)
    if evidence and (odd := sorted(set(evidence).symmetric_difference(runs))):
        cause = f"{examples(odd)} lacks its intensity, or its {'match type' if types else 'count'}"
        raise DataError(cause, "give the file with all its columns", place="the header")
    texts = places(
        table,
        written="Modified Sequence",
        protein="Protein",
        others="Mapped Proteins",
        variant="Compensation Voltage",
    )
    of_areas = {f"area {place}": place for _, place in areas}
    of_evidence = {f"evidence {evidence[run]}": evidence[run] for run in runs if evidence}
    rows = table.read(
        texts | asked.texts | (of_evidence if types else {}),
        places(table, charge="Charge") | of_areas | ({} if types else of_evidence),
        ragged=bool(types),
    )
    identified = []
    for name, place in of_evidence.items():
        if types:
            among_words(rows[name], _MATCH_TYPES, table.header[place])
        identified.append((rows[name] == "MS/MS" if types else rows[name] > 0).to_numpy())

    ions = expanded(rows[[*texts, *asked.texts, "charge"]])
    ions["proteins"] = fragpipe_proteins(ions["protein"], ions.get("others", ""))
    names = pd.Series(runs, dtype="str")
    return from_wide(ions, names, rows[list(of_areas)], identified or None)


def _of_runs(table: Columns, ending: str) -> list[tuple[str, int]]:
    """List the experiment and the position of each column with this ending. R writes dots."""
    endings = (ending.lower(), ending.lower().replace(" ", "."))
    named = enumerate(table.header)
    return [
        (name[: -len(ending)], place) for place, name in named if name.lower().endswith(endings)
    ]


_FORMAT = IonFormat(
    "FragPipe's combined_ion.tsv",
    ("Peptide Sequence", "Modified Sequence", "Charge", "Protein"),
    _read,
)
FORMATS = (_FORMAT,)
