"""Parsers, value types and options that every kind of tool uses."""

import argparse
import math
import textwrap
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NoReturn

from protally.errors import UsageError
from protally.files.inputs import Input
from protally.version import VERSION


class Parser(argparse.ArgumentParser):
    """A tool's parser. `doc` is the script's docstring, which ends with `Example:`."""

    def __init__(self, tool: str, doc: str | None) -> None:
        description, _, example = (doc or "").partition("Example:\n")
        super().__init__(
            prog=f"protally {tool}",
            description=description.strip(),
            epilog="example:\n" + textwrap.indent(textwrap.dedent(example), "  "),
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,  # An abbreviation would break when a later release adds an option.
            fromfile_prefix_chars="@",
        )
        self.add_argument("--version", action="version", version=f"protally {VERSION}")
        self.add_argument(
            "--encoding",
            metavar="NAME",
            help="encoding of text files that are not Unicode, such as cp1251, gbk, cp932 or cp949",
        )
        self.add_argument("--quiet", action="store_true", help="show only warnings and errors")
        self.add_argument("--debug", action="store_true", help="show a traceback on failure")

    def convert_arg_line_to_args(self, arg_line: str) -> list[str]:
        """In an `@FILE` of arguments, indents and blank lines mean nothing."""
        return [arg_line.strip()] if arg_line.strip() else []

    def error(self, message: str) -> NoReturn:
        raise UsageError(message, f"see {self.prog} --help")


class InputPath(type(Path())):  # type: ignore[misc]
    """An argument that names an input, which the runner checks and protects from overwriting."""


class NamedPath(InputPath):
    """An input with the name that the user gave its experiment."""

    experiment: str


class OutputFolder(type(Path())):  # type: ignore[misc]
    """An argument that names the folder in which a tool chooses the files' names."""


def with_formats(doc: str | None, titles: Iterable[str]) -> str:
    """Put a catalogue's formats in the place of `{formats}` in a script's docstring."""
    return (doc or "").replace("{formats}", "\n".join(f"- {title}" for title in titles))


def named_path(text: str) -> NamedPath:
    """`NAME=FILE`. The name may hold `=`."""
    name, _, file = text.rpartition("=")
    if not (name and file):
        raise argparse.ArgumentTypeError(f"{text} is not NAME=FILE")
    path = NamedPath(file)
    path.experiment = name
    return path


def fraction(text: str) -> float:
    """A probability or an FDR."""
    if not 0 <= (value := float(text)) <= 1:
        raise argparse.ArgumentTypeError(f"{text} is not between 0 and 1")
    return value


def whole_number(text: str) -> int:
    """A count of 0 or more."""
    if (value := int(text)) < 0:
        raise argparse.ArgumentTypeError(f"{text} is below 0")
    return value


def count_from_one(text: str) -> int:
    """A count of 1 or more, of a size that a run could have."""
    if not 0 < (value := int(text)) < 100_000:
        raise argparse.ArgumentTypeError(f"{text} is not between 1 and 99999")
    return value


def positive_number(text: str) -> float:
    """A tolerance or a width."""
    if not 0 < (value := float(text)) < math.inf:
        raise argparse.ArgumentTypeError(f"{text} is not above 0")
    return value


def comma_list(text: str) -> tuple[str, ...]:
    """Several words in one argument."""
    return tuple(word for part in text.split(",") if (word := part.strip()))


def add_output(parser: Parser, what: str) -> None:
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        default=Path("-"),
        metavar="OUT",
        help=f"{what} (default: standard output)",
    )


def add_output_folder(parser: Parser, recorded: bool = True) -> None:
    """Unless the folder must hold nothing but the results, their checksums are `recorded` there."""
    parser.add_argument(
        "-o",
        "--output",
        type=OutputFolder if recorded else Path,
        required=True,
        metavar="DIR",
        help="folder for the results",
    )


def add_named_inputs(parser: Parser) -> None:
    parser.add_argument(
        "--named",
        type=named_path,
        action="append",
        default=[],
        metavar="NAME=FILE",
        help="an input, under a name that its file does not have; may be repeated",
    )


def named_inputs(args: argparse.Namespace, files: list[InputPath]) -> list[Input]:
    """Return the plain files and those of `--named`, of which there must be at least one."""
    inputs = [Input(Path(file)) for file in files]
    inputs += [Input(Path(file), file.experiment) for file in args.named]
    if not inputs:
        raise UsageError("no input is given", "name at least one file")
    return inputs


def add_run(parser: Parser) -> None:
    parser.add_argument(
        "file", type=InputPath, metavar="FILE", help="mzML or mzXML, plain or gzipped"
    )
    parser.add_argument(
        "--run", metavar="NAME", help="name of the run, as the search saw it (default: the file's)"
    )


def add_threads(parser: Parser) -> None:
    parser.add_argument(
        "--threads",
        type=whole_number,
        default=0,
        metavar="N",
        help="cores to use (default: GALAXY_SLOTS, else all)",
    )


def add_normalisation(
    parser: argparse._ActionsContainer, choices: Sequence[str], default: str, use: str
) -> None:
    shown = f"{use} (default: %(default)s)"
    parser.add_argument("--normalisation", choices=choices, default=default, help=shown)


def add_design(parser: Parser, use: str, required: bool = False) -> None:
    parser.add_argument(
        "--design",
        type=InputPath,
        required=required,
        metavar="TABLE",
        help=f"design table or SDRF file: {use}",
    )


def add_fasta(parser: Parser, use: str, required: bool = False) -> None:
    parser.add_argument(
        "--fasta",
        type=InputPath,
        required=required,
        metavar="FILE",
        help=f"the protein database that was searched: {use}",
    )


def add_gene_map(parser: argparse._ActionsContainer, use: str) -> None:
    parser.add_argument(
        "--genes", type=InputPath, metavar="MAP", help=f"table of genes and their proteins: {use}"
    )


def add_decoy_tag(parser: Parser) -> None:
    parser.add_argument(
        "--decoy-tag",
        metavar="TAG",
        help="prefix or suffix of decoy names (default: any usual one, such as rev_ or DECOY_)",
    )
