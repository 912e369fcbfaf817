"""The inputs of the tools that analyse a table of quantities."""

from argparse import Namespace
from dataclasses import replace
from typing import TYPE_CHECKING, get_args

from protally.analysis.settings import Contrast, Normalisation, Quantity
from protally.errors import UsageError
from protally.tables.quantities import ValueKind
from protally_cli.options import InputPath, Parser, add_normalisation, count_from_one
from protally_cli.report_options import add_reference

if TYPE_CHECKING:
    import pandas as pd

    from protally.analysis.measures import Proteome


def add_quantities(parser: Parser, default_columns: str, optional: bool = False) -> None:
    parser.add_argument(
        "table",
        nargs="?" if optional else None,
        type=InputPath,
        help="counts, abundance or ratio table, or any for read-proteins",
    )
    parser.add_argument(
        "--column", metavar="NAME", help=f"the quantity to use (default: {default_columns})"
    )
    add_values(parser)


def add_values(parser: Parser) -> None:
    parser.add_argument(
        "--values",
        choices=get_args(ValueKind),
        help="what the numbers of a plain matrix are (default: counts if many are small and "
        "whole, else abundances)",
    )


def add_contrast(parser: Parser) -> None:
    add_reference(parser)
    parser.add_argument(
        "--condition", metavar="NAME", help="the one condition to test (default: every other)"
    )
    _add_questions(parser)
    add_model(parser)
    parser.add_argument(
        "--min-values",
        type=count_from_one,
        default=Contrast.min_values,
        metavar="N",
        help="test only proteins that this many samples of one side have (default: %(default)s)",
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
        "their sum (total), or the scale as it is (none); auto is robust, unless the "
        "table says that its user chose its scale",
    )
    parser.add_argument(
        "--reference-proteins",
        type=InputPath,
        metavar="FILE",
        help="list of proteins that are known not to change, to normalise on",
    )


def _add_questions(parser: Parser) -> None:
    group = parser.add_argument_group(
        "other questions", "These take the place of the usual one, and may be combined."
    )
    group.add_argument(
        "--contrast",
        action="append",
        default=[],
        metavar="EXPRESSION",
        help="a sum of conditions, such as '(ko_drug - ko) - (wt_drug - wt)'; may be repeated. "
        "Put quotes around a name that holds spaces or signs",
    )
    group.add_argument("--all-pairs", action="store_true", help="compare every two conditions")
    group.add_argument(
        "--against-rest", action="store_true", help="compare each with the mean of the others"
    )
    group.add_argument(
        "--any-difference", action="store_true", help="one test of whether any conditions differ"
    )
    group.add_argument(
        "--trend",
        metavar="COLUMN",
        help="the log2 change for each unit of a numeric design column, such as dose or time",
    )


def add_model(parser: Parser) -> None:
    group = parser.add_argument_group(
        "the model", "Name a design column by its heading, or by its number from 1."
    )
    for flag, metavar, meaning in (
        ("--covariates", "COLUMN", "design columns to allow for, numeric or not, such as age sex"),
        (
            "--ignore-columns",
            "COLUMN",
            "design columns to pass over, even if they explain the data",
        ),
        (
            "--exclude",
            "EXPERIMENT",
            "experiments to leave out, beside those that the design excludes",
        ),
    ):
        group.add_argument(
            flag, nargs="+", action="extend", default=[], metavar=metavar, help=meaning
        )


def add_complexes(parser: Parser, use: str, required: bool = False) -> None:
    parser.add_argument(
        "--complexes",
        type=InputPath,
        required=required,
        metavar="TABLE",
        help=f"table of complexes and their members: {use}",
    )


def add_proteome(parser: Parser) -> None:
    parser.add_argument(
        "--proteins",
        type=InputPath,
        metavar="TABLE",
        help="quantities of the proteins, for whose changes those of their sites are corrected",
    )
    parser.add_argument(
        "--protein-design",
        type=InputPath,
        metavar="TABLE",
        help="design of that table, if its experiments have other names (default: --design)",
    )


def proteome(args: Namespace, design: "pd.DataFrame | None") -> "Proteome | None":
    from protally.analysis.measures import Proteome, needed_columns, request_for
    from protally.formats.results.quantities import read_compact_quantities
    from protally.formats.study.design import read_design

    if not args.proteins:
        if args.protein_design:
            raise UsageError("there is a design of proteins, but no table", "give --proteins too")
        return None
    if design is None:
        raise UsageError("the proteins correct a comparison of conditions", "give --design too")
    own = read_design(args.protein_design) if args.protein_design else design
    request = request_for(Quantity(), own)
    return Proteome(read_compact_quantities(args.proteins, needed_columns(None), request), own)


def model(args: Namespace) -> Contrast:
    """Return the settings of `add_model`."""
    return Contrast(
        covariates=_columns(args, args.covariates),
        ignored_columns=_columns(args, args.ignore_columns),
        exclude=tuple(args.exclude),
    )


def contrast(args: Namespace) -> Contrast:
    from protally.formats.study.lists import read_names

    return replace(
        model(args),
        reference=args.reference_condition,
        condition=args.condition,
        normalisation=args.normalisation,
        min_fold_change=args.min_fold_change,
        reference_proteins=read_names(args.reference_proteins) if args.reference_proteins else (),
        expressions=tuple(args.contrast),
        all_pairs=args.all_pairs,
        against_rest=args.against_rest,
        any_difference=args.any_difference,
        trend=args.trend and _columns(args, [args.trend])[0],
        min_values=args.min_values,
    )


def _columns(args: Namespace, names: list[str]) -> tuple[str, ...]:
    from protally.formats.study.design import column_name

    return tuple(
        column_name(args.design, int(name)) if name.isdecimal() else name for name in names
    )


def quantity(args: Namespace) -> Quantity:
    return Quantity(args.column, args.values)
