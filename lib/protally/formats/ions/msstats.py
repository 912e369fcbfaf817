"""The long format of MSstats, which FragPipe, OpenMS, Skyline and others write."""

import logging

import numpy as np
import pandas as pd

from protally.errors import DataError, examples
from protally.files.sheets.cells import is_missing
from protally.files.sheets.columns import Columns
from protally.files.sheets.lines import refuse_first
from protally.formats.ions.measured import (
    Asked,
    IonFormat,
    Measured,
    among_words,
    from_long,
    joined_texts,
    marked,
    places,
)
from protally.formats.ions.verdicts import within_fdr
from protally.formats.search.common.runs import run_names
from protally.tables.compact import expanded, first_rows, number_rows, spread
from protally.tables.ions import UNNUMBERED

logger = logging.getLogger(__name__)

_LIGHT, _HEAVY = ("L", "light", "Light", "", "NA"), ("H", "heavy", "Heavy")
_NUMBERED = r"^(.*?)(?:(?<=[A-Z\])])_(\d[\w.]*))?$"
_SAMPLE = ["condition", "replicate", "repeat"]


def _read(table: Columns, asked: Asked) -> Measured:
    if table.find("Channel") is not None:
        cause = "this table has channels, but is not in the format of MSstatsTMT"
        raise DataError(cause, "give it with the columns Mixture and Charge")
    texts = places(
        table,
        written=("PeptideModifiedSequence", "ModifiedSequence", "PeptideSequence"),
        proteins="ProteinName",
        fragment="FragmentIon",
        fragment_charge="ProductCharge",
        label="IsotopeLabelType",
        condition="Condition",
        replicate="BioReplicate",
        repeat="TechReplicate",
        fraction="Fraction",
        run=("Reference", "Run", "FileName"),
        truncated="Truncated",
        standard="StandardType",
    )
    numbers = places(
        table,
        charge="PrecursorCharge",
        area=("Intensity", "Area"),
        q_value=("DetectionQValue", "annotation_QValue"),
    )
    for name, heading in (("written", "PeptideSequence"), ("run", "Run"), ("area", "Intensity")):
        if name not in texts | numbers:
            raise DataError(f"there is no column {heading}", "give the file with all its columns")
    rows = table.read(texts, numbers)
    among_words(rows["label"], _LIGHT + _HEAVY, "IsotopeLabelType")
    if (heavy := rows["label"].isin(_HEAVY).to_numpy()).any():
        logger.warning("left out %s lines of heavy reference peptides", f"{heavy.sum():,}")
    _require_charges(rows)
    kept = ~heavy & _by_skyline(rows, asked.fdr)
    # MSstats takes the peptide for a mere label, to which some programs add a feature's number.
    written = rows["written"].cat
    parts = written.categories.to_series().str.extract(_NUMBERED).fillna("")
    rows = rows.assign(
        written=spread(parts[0], written.codes),
        feature=spread(parts[1], written.codes),
        decoy=rows["proteins"] == "Decoys",  # Skyline's name for all of them.
    )
    variant = ["fragment", "fragment_charge", *["feature"] * (parts[1] != "").any().item()]
    rows = rows.assign(variant=_joined(rows, variant))
    if not rows["decoy"].any():
        del rows["decoy"]
    return from_long(rows.assign(**_placed(rows)), "max", kept)


def _require_charges(rows: pd.DataFrame) -> None:
    """A line without its charge would pass for an ion of its own, which links to no other run."""
    if (blank := rows["charge"].isna()).any():
        odd = blank & (rows["area"] > 0) & rows["written"].isin(rows["written"][~blank].unique())
        cause = "{} has no PrecursorCharge here, but has one in other lines"
        refuse_first(odd, cause, rows["written"], "fill it in")


def _by_skyline(rows: pd.DataFrame, fdr: float) -> np.ndarray:
    """Tell the peaks that Skyline does not doubt. It integrates one in every run."""
    kept = within_fdr(rows["q_value"], fdr) if "q_value" in rows else True
    if (truncated := marked(rows, "truncated")).any():
        logger.info("left out %s truncated peaks", f"{truncated.sum():,}")
    if "standard" in rows and (standards := rows["standard"] == "iRT").any():
        logger.info("left out %s peaks of retention time standards", f"{standards.sum():,}")
        kept = kept & ~standards.to_numpy()
    return np.asarray(kept & ~truncated)


def _joined(rows: pd.DataFrame, names: list[str]) -> pd.Categorical:
    return joined_texts(rows[[name for name in names if name in rows] or ["label"]])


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
    if fractionated:
        return {"run": run, "experiment": _joined(rows, _SAMPLE)}
    sample = runs[[name for name in _SAMPLE if name in runs]]
    repeats = sample.duplicated(keep=False) & ~is_missing(runs["replicate"])
    if repeats.any() and _seem_fractions(rows, numbers):
        unnumbered = spread(pd.Series([UNNUMBERED]), np.zeros(len(rows), int))
        return {"run": run, "experiment": _joined(rows, _SAMPLE), "fraction": unnumbered}
    if repeats.any():
        logger.warning(
            "the runs %s repeat a BioReplicate; name it in the design's column sample, "
            "or they will count as independent",
            examples(runs["run"][repeats]),
        )
    return {"run": run, "experiment": run}


def _seem_fractions(rows: pd.DataFrame, run: np.ndarray) -> bool:
    """Injections of one sample have most of their ions in common, and fractions have not."""
    seen = pd.DataFrame(
        {
            "sample": number_rows(rows[name] for name in _SAMPLE if name in rows),
            "ion": number_rows([rows["written"], rows["charge"]]),
            "run": run,
        }
    )[(rows["area"] > 0).to_numpy()].drop_duplicates()
    seen = seen[seen.groupby("sample")["run"].transform("nunique") > 1]
    return bool(len(seen) and seen.duplicated(["sample", "ion"], keep=False).mean() < 0.5)


_FORMAT = IonFormat(
    "the long format of MSstats",
    ("ProteinName", "PrecursorCharge", "IsotopeLabelType", "Condition", "BioReplicate"),
    _read,
)
FORMATS = (_FORMAT,)
