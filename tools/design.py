"""Start a design table: the names of a study's experiments, with guessed conditions.

It takes what the other tools take: search results, mzML runs, or another program's table
of ions, sites or proteins. Correct the conditions in a spreadsheet, delete the column
that marks them as guesses, and give the table to the other tools as their design.

Example:
    protally design results/ -o design.tsv
    protally design proteinGroups.txt -o design.xlsx
"""

import sys
from argparse import Namespace

from protally.runtime.outputs import Outputs
from protally_cli import options
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("design", __doc__)
    parser.add_argument(
        "inputs",
        type=options.InputPath,
        nargs="*",
        metavar="INPUT",
        help="the study's files, or folders of them",
    )
    options.add_named_inputs(parser)
    options.add_output(parser, "design table, or a workbook if its name ends in .xlsx")
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.chains.design import start_design
    from protally.files.sheets.tsv import write_table

    output = outputs.draft(args.output)
    write_table(start_design(options.named_inputs(args, args.inputs)), output)


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
