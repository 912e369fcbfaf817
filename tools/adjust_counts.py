"""Count each protein's total, unique and adjusted spectra in each experiment.

The spectra of a shared peptide are divided in proportion to the proteins' unique
spectra, so adjusted counts add up to the spectra. PSMs that filter-psms has not
judged get its default cut.

Example:
    protally adjust-counts proteins.tsv A.psms.tsv B.psms.tsv --account account.tsv -o counts.tsv
"""

import sys
from argparse import Namespace
from pathlib import Path

from protally.runtime.outputs import Outputs
from protally_cli import counting_options, options
from protally_cli.progress import workers_for
from protally_cli.runner import run_tool

EXTRAS = {
    "--evidence": "what each peptide adds to each count",
    "--account": "where each experiment's spectra went",
    "--peptides": "the spectra of each peptide ion in each experiment",
}


def make_parser() -> options.Parser:
    parser = options.Parser("adjust-counts", __doc__)
    parser.add_argument(
        "proteins",
        type=options.InputPath,
        metavar="PROTEINS",
        help="protein table from select-representative or gene-rollup",
    )
    parser.add_argument(
        "psms", type=options.InputPath, nargs="*", metavar="PSMS", help="PSM tables"
    )
    options.add_named_inputs(parser)
    options.add_design(parser, "merges runs into experiments")
    counting_options.add_sharing(parser)
    options.add_threads(parser)
    options.add_output(parser, "counts table")
    for flag, content in EXTRAS.items():
        parser.add_argument(flag, type=Path, metavar="FILE", help=f"also list {content}")
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.counting.adjustment import adjust_compactly, list_evidence
    from protally.counting.peptides import list_peptides
    from protally.files.sheets.tsv import read_table, write_table
    from protally.formats.study.design import read_design
    from protally.psms.tally_files import tally_files
    from protally.tables.identifications import PROTEINS

    files, sharing = options.named_inputs(args, args.psms), counting_options.sharing(args)
    proteins = read_table(args.proteins, PROTEINS)
    design = read_design(args.design) if args.design else None
    workers = workers_for(args)
    tally = tally_files(files, design=design, workers=workers)
    counts, account = adjust_compactly(proteins, tally, sharing)
    write_table(counts, outputs.draft(args.output))
    if args.evidence:
        write_table(list_evidence(proteins, tally, sharing), outputs.draft(args.evidence))
    if args.account:
        write_table(account, outputs.draft(args.account))
    if args.peptides:
        write_table(list_peptides(proteins, tally, None), outputs.draft(args.peptides))


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
