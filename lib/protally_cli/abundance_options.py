"""The options that xic-quantify shares with the chains `quantify` and `xic`."""

from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, get_args

from protally.abundance.settings import (
    IonCriteria,
    Method,
    Normalisation,
    Quantification,
    SharedPeptides,
)
from protally_cli import options

if TYPE_CHECKING:
    from protally.abundance.quantify import IonInputs


def add_quantification(parser: options.Parser) -> None:
    group = parser.add_argument_group("quantifying proteins")
    group.add_argument(
        "--method",
        choices=get_args(Method),
        default=Quantification.method,
        help="weighted is a robust fit in which precise ions count more; "
        "best-group takes the one clearest ion, as in Khan et al.; maxlfq, top3 and ibaq "
        "follow their papers, and the last two compare proteins (default: %(default)s)",
    )
    group.add_argument(
        "--shared-peptides",
        choices=get_args(SharedPeptides),
        default=Quantification.shared_peptides,
        help="whether the area of a peptide of several proteins is divided between them, by their "
        "unique peptides; auto does so for the weighted method alone (default: %(default)s)",
    )
    options.add_normalisation(
        group,
        get_args(Normalisation),
        Quantification.normalise,
        "steady follows the proteins that keep their ratio best, even if half of all change; "
        "median assumes that most ions do not change",
    )
    group.add_argument(
        "--reference-proteins",
        type=options.InputPath,
        metavar="FILE",
        help="list of proteins that are equal in all experiments, which are then scaled by them",
    )
    group.add_argument(
        "--min-peptides",
        type=options.count_from_one,
        default=Quantification.min_peptides,
        metavar="N",
        help="leave a value empty if fewer unique peptides give it; for maxlfq, also the fewest "
        "ions behind a ratio (default: %(default)s)",
    )


def quantification(args: Namespace) -> Quantification:
    from protally.formats.study.lists import read_names

    references = read_names(args.reference_proteins) if args.reference_proteins else ()
    return Quantification(
        args.method, args.normalisation, args.min_peptides, args.shared_peptides, references
    )


def add_ion_options(parser: options.Parser, use_of_design: str) -> None:
    """Add all that goes with tables of ions."""
    options.add_fasta(parser, "proteins are then inferred as for counts; iBAQ needs it")
    parser.add_argument(
        "--proteins",
        type=options.InputPath,
        metavar="TABLE",
        help="table from select-representative or gene-rollup: its rows are quantified",
    )
    options.add_design(parser, use_of_design)
    add_quantification(parser)
    add_ion_criteria(parser)


def add_peptides(parser: options.Parser) -> None:
    parser.add_argument(
        "--peptides",
        action="store_true",
        help="also write peptides.tsv: the abundance of each peptide in each experiment",
    )


def add_ion_criteria(parser: options.Parser) -> None:
    group = parser.add_argument_group("reading other programs' ions")
    group.add_argument(
        "--ion-fdr",
        type=options.fraction,
        default=IonCriteria.ion_fdr,
        metavar="FDR",
        help="highest q-value of a line, where the table has any (default: %(default)g)",
    )
    group.add_argument(
        "--keep-contaminants",
        action="store_true",
        help="also quantify the proteins that are marked as contaminants",
    )


def ion_criteria(args: Namespace) -> IonCriteria:
    return IonCriteria(args.ion_fdr, args.keep_contaminants)


def ion_inputs(args: Namespace, paths: Sequence[Path]) -> "IonInputs":
    """Read the ions, and all that `add_ion_options` names."""
    from protally.abundance.inputs import read_ions
    from protally.abundance.quantify import IonInputs, check_database
    from protally.files.sheets.tsv import read_table
    from protally.formats.study.design import read_design
    from protally.formats.study.fasta import open_fasta
    from protally.tables.identifications import PROTEINS

    settings, database = quantification(args), open_fasta(args.fasta)
    check_database(settings, database)
    proteins = read_table(args.proteins, PROTEINS) if args.proteins else None
    design = read_design(args.design) if args.design else None
    ions = read_ions(paths, ion_criteria(args), database=database)
    return IonInputs(ions, settings, database, proteins, design)
