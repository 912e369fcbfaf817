"""Spectronaut's long reports, with a line for each precursor or each fragment in each run."""

from protally.errors import DataError
from protally.files.sheets.columns import Columns
from protally.formats.ions.measured import (
    Asked,
    IonFormat,
    Measured,
    from_long,
    joined_texts,
    marked,
    named_runs,
    places,
    swath_proteins,
)
from protally.formats.ions.verdicts import RUN_PROTEIN_FDR, Verdicts

_PLACEHOLDER = 1  # The area that stands for no signal.
_FRAGMENT = {"fragment": "F.FrgIon", "loss": "F.FrgLossType", "fragment_charge": "F.Charge"}
_NORMALISED = ("FG.Quantity", "EG.TotalQuantity (Settings)")
_RUN_WISE = "PG.QValue (Run-Wise)"


def _read(table: Columns, asked: Asked) -> Measured:
    texts = places(
        table,
        written=("EG.ModifiedSequence", "EG.ModifiedPeptide", "FG.LabeledSequence"),
        proteins=("PEP.AllOccurringProteinAccessions", "PG.ProteinAccessions", "PG.ProteinGroups"),
        run="R.FileName",
        decoy="EG.IsDecoy",
        imputed="EG.IsImputed",
    )
    numbers = places(
        table, charge="FG.Charge", **{h: h for h in ("EG.Qvalue", "PG.Qvalue", _RUN_WISE)}
    )
    if fragments := len(places(table, area="F.PeakArea", fragment="F.FrgIon")) == 2:
        texts |= places(table, excluded="F.ExcludedFromQuantification", **_FRAGMENT)
        numbers |= places(table, of_fragment="F.PeakArea")
    numbers |= places(table, area=("FG.MS2RawQuantity", *_NORMALISED, *["F.PeakArea"] * fragments))
    if numbers.get("area") in map(table.find, _NORMALISED):
        numbers |= places(table, factor="EG.NormalizationFactor")
    needed = {
        "written": "EG.ModifiedSequence",
        "proteins": "PG.ProteinGroups",
        "area": "FG.Quantity",
    }
    for name, heading in needed.items():
        if name not in texts | numbers:
            raise DataError(f"there is no column {heading}", "add it to the report's scheme")
    numbers |= places(table, minutes="EG.ApexRT")
    rows = table.read(texts | asked.texts, numbers)
    if fragments := fragments and bool((rows["fragment"] != "").any()):
        rows["area"] = rows.pop("of_fragment")
    elif "factor" in rows:  # It differs along the gradient, so no later scaling could undo it.
        rows["area"] /= rows["factor"].where(rows["factor"] > 0, 1)
    verdicts = Verdicts(rows)
    verdicts.at_most("EG.Qvalue", asked.fdr)
    verdicts.at_most("PG.Qvalue", asked.fdr)
    verdicts.at_most(_RUN_WISE, max(asked.fdr, RUN_PROTEIN_FDR))
    verdicts.leave_out(marked(rows, "imputed"), "that Spectronaut imputed")
    verdicts.leave_out(marked(rows, "excluded"), "of fragments that Spectronaut excluded")
    verdicts.leave_out(rows["area"].between(0, _PLACEHOLDER), "without a signal")
    rows = rows.assign(
        run=named_runs(rows["run"]),
        proteins=swath_proteins(rows["proteins"]),
        decoy=marked(rows, "decoy"),
    )
    if fragments:
        rows = rows.assign(variant=joined_texts(rows.filter(list(_FRAGMENT))))
    return from_long(rows, "max", verdicts.kept)


_HEADINGS = ("R.FileName", "FG.Charge", "EG.Qvalue")
FORMATS = (
    IonFormat("Spectronaut's report", _HEADINGS, _read),
    IonFormat("Spectronaut's report", (*_HEADINGS[:2], "EG.PTMLocalizationProbabilities"), _read),
)
