"""Finds the packages, and adds a man page for each tool to what pyproject.toml describes."""

import argparse
import runpy
import sys
from pathlib import Path

from argparse_manpage.manpage import Manpage
from setuptools import find_packages, setup

PAGES = Path("man")


def write_page(parser: argparse.ArgumentParser, summary: str, closing: dict[str, str]) -> str:
    """`closing` holds the lines of the last sections, by heading."""
    from protally.version import VERSION

    name, parser.epilog = parser.prog.replace(" ", "-"), None
    page = Manpage(parser)
    page.prog, page.description = name, summary
    page.source, page.manual = f"protally {VERSION}", "protally manual"
    for heading, lines in closing.items():
        escaped = lines.replace("\\", r"\e").replace("-", r"\-")
        page.add_section(heading, ">", f".nf\n{escaped}\n.fi")
    path = PAGES / f"{name}.1"
    path.write_text(str(page), encoding="utf-8")
    return str(path)


def write_pages() -> list[str]:
    PAGES.mkdir(exist_ok=True)
    pages, tools = [], []
    for script in sorted(Path("tools").glob("*.py")):
        parser = runpy.run_path(str(script))["make_parser"]()
        summary = parser.description.splitlines()[0]
        example = parser.epilog.removeprefix("example:\n").rstrip()
        pages.append(write_page(parser, summary, {"example": example, "see also": "protally(1)"}))
        tools.append(f"{Path(pages[-1]).stem}(1)\n    {summary}")
    summary = "Protein quantification from mass spectrometry."
    overview = argparse.ArgumentParser("protally", "protally TOOL [OPTION...]", summary)
    return [*pages, write_page(overview, summary, {"tools": "\n".join(tools)})]


sys.path.insert(0, "lib")
setup(
    packages=[*find_packages("lib"), "protally_tools"],
    data_files=[("share/man/man1", write_pages())],
)
