"""Our own PSM and group tables, which may come back in place of search results."""

from functools import partial

from protally.files.heads import top_rows
from protally.files.sheets.sheet import column_key
from protally.files.sheets.tsv import read_table
from protally.formats.search.common.format import Format
from protally.tables.identifications import GROUPS, PSMS
from protally.tables.schema import Table

_FEWEST_COLUMNS = 20  # Both tables had so many in release 0.1.0.


def _is_table(table: Table, head: bytes) -> bool:
    if any(set(keys).issuperset(map(column_key, table.required)) for keys in top_rows(head)):
        return True
    # Sorting a table as plain lines sends its header anywhere.
    first = top_rows(head)[0]
    wide_enough = _FEWEST_COLUMNS <= len(first) <= len(table.names)
    return wide_enough and first[table.names.index("decoy")] in ("true", "false")


PSM_FORMAT = Format(
    PSMS.title, partial(_is_table, PSMS), read_psms=partial(read_table, table=PSMS), is_ours=True
)
GROUP_FORMAT = Format(
    GROUPS.title,
    partial(_is_table, GROUPS),
    read_groups=partial(read_table, table=GROUPS),
    is_ours=True,
)
