"""Store the tables of one analysis in a SQLite database, from spectra to counts.

Give any of: PSM tables, groups, removed proteins, proteins, counts, evidence, peptides
and the account. Each is told by its content, and an Abacus table or a wide matrix may
stand for the counts. count --database writes the same file by itself.

Example:
    protally sqlite-export counts.tsv proteins.tsv *.psms.tsv -o study.sqlite
"""

import sys
from argparse import Namespace
from pathlib import Path

from protally.runtime.outputs import Outputs
from protally_cli import options
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("sqlite-export", __doc__)
    parser.add_argument(
        "tables", type=options.InputPath, nargs="+", metavar="TABLE", help="the tables to store"
    )
    options.add_design(parser, "merges the runs of the PSM tables, as it did for the counts")
    options.add_gene_map(parser, "to store beside the proteins")
    parser.add_argument(
        "--settings", type=options.InputPath, metavar="FILE", help="settings.json, from count"
    )
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="OUT", help="SQLite database"
    )
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.exports.sqlite import export_database
    from protally.formats.results.settings_file import read_settings
    from protally.formats.study.design import read_design
    from protally.formats.study.gene_map import read_gene_map

    export_database(
        outputs.draft(args.output),
        args.tables,
        design=read_design(args.design) if args.design else None,
        gene_map=read_gene_map(args.genes) if args.genes else None,
        settings=read_settings(args.settings) if args.settings else None,
    )


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
