"""Read a search result into a PSM table, with the top hit of each spectrum.

The format is told by the content: pepXML, mzIdentML, FragPipe's psm.tsv, MaxQuant's
msms.txt, Morpheus, MetaMorpheus, Sage, Percolator, mokapot, SQT or DTASelect-filter.
Nothing is filtered here; filter-psms does that.

Example:
    protally read-psms interact-control_1.pep.xml -o control_1.psms.tsv
"""

import sys
from argparse import Namespace

from protally.runtime.outputs import Outputs
from protally_cli import options
from protally_cli.read_options import add_reading
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("read-psms", __doc__)
    add_reading(parser, "search result", "PSM table")
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.files.sheets.tsv import write_table
    from protally.formats.search.psms import read_psms

    psms = read_psms(args.file, experiment=args.experiment, decoy_tag=args.decoy_tag)
    write_table(psms, outputs.draft(args.output))


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
