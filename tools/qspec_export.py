"""Write the matrix that QSpec reads, for two conditions.

Experiments of the same sample are technical replicates, and are added up. Counts are
then rounded, and decoys are left out. QSpec's header holds only 0 and 1, so a key says
which sample each column is.

Example:
    protally qspec-export counts.tsv --design design.tsv -o qspec.txt
"""

import sys
from argparse import Namespace
from pathlib import Path

from protally.runtime.outputs import Outputs, is_stream
from protally_cli import options
from protally_cli.export_options import add_export_inputs
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("qspec-export", __doc__)
    add_export_inputs(
        parser, "gives each experiment's condition and sample", "adjusted, else total"
    )
    parser.add_argument(
        "--conditions",
        type=options.comma_list,
        default=(),
        metavar="FIRST,SECOND",
        help="the conditions that become groups 0 and 1 (default: the design's two, "
        "with the controls first, else in its order)",
    )
    options.add_output(parser, "QSpec's matrix")
    parser.add_argument(
        "--key",
        type=Path,
        metavar="OUT",
        help="the key to the columns (default: beside the matrix, as NAME.key.tsv)",
    )
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.exports.qspec import make_qspec_input
    from protally.files.sheets.tsv import write_table
    from protally.formats.results.quantities import read_compact_counts
    from protally.formats.study.design import read_design
    from protally.formats.study.fasta import open_fasta

    qspec = make_qspec_input(
        read_compact_counts(args.counts, ["length"]),
        read_design(args.design),
        conditions=args.conditions,
        column=args.column,
        database=open_fasta(args.fasta),
    )
    write_table(qspec.matrix, outputs.draft(args.output))
    if args.key or not is_stream(args.output):
        write_table(qspec.key, outputs.draft(args.key or args.output.with_suffix(".key.tsv")))


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
