"""The long format of MSstats, which FragPipe, OpenMS, Skyline and others write."""

import logging

import pandas as pd

from protally.errors import DataError
from protally.files.sheets.columns import Columns
from protally.files.sheets.lines import refuse_first
from protally.formats.ions.measured import IonFormat, Measured, among_words, from_long, places
from protally.formats.search.common.runs import run_names
from protally.tables.compact import expanded, first_rows, number_rows, spread

logger = logging.getLogger(__name__)

_LIGHT, _HEAVY = ("L", "light", "Light", "", "NA"), ("H", "heavy", "Heavy")
_SAMPLE = ["condition", "replicate", "repeat"]


def _read(table: Columns, fdr: float) -> Measured:
    if table.find("Channel") is not None:
        raise DataError("this is the format of MSstatsTMT", "give a label-free study")
    texts = places(
        table,
        written=("PeptideSequence", "PeptideModifiedSequence"),
        proteins="ProteinName",
        fragment="FragmentIon",
        fragment_charge="ProductCharge",
        label="IsotopeLabelType",
        condition="Condition",
        replicate="BioReplicate",
        repeat="TechReplicate",
        fraction="Fraction",
        run=("Reference", "Run", "FileName"),
    )
    numbers = places(table, charge="PrecursorCharge", area=("Intensity", "Area"))
    for name, heading in (("written", "PeptideSequence"), ("run", "Run"), ("area", "Intensity")):
        if name not in texts | numbers:
            raise DataError(f"there is no column {heading}", "give the file with all its columns")
    rows = table.read(texts, numbers)
    among_words(rows["label"], _LIGHT + _HEAVY, "IsotopeLabelType")
    if (heavy := rows["label"].isin(_HEAVY).to_numpy()).any():
        logger.warning("left out %s lines of heavy reference peptides", f"{heavy.sum():,}")
    rows = rows.assign(variant=_joined(rows, ["fragment", "fragment_charge"]), **_placed(rows))
    return from_long(rows, "max", ~heavy)


def _joined(rows: pd.DataFrame, names: list[str]) -> pd.Categorical:
    parts = rows[[name for name in names if name in rows] or ["label"]]
    numbers = number_rows(column for _, column in parts.items())
    distinct = expanded(parts.iloc[first_rows(numbers)]).to_numpy()
    return spread(pd.Series(list(map("_".join, distinct)), dtype="str"), numbers)


def _placed(rows: pd.DataFrame) -> dict[str, pd.Categorical]:
    """Name each row's run. With fractions, the runs of one replicate make an experiment."""
    about = rows[[name for name in ("run", "fraction", *_SAMPLE) if name in rows]]
    numbers = number_rows(column for _, column in about.items())
    runs = expanded(about.iloc[first_rows(numbers)])
    runs["run"] = run_names(runs["run"])
    fractionated = "fraction" in runs and runs["fraction"].nunique() > 1
    if fractionated and runs["run"].duplicated().any():  # Each fraction numbers its runs anew.
        runs["run"] = runs["run"] + "_" + runs["fraction"]
    cause = "the run {} has another condition or replicate than in an earlier line"
    refuse_first(runs["run"].duplicated(), cause, runs["run"])
    run = spread(runs["run"], numbers)
    return {"run": run, "experiment": _joined(rows, _SAMPLE) if fractionated else run}


FORMAT = IonFormat(
    "the long format of MSstats",
    ("ProteinName", "PrecursorCharge", "IsotopeLabelType", "Condition", "BioReplicate"),
    _read,
)
