"""Write the ten-column table that MSstats reads, from XIC groups.

Each ion of a unique peptide gets a row in each experiment, with NA where it was not
measured. An experiment is one Run, with its fractions added up, and its sample is the
BioReplicate.

Example:
    protally msstats-export groups.tsv --design design.tsv -o msstats.tsv
"""

import sys
from argparse import Namespace
from typing import get_args

from protally.abundance.settings import Normalisation
from protally.runtime.outputs import Outputs
from protally_cli import options
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("msstats-export", __doc__)
    parser.add_argument(
        "groups", type=options.InputPath, metavar="GROUPS", help="table from xic-group or xic"
    )
    options.add_design(parser, "gives each experiment's condition and sample", required=True)
    use = "how to scale the runs; auto is steady where fractions are added up, and else none"
    options.add_normalisation(parser, ("auto", *get_args(Normalisation)), "auto", use)
    options.add_output(parser, "MSstats's input")
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.exports.msstats import export_msstats
    from protally.formats.study.design import read_design

    normalise = None if args.normalisation == "auto" else args.normalisation
    export_msstats(args.groups, read_design(args.design), outputs.draft(args.output), normalise)


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
