"""One SQLite file that holds a whole study, from spectra to counts."""

import sqlite3
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing
from pathlib import Path

import numpy as np
import pandas as pd

from protally.errors import DataError
from protally.formats.results.database_schema import (
    APPLICATION_ID,
    INDEXES_AND_VIEWS,
    RELATIONS,
    SCHEMA_VERSION,
    Relation,
)
from protally.naming.lists import LIST_SEPARATOR, split_lists
from protally.runtime.progress import counted
from protally.tables.counts import ACCOUNT, COUNTS, EVIDENCE, PEPTIDES
from protally.tables.identifications import ACCEPTED, GROUPS, PROTEINS, PSMS, REMOVED
from protally.tables.provenance import Provenance
from protally.tables.schema import Table
from protally.version import VERSION

STORED_AS = {
    PSMS: "spectra",
    PEPTIDES: "peptides",
    GROUPS: "groups",
    REMOVED: "removed",
    PROTEINS: "proteins",
    COUNTS: "counts",
    EVIDENCE: "evidence",
    ACCOUNT: "account",
}
_RELATION = {relation.name: relation for relation in RELATIONS}
_ROWS_AT_ONCE = 20_000
_MOST_VARIABLES = 999  # What every build of SQLite allows in a statement.

_FILL_GAPS = f"""
INSERT INTO new_peptides
SELECT experiment, peptide, modified_peptide, charge,
  count(*), max(probability), max(score), min(decoy)
FROM new_spectra
WHERE status = '{ACCEPTED}' AND NOT EXISTS (SELECT 1 FROM new_peptides)
GROUP BY experiment, peptide, modified_peptide, charge;

INSERT INTO new_proteins (protein, members, description, length, decoy, probability, q_value, flag)
SELECT protein, max(members), max(description), max(length),
  max(decoy), max(probability), min(q_value), max(flag)
FROM (
  SELECT DISTINCT protein, members, description, length, decoy, probability, q_value, flag
  FROM new_counts WHERE protein NOT IN (SELECT protein FROM new_proteins)
)
GROUP BY protein;

INSERT INTO new_proteins (protein)
SELECT protein FROM new_evidence EXCEPT SELECT protein FROM new_proteins;

INSERT INTO new_protein_peptides
SELECT DISTINCT protein, peptide FROM new_evidence
WHERE NOT EXISTS (SELECT 1 FROM new_protein_peptides);

INSERT INTO new_experiments
SELECT experiment FROM new_spectra UNION SELECT experiment FROM new_peptides
UNION SELECT experiment FROM new_counts UNION SELECT experiment FROM new_evidence
UNION SELECT experiment FROM new_account;
"""


def write_database(
    path: Path,
    tables: Iterable[tuple[Table, pd.DataFrame]],
    *,
    gene_map: pd.DataFrame | None = None,
    settings: Mapping[str, object] | None = None,
) -> None:
    """Write the rows of any tables in `STORED_AS`, which may come in parts and in any order.

    Only one part is in memory at a time. What is not given is made from the rest where it can be:
    peptides from the accepted spectra, and proteins from the counts.
    """
    path.write_bytes(b"")
    try:
        with closing(sqlite3.connect(path)) as database:
            _create(database)
            for name, rows in _parts(tables, gene_map, settings or {}):
                _stage(database, _RELATION[name], rows)
            database.executescript(_FILL_GAPS)
            _stage(database, _RELATION["members"], _members(database))
            for relation in counted(RELATIONS, "sorting tables"):
                _store(database, relation)
            database.executescript(INDEXES_AND_VIEWS)
    except sqlite3.OperationalError as error:
        remedy = "check the free space beside the output, and in SQLITE_TMPDIR or TMPDIR"
        raise DataError(f"cannot write the database ({error})", remedy) from error


def _create(database: sqlite3.Connection) -> None:
    """Make each table, and a temporary twin in which its rows wait until they can be sorted."""
    database.executescript(
        f"PRAGMA application_id = {APPLICATION_ID}; PRAGMA user_version = {SCHEMA_VERSION};"
        "PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF;"  # A failed draft is thrown away.
        "PRAGMA temp.page_size = 8192; PRAGMA temp.journal_mode = OFF;"
    )
    for relation in RELATIONS:
        database.execute(relation.definition)
        columns = f"SELECT {_column_list(relation)} FROM {relation.name}"
        database.execute(f"CREATE TEMP TABLE new_{relation.name} AS {columns}")


def _parts(
    tables: Iterable[tuple[Table, pd.DataFrame]],
    gene_map: pd.DataFrame | None,
    settings: Mapping[str, object],
) -> Iterator[tuple[str, pd.DataFrame]]:
    recorded = {**settings, "protally_version": VERSION, "schema_version": SCHEMA_VERSION}
    provenance = Provenance()
    if gene_map is not None:
        yield "genes", gene_map.drop_duplicates(["gene", "protein"])
    for table, frame in tables:
        rows = table.conform(frame)
        if table is PROTEINS:
            yield "protein_peptides", rows.drop_duplicates(["protein", "peptide"])
            rows = rows.drop_duplicates("protein")
        elif table is COUNTS:
            provenance |= Provenance.of(rows)
        yield STORED_AS[table], rows
    if str(provenance):
        recorded["provenance"] = provenance
    yield "settings", pd.DataFrame(_flattened(recorded), columns=["name", "value"])


def _flattened(settings: Mapping[str, object], prefix: str = "") -> Iterator[tuple[str, str]]:
    for name, value in settings.items():
        if isinstance(value, Mapping):
            yield from _flattened(value, f"{prefix}{name}.")
        else:
            yield prefix + name, _as_text(value)


def _as_text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, list | tuple):
        return LIST_SEPARATOR.join(map(str, value))
    return "" if value is None else str(value)


def _members(database: sqlite3.Connection) -> pd.DataFrame:
    query = "SELECT protein, coalesce(members, protein) member FROM new_proteins"
    proteins = pd.read_sql(query, database)
    return proteins[["protein"]].join(split_lists(proteins["member"])).drop_duplicates()


def _stage(database: sqlite3.Connection, relation: Relation, rows: pd.DataFrame) -> None:
    """Bind as little as will do: each value, and each statement, is a call into SQLite."""
    names = [column.name for column in relation.columns if column.name in rows]
    for start in counted(range(0, len(rows), _ROWS_AT_ONCE), f"storing {relation.name}"):
        part = rows.iloc[start : start + _ROWS_AT_ONCE]
        values = {name: _values(part[name], keep_blanks=name in relation.key) for name in names}
        filled = {f'"{name}"': cells for name, cells in values.items() if cells is not None}
        insert = f"INSERT INTO new_{relation.name} ({', '.join(filled)}) VALUES "
        row, step = f"({', '.join('?' * len(filled))})", _MOST_VARIABLES // len(filled)
        cells = np.stack(list(filled.values()), axis=1)
        for batch in np.split(cells, range(step, len(cells), step)):
            database.execute(insert + ", ".join([row] * len(batch)), batch.ravel().tolist())


def _values(column: pd.Series, keep_blanks: bool) -> np.ndarray | None:
    """Return Python's own values, or nothing if none is known.

    What is not known is NaN, which SQLite stores as NULL. None and bool are slow to bind.
    """
    if pd.api.types.is_numeric_dtype(column):
        numbers = column.astype("int8") if column.dtype == bool else column
        return numbers.to_numpy(object, na_value=np.nan) if column.notna().any() else None
    codes, distinct = pd.factorize(column)
    texts = np.append(distinct.to_numpy(object), np.nan)  # The code of a missing one is -1.
    if not keep_blanks:
        texts[texts == ""] = np.nan
    return texts[codes] if pd.notna(texts).any() else None


def _store(database: sqlite3.Connection, relation: Relation) -> None:
    """Sort until no rows tie, so that the order of the inputs leaves no trace in the file."""
    columns, key = _column_list(relation), ", ".join(relation.key)
    # Most tables come nearly in order, so it is quicker to sort their keys than their rows.
    database.execute(f"CREATE INDEX order_of_{relation.name} ON new_{relation.name} ({key})")
    order = f"{key}, {columns}" if relation.id else key
    rows = f"SELECT {columns} FROM new_{relation.name} ORDER BY {order}"
    try:
        database.execute(f"INSERT INTO {relation.name} ({columns}) {rows}")
    except sqlite3.IntegrityError as error:
        twice = f"SELECT {key} FROM new_{relation.name} GROUP BY {key} HAVING count(*) > 1"
        row = " in ".join(database.execute(twice).fetchone())
        cause = f"the {relation.name} of the database would list {row} twice"
        raise DataError(cause, "give the tables of one analysis, each once") from error


def _column_list(relation: Relation) -> str:
    return ", ".join(f'"{column.name}"' for column in relation.columns)
