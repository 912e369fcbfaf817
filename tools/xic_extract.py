"""Find the ion chromatograms (XICs) in one mzML or mzXML run.

Profile spectra are centroided. Peaks without neighbours are noise; the rest are
joined into traces, which are split between elutions. Each XIC gets its m/z, times,
area and signal-to-noise, and its charge from the isotopes beside it. Each FAIMS
voltage is traced on its own, and a run with ion mobility is refused.

Example:
    protally xic-extract run_1.mzML -o run_1.xics.tsv
"""

import sys
from argparse import Namespace

from protally.runtime.outputs import Outputs
from protally.xic.settings import Extraction
from protally_cli import options, xic_options
from protally_cli.progress import cores_for
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("xic-extract", __doc__)
    options.add_run(parser)
    xic_options.add_ppm(parser)
    xic_options.add_extraction(parser)
    options.add_threads(parser)
    options.add_output(parser, "XIC table")
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.files.sheets.tsv import write_table
    from protally.xic.extraction.extract import extract_xics

    output = outputs.draft(args.output)
    settings = xic_options.settings(Extraction, args)
    threads = cores_for(args)
    xics = extract_xics(args.file, settings, run=args.run, threads=threads)
    write_table(xics, output, threads=threads)


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
