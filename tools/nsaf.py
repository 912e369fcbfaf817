"""Add NSAF, uNSAF, dNSAF and rank to a counts table.

NSAF is a protein's spectra per residue, as a share of all target proteins in the
experiment. Lengths come from the FASTA file, else from the table. SIN is added if
the table has fragment intensities, and emPAI if you name the enzyme.

Example:
    protally nsaf counts.tsv --fasta proteins.fasta -o nsaf.tsv
"""

import sys
from argparse import Namespace

from protally.errors import UsageError
from protally.runtime.outputs import Outputs
from protally_cli import counting_options, options
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("nsaf", __doc__)
    parser.add_argument(
        "counts", type=options.InputPath, help="counts table, Abacus table or wide matrix"
    )
    options.add_fasta(parser, "gives the lengths")
    counting_options.add_empai(parser)
    options.add_output(parser, "counts table with NSAF")
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.counting.empai import add_empai
    from protally.counting.nsaf import add_nsaf, entries_of
    from protally.files.sheets.tsv import write_table
    from protally.formats.results.quantities import read_compact_counts
    from protally.formats.study.fasta import open_fasta

    if args.empai and not args.fasta:
        raise UsageError("emPAI needs the proteins' sequences", "give --fasta")
    fasta, counts = open_fasta(args.fasta), read_compact_counts(args.counts)
    database = entries_of(counts, fasta) if fasta else None  # In one reading of a large file.
    counts = add_nsaf(counts, database)
    if args.empai and database is not None:
        counts = add_empai(counts, database, args.empai)
    write_table(counts, outputs.draft(args.output))


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
