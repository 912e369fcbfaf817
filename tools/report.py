"""Write a report on counts, abundances or ratios, as a web page and as a PDF file.

With a design it opens with the proteins that change between conditions. It also shows
how well replicates agree, and a table to search and sort. The other inputs add where the
spectra went, why a protein is missing, and the target and decoy curve. The main figures can
be had as pictures too. count and xic write the same report themselves.

Example:
    protally report counts.tsv --account account.tsv --design design.tsv -o report.html
"""

import sys
from argparse import Namespace
from typing import Any

from protally.runtime.outputs import Outputs
from protally_cli import options
from protally_cli.analysis_options import add_quantities, quantity
from protally_cli.figure_options import add_labels
from protally_cli.progress import workers_for
from protally_cli.report_options import SUMMARY_FORMS, add_forms, add_reference
from protally_cli.runner import run_tool

EXTRA_INPUTS = {
    "--account": "account of spectra, from adjust-counts or count: tells where they went",
    "--removed": "removed proteins, from filter or count: tells why one is missing",
    "--groups": "the whole study's group table, before filter: gives the target and decoy curve",
    "--changes": "comparison table, from compare: shown instead of a comparison with the defaults",
    "--enrichment": "enrichment table, from enrich: adds the sets that changed",
}
FORMS = {
    "pdf": "the whole report, as a PDF file",
    "figures": "the figures, as one PDF file",
    "overview": "the figures on the study's quality, as one PNG picture",
    "volcano": "the volcano plot, as a PNG picture",
    **SUMMARY_FORMS,
}


def make_parser() -> options.Parser:
    parser = options.Parser("report", __doc__)
    add_quantities(parser, "adjusted_spectra, else total_spectra, or the abundance or ratio")
    for flag, content in EXTRA_INPUTS.items():
        parser.add_argument(flag, type=options.InputPath, metavar="TABLE", help=content)
    options.add_design(parser, "tells the replicates, and the conditions to compare")
    add_reference(parser)
    add_labels(parser)
    add_forms(parser, FORMS)
    options.add_threads(parser)
    options.add_output(parser, "HTML page")
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.files.sheets.tsv import read_table
    from protally.formats.results.details import read_changes
    from protally.formats.study.design import read_design
    from protally.report.data import read_for_report
    from protally.report.writing import write_report
    from protally.tables.counts import ACCOUNT
    from protally.tables.identifications import GROUPS, REMOVED
    from protally.tables.sets import ENRICHMENT

    design = read_design(args.design) if args.design else None
    table = read_for_report(args.table, quantity(args), design)
    page, files = outputs.draft(args.output), {form: getattr(args, form) for form in FORMS}
    drafts: dict[str, Any] = {form: outputs.draft(file) for form, file in files.items() if file}
    write_report(
        page,
        table,
        quantity=quantity(args),
        account=read_table(args.account, ACCOUNT) if args.account else None,
        removed=read_table(args.removed, REMOVED) if args.removed else None,
        groups=read_table(args.groups, GROUPS) if args.groups else None,
        design=design,
        reference=args.reference_condition,
        changes=read_changes(args.changes) if args.changes else None,
        enrichment=read_table(args.enrichment, ENRICHMENT) if args.enrichment else None,
        labelled=args.label_proteins,
        workers=workers_for(args),
        **drafts,
    )


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
