"""Read protein groups into a group table, with each member's peptides.

The format is told by the content: ProteinProphet's protXML, mzIdentML, mzTab, idXML, or
Morpheus's table of protein groups. Nothing is filtered here; filter does that.

Example:
    protally read-groups interact-COMBINED.prot.xml -o groups.tsv
"""

import sys
from argparse import Namespace

from protally.runtime.outputs import Outputs
from protally_cli import options
from protally_cli.read_options import add_reading
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("read-groups", __doc__)
    add_reading(parser, "file of protein groups", "group table")
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.files.sheets.tsv import write_table
    from protally.formats.search.groups import read_groups

    groups = read_groups(args.file, experiment=args.experiment, decoy_tag=args.decoy_tag)
    write_table(groups, outputs.draft(args.output))


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
