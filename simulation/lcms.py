"""LC-MS runs with known truth: peptides, and the noisy peaks that an instrument makes of them."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

PROTON, CARBON_13 = 1.00727647, 1.00335484
ELEMENT_MASSES = np.array([12.0, 1.00782503, 14.00307401, 15.99491462, 31.97207069])
ONE_HEAVIER = np.array([0.010816, 0.000115, 0.003653, 0.000381, 0.007896])
TWO_HEAVIER = np.array([0, 0, 0, 0.002055, 0.044742])
# Atoms of C, H, N, O and S. There is no I, which weighs the same as L, and no C to alkylate.
RESIDUES = {
    "A": (3, 5, 1, 1, 0), "D": (4, 5, 1, 3, 0), "E": (5, 7, 1, 3, 0), "F": (9, 9, 1, 1, 0),
    "G": (2, 3, 1, 1, 0), "H": (6, 7, 3, 1, 0), "L": (6, 11, 1, 1, 0), "M": (5, 9, 1, 1, 1),
    "N": (4, 6, 2, 2, 0), "P": (5, 7, 1, 1, 0), "Q": (5, 8, 2, 2, 0), "S": (3, 5, 1, 2, 0),
    "T": (4, 7, 1, 2, 0), "V": (5, 9, 1, 1, 0), "W": (11, 10, 2, 1, 0), "Y": (9, 9, 1, 2, 0),
    "K": (6, 12, 2, 1, 0), "R": (6, 12, 4, 1, 0),
}  # fmt: skip
ISOTOPES = 8
TAILING = 1.6  # An elution falls this much more slowly than it rises.

Floats = NDArray[np.float64]


@dataclass(frozen=True)
class Instrument:
    """Noise levels are standard deviations. Peaks below `floor` are lost."""

    scans: int = 600
    seconds_per_scan: float = 2.0
    floor: float = 2000.0
    ppm: float = 1.5
    intensity_noise: float = 0.12
    dropouts: float = 0.04
    noise_peaks: int = 150
    background_ions: int = 20

    @property
    def duration(self) -> float:
        return self.scans * self.seconds_per_scan


@dataclass(frozen=True)
class Spectrum:
    """One of fragments has its `precursor`'s m/z, and the place of its `parent` spectrum."""

    time: float
    mz: Floats
    intensity: Floats
    level: int = 1
    precursor: float = 0.0
    parent: int = 0


def make_peptides(rng: np.random.Generator, count: int, duration: float) -> pd.DataFrame:
    """Return tryptic peptide ions, each with its `time`, its `sigma` and a usual `height`."""
    inner = np.array(list(RESIDUES)[:-2])
    sequences = []
    for length in rng.integers(7, 22, count):
        letters = [*rng.choice(inner, length), "KR"[rng.integers(2)]]
        if rng.random() < 0.2:  # A missed cleavage.
            letters[rng.integers(1, length)] = "KR"[rng.integers(2)]
        sequences.append("".join(letters))
    peptides = pd.DataFrame({"peptide": sequences})
    mass = _atoms(peptides["peptide"]) @ ELEMENT_MASSES
    charge = np.clip(np.round(mass / rng.uniform(500, 900, count)), 2, 4).astype(int)
    return peptides.assign(
        charge=charge,
        mz=mass / charge + PROTON,
        time=rng.uniform(0.1, 0.9, count) * duration,
        sigma=rng.lognormal(np.log(4.5), 0.2, count),
        height=rng.lognormal(np.log(1e5), 1.2, count),
    )


def drifted(rng: np.random.Generator, times: Floats, duration: float, size: float) -> Floats:
    """Move times by an offset, a stretch and a wave of about `size` seconds, and a jitter."""
    offset, stretch, wave = rng.uniform(-size, size, 3)
    along = times / duration
    curve = offset + stretch * (2 * along - 1) + wave * np.sin(2 * np.pi * (along + rng.random()))
    moved: Floats = times + curve + rng.normal(0, 1, len(times))
    return moved


def record(rng: np.random.Generator, ions: pd.DataFrame, instrument: Instrument) -> list[Spectrum]:
    """Return the centroided MS1 spectra of a run of these ions."""
    parts = [_eluting(ions, instrument), _background(rng, instrument)]
    scan, mz, intensity = (np.concatenate(column) for column in zip(*parts, strict=True))
    error = instrument.ppm * np.sqrt(0.4 + 4 * instrument.floor / intensity)
    mz *= 1 + 1e-6 * (rng.normal(0, error) + rng.normal(0, instrument.ppm))
    intensity *= rng.lognormal(0, instrument.intensity_noise, len(mz))
    intensity += rng.normal(0, instrument.floor / 4, len(mz))
    seen = (intensity > instrument.floor) & (rng.random(len(mz)) > instrument.dropouts)
    order = np.flatnonzero(seen)[np.argsort(scan[seen], kind="stable")]
    spectra = []
    bounds = np.searchsorted(scan[order], np.arange(1, instrument.scans))
    for number, rows in enumerate(np.split(order, bounds)):
        all_mz = np.append(mz[rows], rng.uniform(350, 1400, instrument.noise_peaks))
        noise = instrument.floor * (1 + rng.exponential(0.5, instrument.noise_peaks))
        all_mz, heights = _unresolved_merged(all_mz, np.append(intensity[rows], noise))
        # The last bits of `exp` differ between processors, and the test data must not.
        spectra.append(Spectrum(number * instrument.seconds_per_scan, all_mz.round(6), heights))
    return spectra


def _atoms(sequences: pd.Series) -> Floats:
    counts = np.column_stack([sequences.str.count(residue) for residue in RESIDUES])
    atoms: Floats = counts @ np.array(list(RESIDUES.values()), dtype=float) + (0, 2, 0, 1, 0)
    return atoms


def _isotope_sizes(sequences: pd.Series) -> Floats:
    """Return each peptide's isotope peaks, from its own atoms, relative to the first."""
    atoms = _atoms(sequences)
    one, two = atoms @ ONE_HEAVIER, atoms @ TWO_HEAVIER
    sizes = [np.ones(len(atoms)), one]
    for isotope in range(2, ISOTOPES):
        sizes.append((one * sizes[-1] + 2 * two * sizes[-2]) / isotope)
    return np.column_stack(sizes)


def _eluting(ions: pd.DataFrame, instrument: Instrument) -> tuple[Floats, Floats, Floats]:
    heights = ions["height"].to_numpy()[:, None] * _isotope_sizes(ions["peptide"])
    ion, isotope = np.nonzero(heights > instrument.floor / 2)
    height, traces = heights[ion, isotope], ions.take(ion)
    time, sigma = (
        traces[key].to_numpy() / instrument.seconds_per_scan for key in ("time", "sigma")
    )
    reach = sigma * np.sqrt(2 * np.log(2 * height / instrument.floor))
    first = np.ceil(time - reach).clip(0, instrument.scans).astype(int)
    counts = np.ceil(time + TAILING * reach).clip(0, instrument.scans).astype(int) - first
    trace = np.repeat(np.arange(len(ion)), counts)
    scan = np.arange(len(trace)) + (first + counts - counts.cumsum())[trace]
    away = (scan - time[trace]) / sigma[trace]
    intensity = height[trace] * np.exp(-0.5 * np.where(away > 0, away / TAILING, away) ** 2)
    mz = traces["mz"].to_numpy() + isotope * CARBON_13 / traces["charge"].to_numpy()
    return scan, mz[trace], intensity


def _background(rng: np.random.Generator, instrument: Instrument) -> tuple[np.ndarray, ...]:
    """Ions of the solvent, which are in every scan of every run."""
    mz = np.linspace(371.1012, 1185.3, instrument.background_ions)
    levels = instrument.floor * rng.lognormal(3, 1, len(mz))
    scans = np.repeat(np.arange(instrument.scans), len(mz))
    return scans, np.tile(mz, instrument.scans), np.tile(levels, instrument.scans)


def _unresolved_merged(mz: Floats, intensity: Floats) -> tuple[Floats, Floats]:
    """Peaks within 12 ppm show as one, which is how one ion interferes with another."""
    order = np.argsort(mz)
    mz, intensity = mz[order], intensity[order]
    starts = np.flatnonzero(np.diff(mz, prepend=0) > 12e-6 * mz)
    summed = np.add.reduceat(intensity, starts)
    return np.add.reduceat(mz * intensity, starts) / summed, summed
