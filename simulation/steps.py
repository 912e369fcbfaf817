"""Tables for testing one counting step at a time, small enough to count by hand.

A and A2 have the same peptides, and only A2 is in the experiment's own groups. They have 3 spectra
to themselves, B has 1, and 4 are shared: so A2 gets 3 + 3, and B gets 1 + 1.
"""

from pathlib import Path

OF_A, OF_B, SHARED = "AAAGK", "CCCGK", "DDDGK"
_GROUP_HEADER = ("experiment", "group", "entry", "protein", "name", "probability", "peptide")


def _groups(experiment: str, members: dict[str, str]) -> list[tuple[object, ...]]:
    own_peptide = {"1-a": OF_A, "1-b": OF_B}
    rows = [
        (experiment, 1, entry, protein, protein, 1, peptide)
        for protein, entry in members.items()
        for peptide in (own_peptide[entry], SHARED)
    ]
    return [_GROUP_HEADER, *rows]


def write_test_data(folder: Path) -> None:
    spectra = enumerate([OF_A] * 3 + [OF_B] + [SHARED] * 4, start=1)
    tables: dict[str, list[tuple[object, ...]]] = {
        "groups": _groups("combined", {"A": "1-a", "A2": "1-a", "B": "1-b"}),
        "experiment_groups": _groups("one", {"A2": "1-a", "B": "1-b"}),
        "proteins": [
            ("protein", "peptide", "members", "length"),
            *(("A2", peptide, "A2;A", 100) for peptide in (OF_A, SHARED)),
            *(("B", peptide, "B", 100) for peptide in (OF_B, SHARED)),
        ],
        "psms": [
            ("experiment", "run", "spectrum", "peptide", "probability"),
            *(("one", "run", f"scan_{scan}", peptide, 1) for scan, peptide in spectra),
            ("one", "run", "scan_9", OF_B, 0.1),
        ],
        "counts": [
            ("protein", "experiment", "length", "total_spectra"),
            ("A2", "one", 100, 6),
            ("B", "one", 200, 4),
        ],
        "complexes": [("complex", "protein"), ("Bait", "P21841"), ("Bait", "P34087")],
        "genes": [("gene", "protein"), *(("AB", protein) for protein in ("A", "A2", "B"))],
        "purifications": [
            ("protein", "length", "control_001", "control_002", "treated_001", "treated_002"),
            ("A", 100, 0, 1, 9, 8),
            ("B", 200, 5, 4, 5, 6),
        ],
    }
    (folder / "steps").mkdir(parents=True, exist_ok=True)
    for name, rows in tables.items():
        text = "".join("\t".join(map(str, row)) + "\n" for row in rows)
        (folder / "steps" / f"{name}.tsv").write_text(text)
