"""OpenSWATH's peak groups, as PyProphet or TRIC export them."""

from protally.files.sheets.columns import Columns
from protally.formats.ions.measured import (
    Asked,
    IonFormat,
    Measured,
    from_long,
    marked,
    named_runs,
    places,
    swath_proteins,
)
from protally.formats.ions.verdicts import Verdicts

_Q_VALUES = ("m_score", "m_score_peptide_global", "m_score_protein_global")


def _read(table: Columns, asked: Asked) -> Measured:
    texts = places(
        table, written="FullPeptideName", proteins="ProteinName", run="filename", decoy="decoy"
    )
    numbers = places(table, charge="Charge", area="Intensity")
    numbers |= places(table, **{heading: heading for heading in (*_Q_VALUES, "peak_group_rank")})
    rows = table.read(texts, numbers)
    verdicts = Verdicts(rows)
    verdicts.at_most("peak_group_rank", 1)
    for heading in _Q_VALUES:
        verdicts.at_most(heading, asked.fdr)
    rows = rows.assign(
        run=named_runs(rows["run"]),
        proteins=swath_proteins(rows["proteins"]),
        decoy=marked(rows, "decoy"),
    )
    return from_long(rows, "max", verdicts.kept)


_HEADINGS = ("FullPeptideName", "ProteinName", "filename", "Charge", "Intensity", "m_score")
FORMATS = (IonFormat("OpenSWATH's peak groups", _HEADINGS, _read),)
