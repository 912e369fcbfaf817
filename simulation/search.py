"""Target-decoy searches of any size, for which it is known which proteins are present."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from protally.files.sheets.tsv import write_table
from protally.tables.identifications import PSMS

DECOY_TAG = "rev_"
PEPTIDES_PER_GENE = 36
PRESENT_SHARE = 0.4
CORRECT_SHARE = 0.6


@dataclass(frozen=True)
class Search:
    """The database, a PSM table for each run, and the names of the proteins in the sample."""

    fasta: Path
    runs: list[Path]
    present: frozenset[str]
    of_present_genes: frozenset[str]


def write_search(
    folder: Path, *, seed: int, proteins: int, runs: int, spectra: int, isoforms: float = 1
) -> Search:
    """Write a FASTA file of `proteins` targets and no decoys, and `spectra` matches for each run.

    A gene has `isoforms` proteins on average, and shares some peptides with the next gene.
    A wrong match is any peptide of a target or of a decoy.
    """
    random = np.random.default_rng(seed)
    genes = np.cumsum(random.random(proteins) < 1 / isoforms)
    links = _proteome(random, genes)
    peptides = _peptides(random, links["peptide"].max() + 1)
    folder.mkdir(parents=True, exist_ok=True)
    fasta = _write_fasta(folder / "proteins.fasta", links, peptides, genes)

    abundance = random.lognormal(0, 1.5, proteins) * (random.random(proteins) < PRESENT_SHARE)
    amounts = np.bincount(links["peptide"], abundance[links["protein"]])
    chances = amounts * random.lognormal(0, 1, len(amounts))
    paths = [folder / f"run_{number}.tsv" for number in range(1, runs + 1)]
    for path in paths:
        matches = _matches(random, links, peptides, chances / chances.sum(), spectra)
        write_table(PSMS.conform(matches.assign(experiment=path.stem, run=path.stem)), path)
    present = np.flatnonzero(abundance)
    relatives = np.flatnonzero(np.isin(genes, genes[present]))
    return Search(fasta, paths, *(frozenset(map(_name, p.tolist())) for p in (present, relatives)))


def false_rows(
    counts: Path, true: frozenset[str], fdr: float, *, or_alternatives: bool = False
) -> "pd.Series[bool]":
    """Tell, for each protein that a counts table reports at this FDR, if no member is `true`.

    With `or_alternatives`, no alternative may be either.
    """
    rows = pd.read_csv(counts, sep="\t", dtype={"alternatives": "str"}).drop_duplicates("protein")
    rows = rows[rows["q_value"] <= fdr]
    named = rows["members"]
    if or_alternatives:
        named += ";" + rows["alternatives"].fillna("")
    return named.str.split(";").map(true.isdisjoint)


def _name(protein: int) -> str:
    return f"SIM{protein:06d}"


def _proteome(random: np.random.Generator, genes: np.ndarray) -> pd.DataFrame:
    """Link proteins to peptides. An isoform has most of its gene's, and some of the next gene's."""
    chances = np.repeat([0.85, 0.05], PEPTIDES_PER_GENE)
    protein, offset = np.nonzero(random.random((len(genes), len(chances))) < chances)
    return pd.DataFrame(
        {"protein": protein, "peptide": genes[protein] * PEPTIDES_PER_GENE + offset}
    )


def _peptides(random: np.random.Generator, number: int) -> pd.Series:
    ends = np.cumsum(random.integers(8, 22, number))
    letters = random.choice(np.frombuffer(b"ACDEFGHILMNPQSTVWY", np.uint8), ends[-1])
    letters[ends - 1] = ord("K")
    return pd.Series(letters.tobytes().decode().split("K")[:-1], dtype="str") + "K"


def _write_fasta(path: Path, links: pd.DataFrame, peptides: pd.Series, genes: np.ndarray) -> Path:
    pieces = np.array(peptides.tolist(), dtype=object)[links["peptide"]]
    starts = np.flatnonzero(links["protein"].diff() != 0)
    with path.open("w") as file:
        for protein, own in enumerate(np.split(pieces, starts[1:])):
            file.write(f">{_name(protein)} GN=G{genes[protein]}\n{''.join(own)}\n")
    return path


def _matches(
    random: np.random.Generator,
    links: pd.DataFrame,
    peptides: pd.Series,
    chances: np.ndarray,
    spectra: int,
) -> pd.DataFrame:
    correct = random.random(spectra) < CORRECT_SHARE
    decoy = ~correct & (random.random(spectra) < 0.5)
    wrong = random.choice(links["peptide"].unique(), spectra)
    peptide = np.where(correct, random.choice(len(chances), spectra, p=chances), wrong)

    holders = links[links["peptide"].isin(peptide)]
    names = holders["protein"].map(_name).astype("str") + ";"
    proteins = pd.Series(peptide).map(names.groupby(holders["peptide"]).sum()).str.rstrip(";")
    sequence = peptides.take(peptide).reset_index(drop=True)
    sequence = sequence.mask(decoy, sequence.str[-2::-1] + "K")
    scans = pd.Series(range(1, spectra + 1))
    return pd.DataFrame(
        {
            "spectrum": "scan=" + scans.astype("str"),
            "scan": scans,
            "charge": 2,
            "peptide": sequence,
            "modified_peptide": sequence,
            "proteins": proteins.mask(decoy, proteins.str.replace("SIM", f"{DECOY_TAG}SIM")),
            "decoy": decoy,
            "score": random.normal(3.5 * correct).round(4),
            "score_name": "simulated",
        }
    )
