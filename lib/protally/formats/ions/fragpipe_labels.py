"""IonQuant's tables of SILAC and dimethyl pairs, of one experiment or combined."""

import re

import numpy as np
import pandas as pd

from protally.errors import DataError
from protally.files.sheets.columns import Columns
from protally.formats.ions.measured import Asked, IonFormat, Measured, of_distinct, places
from protally.formats.ions.reporters import from_reporters
from protally.formats.search.engines.fragpipe import fragpipe_proteins
from protally.naming.channels import channel_name
from protally.tables.compact import spread

_AREA = r"(?i)(?:(.+)[ .])?(Light|Medium|Heavy)[ .]Intensity"


def _read(table: Columns, asked: Asked) -> Measured:
    found = {
        at: match for at, name in enumerate(table.header) if (match := re.fullmatch(_AREA, name))
    }
    if not found:
        cause = "this table of FragPipe's has ratios, but no intensity of each label"
        raise DataError(cause, "give combined_ion_label_quant.tsv")
    forms = places(table, light="Light Modified Peptide", heavy="Heavy Modified Peptide")
    texts = forms | places(table, protein="Protein", others="Mapped Proteins")
    areas = {f"area {place}": place for place in found}
    rows = table.read(texts, places(table, charge="Charge") | areas)
    ions = rows.filter(["charge"]).assign(
        written=of_distinct(rows[list(forms)], lambda r: r.light.mask(r.light == "", r.heavy)),
        proteins=of_distinct(
            rows.filter(["protein", "others"]),
            lambda r: fragpipe_proteins(r.protein, r.get("others", "")),
        ),
    )
    column = np.tile(np.arange(len(found)), len(rows))
    runs = spread(pd.Series([match[1] or "total" for match in found.values()]), column)
    long = ions.iloc[np.repeat(np.arange(len(rows)), len(found))].assign(
        run=runs,
        plex=runs,
        channel=spread(pd.Series([channel_name(match[2]) for match in found.values()]), column),
        area=rows[list(areas)].to_numpy().ravel(),
    )
    return from_reporters(long, np.ones(len(long), bool))


_HEADINGS = ("Peptide Sequence", "Light Modified Peptide", "Heavy Modified Peptide", "Protein")
FORMATS = (IonFormat("FragPipe's table of labelled ions", _HEADINGS, _read),)
