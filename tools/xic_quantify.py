"""Turn XIC groups into each protein's abundance in each experiment.

Runs are normalised by the median of medians. Only unique peptides count. A protein
that was not measured in an experiment stays empty there, and is never 0.

Example:
    protally xic-quantify groups.tsv -o abundance.tsv --figure correlations.png
"""

import sys
from argparse import Namespace

from protally.runtime.outputs import Outputs
from protally.xic.abundance.settings import Quantification
from protally_cli import options, xic_options
from protally_cli.abundance_options import add_quantification
from protally_cli.figure_options import add_figure
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("xic-quantify", __doc__)
    parser.add_argument("groups", type=options.InputPath, help="table from xic-group")
    add_quantification(parser)
    options.add_output(parser, "abundance table")
    add_figure(parser, "the correlations between runs")
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.files.sheets.tsv import write_table
    from protally.runtime.figures import save_figure
    from protally.xic.abundance.inputs import read_ions
    from protally.xic.abundance.quantify import quantify_proteins
    from protally.xic.run_figures import correlation_figure

    groups = read_ions(args.groups)
    abundance = quantify_proteins(groups, xic_options.settings(Quantification, args))
    write_table(abundance, outputs.draft(args.output))
    if args.figure:
        save_figure(correlation_figure(groups), outputs.draft(args.figure), args.figure_format)


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
