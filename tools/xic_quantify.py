"""Turn the intensities of ions into each protein's abundance in each experiment.

The ions are XIC groups, or another program's table, which is told by its content:

{formats}

A protein that was not measured in an experiment stays empty there, and is never 0.

Example:
    protally xic-quantify combined_ion.tsv --fasta proteins.fasta -o abundance.tsv
"""

import sys
from argparse import Namespace

from protally.formats.ions.catalogue import FORMATS
from protally.runtime.outputs import Outputs
from protally_cli import options
from protally_cli.abundance_options import add_ion_options, ion_inputs
from protally_cli.figure_options import add_figure
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("xic-quantify", options.with_formats(__doc__, FORMATS.values()))
    parser.add_argument(
        "groups",
        type=options.InputPath,
        metavar="IONS",
        help="table from xic-group, or another program's table of ions",
    )
    add_ion_options(parser, "merges runs into experiments, as their fractions or repeats")
    options.add_output(parser, "abundance table")
    add_figure(parser, "the correlations between runs")
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.abundance.figure import correlation_figure
    from protally.abundance.quantify import quantify_proteins
    from protally.files.sheets.tsv import write_table
    from protally.runtime.figures import save_figure

    given = ion_inputs(args, [args.groups])
    abundance = quantify_proteins(
        given.ions,
        given.settings,
        database=given.database,
        proteins=given.proteins,
        design=given.design,
    )
    write_table(abundance, outputs.draft(args.output))
    if args.figure:
        save_figure(correlation_figure(given.ions), outputs.draft(args.figure), args.figure_format)


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
