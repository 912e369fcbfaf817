"""The tutorial's study: three knock-out cultures against three of the wild type, with its truth.

Each culture has a table of matches in the columns of FragPipe's psm.tsv, before any filter.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from random import Random
from typing import NamedTuple

from simulation.tpp_sample import DECOY_TAG, Match, Protein, Proteome

GENES, SPECTRA, REPLICATES = 200, 2400, 3
CONDITIONS = ("wildtype", "knockout")


class Change(NamedTuple):
    """A protein's amount in each condition, where the median protein has 1."""

    gene: str
    role: str
    wildtype: float
    knockout: float


CHANGES = (
    Change("KIN1", "Kinase, the gene that was knocked out", 14, 0),
    Change("PAR1", "Partner of the kinase, subunit 1", 32, 8),
    Change("PAR2", "Partner of the kinase, subunit 2", 24, 6),
    Change("PAR3", "Partner of the kinase, faint subunit 3", 1.6, 0.4),
    Change("CHP1", "Chaperone 1", 8, 32),
    Change("CHP2", "Chaperone 2", 6, 24),
    Change("CHP3", "Chaperone 3", 10, 40),
    Change("STR1", "Stress protein, made only without the kinase", 0, 12),
)
_HEADER = (
    "Spectrum|Peptide|Charge|Expectation|Probability|Assigned Modifications|Is Decoy|Protein"
    "|Mapped Proteins"
)


def write_study(folder: Path, *, seed: int) -> None:
    """Write the matches, the FASTA file, the design and the truth."""
    folder.mkdir(parents=True, exist_ok=True)
    rng = Random(seed)
    proteome = Proteome(rng, GENES)
    changed = dict(zip(_stand_alone(proteome), CHANGES, strict=False))
    database = proteome.targets
    design = [("experiment", "condition")]
    for condition in CONDITIONS:
        proteome.targets = [_dosed(p, changed.get(p.name), condition) for p in database]
        for replicate in range(1, REPLICATES + 1):
            run = f"{condition}_{replicate}"
            matches, _ = proteome.draw(rng, round(SPECTRA * rng.uniform(0.85, 1.15)), False)
            rows = [_HEADER.split("|"), *_psm_rows(run, matches, proteome)]
            _write(folder / f"{run}.tsv", rows)
            design.append((run, condition))
    _write(folder / "design.tsv", design)
    entries = ([f">{_header(p, changed.get(p.name))}\n{p.sequence}"] for p in proteome.proteins)
    _write(folder / "proteins.fasta", entries)
    truth = ((name.split("|")[1], *change) for name, change in changed.items())
    _write(folder / "truth.tsv", [("protein", *Change._fields), *truth])


def write_test_data(folder: Path) -> None:
    """With this seed seven changes are found, the faint one is not, and no call is false."""
    write_study(folder / "knockout", seed=11)


def _stand_alone(proteome: Proteome) -> Iterator[str]:
    """The proteins of middling length that share no peptide, so that their change is theirs."""
    for protein in proteome.targets:
        alone = all(len(proteome.owners[peptide]) == 1 for peptide in protein.peptides)
        if alone and 18 <= len(protein.peptides) <= 35:
            yield protein.name


def _dosed(protein: Protein, change: Change | None, condition: str) -> Protein:
    """The other proteins get a narrower range, so that a small study sees most of them."""
    amount = getattr(change, condition) if change else protein.abundance**0.6
    return replace(protein, abundance=amount)


def _header(protein: Protein, change: Change | None) -> str:
    gene, role = (change.gene, change.role) if change else (protein.gene, f"Protein {protein.gene}")
    return f"{protein.name} {role} OS=Simulatus exempli GN={gene}"


def _psm_rows(run: str, matches: list[Match], proteome: Proteome) -> Iterator[tuple[object, ...]]:
    for scan, (ion, probability) in enumerate(matches, start=1):
        first, *others = (protein.name for protein in proteome.owners[ion.peptide])
        sites = [f"{at}C(57.0215)" for at, residue in enumerate(ion.peptide, 1) if residue == "C"]
        sites += [f"{ion.peptide.find('M') + 1}M(15.9949)"] * ion.oxidised
        yield (
            *(f"{run}.{scan:05}.{scan:05}.{ion.charge}", ion.peptide, ion.charge),
            *(f"{(1.0001 - probability) ** 2:.1e}", probability, ", ".join(sites)),
            *(str(first.startswith(DECOY_TAG)).lower(), first, ", ".join(others)),
        )


def _write(path: Path, rows: Iterable[Iterable[object]]) -> None:
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.writelines("\t".join(map(str, row)) + "\n" for row in rows)
