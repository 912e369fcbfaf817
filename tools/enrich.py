"""Test which sets of proteins, such as pathways, change as a whole.

It ranks all the tested proteins of a comparison, so it needs no cut-off, and allows for the
correlation within a set. Given the table and the design that were compared, it measures that
correlation for each set. Sets match by accession or by gene, and nothing goes online.

Example:
    protally enrich changes.tsv --sets pathways.gmt -o sets.tsv
    protally enrich changes.tsv --sets pathways.gmt --table counts.tsv --design design.tsv
"""

import sys
from argparse import Namespace
from typing import get_args

from protally.analysis.settings import SetMethod, SetTest
from protally.errors import UsageError
from protally.runtime.outputs import Outputs
from protally_cli import options, set_options
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("enrich", __doc__)
    parser.add_argument("changes", type=options.InputPath, help="comparison table, from compare")
    set_options.add_sets(parser, required=True)
    parser.add_argument(
        "--table",
        type=options.InputPath,
        help="the quantities that were compared, from which to measure each set's correlation",
    )
    options.add_design(parser, "goes with --table")
    parser.add_argument(
        "--method",
        choices=get_args(SetMethod),
        default=SetTest.method,
        help="over-representation counts the proteins with q < 0.05 (default: %(default)s)",
    )
    for flag, default, limit in (
        ("--min-size", SetTest.min_size, "fewest"),
        ("--max-size", SetTest.max_size, "most"),
    ):
        parser.add_argument(
            flag,
            type=options.count_from_one,
            default=default,
            metavar="N",
            help=f"the {limit} tested proteins that a set may have (default: %(default)s)",
        )
    parser.add_argument(
        "--correlation",
        type=options.fraction,
        default=SetTest.correlation,
        metavar="R",
        help="the least correlation within a set to allow for (default: %(default)s)",
    )
    options.add_output(parser, "enrichment table")
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.analysis.enrichment.enrichment import enrich
    from protally.analysis.measures import needed_columns
    from protally.files.sheets.tsv import write_table
    from protally.formats.matrices.reading import Request
    from protally.formats.results.details import read_changes
    from protally.formats.results.quantities import read_compact_quantities
    from protally.formats.study.design import read_design

    if bool(args.table) != bool(args.design):
        raise UsageError("correlations need both the table and the design", "give both, or neither")
    settings = SetTest(args.method, args.min_size, args.max_size, args.correlation)
    changes = read_changes(args.changes)
    sets = set_options.sets(args, changes)
    assert sets is not None
    table = (
        read_compact_quantities(args.table, needed_columns(None), Request(any_rows=True))
        if args.table
        else None
    )
    design = read_design(args.design) if args.design else None
    write_table(
        enrich(changes, sets, settings, table=table, design=design), outputs.draft(args.output)
    )


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
