"""The `protally` command, which runs the same scripts as the Galaxy wrappers."""

import sys
from collections.abc import Sequence
from importlib import import_module
from pkgutil import iter_modules
from types import ModuleType

from protally.errors import did_you_mean
from protally.version import VERSION
from protally_cli.runner import USAGE_FAILURE, run_tool

SCRIPTS = "protally_tools"


def tool_names() -> list[str]:
    scripts = iter_modules(import_module(SCRIPTS).__path__)
    return sorted(script.name.replace("_", "-") for script in scripts if not script.ispkg)


def load_tool(name: str) -> ModuleType:
    """Return a tool's script, which has `make_parser()` and `run(args, outputs)`."""
    return import_module(f"{SCRIPTS}.{name.replace('-', '_')}")


def overview() -> str:
    summaries = {name: str(load_tool(name).__doc__).splitlines()[0] for name in tool_names()}
    return "\n".join(
        [
            "usage: protally TOOL [OPTION...]\n",
            "Protein quantification from mass spectrometry.\n",
            "Start with count for search results, xic for mzML runs, quantify for another",
            "program's ions, sites for modifications, or report for a table of proteins.",
            "design starts the table of conditions that they all take.\n",
            "tools:",
            *(f"  {name:<23}{summary}" for name, summary in summaries.items()),
            "\nexample:\n  protally count results/ --fasta proteins.fasta -o counts/\n",
            "`protally TOOL --help` tells more.",
        ]
    )


def main(arguments: Sequence[str] | None = None) -> int:
    name, *rest = list(sys.argv[1:] if arguments is None else arguments) or [""]
    if name in ("-h", "--help", "--version"):
        print(f"protally {VERSION}" if name == "--version" else overview())
        return 0
    if name not in tool_names():
        unknown = f"protally: error: no tool is called {name}; {did_you_mean(name, tool_names())}"
        print(unknown if name else overview(), file=sys.stderr)
        return USAGE_FAILURE
    tool = load_tool(name)
    return run_tool(tool.make_parser(), tool.run, rest)
