"""TMT-Integrator's abundance_single-site.tsv, which it has filtered and joined over plexes."""

from protally.formats.matrices.layout import TableHeader
from protally.formats.sites.layout import SiteLayout, label_free


def layout(header: TableHeader) -> SiteLayout | None:
    last = header.find("ReferenceIntensity")
    if not (header.find("Index") and header.find("SequenceWindow") and last):
        return None
    about = header.only(
        index=["Index"], proteins=["ProteinID"], window=["SequenceWindow"], gene=["Gene"]
    )
    names = header.names[header.names.index(last) + 1 :]
    samples = {name: name for name in names if name and not name.startswith(("RefInt", "RefDInt"))}
    return SiteLayout(about, label_free(samples), logs=True)
