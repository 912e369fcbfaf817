"""The options that xic-quantify shares with the `xic` chain."""

from typing import get_args

from protally.xic.abundance.settings import Method, Normalisation, Quantification
from protally_cli import options


def add_quantification(parser: options.Parser) -> None:
    group = parser.add_argument_group("quantifying label-free proteins")
    group.add_argument(
        "--method",
        choices=get_args(Method),
        default=Quantification.method,
        help="a robust fit over all unique peptides, or the one group of highest "
        "signal-to-noise as in Khan et al. (default: %(default)s)",
    )
    group.add_argument(
        "--normalise",
        choices=get_args(Normalisation),
        default=Quantification.normalise,
        help="median of medians assumes that most ions do not change (default: %(default)s)",
    )
    group.add_argument(
        "--min-peptides",
        type=options.count_from_one,
        default=Quantification.min_peptides,
        metavar="N",
        help="leave a value empty if fewer unique peptides give it (default: %(default)s)",
    )
