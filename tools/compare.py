"""Test which proteins differ between conditions.

Counts get a quasi-likelihood test for overdispersed counts, and abundances a moderated
t-test in which a missing value is evidence too. Each fold change has a 95% interval.
The design's batches, pairs and repeated measures are allowed for, its technical
replicates are merged, and any other column can be a covariate.
Each condition needs two samples or more. Given both the counts and the abundances of a
study, it tests them together. The rows may also be sites or peptides.

Example:
    protally compare counts.tsv --design design.tsv --figure volcano.png -o changes.tsv
    protally compare counts.tsv abundance.tsv --design design.tsv -o changes.tsv
    protally compare abundance.tsv --design design.tsv --all-pairs --covariates age sex
"""

import sys
from argparse import Namespace
from functools import partial
from pathlib import Path

from protally.analysis.settings import Q_CUT
from protally.runtime.outputs import Outputs
from protally_cli import options
from protally_cli.analysis_options import (
    add_contrast,
    add_proteome,
    add_quantities,
    contrast,
    proteome,
    quantity,
)
from protally_cli.figure_options import add_figure, add_labels
from protally_cli.progress import workers_for
from protally_cli.report_options import SUMMARY_FORMS, add_forms
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("compare", __doc__)
    add_quantities(parser, "adjusted_spectra, else total_spectra, or the abundance or ratio")
    parser.add_argument(
        "second_table",
        nargs="?",
        type=options.InputPath,
        help="the same experiments' abundances beside their counts, or the reverse, for one test "
        "of both",
    )
    options.add_design(parser, "gives the conditions, and any samples and batches", required=True)
    add_contrast(parser)
    add_proteome(parser)
    add_figure(parser, "a volcano plot")
    add_labels(parser)
    parser.add_argument(
        "--figure-fdr",
        type=options.fraction,
        default=Q_CUT,
        metavar="Q",
        help="the q-value below which the plot colours a protein (default: %(default)s)",
    )
    parser.add_argument(
        "--picture-matrix",
        type=Path,
        metavar="FILE",
        help="also write a matrix without gaps or batch effects, for pictures and not for testing",
    )
    add_forms(parser, SUMMARY_FORMS)
    options.add_threads(parser)
    options.add_output(parser, "comparison table")
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.analysis.compare.comparison import compare_measures
    from protally.analysis.compare.figure import draw_volcano
    from protally.analysis.compare.pictures import measures_for_pictures
    from protally.analysis.compare.study import take_measures
    from protally.analysis.measures import needed_columns, request_for
    from protally.exports.matrix import make_matrix
    from protally.files.sheets.tsv import write_table
    from protally.formats.results.quantities import read_compact_quantities
    from protally.formats.study.design import read_design
    from protally.runtime.figures import save_figure

    design, chosen = read_design(args.design), contrast(args)
    # The long tables are large, so they are let go as soon as they are matrices.
    measures = take_measures(
        read_compact_quantities(
            args.table,
            needed_columns(args.column),
            request_for(quantity(args), design, any_rows=True),
        ),
        args.second_table and read_compact_quantities(args.second_table, needed_columns(None)),
        quantity(args),
    )
    comparison = compare_measures(
        measures, design, chosen, proteome(args, design), workers_for(args)
    )
    write_table(comparison, outputs.draft(args.output))
    if args.summary or args.called:
        from protally.report.summary import summarise_changes

        summary, called = (file and outputs.draft(file) for file in (args.summary, args.called))
        summarise_changes(comparison, summary, called)
    if args.picture_matrix:
        matrix = make_matrix(measures_for_pictures(measures, design, chosen))
        write_table(matrix, outputs.draft(args.picture_matrix))
    if args.figure:
        drawing = partial(
            draw_volcano, comparison, q_cut=args.figure_fdr, labelled=args.label_proteins
        )
        save_figure(drawing, outputs.draft(args.figure), args.figure_format)


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
