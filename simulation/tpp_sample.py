"""A proteome with paralogs and isoforms, and the spectra that an experiment draws from it."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from itertools import accumulate
from random import Random
from typing import NamedTuple

DECOY_TAG = "rev_"

# Monoisotopic; cysteine is carbamidomethylated.
_RESIDUE_MASSES = {
    "G": 57.02146, "A": 71.03711, "S": 87.03203, "P": 97.05276, "V": 99.06841,
    "T": 101.04768, "C": 160.03065, "L": 113.08406, "N": 114.04293, "D": 115.02694,
    "Q": 128.05858, "K": 128.09496, "E": 129.04259, "M": 131.04049, "H": 137.05891,
    "F": 147.06841, "R": 156.10111, "Y": 163.06333, "W": 186.07931,
}  # fmt: skip
_WATER, _OXYGEN = 18.01056, 15.99491
_INNER_RESIDUES = "AAAGGGSSSVVVLLLLTTDDEEENQQPPFYHMCW"
_FALSE_MATCHES = 0.15


@dataclass(frozen=True)
class Protein:
    """A database entry. `fold` is its change in the treated experiments."""

    name: str
    gene: str
    peptides: list[str]
    abundance: float = 0.0
    fold: float = 1.0

    @property
    def accession(self) -> str:
        return self.name.split("|")[1]

    @property
    def sequence(self) -> str:
        return "".join(self.peptides)

    @property
    def description(self) -> str:
        return f"Simulated protein <{self.gene}> & kin OS=Simulatus exempli GN={self.gene} PE=1"


class Ion(NamedTuple):
    """A peptide at one charge, with or without its first methionine oxidised."""

    peptide: str
    oxidised: bool
    charge: int

    @property
    def mass(self) -> float:
        residues = sum(_RESIDUE_MASSES[residue] for residue in self.peptide)
        return residues + _WATER + _OXYGEN * self.oxidised


class Match(NamedTuple):
    """What the search made of one spectrum."""

    ion: Ion
    probability: float


Owners = dict[str, list[Protein]]


class Proteome:
    """Targets, their reversed decoys, who has each peptide, and how well each peptide flies."""

    def __init__(self, rng: Random, genes: int) -> None:
        self.targets = _make_targets(rng, genes)
        self.proteins = self.targets + [_decoy_of(target) for target in self.targets]
        self.owners: Owners = defaultdict(list)
        for protein in self.proteins:
            for peptide in dict.fromkeys(protein.peptides):
                self.owners[peptide].append(protein)
        self._flyability = {peptide: rng.lognormvariate(0, 1.2) for peptide in self.owners}

    def draw(self, rng: Random, spectra: int, treated: bool) -> tuple[list[Match], Counter[str]]:
        """Return one experiment's matches, and how many spectra each protein really gave."""
        sources, weights = [], []
        for protein in self.targets:
            if protein.abundance:
                level = protein.abundance * rng.lognormvariate(0, 0.2)
                level *= protein.fold if treated else 1
                sources += [(protein.name, peptide) for peptide in protein.peptides]
                weights += [level * self._flyability[peptide] for peptide in protein.peptides]
        matches, truth = [], Counter[str]()
        for name, peptide in rng.choices(sources, cum_weights=list(accumulate(weights)), k=spectra):
            if rng.random() < _FALSE_MATCHES:
                peptide = rng.choice(rng.choice(self.proteins).peptides)
                probability = rng.random() ** 12
            else:
                probability = 1 - rng.random() ** 14
                truth[name] += 1
            oxidised = "M" in peptide and rng.random() < 0.25
            ion = Ion(peptide, oxidised, rng.choice((2, 2, 2, 3)))
            matches.append(Match(ion, round(max(probability, 0.05), 4)))
        return matches, truth


def _make_targets(rng: Random, genes: int) -> list[Protein]:
    numbers = iter(rng.sample(range(10000, max(100000, 10000 + 4 * genes)), 4 * genes))
    targets: list[Protein] = []
    for index in range(genes):
        if targets and rng.random() < 0.25:
            likeness = rng.uniform(0.3, 0.95)
            paralog = rng.choice(targets).peptides
            peptides = [p if rng.random() < likeness else _new_peptide(rng) for p in paralog]
        else:
            peptides = [_new_peptide(rng) for _ in range(int(rng.lognormvariate(3, 0.6)) + 4)]
        gene, level = f"SIM{index + 1}", rng.lognormvariate(0, 1.8)
        fold = rng.choice((0.25, 4.0)) if rng.random() < 0.1 else 1.0
        targets.append(Protein(f"sp|P{next(numbers)}|{gene}_SIMEX", gene, peptides, level, fold))
        for _ in range(rng.choice((0, 0, 0, 1, 1, 2))):
            isoform = [p for p in peptides if rng.random() < 0.93] + [_new_peptide(rng)]
            accession = f"{rng.choice('OQ')}{next(numbers)}"
            name, share = f"tr|{accession}|{accession}_SIMEX", rng.choice((0, 0, 0.3))
            targets.append(Protein(name, gene, isoform, level * share, fold))
    return targets


def _new_peptide(rng: Random) -> str:
    inner = "".join(rng.choices(_INNER_RESIDUES, k=rng.randint(6, 20)))
    return rng.choice("AGSVLTDE") + inner + rng.choice("KR")


def _decoy_of(target: Protein) -> Protein:
    peptides = [peptide[-2::-1] + peptide[-1] for peptide in reversed(target.peptides)]
    return Protein(DECOY_TAG + target.name, target.gene, peptides)
