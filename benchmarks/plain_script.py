"""What one would write without protally: adjusted counts with pyteomics and pandas.

python benchmarks/plain_script.py STUDY OUT
"""

import sys
from pathlib import Path

import pandas as pd
from pyteomics import pepxml, protxml


def main(study: Path, output: Path) -> None:
    with protxml.ProtXML(str(study / "interact-COMBINED.prot.xml"), use_index=False) as groups:
        links = pd.DataFrame(
            {"protein": protein["protein_name"], "peptide": peptide["peptide_sequence"]}
            for group in groups
            for protein in group["protein"]
            if protein["probability"] >= 0.9
            and max(peptide["initial_probability"] for peptide in protein["peptide"]) >= 0.99
            for peptide in protein["peptide"]
        ).drop_duplicates()
    links["unique"] = ~links["peptide"].duplicated(keep=False)

    adjusted = {}
    for path in sorted(study.glob("*.pep.xml")):
        with pepxml.PepXML(str(path), use_index=False) as queries:
            hits = (query["search_hit"][0] for query in queries)
            peptides = pd.Series([hit["peptide"] for hit in hits if _probability(hit) >= 0.5])
        spectra = links["peptide"].map(peptides.value_counts()).fillna(0)
        claim = (spectra * links["unique"]).groupby(links["protein"]).transform("sum")
        by_peptide = claim.groupby(links["peptide"])
        share = (claim / by_peptide.transform("sum")).fillna(1 / by_peptide.transform("size"))
        adjusted[path.name] = (spectra * share).groupby(links["protein"]).sum()
    pd.DataFrame(adjusted).to_csv(output, sep="\t")


def _probability(hit: dict[str, list[dict[str, dict[str, float]]]]) -> float:
    return hit["analysis_result"][0]["peptideprophet_result"]["probability"]


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
