"""Turn a protein table into a gene table, so that adjust-counts counts genes.

Genes come from a map, else from the FASTA headers (UniProt, Ensembl, RefSeq, TAIR,
SGD and others), else from the table's descriptions. A protein with no gene stays
under its own name.

Example:
    protally gene-rollup proteins.tsv --fasta proteins.fasta -o genes.tsv
"""

import sys
from argparse import Namespace

from protally.runtime.outputs import Outputs
from protally_cli import options
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("gene-rollup", __doc__)
    parser.add_argument(
        "proteins",
        type=options.InputPath,
        metavar="PROTEINS",
        help="protein table, from select-representative",
    )
    options.add_gene_map(parser, "it may have descriptions too")
    options.add_fasta(parser, "its headers name the genes when there is no map")
    options.add_output(parser, "protein table whose rows are genes")
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.files.sheets.tsv import read_table, write_table
    from protally.formats.study.fasta import open_fasta
    from protally.formats.study.gene_map import read_gene_map
    from protally.proteins.genes import (
        gene_map_from_descriptions,
        gene_map_from_fasta,
        roll_up_genes,
    )
    from protally.tables.identifications import PROTEINS

    proteins = read_table(args.proteins, PROTEINS)
    if args.genes:
        gene_map = read_gene_map(args.genes, proteins["protein"].unique())
    elif fasta := open_fasta(args.fasta):
        gene_map = gene_map_from_fasta(fasta.genes())
    else:
        gene_map = gene_map_from_descriptions(proteins)
    write_table(roll_up_genes(proteins, gene_map), outputs.draft(args.output))


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
