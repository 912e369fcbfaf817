"""Write one self-contained HTML page about a table of counts, abundances or ratios.

It shows the proteins found, how well replicates agree, and a table to search and sort.
The other inputs add where the spectra went, why a protein is missing, and the target and
decoy curve. count and xic write the same page themselves.

Example:
    protally report counts.tsv --account account.tsv --design design.tsv -o report.html
"""

import sys
from argparse import Namespace
from pathlib import Path

from protally.runtime import logs
from protally.runtime.outputs import Outputs
from protally_cli import options
from protally_cli.analysis_options import add_quantities, quantity
from protally_cli.runner import run_tool

EXTRA_INPUTS = {
    "--account": "account of spectra, from adjust-counts or count: tells where they went",
    "--removed": "removed proteins, from filter or count: tells why one is missing",
    "--groups": "the whole study's group table, before filter: gives the target and decoy curve",
}


def make_parser() -> options.Parser:
    parser = options.Parser("report", __doc__)
    add_quantities(parser, "adjusted_spectra, else total_spectra, or the abundance or ratio")
    for flag, content in EXTRA_INPUTS.items():
        parser.add_argument(flag, type=options.InputPath, metavar="TABLE", help=content)
    options.add_design(parser, "tells which experiments are replicates")
    parser.add_argument(
        "--figures", type=Path, metavar="FILE", help="also write the figures, as one PDF file"
    )
    options.add_output(parser, "HTML page")
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.analysis.report.page import write_report
    from protally.files.sheets.tsv import read_table
    from protally.formats.results.quantities import read_quantities
    from protally.formats.study.design import read_design
    from protally.tables.counts import ACCOUNT
    from protally.tables.identifications import GROUPS, REMOVED

    with logs.recorded() as warnings:
        table = read_quantities(args.table)
        design = read_design(args.design) if args.design else None
    write_report(
        outputs.draft(args.output),
        table,
        quantity=quantity(args),
        account=read_table(args.account, ACCOUNT) if args.account else None,
        removed=read_table(args.removed, REMOVED) if args.removed else None,
        groups=read_table(args.groups, GROUPS) if args.groups else None,
        design=design,
        warnings=[warning.getMessage() for warning in warnings],
        figures=outputs.draft(args.figures) if args.figures else None,
    )


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
