"""What docs/training/tutorial.md tells its reader to do, and to expect."""

import re

from local_galaxy.suite import CHECKOUT

TEXT = (CHECKOUT / "docs/training/tutorial.md").read_text()
FOLDER = CHECKOUT / re.search(r"from the folder `([^`]+)`", TEXT)[1]
FILES = re.search(r"```\n(.*?)```", TEXT, re.S)[1].replace(">", "").split()
[(TOOL_NAME, TOOL_ID, _listed)] = re.findall(
    r"\{% tool \[([^]]+)]\(([^)]+)\) %}.*\n((?:> +- .*\n)+)", TEXT
)
SETTINGS = {
    label: re.findall("`([^`]+)`", values)
    for label, values in re.findall(r'\*"([^"]+)"\*: (.*)', _listed)
}
VIEWED = re.findall(r"\*([^*]+)\*", "".join(re.findall(r"View .*", TEXT)).replace("**", ""))


def check_summary(summary):
    """The tutorial's solutions are what the summary says."""
    summary = " ".join(summary.split())
    assert summary.startswith("No warnings. knockout against wildtype:")
    assert re.search(r"[\d,]+ spectra accepted, of [\d,]+\d", summary)[0] in TEXT
    for direction in ("Up", "Down"):
        genes = re.search(rf"{direction}: (.*?)\.", summary)[1].split(", ")
        assert f"- {direction}: {', '.join(sorted(genes))}\n" in TEXT
