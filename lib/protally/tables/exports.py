"""Tables that go with the exports to other programs."""

from protally.tables.schema import Column, Table

QSPEC_KEY = Table(
    "key to a QSpec matrix",
    "one column of counts",
    "qspec-export",
    (
        Column("column", "integer", "Its place in the matrix; `protid` is 1", required=True),
        Column("group", "integer", "Its header: 0 or 1", required=True),
        Column("condition", "text", "The condition that the group stands for"),
        Column("sample", "text", "The biological sample", required=True),
        Column("experiments", "text", "The experiments that were added up, separated by `;`"),
    ),
)
