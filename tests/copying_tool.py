"""A small tool for the runner's tests. It copies a file, and may stall in its workers."""

import os
import sys
import time

from protally.errors import DataError
from protally.runtime.parallel import Workers
from protally_cli import options
from protally_cli.runner import run_tool


def stall(_):
    os.write(sys.stdout.fileno(), b"%d\n" % os.getpid())
    time.sleep(600)


def make_parser():
    parser = options.Parser("copy", __doc__)
    parser.add_argument("files", nargs="*", type=options.InputPath)
    parser.add_argument("--stall", action="store_true")
    options.add_named_inputs(parser)
    options.add_output(parser, "the copy")
    return parser


def run(args, outputs):
    [source] = options.named_inputs(args, args.files)
    if not source.path.read_bytes():
        raise DataError("it is empty", "fill it", source.path)
    outputs.draft(args.output).write_bytes(source.path.read_bytes())
    if args.stall:
        list(Workers(2).map(stall, range(2)))


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))
