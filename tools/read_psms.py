"""Read a search result into a PSM table, with the top hit of each spectrum.

The format is told by the content: pepXML, mzIdentML, idXML, mzTab, the reports of
PeptideShaker, Proteome Discoverer and Scaffold, the results of most search engines, or a
zip or tar of these, such as SearchGUI's. For any other table, name its columns.
Nothing is filtered here; filter-psms does that.

Example:
    protally read-psms interact-control_1.pep.xml -o control_1.psms.tsv
"""

import sys
from argparse import Namespace

from protally.runtime.outputs import Outputs
from protally_cli import options
from protally_cli.read_options import add_psm_columns, add_reading, psm_columns
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("read-psms", __doc__)
    add_reading(parser, "search result", "PSM table")
    add_psm_columns(parser)
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.files.sheets.tsv import write_table
    from protally.formats.search.psms import read_psms

    psms = read_psms(
        args.file, experiment=args.experiment, decoy_tag=args.decoy_tag, columns=psm_columns(args)
    )
    write_table(psms, outputs.draft(args.output))


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
