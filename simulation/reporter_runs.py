"""One TMT run as spectra, with its search results and the impurities of its labels."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from protally.files.sheets.tsv import write_table
from protally.naming.masses import peptide_masses
from simulation import lcms_xml
from simulation.ion_studies import IonStudy, simulate
from simulation.lcms import CARBON_13, PROTON, Spectrum

TAG = 229.162932
CHANNELS = {
    "126": 126.127726,
    "127": 127.124761,
    "128": 128.134436,
    "129": 129.131471,
    "130": 130.141145,
    "131": 131.138180,
}
SPILL = 0.08  # Of each label, into the next channel.
SHEET = pd.DataFrame({"Mass tag": list(CHANNELS), "-1": 0, "+1": 100 * SPILL})


def spectra_of(study: IonStudy, ms3: bool = False) -> tuple[list[Spectrum], pd.DataFrame]:
    """Return the spectra and their matches. A third of each isolation window is another ion."""
    psms = study.areas.index.to_frame(index=False).assign(charge=2)
    psms["mz"] = (peptide_masses(psms["peptide"]) + 2 * TAG) / 2 + PROTON
    psms["time"] = 60.0 + 3 * psms.index
    amounts = study.areas.to_numpy() / 100
    reporters = (1 - SPILL) * amounts + SPILL * np.pad(amounts, ((0, 0), (1, 0)))[:, :-1]
    spectra: list[Spectrum] = []
    scans, masses = [], np.array(list(CHANNELS.values()))
    for mz, time, heights in zip(psms["mz"], psms["time"], reporters, strict=True):
        survey = len(spectra)
        isolated = np.array([mz - 0.3, mz, mz + CARBON_13 / 2])
        spectra.append(Spectrum(time - 1, isolated, np.array([3e5, 4e5, 2e5])))
        fragment = Spectrum(time, np.array([mz - 100]), np.array([1e3]), 2, mz, survey)
        spectra.append(fragment if ms3 else replace(fragment, mz=masses, intensity=heights))
        if ms3:
            spectra.append(Spectrum(time + 1, masses, heights, 3, mz - 100, survey + 1))
        scans.append((survey + 1) * lcms_xml.SCANS_PER_CYCLE + 1)
    return spectra, psms.assign(scan=scans, added=pd.Series([{"n": TAG, "K": TAG}] * len(psms)))


def write_run(study: IonStudy, folder: Path, ms3: bool = False) -> None:
    """Write `plex.mzML`, `plex.pep.xml`, `impurities.tsv` and `design.tsv`."""
    spectra, psms = spectra_of(study, ms3)
    folder.mkdir(exist_ok=True)
    (folder / "plex.mzML").write_text("".join(lcms_xml.mzml(spectra, zipped=False)))
    (folder / "plex.pep.xml").write_text("".join(lcms_xml.pepxml("plex", psms)))
    write_table(SHEET, folder / "impurities.tsv")
    design = {"experiment": list(CHANNELS), "condition": study.design["condition"]}
    write_table(pd.DataFrame(design), folder / "design.tsv")


def write_test_data(folder: Path) -> None:
    write_run(simulate(28, proteins=20, peptides=2), folder / "reporters")
