"""DIA-NN's phosphosites_90.tsv and phosphosites_99.tsv, which it has filtered."""

import pandas as pd

from protally.formats.matrices.layout import TableHeader
from protally.formats.search.common.runs import run_names
from protally.formats.sites.layout import Sample, SiteLayout


def layout(header: TableHeader) -> SiteLayout | None:
    about = header.only(
        proteins=["Protein"],
        positions=["Site"],
        residue=["Residue"],
        window=["Sequence"],
        gene=["Gene.Names"],
    )
    if not about.keys() >= {"proteins", "positions", "residue", "window"}:
        return None
    files = header.others([*about.values(), "Protein.Names", "Modification"])
    runs = run_names(pd.Series(files, dtype="str"))
    return SiteLayout(about, list(map(Sample, files, runs)))
