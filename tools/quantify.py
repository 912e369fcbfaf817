"""Go from another program's ions to the report: label-free, DIA, TMT, iTRAQ or SILAC.

It writes abundance.tsv, matrix.tsv and report.html. With a design, the conditions are compared
too, in changes.tsv and at the top of the report. The format is told by content:

{formats}
- our reporter tables or Sage's tmt.tsv, together with their search results

Example:
    protally quantify report.parquet --design design.tsv -o results/
"""

import sys
from argparse import Namespace

from protally.formats.ions.catalogue import FORMATS
from protally.runtime.outputs import Outputs
from protally_cli import options
from protally_cli.abundance_options import add_ion_options, add_peptides, ion_inputs
from protally_cli.report_options import add_ending, ending, result_folder
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("quantify", options.with_formats(__doc__, FORMATS.values()))
    parser.add_argument(
        "ions",
        type=options.InputPath,
        nargs="+",
        metavar="IONS",
        help="tables of ions with runs of their own, or a program's folder; or tables of reporters "
        "and the search results of their runs",
    )
    add_ion_options(parser, "gives each run or channel its experiment and condition")
    options.add_threads(parser)
    options.add_output_folder(parser)
    add_ending(parser)
    add_peptides(parser)
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.chains.ending import finish
    from protally.chains.ions import quantified
    from protally.files.sheets.tsv import write_table

    folder, forms = result_folder(args, outputs, "abundance.tsv"), ending(args)
    given = ion_inputs(args, args.ions)
    results, tables = quantified(given, args.peptides, given.design)
    del given
    for name, table in tables.items():
        write_table(table, folder(f"{name}.tsv"))
    finish(results, forms, folder)


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
