"""Write the inputs of SAINTexpress and REPRINT, for affinity purifications.

Each sample is one purification. The design names its bait, and marks the negative
controls. The folder gets inter.dat, prey.dat and bait.dat for SAINTexpress, and
reprint.tsv for REPRINT (the CRAPome). Counts are rounded, and decoys are left out.

Example:
    protally saint-export counts.tsv --design design.tsv -o saint/
"""

import sys
from argparse import Namespace

from protally.runtime.outputs import Outputs
from protally_cli import options
from protally_cli.export_options import add_export_inputs
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("saint-export", __doc__)
    add_export_inputs(parser, "gives the columns bait and control", "total_spectra")
    options.add_gene_map(parser, "names each prey's gene, which else comes from the headers")
    options.add_output_folder(parser)
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.exports.saint import make_saint_input
    from protally.files.sheets.tsv import write_table
    from protally.formats.results.quantities import read_compact_counts
    from protally.formats.study.design import read_design
    from protally.formats.study.fasta import open_fasta
    from protally.formats.study.gene_map import read_gene_map

    counts = read_compact_counts(args.counts, ["length"])
    saint = make_saint_input(
        counts,
        read_design(args.design),
        column=args.column,
        database=open_fasta(args.fasta),
        gene_map=read_gene_map(args.genes, counts["protein"].cat.categories)
        if args.genes
        else None,
    )
    for name, table in (("bait", saint.bait), ("prey", saint.prey), ("inter", saint.inter)):
        write_table(table, outputs.draft(args.output / f"{name}.dat"), header=False)
    write_table(saint.reprint, outputs.draft(args.output / "reprint.tsv"))


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
