"""Taking one quantity from a table, as a matrix of target proteins by experiments."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import pandas as pd

from protally.abundance.fractions import add_fractions
from protally.analysis.settings import Quantity
from protally.errors import DataError, examples
from protally.formats.matrices import catalogue
from protally.formats.matrices.reading import Request
from protally.formats.study.fasta_headers import genes
from protally.naming.decoys import is_decoy
from protally.naming.lists import split_lists
from protally.runtime import logs
from protally.tables.abundances import MOLAR_METHODS
from protally.tables.counts import COUNTS
from protally.tables.matrix import choose_quantity, describe_proteins, pivot
from protally.tables.provenance import Provenance
from protally.tables.quantities import NSAFS, SPECTRA, VALUE
from protally.tables.rows import RowKind, row_kind
from protally.tables.value_kinds import as_linear, guess_kind

COUNTS_FIRST = ("adjusted_spectra", "total_spectra", "abundance", "heavy_to_light", "dnsaf")
SHARES_FIRST = ("dnsaf", "nsaf", *COUNTS_FIRST)

# What tells how precise a quantity is, and what a gap in it means.
DETAILS = {
    "adjusted_spectra": ("unique_spectra", "total_spectra"),
    "abundance": ("peptides", "inconclusive"),
    VALUE: ("peptides", "inconclusive"),
}

_LABELS = {
    VALUE: "quantity",
    "nsaf": "NSAF",
    "unsaf": "uNSAF",
    "dnsaf": "dNSAF",
    "heavy_to_light": "heavy / light",
}
_TEXTS = ("description", "members", "flag")


class Proteome(NamedTuple):
    """The `table` of the proteins that sites belong to, and the `design` of its experiments."""

    table: pd.DataFrame
    design: pd.DataFrame


@dataclass(frozen=True)
class Measure:
    """A quantity on the linear scale, and what is known of its proteins.

    Counts and NSAF are 0 where a protein was not seen; other values are NaN there.
    `method` and `scale` say how abundances were made, if the table knows. `details` has those of
    the table's other matrices that a test uses: see `DETAILS`. `plexes` has the plex of each
    experiment that compares only with the others of its plex.
    """

    values: pd.DataFrame
    proteins: pd.DataFrame
    column: str
    counted: bool
    method: str = ""
    scale: str = ""
    details: dict[str, pd.DataFrame] = field(default_factory=dict)
    provenance: Provenance = field(default_factory=Provenance)
    plexes: dict[str, str] = field(default_factory=dict)

    @property
    def label(self) -> str:
        return label(self.column)

    @property
    def row(self) -> RowKind:
        return row_kind(self.proteins)


def label(column: str) -> str:
    """Name a column as an axis or a sentence would."""
    return _LABELS.get(column, column.replace("_", " "))


def holds(table: pd.DataFrame, column: str) -> bool:
    """Tell whether a table has any number in this column."""
    return column in table and bool(table[column].notna().any())


def take_measure(table: pd.DataFrame, quantity: Quantity, preferred: Sequence[str]) -> Measure:
    """Return the quantity that was asked for, else the first of `preferred` that the table has."""
    column = choose_quantity(table, quantity.column, preferred)
    proteins = describe_proteins(table)
    decoy = proteins["decoy"] if "decoy" in proteins else is_decoy(proteins.index.to_series())
    texts = {name: proteins.get(name, "") for name in _TEXTS}
    proteins, values = proteins.assign(**texts)[~decoy], pivot(table, column)[~decoy]
    counted = column in COUNTS.names and column not in NSAFS
    kind = quantity.kind or (guess_kind(values) if column == VALUE else None)
    counted = counted if kind is None else kind == "counts"
    values = as_linear(values, kind or "abundances", keep_zeros=True)
    method, scale = (_stated(table, name) for name in ("method", "scale"))
    values = values.fillna(0) if counted else values
    record = Provenance.of(table)
    return Measure(values, proteins, column, counted, method, scale, {}, record, _plexes(table))


def _plexes(table: pd.DataFrame) -> dict[str, str]:
    if "plex" not in table:
        return {}
    pairs = table.loc[table["plex"] != "", ["experiment", "plex"]].dropna().drop_duplicates()
    return dict(pairs.to_numpy().tolist())


def gene_names(proteins: pd.DataFrame) -> pd.Series:
    """Return the genes of `proteins`, from `gene` or the `description`, or else the rows' names."""
    names = proteins.get("parent", proteins.index.to_series()).astype("str")
    texts = proteins.reindex(columns=["gene", "description"]).astype("str").fillna("")
    found = texts["gene"].mask(texts["gene"] == "", genes(names + " " + texts["description"]))
    return found.mask(found == "", names)


def short_names(proteins: pd.DataFrame) -> pd.Series:
    """Name each row by its gene, and a site as `TP53 S15`, unless that fits several rows."""
    names = proteins.index.to_series().astype("str")
    short = gene_names(proteins).str.replace(";.*", "", regex=True)
    if row_kind(proteins) == "site":
        pairs = zip(names, proteins["parent"], strict=True)
        short += [name.removeprefix(protein).replace("_", " ") for name, protein in pairs]
    elif row_kind(proteins) == "peptide":
        short = names
    return short.where(~short.duplicated(keep=False) & ~short.isin(names), names)


def needed_columns(column: str | None) -> list[str]:
    """List the numbers that a test may use, so that a large table is not read whole."""
    return [
        n
        for name in ([column] if column else COUNTS_FIRST)
        for n in (name, *DETAILS.get(name, ()))
        if n != "inconclusive"
    ]


def request_for(
    quantity: Quantity, design: pd.DataFrame | None = None, *, any_rows: bool = False
) -> Request:
    """Say what to read of another program's table, which has several measures."""
    measure = catalogue.RATIO if quantity.column == "heavy_to_light" else None
    if quantity.kind == "counts" or quantity.column in (*SPECTRA, *NSAFS):
        measure = catalogue.SPECTRA
    return Request(measure, quantity.kind, design, insists=False, any_rows=any_rows)


def with_fractions_added(measure: Measure, design: pd.DataFrame) -> Measure:
    """Make one experiment of the columns that the design calls its fractions."""
    if measure.column in (*NSAFS, "heavy_to_light"):  # Shares and ratios do not add up.
        return measure
    values = add_fractions(measure.values, design, counted=measure.counted)
    if values is measure.values:
        return measure
    with logs.silenced():
        details = {n: add_fractions(m, design, counted=True) for n, m in measure.details.items()}
    return replace(measure, values=values, details=details)


def with_details(measure: Measure, table: pd.DataFrame) -> Measure:
    """Add the `DETAILS` that the table has."""
    names = (
        name for name in DETAILS.get(measure.column, ()) if name in table and table[name].any()
    )
    details = {
        name: pivot(table, name).astype("float32").reindex_like(measure.values) for name in names
    }
    return replace(measure, details=details)


def require_molar(measure: Measure, table: pd.DataFrame, quantity: Quantity) -> None:
    """Stop if the abundances compare a protein between experiments, but not with other proteins.

    A table of ours that names no method may have had any, so only the user can vouch for it.
    """
    unnamed = not measure.method and holds(table, "identified_peptides") and not quantity.column
    if measure.column == "abundance" and (unnamed or measure.method not in (*MOLAR_METHODS, "")):
        cause = f"{measure.method or 'these'} abundances do not compare different proteins"
        remedy = (
            "quantify with --method ibaq or top3, or read with --measure ibaq"
            + ", or if it was, say --column abundance" * unnamed
        )
        raise DataError(cause, remedy)


def _stated(table: pd.DataFrame, column: str) -> str:
    """Return what a column says on all rows, if the table has it."""
    said = set(table[column].dropna().unique()) - {""} if column in table else set()
    if len(said) > 1:
        cause = f"the table's rows differ in their {column} ({examples(sorted(said))})"
        raise DataError(cause, "quantify all experiments together")
    return str(said.pop()) if said else ""


def find_rows(measure: Measure, names: pd.Series) -> pd.Series:
    """Return the row of each name, or "". A name may be a member that another one stands for.

    Failing that, letter case is ignored and `sp|P01857|IGHG1_HUMAN` matches any of its parts.
    A name that would fit several rows matches none.
    """
    rows = measure.proteins.index.to_series()
    members = pd.concat([rows, split_lists(measure.proteins["members"])])
    names = names.astype("str")
    found = _look_up(rows, names).fillna(_look_up(members, names))
    found = found.fillna(_look_up(members.str.lower(), names.str.lower()))
    return found.fillna(_look_up(_parts(members), _parts(names))).fillna("").astype("str")


def _parts(names: pd.Series) -> pd.Series:
    parts = names.str.lower().str.split("|").explode().astype("str")
    return parts[~parts.isin(["", "sp", "tr", "gi", "ref"])]


def _look_up(spellings: pd.Series, names: pd.Series) -> pd.Series:
    """`spellings` is indexed by row; both may repeat an index, for several spellings."""
    known = spellings.rename("key").rename_axis("row").reset_index()
    pairs = names.rename("key").rename_axis("name").reset_index().merge(known)
    pairs = pairs[["name", "row"]].drop_duplicates().drop_duplicates("name", keep=False)
    return pairs.set_index("name")["row"].reindex(names.index.unique())
