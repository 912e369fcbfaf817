"""Telling an ion table's format by its header, and reading it as our ion table."""

import logging
from importlib import import_module
from pathlib import Path

import numpy as np
import pandas as pd

from protally.errors import DataError, examples
from protally.files.sheets.columns import Columns
from protally.files.sheets.grid import other_format
from protally.files.sheets.lines import blaming, refuse_first
from protally.files.sheets.sheet import column_key
from protally.formats.common.peptide_notations import read_peptides
from protally.formats.ions import catalogue
from protally.formats.ions.labels import without_labels
from protally.formats.ions.measured import Asked, IonFormat, Measured
from protally.naming.contaminants import is_contaminant, is_keratin_or_reagent
from protally.naming.decoys import is_decoy, may_be_real
from protally.naming.lists import join_lists, split_lists
from protally.tables.compact import spread
from protally.tables.ions import UNNUMBERED
from protally.tables.value_kinds import may_be_logarithms

logger = logging.getLogger(__name__)

FORMATS: list[IonFormat] = [
    known for name in catalogue.FORMATS for known in import_module(f"{__package__}.{name}").FORMATS
]
_HEADINGS = [heading for known in FORMATS for heading in known.headings]

_OF_RUNS = ("experiment", "fraction", "run", "plex", "channel")
_FEWEST_LOGS = 10
_HIGHEST_CHARGE = 127


def find_format(path: Path) -> IonFormat | None:
    """Return the format of another program's ion table. One that lacks a column is refused."""
    if other_format(path):
        return None
    keys = set(open_ions(path).keys)
    lacking = {found: [h for h in found.headings if column_key(h) not in keys] for found in FORMATS}
    likest = min(FORMATS, key=lambda found: len(lacking[found]))
    if len(lacking[likest]) == 1:
        cause = f"this is like {likest.name}, but has no column {lacking[likest][0]}"
        raise DataError(cause, "give that file, with all its columns", path)
    return None if lacking[likest] else likest


def read_ion_table(
    path: Path, found: IonFormat, fdr: float, keep_contaminants: bool
) -> pd.DataFrame:
    """Return an ion table, with `proteins` as the program lists them."""
    with blaming(path):
        table = as_ion_table(found.read(open_ions(path), Asked(fdr)), keep_contaminants)
    return announced(table, path, found)


def open_ions(path: Path) -> Columns:
    return Columns(path, _HEADINGS)


def as_ion_table(measured: Measured, keep_contaminants: bool) -> pd.DataFrame:
    """Return the ion table of what a reader found. Its `ion` is a row of `measured.ions`."""
    refuse_logarithms(measured.area)
    ions = _described(measured.ions, keep_contaminants)
    if "channel" not in measured.runs:
        seen = np.bincount(measured.ion, minlength=len(ions)) > 0
        plain = without_labels(ions["modified_peptide"][seen])
        ions["kept"] &= plain.reindex(ions.index, fill_value=True)
    if (table := _as_ions(measured, ions, _placed(measured.runs))).empty:
        raise DataError("no target ion has an intensity", "check the step that made the file")
    return table


def announced(table: pd.DataFrame, path: Path, found: IonFormat) -> pd.DataFrame:
    """Log what an ion table was read from, and return it."""
    runs = table["run"].cat
    if empty := examples(runs.categories.difference(table["run"].unique().astype("str"))):
        logger.warning("%s: left out %s, in which nothing was measured", path, empty)
    counts = (f"{number:,}" for number in (table["ion"].nunique(), len(runs.categories)))
    unit = "channels of its runs" if "channel" in table else "runs"
    logger.info("%s is %s, with %s ions in %s %s", path, found.name, *counts, unit)
    return table


def refuse_logarithms(areas: np.ndarray) -> None:
    if len(areas) >= _FEWEST_LOGS and may_be_logarithms(pd.DataFrame(areas)):
        cause = f"intensities from {areas.min():g} to {areas.max():g} seem to be logarithms"
        raise DataError(cause, "give the intensities as they were measured")


def _described(ions: pd.DataFrame, keep_contaminants: bool) -> pd.DataFrame:
    """Put the ions in our notation, and say which are `kept`."""
    has_marks = "decoy" in ions
    blanks: dict[str, float | str] = {
        "charge": np.nan,
        "variant": "",
        "decoy": False,
        "contaminant": False,
    }
    ions = ions.assign(**{name: blank for name, blank in blanks.items() if name not in ions})
    charge = ions["charge"].mask(ions["charge"] == 0)
    odd = charge.notna() & ~charge.isin(range(1, _HIGHEST_CHARGE + 1))
    refuse_first(odd, "the charge {} is not one that an ion can have", charge)
    refuse_first(ions["written"] == "", "the peptide is empty")
    # OpenMS marks a terminus with a dot, and FlashLFQ lists the peptides that claim one peak.
    written = ions["written"].str.replace(r"^\.|\.$|\|.*", "", regex=True)
    peptides = read_peptides(written.str.replace(r"\.([(\[][^.]*)$", r"-\1", regex=True))

    names = split_lists(ions["proteins"]).str.strip()
    names = names[names != ""]
    listed = ions.index.isin(names.index)
    targets = names[~is_decoy(names) | (may_be_real(names) & has_marks)]
    decoy = ions["decoy"] | (listed & ~ions.index.isin(targets.index))
    contaminant, wanted = _contaminants(targets, ions["contaminant"])
    if decoy.any():
        logger.info("left out %s ions of decoys", f"{decoy.sum():,}")
    proteins = join_lists(wanted, wanted.index.to_series()).reindex(ions.index, fill_value="")
    return peptides.assign(
        charge=charge.astype("Int8"),
        variant=ions["variant"],
        proteins=proteins,
        contaminant=contaminant & (not keep_contaminants),
        kept=~decoy,
    )


def _contaminants(names: pd.Series, marked: pd.Series) -> tuple[pd.Series, pd.Series]:
    """Tell the ions of contaminants, and return the names that count.

    A contaminant all of whose ions the sample's own proteins explain is only a twin of theirs.
    """
    tagged = is_contaminant(names)
    explained = pd.Series(names.index.isin(names.index[~tagged]), names.index)
    twin = explained.groupby(names.array).transform("all") & tagged & ~is_keratin_or_reagent(names)
    by_name = marked.index.isin(names.index[tagged & ~twin])
    return (marked & ~marked.index.isin(names.index[tagged])) | by_name, names[~twin]


def _placed(runs: pd.DataFrame) -> pd.DataFrame:
    """Give each run an experiment and a fraction."""
    columns = pd.Index(["run", "experiment", "fraction"]).union(runs.columns)
    runs = runs.reindex(columns=columns, fill_value="").astype("str")
    runs["experiment"] = runs["experiment"].mask(runs["experiment"] == "", runs["run"])
    # MaxQuant's users also number unfractionated runs, to limit the transfers between them.
    if runs.groupby("experiment")["fraction"].nunique().max() == 1 and UNNUMBERED not in set(
        runs["fraction"]
    ):
        runs["fraction"] = ""
    return runs


def _as_ions(measured: Measured, ions: pd.DataFrame, runs: pd.DataFrame) -> pd.DataFrame:
    kept = slice(None) if ions["kept"].all() else ions["kept"].to_numpy()[measured.ion]
    ion, run = measured.ion[kept], measured.run[kept]
    unknown = np.full(len(ion), measured.identified is None)
    psms = ~unknown if measured.identified is None else measured.identified[kept]
    columns = {
        "ion": ion,
        **{name: spread(runs[name], run) for name in _OF_RUNS if name in runs},
        "charge": ions["charge"].array.take(ion),
        "intensity": measured.area[kept],
        **{name: spread(ions[name], ion) for name in ("peptide", "modified_peptide", "proteins")},
        "psms": pd.arrays.IntegerArray(psms.view(np.int8), unknown),
        "variant": spread(ions["variant"], ion),
        "inferred": np.zeros(len(ion), bool),
        **{name: values[kept] for name, values in measured.facts.items()},
    }
    if ions["contaminant"].any():
        columns["contaminant"] = ions["contaminant"].to_numpy()[ion]
    if measured.ambiguous is not None:
        columns["ambiguous"] = measured.ambiguous[kept]
    return pd.DataFrame(columns, copy=False)
