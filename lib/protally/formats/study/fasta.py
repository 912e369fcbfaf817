"""Protein databases in FASTA format."""

import logging
import math
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from itertools import chain, islice
from pathlib import Path
from typing import TypeAlias

import numpy as np
import pandas as pd

from protally.errors import DataError, examples
from protally.files.inputs import Location
from protally.formats.study.fasta_entries import WANTED, read_entries
from protally.formats.study.fasta_headers import genes
from protally.naming.accessions import accessions, shortened
from protally.naming.decoys import is_decoy
from protally.naming.lists import among, positions_in, split_lists
from protally.runtime import logs
from protally.runtime.arrays import Flags

logger = logging.getLogger(__name__)

HELD_BYTES = 100_000_000  # A larger database is read again whenever entries are asked of it.
LEADING_RESIDUES = 2_000_000  # These always stay, as a sample of the database's composition.

# Short sequences can be made of these letters by chance.
_MIN_NUCLEOTIDES = 200


def read_fasta(path: Location) -> pd.DataFrame:
    """Read a row for each protein at `path`.

    The columns are name, protein (the accession), description, gene, sequence and length.
    """
    return Fasta(Path(path), math.inf).select(pd.Series([], dtype="str"))


def open_fasta(path: Location | None) -> "Fasta | None":
    """Check the database, if one is given, for a step that needs only some of its proteins."""
    return Fasta(Path(path), HELD_BYTES) if path else None


class Fasta:
    """A database of any size, checked from end to end. It holds its entries only if they fit."""

    def __init__(self, path: Path, room: float) -> None:
        self._path = path
        self._held: list[pd.DataFrame] = []
        self._is_whole = True
        self._answered, self._answer = pd.Series([], dtype="str"), pd.DataFrame()
        hashes, empty = bytearray(), []
        for block in read_entries(path):
            empty += block["name"][block["sequence"] == ""].tolist()
            hashes += _hashed(_filled(block)["protein"]).data
            room -= block.memory_usage().sum()
            self._is_whole = room >= 0
            self._held.append(block)
            if not self._is_whole:
                del self._held[_leading(self._held) :]
        _check_residues(pd.concat(block["sequence"].head(1000) for block in self._held), path)
        if not hashes:
            raise DataError("the file holds no sequences", WANTED, path)
        if empty:
            logger.warning("%s: passed over entries with no sequence: %s", path, examples(empty))
        self._namesakes = self._name_apart(np.frombuffer(hashes, np.uint64))

    def select(
        self, names: pd.Series, holds: Callable[[pd.Series], Flags] | None = None
    ) -> pd.DataFrame:
        """Return rows of `read_fasta`, in which `look_up` finds for `names` what it would in all.

        The sequences that `holds` marks are among them too, and so are the first of the file.
        """
        if self._is_whole:
            return self._whole
        # Steps ask for the same names in turn, and each reading of the file takes long.
        if not (holds or self._answer.empty) and among(names, self._answered).all():
            return self._answer
        names = names if holds else pd.concat([names, self._answered])
        keys = pd.concat([names, names.str.replace(r"#\d+$", "", regex=True)]).drop_duplicates()
        keys = pd.concat([keys, shortened(keys)]).drop_duplicates()
        chosen = []
        for block in map(_filled, self._unheld()):
            wanted = _goes_by(block, keys)
            chosen.append(block[wanted | holds(block["sequence"]) if holds else wanted])
        self._answer = self._described(chain(map(_filled, self._held), chosen))
        self._answered = pd.concat([names, self._answer["name"]]).drop_duplicates()
        return self._answer

    def genes(self) -> pd.DataFrame:
        """Return the `name` and `gene` of every entry."""
        blocks = map(_filled, chain(self._held, self._unheld()))
        parts = (self._described([block])[["name", "gene"]] for block in blocks)
        return pd.concat(parts, ignore_index=True)

    @cached_property
    def _whole(self) -> pd.DataFrame:
        return self._described(map(_filled, self._held))

    def _unheld(self) -> Iterator[pd.DataFrame]:
        if not self._is_whole:
            with logs.silenced():
                yield from islice(read_entries(self._path), len(self._held), None)

    def _name_apart(self, hashes: np.ndarray) -> pd.DataFrame:
        """Give a `name` and `protein` to the entries that share an accession, but to no `copy`.

        The second sequence of a name is called `NAME#2`, so that each gets its own peptides.
        """
        hashes.sort()
        repeated = pd.Index(np.unique(hashes[1:][hashes[1:] == hashes[:-1]]))
        if repeated.empty:
            return pd.DataFrame({"copy": np.zeros(0, bool)})
        parts = []
        for block in map(_filled, chain(self._held, self._unheld())):
            alike = block[repeated.get_indexer(pd.Index(_hashed(block["protein"]))) >= 0]
            parts.append(alike[["name"]].assign(sequence=_hashed(alike["sequence"])))
        entries = pd.concat(parts)
        copy = entries.duplicated()
        names = entries["name"][~copy]
        later = names.duplicated()
        suffix = ("#" + (names.groupby(names).cumcount() + 1).astype("str")).where(later, "")
        if later.any():
            message = "%s: different sequences have the same name; the later ones are called %s"
            logger.warning(message, self._path, examples((names + suffix)[later]))
        apart = {"copy": copy, "name": names + suffix, "protein": accessions(names) + suffix}
        return pd.DataFrame(apart)

    def _described(self, blocks: Iterable[pd.DataFrame]) -> pd.DataFrame:
        entries = pd.concat(blocks)
        if (alike := entries.index.isin(self._namesakes.index)).any():
            apart = self._namesakes.loc[entries.index[alike]]
            names = {name: entries[name].mask(alike, apart[name]) for name in ("name", "protein")}
            entries = entries.assign(**names).drop(apart.index[apart["copy"]])
        entries = entries.reset_index(drop=True)
        return entries[["name", "protein"]].assign(
            description=entries["header"].str.replace(r"^[^ ]* *", "", regex=True),
            gene=genes(entries["header"]),
            sequence=entries["sequence"],
            length=entries["sequence"].str.len().astype("float64"),
        )


Database: TypeAlias = pd.DataFrame | Fasta
"""The rows of `read_fasta`, or a file that may be too large for that."""


def look_up(database: Database, wanted: pd.Series) -> pd.DataFrame:
    """Return the database's row for each full name or accession; all NaN when it has none."""
    codes, distinct = pd.factorize(wanted)
    full = pd.Series(distinct, dtype="str")
    database = database.select(full) if isinstance(database, Fasta) else database
    rows = positions_in(full, database["name"])
    if (lacking := rows < 0).any():
        rows[lacking] = positions_in(full[lacking], database["protein"])
    if (lacking := rows < 0).any():
        short = accessions(full[lacking])
        found = positions_in(short, database["protein"])
        rows[lacking] = np.where(found < 0, _rows_by_name_part(database, short), found)
    positions = np.append(rows, -1)[codes]
    return database.reset_index(drop=True).reindex(positions).set_axis(wanted.index)


def _rows_by_name_part(database: pd.DataFrame, wanted: pd.Series) -> np.ndarray:
    """Find `Q15323|K1H1_HUMAN` by `Q15323`, unless that could mean different sequences."""
    database = database.reset_index(drop=True)
    parts = split_lists(database["name"], "|")
    parts = parts[among(parts, wanted)]
    found = database.loc[parts.index, ["name", "sequence"]].assign(part=parts.array)
    found = found[~is_decoy(found["name"])].drop_duplicates(["part", "sequence"])
    found = found.drop_duplicates("part", keep=False)
    rows: np.ndarray = np.append(found.index, -1)[positions_in(wanted, found["part"])]
    return rows


def _goes_by(entries: pd.DataFrame, keys: pd.Series) -> pd.Series:
    """Tell the entries whose name, a part of it or accession is among the keys."""
    parts = split_lists(entries["name"], "|")
    spellings = pd.concat([entries["name"], entries["protein"], parts])
    return pd.Series(entries.index.isin(spellings.index[among(spellings, keys)]), entries.index)


def _filled(entries: pd.DataFrame) -> pd.DataFrame:
    empty = entries["sequence"] == ""
    return entries[~empty] if empty.any() else entries


def _hashed(texts: pd.Series) -> np.ndarray:
    hashes: np.ndarray = pd.util.hash_array(texts.to_numpy(object), categorize=False)
    return hashes


def _leading(blocks: list[pd.DataFrame]) -> int:
    """Count the blocks that it takes to have the leading residues."""
    residues = 0
    for count, block in enumerate(blocks, 1):
        if (residues := residues + block["sequence"].str.len().sum()) >= LEADING_RESIDUES:
            return count
    return len(blocks)


def _check_residues(sequences: pd.Series, path: Path) -> None:
    sample = "".join(sequences.head(1000))
    if len(sample) >= _MIN_NUCLEOTIDES and not sample.strip("ACGTUN") and len(set(sample)) > 3:
        raise DataError("the file holds nucleotides, not proteins", WANTED, path)
