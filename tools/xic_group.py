"""Align runs, group their XICs, and name the groups from identifications.

Each run is aligned to a reference run of its fraction. A group holds at most one
XIC of each run. A spectrum in any of them names the whole group, so a peptide that
was identified in one run is quantified in all. Such transfers are tested against
decoys, and kept at a false discovery rate of 1%.

Example:
    protally xic-group *.xics.tsv --psms *.pep.xml -o groups.tsv --figure shifts.png
"""

import sys
from argparse import Namespace
from pathlib import Path

from protally.runtime.outputs import Outputs
from protally.xic.settings import Grouping
from protally_cli import options, xic_options
from protally_cli.figure_options import add_figure
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("xic-group", __doc__)
    xic_options.add_xic_tables(parser)
    xic_options.add_identifications(parser)
    options.add_design(parser, "gives each run its experiment and fraction")
    xic_options.add_ppm(parser)
    xic_options.add_grouping(parser)
    options.add_output(parser, "XIC group table")
    parser.add_argument(
        "--alignments", type=Path, metavar="OUT", help="also write how well each run aligned"
    )
    add_figure(parser, "the retention shifts before and after alignment")
    xic_options.add_peptide_figure(parser)
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.files.sheets.tsv import write_table
    from protally.formats.study.design import read_design
    from protally.formats.study.fasta import open_fasta
    from protally.runtime.figures import save_figure
    from protally.xic.grouping.group import group_xics
    from protally.xic.inputs import read_runs
    from protally.xic.run_figures import shift_figure

    design = read_design(args.design) if args.design else None
    psms, proteins = xic_options.identifications(args, open_fasta(args.fasta))
    tables = read_runs(options.named_inputs(args, args.xics), shapes=bool(args.peptide_figure))
    if chromatograms := xic_options.chromatograms(args, psms):
        tables = chromatograms.watch(tables)
    groups = group_xics(
        tables, psms, xic_options.settings(Grouping, args), design=design, proteins=proteins
    )

    write_table(groups.table, outputs.draft(args.output))
    if args.alignments:
        write_table(groups.alignments, outputs.draft(args.alignments))
    if args.figure:
        save_figure(shift_figure(groups.anchors), outputs.draft(args.figure), args.figure_format)
    if chromatograms:
        drawing = chromatograms.of_groups(groups.table)
        save_figure(drawing, outputs.draft(args.peptide_figure), args.figure_format)


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
