"""The arguments that read-psms and read-groups share."""

from protally_cli import options


def add_reading(parser: options.Parser, holds: str, table: str) -> None:
    parser.add_argument(
        "file", type=options.InputPath, metavar="FILE", help=f"{holds}, plain or gzipped"
    )
    parser.add_argument(
        "--experiment",
        metavar="NAME",
        help="name of the experiment (default: from the file); "
        "a file that holds several experiments keeps their names",
    )
    options.add_decoy_tag(parser)
    options.add_output(parser, table)
