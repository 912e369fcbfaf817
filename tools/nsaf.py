"""Add NSAF, uNSAF, dNSAF and rank to a counts table.

NSAF is a protein's spectra per residue, as a share of all target proteins in the
experiment. Lengths come from the FASTA file, else from the table.

Example:
    protally nsaf counts.tsv --fasta proteins.fasta -o nsaf.tsv
"""

import sys
from argparse import Namespace

from protally.runtime.outputs import Outputs
from protally_cli import options
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("nsaf", __doc__)
    parser.add_argument(
        "counts", type=options.InputPath, help="counts table, Abacus table or wide matrix"
    )
    options.add_fasta(parser, "gives the lengths")
    options.add_output(parser, "counts table with NSAF")
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.counting.nsaf import add_nsaf
    from protally.files.sheets.tsv import write_table
    from protally.formats.results.quantities import read_counts
    from protally.formats.study.fasta import read_fasta

    database = read_fasta(args.fasta) if args.fasta else None
    write_table(add_nsaf(read_counts(args.counts), database), outputs.draft(args.output))


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
