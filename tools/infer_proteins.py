"""Infer protein groups from the accepted spectrum matches of a whole study.

Peptides are found in the FASTA file with I = L. Proteins with the same peptides
become one entry. Those that others explain get probability 0, and filter drops them.
With decoys, each entry gets a picked-group q-value. The result takes the place of a
combined protXML file.

Example:
    protally infer-proteins *.filtered.tsv --fasta proteins.fasta -o groups.tsv
"""

import sys
from argparse import Namespace

from protally.runtime.outputs import Outputs
from protally_cli import options
from protally_cli.progress import cores_for, workers_for
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("infer-proteins", __doc__)
    parser.add_argument(
        "psms",
        type=options.InputPath,
        nargs="*",
        metavar="PSMS",
        help="PSM tables or search results; those that filter-psms has not seen get its defaults",
    )
    options.add_named_inputs(parser)
    options.add_fasta(parser, "without it, the search's own lists of proteins are used")
    options.add_decoy_tag(parser)
    options.add_threads(parser)
    options.add_output(parser, "group table")
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.files.sheets.tsv import write_table
    from protally.formats.study.fasta import open_fasta
    from protally.proteins.inference.grouping import infer_proteins
    from protally.psms.tally_files import tally_files

    files = options.named_inputs(args, args.psms)
    database = open_fasta(args.fasta)
    workers = workers_for(args)
    tally = tally_files(files, decoy_tag=args.decoy_tag, workers=workers)
    groups = infer_proteins(tally, database, decoy_tag=args.decoy_tag)
    write_table(groups, outputs.draft(args.output), threads=cores_for(args))


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
