"""The inputs of the tools that analyse a table of quantities."""

from argparse import Namespace
from typing import get_args

from protally.analysis.settings import Quantity, ValueKind
from protally_cli.options import InputPath, Parser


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


def add_complexes(parser: Parser, use: str, required: bool = False) -> None:
    parser.add_argument(
        "--complexes",
        type=InputPath,
        required=required,
        metavar="TABLE",
        help=f"table of complexes and their members: {use}",
    )


def quantity(args: Namespace) -> Quantity:
    return Quantity(args.column, args.values)
