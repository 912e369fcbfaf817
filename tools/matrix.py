"""Lay out quantities as a matrix, with a row for each protein.

One quantity gives a column for each experiment, under the experiment's name. Several
give columns such as control_1_nsaf. A whitelist picks, orders and labels the rows.

Example:
    protally matrix counts.tsv --columns description,dnsaf -o matrix.tsv
"""

import sys
from argparse import Namespace

from protally.runtime.outputs import Outputs
from protally_cli import options
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("matrix", __doc__)
    parser.add_argument(
        "table",
        type=options.InputPath,
        metavar="TABLE",
        help="counts, abundance or ratio table, one of sites or peptides, or any for read-proteins",
    )
    parser.add_argument(
        "--columns",
        type=options.comma_list,
        default=(),
        metavar="NAME,...",
        help="columns of the table to show, such as length,total_spectra,nsaf (default: "
        "adjusted_spectra, abundance or heavy_to_light, and what is known of each protein)",
    )
    parser.add_argument(
        "--whitelist",
        type=options.InputPath,
        metavar="TABLE",
        help="show only these proteins: rows of identifier and, if wished, label",
    )
    options.add_output(parser, "the matrix")
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.exports.matrix import make_matrix, needed_columns
    from protally.files.sheets.tsv import write_table
    from protally.formats.matrices.reading import Request
    from protally.formats.results.quantities import read_compact_quantities
    from protally.formats.study.lists import read_whitelist

    whitelist = read_whitelist(args.whitelist) if args.whitelist else None
    table = read_compact_quantities(
        args.table, needed_columns(args.columns), Request(any_rows=True)
    )
    matrix = make_matrix(table, args.columns, whitelist)
    write_table(matrix, outputs.draft(args.output))


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
