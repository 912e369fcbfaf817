"""The simulated studies again, as the search tools of a Galaxy server would have written them.

They are made from the pepXML files, whose generators come before this one in the alphabet.
"""

from pathlib import Path

from protally.formats.search.psms import read_psms
from simulation.formats.openms import idxml
from simulation.formats.reports import peptideshaker


def write_test_data(folder: Path) -> None:
    for source, target, suffix, writer in (
        ("tpp", "peptideshaker", "tabular", peptideshaker),
        ("lcms", "openms", "idXML", idxml),
    ):
        (folder / target).mkdir(exist_ok=True)
        for path in sorted((folder / source).glob("*.pep.xml")):
            psms = read_psms(path)
            named = folder / target / f"{psms['experiment'][0]}.{suffix}"
            named.write_bytes(writer(psms).encode())
