"""From a table with a row for each protein to ours, which has one for each experiment too."""

import logging
from collections import Counter
from dataclasses import dataclass

import numpy as np
import pandas as pd

from protally.errors import DataError, UsageError, did_you_mean, examples
from protally.files.sheets.cells import refuse_cells
from protally.files.sheets.lines import blaming
from protally.formats.matrices.catalogue import MEASURES, SPECTRA
from protally.formats.matrices.gaps import measured_numbers
from protally.formats.matrices.layout import Quantities
from protally.formats.matrices.long_reports import LongReport
from protally.formats.matrices.opening import ProteinTable
from protally.formats.matrices.rows import describe_rows, protein_rows
from protally.formats.matrices.samples import sample_columns
from protally.tables.compact import compacted, spread
from protally.tables.provenance import Provenance
from protally.tables.quantities import VALUE, ValueKind
from protally.tables.value_kinds import (
    LARGEST_LOG,
    LOG_BASES,
    are_surely_log2,
    as_linear,
    may_be_logarithms,
)

logger = logging.getLogger(__name__)

_Matrices = dict[str, pd.DataFrame]


@dataclass(frozen=True, eq=False)
class Request:
    """What is wanted of a protein table: a `measure`, or else its best one.

    `kind` is what the user says that the numbers are, and the `design` tells samples from other
    columns. With `whole_matrix`, a table that no program has judged keeps its contaminants.
    """

    measure: str | None = None
    kind: ValueKind | None = None
    design: pd.DataFrame | None = None
    keep_contaminants: bool = False
    keep_decoys: bool = True
    whole_matrix: bool = False
    insists: bool = True  # Else the measure is taken only if the table has it.
    preferred: tuple[str, ...] = ()  # These come before the program's best.
    any_rows: bool = False  # Whether sites and peptides will do as well as proteins.

    def __post_init__(self) -> None:
        if self.measure not in (None, *MEASURES):
            advice = did_you_mean(self.measure or "", MEASURES)
            raise UsageError(f"no measure is called {self.measure}", advice)


@dataclass(frozen=True)
class Gathered:
    """The proteins that stay, and a matrix for each column of our table."""

    proteins: pd.DataFrame
    matrices: _Matrices
    provenance: Provenance | None

    def melted(self) -> pd.DataFrame:
        """Return a row for each protein and experiment, with text as categories."""
        experiments = list(next(iter(self.matrices.values())).columns)
        if self.matrices.keys().isdisjoint(["abundance", VALUE, "heavy_to_light"]):
            experiments = list(dict.fromkeys(n for m in self.matrices.values() for n in m.columns))
        # A column that says nothing would take as much room as the quantities.
        known = compacted(self.proteins.dropna(axis=1, how="all"))
        columns = {name: cells.array.repeat(len(experiments)) for name, cells in known.items()}
        places = np.tile(np.arange(len(experiments), dtype=np.int32), len(known))
        columns["experiment"] = spread(pd.Series(experiments), places)
        long = pd.DataFrame(columns, copy=False)
        for column in list(self.matrices):  # Each is let go as soon as it is copied.
            numbers = self.matrices.pop(column).reindex(columns=experiments).to_numpy().ravel()
            long[column] = pd.Series(numbers, copy=False)
        return self.provenance.on(long) if self.provenance else long


def gather(table: ProteinTable, request: Request) -> Gathered:
    """Read the request's measure. Numbers that may still be anything are in `value`."""
    path, layout = table.sheet.path, table.layout
    with blaming(path):
        measure = _choose_measure(table, request)
        _refuse_namesakes(table, measure)
        proteins, matrices = _read(table, layout.measures[measure], request)
        provenance = Provenance(source=(table.title,) if table.title else ())
        if table.title and "abundance" in matrices:
            matrices, steps = _on_linear_scale(table, matrices, measure, request.kind)
            provenance = provenance.then(*steps)
            proteins["method"] = measure
        elif table.title:
            provenance = provenance.then(f"The {MEASURES[measure]} were those of that table.")
            if "heavy_to_light" in matrices:
                matrices["heavy_to_light"] = as_linear(matrices["heavy_to_light"], "abundances")
    if layout.warning and measure != SPECTRA:
        logger.warning("%s: %s", path, layout.warning)
    if "total_spectra" in matrices:  # The counts table has no other place for the gene.
        unsaid = (proteins["gene"] != "") & ~proteins["description"].str.contains(r"\bGN=")
        with_gene = (proteins["description"] + " GN=" + proteins["gene"]).str.strip()
        proteins["description"] = with_gene.where(
            unsaid & (not layout.as_typed), proteins["description"]
        )
    logger.info("%s: the experiments are %s", path, examples(next(iter(matrices.values())), 6))
    return Gathered(proteins, matrices, provenance if table.title else None)


def _choose_measure(table: ProteinTable, request: Request) -> str:
    measures = list(table.layout.measures)
    if not table.title:
        return measures[0]
    if request.insists and request.measure not in (None, *measures):
        cause = f"this is {table.title}, without {MEASURES[request.measure or '']}"
        raise DataError(cause, f"its measures are {examples(measures, len(measures))}")
    measure = next(
        m for m in (request.measure, *request.preferred, *measures) if m and m in measures
    )
    others = [name for name in measures if name != measure]
    also = f"read-proteins --measure also offers {examples(others, len(others))}"
    first = next(iter(next(iter(table.layout.measures[measure].values())).values()))
    logger.info(
        "%s is %s: took the %s (%s)%s; %s",
        *(table.sheet.path, table.title, MEASURES[measure], measure),
        "" if table.layout.open_ended else f", as in '{first}'",
        also if others else "it has no other measure",
    )
    return measure


def _refuse_namesakes(table: ProteinTable, measure: str) -> None:
    uses = Counter(table.sheet.cells.columns)
    if repeated := examples(name for name in table.layout.headings(measure) if uses[name] > 1):
        raise DataError(f"several columns are called {repeated}", "give each a name of its own")


def _read(
    table: ProteinTable, quantities: Quantities, request: Request
) -> tuple[pd.DataFrame, _Matrices]:
    layout = table.layout
    sheet = protein_rows(table.sheet, layout)
    report = LongReport(sheet, layout) if layout.experiment else None
    unjudged = layout.as_typed and "contaminant" not in layout.about
    proteins = describe_rows(
        report.firsts if report else sheet,
        layout,
        keep_contaminants=request.keep_contaminants
        or (unjudged and (request.whole_matrix or not layout.open_ended)),
        keep_decoys=request.keep_decoys and layout.as_typed,
    )
    matrices = {}
    for column, headings in quantities.items():
        if report:
            matrices[column] = report.matrix(headings[""], proteins.index)
            continue
        if layout.open_ended:
            numbers = sample_columns(sheet, list(headings.values()), request.design)
        else:
            numbers = measured_numbers(sheet, headings.values())
        # R's logarithm of 0 is -Inf, which is judged once the scale is known.
        for name in numbers.columns[(numbers == np.inf).any()]:
            cells = sheet.cells.get(name, numbers[name].astype("str"))
            refuse_cells(cells, numbers[name] == np.inf, "is not finite", "correct it", sheet.path)
        if column.endswith("peptides"):
            if not _are_whole(numbers):  # As when logarithms were taken of every column.
                continue
            numbers = numbers.astype("float32")
        if not layout.open_ended:
            numbers = numbers.set_axis(list(headings), axis=1)
        matrices[column] = numbers if len(numbers) == len(proteins) else numbers.loc[proteins.index]
    names = pd.Index(proteins["protein"])
    return proteins, {column: numbers.set_axis(names) for column, numbers in matrices.items()}


def _are_whole(numbers: pd.DataFrame) -> bool:
    given = (column.dropna().to_numpy() for _, column in numbers.items())
    return all(((values >= 0) & (values == values.round())).all() for values in given)


def _on_linear_scale(
    table: ProteinTable, matrices: _Matrices, measure: str, kind: ValueKind | None
) -> tuple[_Matrices, list[str]]:
    """Leave the numbers in `value` if the user states their scale, or has yet to."""
    values, steps = (
        matrices["abundance"],
        [f"Abundances were the {MEASURES[measure]} of that table."],
    )
    others = {name: matrix for name, matrix in matrices.items() if name != "abundance"}
    if not (values.fillna(0) != 0).any(axis=None):
        left = examples((name for name in table.layout.measures if name != measure), 10)
        remedy = f"choose from {left} with read-proteins --measure" if left else "check the file"
        raise DataError(f"its {MEASURES[measure]} are all missing", remedy)
    if kind is None:
        usual = table.layout.logs and values.max().max() < 2 * LARGEST_LOG
        if usual or are_surely_log2(values):
            say = logger.info if usual else logger.warning
            say("%s: took the values for logarithms to base 2", table.sheet.path)
            steps.append("They were taken for logarithms to base 2.")
            return {"abundance": as_linear(values, "log2"), **others}, steps
    negative = (values < 0).any(axis=None)
    if kind in LOG_BASES or (kind is None and (negative or may_be_logarithms(values))):
        return {VALUE: values, **others}, steps
    return {"abundance": as_linear(values, "abundances"), **others}, steps
