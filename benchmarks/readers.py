"""The readers and the masses that pyteomics has too, each beside it on the same input."""

import sys
from collections.abc import Iterator

import numpy as np
import pandas as pd

from benchmarks.measure import Bench, Row, measure
from protally.formats.search.psms import read_psms
from simulation.formats.mztab import mztab
from simulation.formats.openms import idxml
from simulation.formats.raw_searches import tandem
from simulation.search import write_search

SPECTRA = 50_000
_OURS = "from protally.formats.search.psms import read_psms; read_psms(path)"
_PEPTIDES = "peptides = open(path).read().split()"
# For each task, the writer of its input, our code and the peer's.
TASKS = {
    "read idXML": (
        idxml,
        _OURS,
        "from pyteomics.openms import idxml\nfor _ in idxml.read(path, retrieve_refs=False): pass",
    ),
    "read mzTab": (mztab, _OURS, "from pyteomics import mztab; mztab.MzTab(path)"),
    "read X!Tandem XML": (
        tandem,
        _OURS,
        "from pyteomics import tandem\nfor _ in tandem.read(path): pass",
    ),
    "weigh ProForma peptides": (
        lambda psms: "\n".join(psms["modified_peptide"]),
        "import pandas; from protally.naming.masses import peptide_masses\n"
        f"{_PEPTIDES}; peptide_masses(pandas.Series(peptides))",
        "from pyteomics.proforma import ProForma\n"
        f"{_PEPTIDES}; [ProForma.parse(peptide).mass for peptide in set(peptides)]",
    ),
}


def rows(bench: Bench) -> Iterator[Row]:
    psms, path = _search(bench), bench.folder / "search.dat"
    for task, (write, *programs) in TASKS.items():
        path.write_text(write(psms))
        scripts = (f"path = {str(path)!r}\n{program}" for program in programs)
        ours, peer = (measure(sys.executable, "-c", script) for script in scripts)
        size = f"{SPECTRA:,} spectra, {path.stat().st_size / 1e6:.0f} MB"
        yield Row(f"{task}, {size}", ours, {"pyteomics": peer})


def _search(bench: Bench) -> pd.DataFrame:
    search = write_search(bench.folder / "readers", seed=1, proteins=5000, runs=1, spectra=SPECTRA)
    psms = read_psms(search.runs[0])
    return psms.assign(
        modified_peptide=psms["peptide"].str.replace("C", "C[+57.0215]"),
        retention_time=psms["scan"] / 20,
        precursor_mz=500.0,
        probability=1 / (1 + np.exp(2 - psms["score"])),
    )
