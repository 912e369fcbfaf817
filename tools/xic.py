"""Quantify proteins by ion chromatograms, from mzML or mzXML runs and their PSMs.

Without --label this chains xic-extract, xic-group and xic-quantify, and writes
abundance.tsv, groups.tsv and alignments.tsv. With --label it chains xic-extract and
xic-pair, and writes ratios.tsv and pairs.tsv. Both add matrix.tsv, report.html
and figures. With a design, the conditions are compared too, in changes.tsv and at the
top of the report.

Example:
    protally xic *.mzML --psms *.pep.xml --design design.tsv -o abundance/
"""

import sys
from argparse import Namespace

from protally.abundance.settings import Quantification
from protally.runtime import logs
from protally.runtime.outputs import Outputs
from protally.xic.pairs.labels import parse_labels
from protally.xic.settings import Extraction, Grouping, Pairing
from protally_cli import options, xic_options
from protally_cli.abundance_options import add_peptides, add_quantification, quantification
from protally_cli.progress import workers_for
from protally_cli.report_options import add_ending, ending, result_folder
from protally_cli.runner import run_tool
from protally_cli.xic_options import settings


def make_parser() -> options.Parser:
    parser = options.Parser("xic", __doc__)
    parser.add_argument(
        "runs",
        type=options.InputPath,
        nargs="*",
        metavar="RUN",
        help="mzML or mzXML files, plain or gzipped, or folders of them",
    )
    options.add_named_inputs(parser)
    xic_options.add_identifications(parser)
    options.add_design(parser, "gives each run its experiment, fraction and condition")
    xic_options.add_ppm(parser)
    xic_options.add_extraction(parser)
    xic_options.add_grouping(parser)
    add_quantification(parser)
    xic_options.add_pairing(parser, required=False)
    xic_options.add_peptide(parser)
    options.add_threads(parser)
    options.add_output_folder(parser)
    add_ending(parser, "--reference-condition")
    add_peptides(parser)
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.chains.ending import finish
    from protally.chains.xic import Runs, label_free, labelled
    from protally.files.sheets.tsv import write_table
    from protally.formats.study.design import read_design
    from protally.formats.study.fasta import open_fasta
    from protally.runtime.figures import save_figure
    from protally.xic.inputs import find_runs

    labels = parse_labels(args.label) if args.label else ()
    folder = result_folder(args, outputs, "ratios.tsv" if labels else "abundance.tsv")
    forms = ending(args)
    when = "with --label" if labels else "without --label"
    xic_options.warn_of_unused(args, [Grouping if labels else Pairing], when)
    quantifying = quantification(args)
    if labels and (quantifying != Quantification() or args.peptides):
        logs.LOGGER.warning("the options for label-free proteins have no effect with --label")
    database = open_fasta(args.fasta)
    design = read_design(args.design) if args.design else None
    files = find_runs(options.named_inputs(args, args.runs))
    outputs.protect(file.path for file in files)
    workers = workers_for(args)
    psms, proteins = xic_options.identifications(args, database, workers)
    extraction = settings(Extraction, args)
    runs = Runs(files, psms, design, extraction, args.peptide, workers, database, proteins)
    if labels:
        done = labelled(runs, labels, settings(Pairing, args))
    else:
        done = label_free(runs, settings(Grouping, args), quantifying, args.peptides)

    for name, table in done.tables.items():
        write_table(table, folder(f"{name}.tsv"))
    for name, drawing in done.figures.items():
        save_figure(drawing, folder(f"{name}.png"))
    finish(done.results, forms, folder)


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
