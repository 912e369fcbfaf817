"""Write the summary and the aggregate tables of a simulated Morpheus search."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from random import Random
from typing import NamedTuple

from protally.psms.fdr import q_values
from simulation.tpp_sample import DECOY_TAG, Ion, Protein, Proteome

_PROTON = 1.007276
_PSM_HEADER = (
    "Filename|Spectrum Number|Spectrum ID|Spectrum Title|Retention Time (minutes)|Precursor m/z"
    "|Precursor Intensity|Precursor Charge|Precursor Mass (Da)|Experimental Peaks|Total Intensity"
    "|Peptide Sequence|Base Peptide Sequence|Protein Description|Start Residue Number"
    "|Stop Residue Number|Missed Cleavages|Theoretical Mass (Da)|Precursor Mass Error (Da)"
    "|Precursor Mass Error (ppm)|Matching Products|Total Products|Ratio of Matching Products"
    "|Matching Intensity|Fraction of Intensity Matching|Morpheus Score|Target?|Decoy?"
    "|Cumulative Target|Cumulative Decoy|Q-Value (%)"
)
_GROUP_HEADER = "Protein Description|Protein Sequence|Summed Morpheus Score|Decoy?|Q-Value (%)"


class _Psm(NamedTuple):
    score: float
    file: str
    scan: int
    ion: Ion
    protein: Protein


def write_search(folder: Path, *, seed: int, runs: int, psms: int, genes: int) -> None:
    """Write a search of `runs` runs with `psms` matches each, in the folders A and B."""
    folder.mkdir(parents=True, exist_ok=True)
    rng = Random(seed)
    proteome = Proteome(rng, genes)
    files = [rf"C:\Data\{'AB'[2 * run // runs]}\run_{run + 1}.mzML" for run in range(runs)]
    matches = [
        _Psm(round(20 * p + rng.random(), 6), file, scan, ion, proteome.owners[ion.peptide][0])
        for file in files
        for scan, (ion, p) in enumerate(proteome.draw(rng, psms, "\\B\\" in file)[0], start=1)
    ]
    matches.sort(key=lambda match: -match.score)
    errors = q_values([m.score for m in matches], [_is_decoy(m.protein) for m in matches]).tolist()
    accepted = [match for match, q in zip(matches, errors, strict=True) if q <= 0.01]

    datasets = [(file, psms) for file in files]
    datasets += [(rf"C:\Data\{name}*", psms * runs // 2) for name in "AB"]
    datasets += [("AGGREGATE", psms * runs)]
    summary = ((name, len(proteome.proteins), spectra) for name, spectra in datasets)
    _write(folder / "summary.tsv", "Dataset|Proteins|MS/MS Spectra", summary)
    _write(folder / "aggregate.PSMs.tsv", _PSM_HEADER, _psm_rows(matches, errors))
    _write(folder / "aggregate.protein_groups.tsv", _GROUP_HEADER, _group_rows(accepted, proteome))


def write_test_data(folder: Path) -> None:
    write_search(folder / "morpheus", seed=3, runs=4, psms=60, genes=12)


def _is_decoy(protein: Protein) -> bool:
    return protein.name.startswith(DECOY_TAG)


def _header(protein: Protein) -> str:
    return f"{protein.name.replace(DECOY_TAG, 'DECOY_')} {protein.description}"


def _psm_rows(matches: list[_Psm], errors: list[float]) -> Iterator[tuple[object, ...]]:
    """Fill every column, so that a line is as long as a real one."""
    decoys = 0
    for count, (match, q) in enumerate(zip(matches, errors, strict=True), start=1):
        score, file, scan, ion, protein = match
        decoy, mass, length = _is_decoy(protein), f"{ion.mass:.10f}", len(ion.peptide)
        decoys += decoy
        written = ion.peptide.replace("M", "M(oxidation of M)", ion.oxidised)
        start, share = protein.sequence.index(ion.peptide) + 1, f"{score % 1:.12f}"
        yield (
            *(file, scan, f"controllerType=0 controllerNumber=1 scan={scan}", "", scan / 100),
            *(f"{ion.mass / ion.charge + _PROTON:.8f}", "NaN", ion.charge, mass, 150, 1e6),
            *(f"K.{written}.A", ion.peptide, _header(protein), start, start + length - 1, 0, mass),
            *(0, 0, int(score), 2 * length, f"{int(score) / (2 * length):.12f}"),
            *(f"{score % 1 * 1e6:.8f}", share, score, not decoy, decoy),
            *(count - decoys, decoys, f"{100 * q:.12g}"),
        )


def _group_rows(accepted: list[_Psm], proteome: Proteome) -> Iterator[tuple[object, ...]]:
    """Group the proteins that have the same peptides, and sum each peptide's best score."""
    best = {match.ion.peptide: match.score for match in reversed(accepted)}
    groups = defaultdict(list)
    for protein in proteome.proteins:
        if seen := tuple(sorted(best.keys() & protein.peptides)):
            groups[seen].append(protein)
    ranked = sorted(((sum(map(best.__getitem__, seen)), seen) for seen in groups), reverse=True)
    decoys = [_is_decoy(groups[seen][0]) for _, seen in ranked]
    errors = q_values([score for score, _ in ranked], decoys)
    for (score, seen), decoy, q in zip(ranked, decoys, errors, strict=True):
        headers = ";; ".join(map(_header, groups[seen]))
        sequences = ";; ".join(protein.sequence for protein in groups[seen])
        yield headers, sequences, f"{score:.6f}", decoy, f"{100 * q:.12g}"


def _write(path: Path, header: str, rows: Iterable[Iterable[object]]) -> None:
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.write(header.replace("|", "\t") + "\n")
        file.writelines("\t".join(map(str, row)) + "\n" for row in rows)
