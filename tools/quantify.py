"""Go from another program's ions to the report: label-free, DIA, TMT or iTRAQ.

It writes abundance.tsv, matrix.tsv and report.html. With a design, the conditions are compared
too, in changes.tsv and at the top of the report. The format is told by content:

{formats}

Example:
    protally quantify report.parquet --design design.tsv -o results/
"""

import sys
from argparse import Namespace

from protally.formats.ions.catalogue import FORMATS
from protally.runtime.outputs import Outputs
from protally_cli import options
from protally_cli.abundance_options import add_ion_options, quantified
from protally_cli.report_options import add_report_forms, result_folder
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("quantify", options.with_formats(__doc__, FORMATS.values()))
    parser.add_argument(
        "ions",
        type=options.InputPath,
        nargs="+",
        metavar="IONS",
        help="tables of ions, each with runs of its own",
    )
    add_ion_options(parser, "gives each run or channel its experiment and condition")
    options.add_output_folder(parser)
    add_report_forms(parser)
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.chains.ending import Ending, finish
    from protally.files.sheets.tsv import write_table
    from protally.report.inputs import Results

    folder = result_folder(args, outputs, "abundance.tsv")
    abundance, ions, design = quantified(args, args.ions)
    del ions
    write_table(abundance, folder("abundance.tsv"))
    finish(Results(abundance, design), Ending(pdf=args.pdf, png=args.png, excel=args.excel), folder)


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
