"""MSpC's files: one for each experiment, and a summary with the experiments side by side."""

import logging
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from pathlib import Path

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from protally.errors import examples
from protally.files.sheets.cells import spell
from protally.runtime.outputs import Outputs

logger = logging.getLogger(__name__)

SUMMARY_FILE = "NSAF_Summary.tsv"
EXPERIMENT_FILE = "{}_NSAF_Sumary.tsv"  # The spelling is MSpC's, and users' scripts rely on it.
_TEXTS = ["ProteinGroup", "WhiteListID"]

Tables = dict[str, pd.DataFrame]


def apply_whitelist(tables: Tables, whitelist: pd.DataFrame) -> Tables:
    """Keep and label the target groups whose text holds an identifier. NSAF stays as it was."""
    groups = _all_groups(tables)
    groups = groups[~groups.str.contains("DECOY_", regex=False)]
    labels: dict[str, str] = {}
    unmatched = []
    for identifier, label in zip(whitelist["identifier"], whitelist["label"], strict=True):
        found = groups[groups.str.contains(identifier, regex=False)]
        labels |= dict.fromkeys(found, label or identifier)
        if found.empty:
            unmatched.append(identifier)
    if unmatched:
        message = "%d of the whitelist's %d identifiers are in no group's description: %s"
        logger.warning(message, len(unmatched), len(whitelist), examples(unmatched))
    labelled = pd.DataFrame(labels.items(), columns=_TEXTS, dtype="str")
    return {
        name: table.merge(labelled)[[*_TEXTS, *table.columns[1:]]] for name, table in tables.items()
    }


def write_mspc(tables: Tables, folder: Path, outputs: Outputs) -> None:
    """Write the tables of `mspc_tables` under MSpC's file names."""
    for file, (name, table) in zip(_file_names(tables), tables.items(), strict=True):
        _write(outputs.draft(folder / file), _titles([name]), _lines([table]))
    blocks = list(_side_by_side(tables))
    width = len(blocks[0].columns)
    titles = "".join(title + "\t" * width for title in _titles(list(tables)))
    _write(outputs.draft(folder / SUMMARY_FILE), [titles], _lines(blocks))


def _all_groups(tables: Tables) -> pd.Series:
    return pd.concat(tables.values())["ProteinGroup"].drop_duplicates()


def _side_by_side(tables: Tables) -> Iterator[pd.DataFrame]:
    """Give every table a row for each group, in the order in which they first appear."""
    rows = pd.concat(table.filter(_TEXTS) for table in tables.values()).drop_duplicates()
    for table in tables.values():
        once = table.drop(columns="UniquePeptides").drop_duplicates("ProteinGroup")
        yield rows.merge(once, how="left").fillna(0)


def _file_names(experiments: Iterable[str]) -> Iterator[str]:
    """Leave out what file systems refuse, and number a name that would overwrite another."""
    taken = set()
    for experiment in experiments:
        stem = re.sub(r'[\x00-\x1f\\/:*?"<>|]', "", experiment)
        numbered = (f"{stem}_{number}" if number > 1 else stem for number in count(1))
        free = next(name for name in numbered if name.casefold() not in taken)
        taken.add(free.casefold())
        yield EXPERIMENT_FILE.format(free)


def _titles(experiments: list[str]) -> list[str]:
    return list(spell(pd.Series(experiments)).to_pylist())


def _cells(column: pd.Series) -> pa.Array:
    if pd.api.types.is_numeric_dtype(column):
        codes, distinct = pd.factorize(column, use_na_sentinel=False)
        texts = [f"{number:.15G}" for number in distinct.tolist()]  # As .NET writes them.
        return pa.array(texts, pa.large_string()).take(codes)
    return spell(column)


def _lines(tables: Sequence[pd.DataFrame]) -> Iterator[str]:
    """Yield the header and the rows. A tab follows every cell."""
    yield "".join(f"{name}\t" for table in tables for name in table.columns)
    columns = [_cells(column) for table in tables for _, column in table.items()]
    empty, tab = pa.array(["", "\t"], pa.large_string())
    yield from pc.binary_join_element_wise(*columns, empty, tab).to_pylist()


def _write(path: Path, *parts: Iterable[str]) -> None:
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.writelines(f"{line}\n" for part in parts for line in part)
