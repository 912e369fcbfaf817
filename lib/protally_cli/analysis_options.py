"""The inputs of the tools that analyse a table of quantities."""

from argparse import Namespace
from typing import get_args

from protally.analysis.settings import Contrast, Normalisation, Quantity, ValueKind
from protally_cli.options import InputPath, Parser, add_normalisation


def add_quantities(parser: Parser, default_columns: str) -> None:
    parser.add_argument(
        "table", type=InputPath, help="counts, abundance or ratio table, Abacus table or matrix"
    )
    parser.add_argument(
        "--column", metavar="NAME", help=f"the quantity to use (default: {default_columns})"
    )
    parser.add_argument(
        "--values",
        choices=get_args(ValueKind),
        help="what the numbers of a plain matrix are (default: counts if many are small and "
        "whole, else abundances)",
    )


def add_contrast(parser: Parser) -> None:
    parser.add_argument(
        "--reference",
        metavar="NAME",
        help="the condition to compare with (default: the control, else the design's first)",
    )
    parser.add_argument(
        "--condition", metavar="NAME", help="the one condition to test (default: every other)"
    )
    parser.add_argument(
        "--min-fold-change",
        type=float,
        default=Contrast.min_fold_change,
        metavar="RATIO",
        help="test for a change larger than this, either way, such as 1.5 (default: any change)",
    )
    add_normalisation(
        parser,
        get_args(Normalisation),
        Contrast.normalisation,
        "what stays the same between experiments: the largest group of proteins (robust), "
        "their sum (total), or the scale as it is (none)",
    )
    parser.add_argument(
        "--reference-proteins",
        type=InputPath,
        metavar="FILE",
        help="list of proteins that are known not to change, to normalise on",
    )


def add_complexes(parser: Parser, use: str, required: bool = False) -> None:
    parser.add_argument(
        "--complexes",
        type=InputPath,
        required=required,
        metavar="TABLE",
        help=f"table of complexes and their members: {use}",
    )


def contrast(args: Namespace) -> Contrast:
    from protally.formats.study.lists import read_names

    steady = read_names(args.reference_proteins) if args.reference_proteins else ()
    return Contrast(
        args.reference, args.condition, args.normalisation, args.min_fold_change, steady
    )


def quantity(args: Namespace) -> Quantity:
    return Quantity(args.column, args.values)
