"""A phosphoproteome as MaxQuant reports it, beside the proteome of the same samples."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from protally.files.sheets.tsv import write_table

PEPTIDE = 12  # Each has one serine, in its middle, and ends in a lysine.
_RESIDUES = np.array(list("ADEFGHLNQVW"))


@dataclass(frozen=True)
class PhosphoStudy:
    """`sites` have `protein`, `position`, `peptide`, and the log2 `own` and `protein_change`."""

    sites: pd.DataFrame
    areas: pd.DataFrame
    proteome: pd.DataFrame
    design: pd.DataFrame


def simulate(
    seed: int, proteins: int = 60, replicates: int = 3, sites: int = 2, missing: float = 0.0
) -> PhosphoStudy:
    """A tenth of the proteins rise fourfold with their sites, and a tenth of the sites alone."""
    rng = np.random.default_rng(seed)
    conditions = np.repeat(["control", "treated"], replicates)
    names = [f"{name}_{n % replicates + 1}" for n, name in enumerate(conditions)]
    treated, accessions = conditions == "treated", [f"P{n:05d}" for n in range(proteins)]
    shifts = 2.0 * (np.arange(proteins) % 10 == 0)
    letters = rng.choice(_RESIDUES, (proteins * sites, PEPTIDE))
    letters[:, PEPTIDE // 2], letters[:, -1] = "S", "K"
    table = pd.DataFrame(
        {
            "protein": np.repeat(accessions, sites),
            "position": np.tile(np.arange(sites) * PEPTIDE + PEPTIDE // 2 + 1, proteins),
            "peptide": list(map("".join, letters)),
            "own": 2.0 * (np.arange(proteins * sites) % 10 == 3),
            "protein_change": np.repeat(shifts, sites),
        }
    )

    def measured(changes: np.ndarray, noise: float) -> np.ndarray:
        logs = rng.normal(22, 2, (len(changes), 1)) + np.outer(changes, treated)
        return np.asarray(np.exp2(logs + rng.normal(0, noise, logs.shape)).round())

    areas = measured((table["own"] + table["protein_change"]).to_numpy(), 0.25)
    areas[rng.random(areas.shape) < missing] = 0
    return PhosphoStudy(
        table,
        pd.DataFrame(areas, columns=names),
        pd.DataFrame(measured(shifts, 0.2), pd.Index(accessions, name="protein"), names),
        pd.DataFrame({"experiment": names, "condition": conditions}),
    )


def evidence(study: PhosphoStudy) -> pd.DataFrame:
    """Return evidence.txt."""
    long = study.areas.melt(var_name="run", ignore_index=False).join(study.sites)
    before, after = long["peptide"].str[: PEPTIDE // 2 + 1], long["peptide"].str[PEPTIDE // 2 + 1 :]
    return pd.DataFrame(
        {
            "Modified sequence": "_" + before + "(Phospho (STY))" + after + "_",
            "Phospho (STY) Probabilities": before + "(1)" + after,
            "Proteins": long["protein"],
            "Type": "MULTI-MSMS",
            "Raw file": long["run"],
            "Charge": 2,
            "MS/MS count": 1,
            "Intensity": long["value"],
        }
    )


def site_table(study: PhosphoStudy) -> pd.DataFrame:
    """Return Phospho (STY)Sites.txt."""
    about = {
        "Proteins": study.sites["protein"],
        "Positions within proteins": study.sites["position"],
        "Localization prob": 1.0,
        "Number of Phospho (STY)": 1,
        "Amino acid": "S",
    }
    return pd.DataFrame(about).join(study.areas.add_prefix("Intensity "))


def fasta(study: PhosphoStudy) -> str:
    sequences = study.sites.groupby("protein")["peptide"].sum()
    entries = enumerate(sequences.items())
    return "".join(f">sp|{name}|{name}_SIM GN=GENE{n}\n{text}\n" for n, (name, text) in entries)


def write_study(study: PhosphoStudy, folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    (folder / "proteins.fasta").write_text(fasta(study))
    targets = study.sites[study.sites["own"] > 0], study.sites[study.sites["own"] == 0].head(12)
    sets = pd.concat(
        rows.assign(set=f"Kinase {name}") for name, rows in zip("AB", targets, strict=True)
    )
    tables = {
        "evidence": evidence(study),
        "proteome": study.proteome.reset_index(),
        "design": study.design,
        "substrates": sets[["set"]].assign(
            member=sets["protein"] + "_S" + sets["position"].astype("str")
        ),
    }
    for name, table in tables.items():
        write_table(table, folder / f"{name}.tsv")


def write_test_data(folder: Path) -> None:
    write_study(simulate(30), folder / "phospho")
