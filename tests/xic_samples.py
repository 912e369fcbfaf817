"""Small hand-made inputs for the tests of the XIC steps."""

import numpy as np
import pandas as pd
from pyteomics import mass

from protally.formats.spectra.scans import WINDOW, Scans
from protally.tables.identifications import ACCEPTED, PSMS
from protally.tables.xics import XICS
from simulation import lcms_xml
from simulation.lcms import Spectrum

SCANS, SECONDS_PER_SCAN = 60, 2.0


def ion_mz(peptide, charge=2, added=0.0):
    return mass.fast_mass(peptide, charge=charge) + added / charge


def elution(top=30, height=1e6, sigma=3):
    """Intensities in each scan, down to a thousandth of the height."""
    shape = np.exp(-0.5 * ((np.arange(SCANS) - top) / sigma) ** 2)
    return height * np.where(shape > 1e-3, shape, 0)


def spectra_of(traces):
    """Turn `{mz: intensities}` into spectra."""
    mz, table = np.array(sorted(traces)), np.array([traces[key] for key in sorted(traces)])
    return [
        Spectrum(scan * SECONDS_PER_SCAN, mz[column > 0], column[column > 0])
        for scan, column in enumerate(table.T)
    ]


def write_run(path, spectra):
    path.write_text("".join(lcms_xml.mzml(spectra)))
    return path


def xic_table(run, rows):
    """Rows hold `mz` and `apex`, and whatever else should not be usual."""
    xics = pd.DataFrame(rows).reset_index(drop=True)
    usual = {"area": 1e6, "charge": 2, "isotope": 0, "width": 10, "signal_to_noise": 50}
    xics = xics.assign(**{name: value for name, value in usual.items() if name not in xics})
    xics = xics.fillna(usual | {"charge": xics["charge"]})
    spans = {"start": xics["apex"] - 15, "end": xics["apex"] + 15, "apex_scan": xics["apex"] // 1}
    return XICS.conform(xics.assign(run=run, xic=xics.index + 1, **spans))


def crowd(count=300, seed=0):
    """Ions for runs to be aligned by, well above the m/z of the tests' own peptides."""
    rng = np.random.default_rng(seed)
    mz, apex = rng.uniform(1000, 1600, count), rng.uniform(100, 3000, count)
    return pd.DataFrame({"mz": mz, "apex": apex, "area": rng.lognormal(14, 1, count), "charge": 2})


def with_crowd(run, rows):
    return xic_table(run, pd.concat([pd.DataFrame(rows), crowd()]))


def psm(run, peptide, time, **more):
    row = {"experiment": run, "run": run, "spectrum": f"{run}.{time}", "peptide": peptide}
    row |= {"retention_time": time, "charge": 2, "proteins": "P1", "status": ACCEPTED}
    return row | {"precursor_mz": ion_mz(peptide)} | more


def psm_table(*rows):
    return PSMS.conform(pd.DataFrame(rows))


def survey_scans(mz, **about):
    """Scans with these m/z and intensities of 1, a second apart."""
    usual = {"number": 1, "time": np.arange(len(mz), dtype=float), "level": 1, "analyser": ""}
    usual |= {"negative": False, "partial": False, "points": list(map(len, mz))}
    usual |= dict.fromkeys(["voltage", "mobility", *WINDOW], np.nan)
    return Scans.of(pd.DataFrame(usual | about), [(one, np.ones(len(one))) for one in mz])
