"""Write the results as an Excel workbook, to hand over or to add to a paper.

Its first sheet explains the others: the changes, any sets, the values, the design, the
methods and the warnings. Headers stay in view and have filters. Gene names stay text.

Example:
    protally excel-export counts.tsv --changes changes.tsv --design design.tsv -o results.xlsx
"""

import sys
from argparse import Namespace

from protally.runtime.outputs import Outputs
from protally_cli import options
from protally_cli.analysis_options import add_quantities, quantity
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("excel-export", __doc__)
    add_quantities(parser, "adjusted_spectra, else total_spectra, or the abundance or ratio")
    for flag, content in (
        ("--changes", "comparison table, from compare"),
        ("--enrichment", "enrichment table, from enrich"),
    ):
        parser.add_argument(flag, type=options.InputPath, metavar="TABLE", help=content)
    options.add_design(parser, "gets a sheet of its own")
    options.add_output(parser, "workbook")
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.analysis.measures import needed_columns, request_for
    from protally.exports.workbook import export_workbook
    from protally.files.sheets.tsv import read_table
    from protally.formats.results.details import read_changes
    from protally.formats.results.quantities import read_compact_quantities
    from protally.formats.study.design import read_design
    from protally.tables.sets import ENRICHMENT

    design = read_design(args.design) if args.design else None
    request = request_for(quantity(args), design, any_rows=True)
    export_workbook(
        outputs.draft(args.output),
        read_compact_quantities(args.table, needed_columns(args.column), request),
        changes=read_changes(args.changes) if args.changes else None,
        enrichment=read_table(args.enrichment, ENRICHMENT) if args.enrichment else None,
        design=design,
        column=args.column,
    )


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
