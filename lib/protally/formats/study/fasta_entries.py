"""The entries of a FASTA file, checked and a few megabytes at a time."""

import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from protally.errors import DataError
from protally.files.sheets.lines import up_to
from protally.files.text import text_blocks
from protally.naming.accessions import shortened

WANTED = "give the FASTA file of proteins that was searched"

_HEADER_START = re.compile(r"\n[ \t]*>")
_COMMENT_LINES = re.compile(r"^[;#].*", re.MULTILINE)
_NOT_RESIDUES = "(?m)^[;#].*|[\\s\\d.\xa0\x1a-]"


def read_entries(path: Path) -> Iterator[pd.DataFrame]:
    """Yield each `header`, `name`, `protein` and `sequence`, under its number in the file."""
    first = 1
    for records in _records(path):
        index = pd.RangeIndex(first, first := first + len(records))
        parts = [record.partition("\n") for record in records]
        headers = pd.Series([part[0] for part in parts], index, "str")
        headers = headers.str.replace(r"[\x00-\x1f]", " ", regex=True).str.strip()
        names = up_to(headers, " ").str.replace(";", ",")
        if (nameless := names == "").any():
            place = f"entry {nameless.idxmax()}"
            raise DataError("the header has no name", "put one after the >", path, place)
        sequences = _residues([part[2] for part in parts], names, path)
        columns = {"header": headers, "name": names, "protein": shortened(names)}
        yield pd.DataFrame(columns | {"sequence": sequences})


def _records(path: Path) -> Iterator[list[str]]:
    """Yield the texts between one header's `>` and the next."""
    unfinished: list[str] = []
    blank = True
    for block in text_blocks(path):
        blank = blank and not block.strip()
        before, *records = _HEADER_START.split(f"\n{block}")
        if unfinished:
            unfinished.append(before)
        elif _COMMENT_LINES.sub("", before).strip():
            break
        if records:
            finished = ["".join(unfinished)] * bool(unfinished) + records[:-1]
            unfinished = records[-1:]
            if finished:
                yield finished
    if not unfinished:
        cause = "the file is empty" if blank else "this is not a FASTA file, which starts with >"
        raise DataError(cause, WANTED, path)
    yield ["".join(unfinished)]


def _residues(texts: list[str], names: pd.Series, path: Path) -> pd.Series:
    """Keep the residues: no line ends, comments, position numbers, gaps or final stops."""
    plain = pd.Series([text.replace("\n", "") for text in texts], names.index, "str")
    letters = pa.array(plain)
    if not (
        odd := ~np.asarray(pc.and_(pc.ascii_is_alpha(letters), pc.ascii_is_upper(letters)))
    ).any():
        return plain
    bare = pd.Series(texts, names.index, "str")[odd].str.replace(_NOT_RESIDUES, "", regex=True)
    bare = bare.str.upper().str.rstrip("*")
    if len(broken := bare[~bare.str.fullmatch(r"[A-Z*]*")]):
        character = re.sub(r"[A-Z*]", "", broken.iloc[0])[0]
        cause = f"the sequence holds {character!r}, which is no residue"
        remedy = "start each header on a line of its own" if character == ">" else "remove it"
        raise DataError(cause, remedy, path, names[broken.index[0]])
    return plain.mask(odd, bare)
