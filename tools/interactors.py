"""Score which proteins bind each bait of a pull-down study, and draw them.

Each prey gets a SAINT score, its fold change over the controls, a WD score and its amount
relative to the bait. The design gives each experiment's bait, and marks the controls.
Spectral counts are used if the table has them, and adjusted ones by preference.

DIR gets interactions.tsv, report.html, list.txt for ProHits-viz, network.graphml for
Cytoscape, and the figures dot_plot, network, volcanoes and stoichiometry.

Example:
    protally interactors counts.tsv --design design.tsv -o interactors/
    protally interactors --saint inter.dat prey.dat bait.dat -o interactors/
"""

import sys
from argparse import Namespace

from protally.analysis.settings import InteractorSettings
from protally.errors import UsageError
from protally.runtime.outputs import Outputs
from protally_cli import options
from protally_cli.analysis_options import add_quantities, quantity
from protally_cli.report_options import add_summary
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("interactors", __doc__)
    add_quantities(parser, "adjusted_spectra, else total_spectra, or the abundance", optional=True)
    options.add_design(parser, "gives the baits, or else conditions, and the controls")
    parser.add_argument(
        "--saint",
        nargs=3,
        type=options.InputPath,
        metavar="FILE",
        help="SAINT's interaction, prey and bait files, in place of the table and the design",
    )
    parser.add_argument(
        "--controls",
        nargs="+",
        action="extend",
        default=[],
        metavar="NAME",
        help="baits or conditions that are negative controls, beside those that the design marks",
    )
    parser.add_argument(
        "--contaminants",
        type=options.InputPath,
        metavar="TABLE",
        help="how often proteins are found in other controls, as in the CRAPome",
    )
    for flag, meaning in (
        ("--virtual-controls", "use each prey's N highest control values, as SAINT's -L"),
        ("--best-replicates", "use each prey's N best replicates, as SAINT's -R"),
    ):
        parser.add_argument(
            flag, type=options.count_from_one, metavar="N", help=f"{meaning} (default: all)"
        )
    parser.add_argument(
        "--fdr",
        type=options.fraction,
        default=InteractorSettings.fdr,
        metavar="Q",
        help="the SAINT FDR at which a prey is called (default: %(default)s)",
    )
    parser.add_argument(
        "--figure-format",
        choices=("png", "pdf"),
        default="png",
        help="pdf has text that can be edited, and panels for all baits (default: %(default)s)",
    )
    parser.add_argument("--pdf", action="store_true", help="also write the report as report.pdf")
    add_summary(parser, "called.tsv: only the called preys")
    parser.add_argument("--no-report", action="store_true", help="leave out report.html")
    options.add_output_folder(parser)
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.analysis.interactors.scoring import request_for_pull_downs, score_interactors
    from protally.analysis.measures import needed_columns
    from protally.chains.ending import Ending
    from protally.chains.interactors import write_interactors
    from protally.formats.results.quantities import read_compact_quantities
    from protally.formats.study.contaminant_frequencies import read_contaminant_frequencies
    from protally.formats.study.design import read_design
    from protally.formats.study.saint import read_saint_input
    from protally.report.inputs import Results

    if bool(args.saint) == bool(args.table) or bool(args.table) != bool(args.design):
        raise UsageError("the study must come in one form", "give a table and --design, or --saint")
    if args.no_report and (args.pdf or args.summary):
        raise UsageError("the PDF and the summary are the report's", "leave out --no-report")
    if args.saint:
        table, design = read_saint_input(*args.saint)
    else:
        design = read_design(args.design)
        columns = [*needed_columns(args.column), "length"]
        request = request_for_pull_downs(quantity(args), design)
        table = read_compact_quantities(args.table, columns, request)
    known = read_contaminant_frequencies(args.contaminants) if args.contaminants else None
    settings = InteractorSettings(
        tuple(args.controls), args.virtual_controls, args.best_replicates, args.fdr
    )
    write_interactors(
        score_interactors(table, design, settings, quantity(args), contaminants=known),
        Results(table, design, quantity=quantity(args)),
        Ending(report=not args.no_report, pdf=args.pdf, summary=args.summary),
        args.figure_format,
        lambda name: outputs.draft(args.output / name),
    )


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
