"""The arguments of read-psms and read-groups."""

from argparse import Namespace

from protally.errors import UsageError
from protally.formats.search.settings import PsmColumns
from protally_cli import options

_COLUMNS = {
    "spectrum": "scan number or title of the spectrum",
    "peptide": "sequence, with any modifications in brackets",
    "proteins": "names of the proteins, separated by ; or ,",
    "run": "LC-MS run or its file; each is then an experiment",
    "score": "score by which targets and decoys compete",
    "q_value": "q-value, as a fraction",
    "charge": "precursor charge",
}


def add_reading(parser: options.Parser, holds: str, table: str) -> None:
    parser.add_argument(
        "file",
        type=options.InputPath,
        metavar="FILE",
        help=f"{holds}, plain, gzipped or in an archive",
    )
    parser.add_argument(
        "--experiment",
        metavar="NAME",
        help="name of the experiment (default: from the file); "
        "a file that holds several experiments keeps their names",
    )
    options.add_decoy_tag(parser)
    options.add_output(parser, table)


def add_psm_columns(parser: options.Parser) -> None:
    group = parser.add_argument_group(
        "a table of another program",
        "Name each column by its heading, or by its number from 1. The first two are needed.",
    )
    for name, holds in _COLUMNS.items():
        group.add_argument(_flag(name), metavar="COLUMN", help=holds)
    group.add_argument(
        "--lower-is-better", action="store_true", help="the score is an e-value or the like"
    )


def psm_columns(args: Namespace) -> PsmColumns | None:
    named = {name: getattr(args, f"{name}_column") for name in _COLUMNS}
    if not (any(named.values()) or args.lower_is_better):
        return None
    for name in ("spectrum", "peptide", *["score"] * args.lower_is_better):
        if not named[name]:
            raise UsageError(f"{_flag(name)} is missing", "name that column too")
    return PsmColumns(**named, lower_is_better=args.lower_is_better)


def _flag(name: str) -> str:
    return f"--{name.replace('_', '-')}-column"
