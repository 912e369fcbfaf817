"""The tables, keys, indexes and views of the SQLite database."""

from dataclasses import dataclass, field

from protally.tables.counts import ACCOUNT, COUNTS, EVIDENCE, PEPTIDES
from protally.tables.identifications import (
    ACCEPTED,
    DESCRIPTION,
    EXPERIMENT,
    GROUPS,
    PEPTIDE,
    PEPTIDE_PLACE,
    PROTEIN,
    PROTEINS,
    PSMS,
    REMOVED,
)
from protally.tables.schema import PROVENANCE, Column, Table

# Raise it whenever a query that worked before could fail or give another answer.
SCHEMA_VERSION = 1
APPLICATION_ID = int.from_bytes(b"ptly")

_TYPES = {"text": "TEXT", "integer": "INTEGER", "number": "REAL", "flag": "INTEGER"}
_OF_IONS = tuple(column for column in PEPTIDES.columns if column not in PEPTIDE_PLACE)
_OF_EXPERIMENT = {"experiment": "experiments"}
_OF_PROTEIN = {"protein": "proteins"}


@dataclass(frozen=True)
class Relation:
    """A table of the database. With an `id`, rows are numbered in the order of `key`."""

    name: str
    columns: tuple[Column, ...]
    key: tuple[str, ...]
    references: dict[str, str] = field(default_factory=dict)
    id: str = ""

    @property
    def definition(self) -> str:
        """The CREATE statement. SQLite keeps its comments, so `.schema` explains each column."""
        lines = [f"{self.id} INTEGER,"] if self.id else []
        for column in self.columns:
            parent = self.references.get(column.name)
            rule = f" REFERENCES {parent}" if parent else ""
            lines.append(f'"{column.name}" {_TYPES[column.kind]}{rule}, -- {column.meaning}')
        lines.append(f"PRIMARY KEY ({self.id or ', '.join(self.key)})")
        body = "\n  ".join(lines)
        return f"CREATE TABLE {self.name} (\n  {body}\n){'' if self.id else ' WITHOUT ROWID'}"


_SETTING = (Column("name", "text", "The setting"), Column("value", "text", "What it was"))
_MEMBER = Column("member", "text", "One of the proteins that it stands for")
_GENE = (Column("gene", "text", "Name of the gene"), Column("protein", "text", "Accession"))


def _stored(table: Table, *left_out: Column) -> tuple[Column, ...]:
    """The provenance is no property of a row, and goes among the settings."""
    return tuple(column for column in table.columns if column not in (PROVENANCE, *left_out))


RELATIONS = (
    Relation("settings", _SETTING, ("name",)),
    Relation("experiments", (EXPERIMENT,), ("experiment",)),
    Relation(
        "spectra", _stored(PSMS), ("experiment", "run", "scan"), _OF_EXPERIMENT, "spectrum_id"
    ),
    Relation("peptides", _OF_IONS, ("experiment", "peptide"), _OF_EXPERIMENT, "ion_id"),
    Relation("groups", _stored(GROUPS), ("experiment", '"group"', "entry"), id="row_id"),
    Relation("removed", REMOVED.columns, ("entry",), id="row_id"),
    Relation("proteins", _stored(PROTEINS, PEPTIDE), ("protein",)),
    Relation("members", (PROTEIN, _MEMBER), ("protein", "member"), _OF_PROTEIN),
    Relation("protein_peptides", (PROTEIN, PEPTIDE), ("protein", "peptide"), _OF_PROTEIN),
    Relation("genes", (*_GENE, DESCRIPTION), ("protein", "gene")),
    Relation("counts", _stored(COUNTS), ("protein", "experiment"), _OF_PROTEIN | _OF_EXPERIMENT),
    Relation(
        "evidence",
        EVIDENCE.columns,
        ("protein", "experiment", "peptide"),
        _OF_PROTEIN | _OF_EXPERIMENT,
    ),
    Relation("account", ACCOUNT.columns, ("experiment",), _OF_EXPERIMENT),
)

# Peptides are joined with I as L, so that is how they are indexed.
INDEXES_AND_VIEWS = f"""
CREATE INDEX spectra_by_scan ON spectra (experiment, run, scan);
CREATE INDEX spectra_by_peptide ON spectra (replace(peptide, 'I', 'L'));
CREATE INDEX peptides_by_peptide ON peptides (replace(peptide, 'I', 'L'));
CREATE INDEX protein_peptides_by_peptide ON protein_peptides (replace(peptide, 'I', 'L'));
CREATE INDEX groups_by_protein ON groups (protein);
CREATE INDEX members_by_member ON members (member);
CREATE INDEX genes_by_gene ON genes (gene);
CREATE INDEX counts_by_experiment ON counts (experiment);

CREATE VIEW protein_spectra AS
SELECT link.protein, spectra.*
FROM protein_peptides AS link
JOIN spectra ON replace(spectra.peptide, 'I', 'L') = replace(link.peptide, 'I', 'L')
WHERE status = '{ACCEPTED}';

CREATE VIEW shared_peptides AS
SELECT own.protein, other.protein AS shared_with, own.peptide
FROM protein_peptides AS own
JOIN protein_peptides AS other ON replace(other.peptide, 'I', 'L') = replace(own.peptide, 'I', 'L')
WHERE other.protein != own.protein;

CREATE VIEW protein_totals AS
SELECT protein, proteins.description, proteins.length, proteins.decoy,
  sum(total_spectra > 0) AS experiments, sum(total_spectra) AS total_spectra,
  sum(unique_spectra) AS unique_spectra, sum(adjusted_spectra) AS adjusted_spectra
FROM proteins JOIN counts USING (protein)
GROUP BY protein;
"""
