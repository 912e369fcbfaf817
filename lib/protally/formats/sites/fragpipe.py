"""IonQuant's combined_site_STY_79.9663.tsv and its like."""

from protally.formats.matrices.layout import TableHeader
from protally.formats.sites.layout import SiteLayout, label_free


def layout(header: TableHeader) -> SiteLayout | None:
    if not (header.find("Index") and header.find("Best Localization Probability")):
        return None
    about = header.only(
        index=["Index"],
        proteins=["Protein", "Protein ID"],
        localisation=["Best Localization Probability"],
        gene=["Gene"],
    )
    header.samples("{} MaxLFQ Intensity")  # With one or two ions for a site, those are mostly 0.
    return SiteLayout(about, label_free(header.samples("{} Intensity")))
