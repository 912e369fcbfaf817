"""Pair the light and heavy XICs of isotope-labelled runs, and give their ratios.

Partners have one charge, elute together, and lie a whole number of labels apart.
Pairs need no identifications. With them, the sequence fixes the number of labels,
and each protein gets the median ratio of its unique peptides' pairs.

Example:
    protally xic-pair *.xics.tsv --label Lys8,Arg10 --psms *.pep.xml --ratios ratios.tsv
"""

import sys
from argparse import Namespace
from pathlib import Path

from protally.errors import UsageError
from protally.runtime.outputs import Outputs
from protally.xic.pairs.labels import parse_labels
from protally.xic.settings import Pairing
from protally_cli import options, xic_options
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("xic-pair", __doc__)
    xic_options.add_xic_tables(parser)
    xic_options.add_pairing(parser, required=True)
    xic_options.add_identifications(parser)
    options.add_design(parser, "gives each run its experiment")
    xic_options.add_ppm(parser)
    options.add_output(parser, "pair table")
    parser.add_argument(
        "--ratios", type=Path, metavar="OUT", help="also write the proteins' ratios; needs --psms"
    )
    xic_options.add_peptide_figure(parser)
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.files.sheets.tsv import write_table
    from protally.formats.study.design import read_design
    from protally.formats.study.fasta import open_fasta
    from protally.runtime.figures import save_figure
    from protally.xic.inputs import read_runs
    from protally.xic.pairs.pair import pair_xics
    from protally.xic.pairs.ratios import protein_ratios

    if args.ratios and not args.psms:
        raise UsageError("proteins' ratios need identifications", "add --psms")
    labels, settings = parse_labels(args.label), xic_options.settings(Pairing, args)
    design = read_design(args.design) if args.design else None
    psms, proteins = xic_options.identifications(args, open_fasta(args.fasta))
    tables = read_runs(options.named_inputs(args, args.xics), shapes=bool(args.peptide_figure))
    if chromatograms := xic_options.chromatograms(args, psms, labels):
        tables = chromatograms.watch(tables)
    pairs = pair_xics(tables, labels, psms, settings, design=design, proteins=proteins)

    write_table(pairs, outputs.draft(args.output))
    if args.ratios:
        write_table(protein_ratios(pairs, settings), outputs.draft(args.ratios))
    if chromatograms:
        save_figure(chromatograms.of_pairs(pairs), outputs.draft(args.peptide_figure))


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
