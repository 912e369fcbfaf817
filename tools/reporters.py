"""Read the reporter ions of TMT or iTRAQ from one mzML or mzXML run.

Each fragment spectrum gets a row for each channel, with the purity of its precursor.
Reporters of MS3 spectra are listed under the MS2 spectrum that identifies them. Give
the tables of all runs to quantify, together with their search results.

Example:
    protally reporters plex1.mzML --label tmt10 --impurities lot.csv -o plex1.reporters.tsv
"""

import sys
from argparse import Namespace

from protally.naming.channels import KITS
from protally.reporters.settings import WIDEST_USUAL, Reporters
from protally.runtime.outputs import Outputs
from protally_cli import options
from protally_cli.progress import cores_for
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("reporters", __doc__)
    options.add_run(parser)
    parser.add_argument(
        "--label", choices=KITS, required=True, help="the kit; tmt16 and above are TMTpro"
    )
    parser.add_argument(
        "--impurities",
        type=options.InputPath,
        metavar="SHEET",
        help="the percentages from the kit's data sheet, for which the reporters are corrected",
    )
    parser.add_argument(
        "--tolerance",
        type=options.positive_number,
        metavar="MZ",
        help=f"how far a reporter may lie from its m/z (default: {WIDEST_USUAL}, or less where "
        "channels are closer)",
    )
    parser.add_argument(
        "--level",
        type=int,
        choices=(2, 3),
        help="MS level of the reporters (default: 3 if the run has any there, else 2)",
    )
    options.add_threads(parser)
    options.add_output(parser, "reporter table")
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.files.sheets.tsv import write_table
    from protally.formats.study.impurities import read_impurities
    from protally.reporters.extract import extract_reporters

    output, threads = outputs.draft(args.output), cores_for(args)
    table = extract_reporters(
        args.file,
        Reporters(args.label, args.tolerance, args.level),
        impurities=read_impurities(args.impurities) if args.impurities else None,
        run=args.run,
        threads=threads,
    )
    write_table(table, output, threads=threads)


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
