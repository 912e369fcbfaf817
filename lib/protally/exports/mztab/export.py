"""Writing a table of quantities as an mzTab file."""

import logging
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import get_args

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from protally.abundance.fractions import add_fractions
from protally.abundance.settings import Method
from protally.errors import DataError, examples
from protally.exports.mztab import terms
from protally.exports.mztab.metadata import NULL, describe_analysis, describe_assays
from protally.exports.mztab.peptides import Matches
from protally.exports.mztab.proteins import (
    EVIDENCE,
    identity_columns,
    quantity_columns,
    search_columns,
)
from protally.exports.mztab.settings import MztabSettings
from protally.exports.targets import without_decoys
from protally.files.inputs import Location
from protally.files.sheets.cells import spell
from protally.formats.study.fasta import Database
from protally.naming.design_matching import describe_experiments
from protally.naming.experiments import natural_order
from protally.naming.lists import LIST_SEPARATOR, split_lists
from protally.naming.seen_modifications import FIXED, VARIABLE
from protally.runtime import logs
from protally.tables.matrix import choose_quantity, describe_proteins, pivot
from protally.tables.provenance import Provenance
from protally.tables.quantities import NSAFS, VALUE
from protally.tables.value_kinds import as_linear, may_be_counts, may_be_logarithms

logger = logging.getLogger(__name__)

_BATCH_CELLS = 1 << 20
_TAB = pa.scalar("\t", pa.large_string())


def export_mztab(
    path: Location,
    table: pd.DataFrame,
    settings: MztabSettings = MztabSettings(),
    *,
    design: pd.DataFrame | None = None,
    column: str | None = None,
    database: Database | None = None,
    count_settings: Mapping[str, object] | None = None,
    psms: pd.DataFrame | None = None,
    peptides: pd.DataFrame | None = None,
) -> None:
    """Write the target proteins of a counts or abundance `table` at `path`, as mzTab 1.0.

    `column` is by default adjusted spectra, else total spectra, else the abundance. Of a plain
    matrix, it says what the numbers are.
    `count_settings` is the content of the settings.json that `count` wrote. `settings`
    describe the search, the `design` the samples, and the `database` gives descriptions.
    The study's judged `psms` add a section of matches, and beside counts one of peptides.
    With the database they give the coverage, and so do the study's `peptides`.
    """
    if VALUE in table:
        table, column = _with_named_values(table, column)
    column = choose_quantity(table, column)
    if column not in (*terms.METHODS, VALUE):
        cause = f"mzTab holds the amounts of proteins, and {column} is none"
        raise DataError(cause, "give a table of counts or of label-free abundances")
    proteins = without_decoys(describe_proteins(table))
    matrices = _matrices(table, column, design)
    assays = _assays(list(matrices[column].columns), design)
    known = [name for name in terms.SCORES if name in proteins and proteins[name].notna().any()]
    scores = known or ["unknown"]  # The standard wants a column of scores, even an empty one.
    provenance = Provenance.of(table)
    # Spectra are counted without labels. Abundances may be of any kind, unless we made them.
    label_free = column != VALUE and (column != "abundance" or _is_label_free(table))
    record: dict[str, object] = {
        "methods": {str(n): text for n, text in enumerate(provenance.method, 1)}
    }
    record |= dict(count_settings or {})
    settings = _with_seen_modifications(settings, provenance)
    matches = None if psms is None else Matches.of(psms, proteins, assays.index)
    if peptides is not None:
        peptides = peptides.join(split_lists(peptides["members"]).rename("member"))
        peptides = peptides[["peptide"]].assign(protein=peptides["member"])
    elif matches:
        peptides = matches.links.join(matches.psms["peptide"]).rename(
            columns={"accession": "protein"}
        )
    counted = column not in ("abundance", VALUE)
    entries = [
        *describe_analysis(column, label_free, scores, settings, record),
        *(matches.metadata(counted) if matches else ()),
        *describe_assays(assays, label_free),
    ]
    blocks = [
        identity_columns(proteins, scores, settings, database, peptides),
        *quantity_columns(matrices, column, proteins.index, assays),
    ]
    if "flag" in proteins and (proteins["flag"] != "").any():
        blocks.append(proteins[["flag"]].add_prefix("opt_global_"))
    sections = {("PRH", "PRT"): blocks}
    with logs.silenced():  # The proteins' columns have warned of an unknown engine.
        search = search_columns(settings)
    if matches and counted:
        sections["PEH", "PEP"] = [matches.peptide_section(search, assays)]
    if matches:
        sections["PSH", "PSM"] = [matches.psm_section(search)]
    with Path(path).open("w", encoding="utf-8", newline="") as file:
        file.writelines(_lines("MTD", [pd.DataFrame(entries, dtype="str")]))
        for (header, prefix), parts in sections.items():
            print(f"\n{header}", *(name for part in parts for name in part), sep="\t", file=file)
            file.writelines(_lines(prefix, parts))
    logger.info("wrote %s of %d proteins in %d experiments", column, len(proteins), len(assays))


def _with_named_values(table: pd.DataFrame, column: str | None) -> tuple[pd.DataFrame, str | None]:
    """A plain matrix holds what the user says. Of counts or signed numbers, nothing is claimed."""
    values = pivot(table, VALUE)
    if column is None and may_be_logarithms(values):
        remedy = "pass them through read-proteins --values, or else say --column abundance"
        raise DataError("the values may be logarithms, which must not be averaged", remedy)
    if column is None and not may_be_counts(values) and not (values < 0).any(axis=None):
        column = "abundance"
    return table.rename(columns={VALUE: column or VALUE}), column


def _matrices(
    table: pd.DataFrame, column: str, design: pd.DataFrame | None
) -> dict[str, pd.DataFrame]:
    """Return the quantity and the evidence by experiments, of which fractions are added up."""
    # mzTab wants whole numbers as evidence, which a hand-made table need not have.
    whole = (n for n in EVIDENCE if n in table and table[n].count() and not (table[n] % 1).any())
    matrices = {name: pivot(table, name) for name in (column, *whole)}
    if column == "abundance":
        matrices[column] = as_linear(matrices[column], "abundances")
    if design is None:
        return matrices
    summed = add_fractions(matrices[column], design, counted=column != "abundance")
    if summed is matrices[column]:
        return matrices
    if column in NSAFS:
        cause = f"the {column} of fractions does not add up"
        raise DataError(cause, "export spectra, or give the design to count")
    spectra = matrices.keys() & {"total_spectra"} - {column}  # Fractions share their peptides.
    return {n: add_fractions(matrices[n], design, counted=True) for n in spectra} | {column: summed}


def _with_seen_modifications(settings: MztabSettings, provenance: Provenance) -> MztabSettings:
    """Where the user names none, those that were seen must at least have been searched."""
    seen = dict(setting.partition(" = ")[::2] for setting in provenance.setting)
    if settings.fixed_modifications or settings.variable_modifications:
        return settings
    fixed, variable = (tuple(filter(None, seen.get(k, "").split(", "))) for k in (FIXED, VARIABLE))
    if fixed or variable:
        logger.info(
            "listed the modifications that the peptides show; others may have been searched"
        )
    return replace(settings, fixed_modifications=fixed, variable_modifications=variable)


def _is_label_free(table: pd.DataFrame) -> bool:
    return "method" in table and bool(table["method"].isin([*get_args(Method), "lfq"]).all())


def needed_columns(column: str | None) -> list[str]:
    """List the numbers that `export_mztab` may use, so that a large table is not read whole."""
    quantities = [column] if column else ["adjusted_spectra", "abundance", "heavy_to_light"]
    return [*quantities, *EVIDENCE, *terms.SCORES]


def _assays(experiments: list[str], design: pd.DataFrame | None) -> pd.DataFrame:
    """Describe each experiment. mzTab needs conditions, so without any each sample is its own."""
    if design is None:
        names = pd.Index(natural_order(experiments), dtype="str", name="experiment")
        return pd.DataFrame({"sample": names, "condition": names}, names)
    assays = describe_experiments(design, experiments)
    runs = design[design["run"] != ""].groupby("experiment")["run"].agg(LIST_SEPARATOR.join)
    assays = assays.assign(runs=runs)
    if (assays["condition"] == "").all():
        return assays.assign(condition=assays["sample"])
    if blank := examples(assays.index[assays["condition"] == ""]):
        logger.warning("in no study variable, as the design gives them no condition: %s", blank)
    return assays


def _lines(prefix: str, blocks: list[pd.DataFrame]) -> Iterator[str]:
    """Yield the rows of tables that stand side by side."""
    step = _BATCH_CELLS // sum(block.shape[1] for block in blocks) + 1
    for start in range(0, len(blocks[0]), step):
        parts = (_joined(block.iloc[start : start + step]) for block in blocks)
        for line in pc.binary_join_element_wise(*parts, _TAB).to_pylist():
            yield f"{prefix}\t{line}\n"


def _joined(rows: pd.DataFrame) -> pa.Array:
    if (rows.dtypes == np.float64).all():  # Thousands of columns are quicker spelled as one.
        cells = _cells(pd.Series(rows.to_numpy().ravel()))
        bounds = np.arange(len(rows) + 1) * rows.shape[1]
        return pc.binary_join(pa.LargeListArray.from_arrays(bounds, cells), _TAB)
    return pc.binary_join_element_wise(*(_cells(column) for _, column in rows.items()), _TAB)


def _cells(values: pd.Series) -> pa.Array:
    cells = spell(values)
    return pc.if_else(pc.equal(cells, ""), NULL, cells)
