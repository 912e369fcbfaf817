"""MaxQuant's Phospho (STY)Sites.txt and its like: label-free, with SILAC, or with reporters."""

import re

from protally.formats.common.modification_names import modification_label
from protally.formats.matrices.layout import TableHeader
from protally.formats.matrices.maxquant import intensities
from protally.formats.sites.layout import Sample, SiteLayout

_FORM = re.compile(r"(.+)___([123])")


def layout(header: TableHeader) -> SiteLayout | None:
    if not (header.find("Localization prob") and header.find("Amino acid")):
        return None
    about = header.only(
        proteins=["Proteins"],
        # In old versions, Positions are those within all proteins too.
        positions=["Positions within proteins", "Positions"],
        lead=["Protein"],
        position=["Position"],
        residue=["Amino acid"],
        localisation=["Localization prob"],
        window=["Sequence window"],
        gene=["Gene names"],
        description=["Protein names"],
        decoy=["Reverse", "Decoy"],
        contaminant=["Potential contaminant", "Contaminant"],
    )
    counted = (re.fullmatch(r"Number.of.(.+?)(?: \(.*\)|\.\..*)?", name) for name in header.names)
    name = next((found[1] for found in counted if found), "")
    forms = [sample for number in (1, 2, 3) for sample in _samples(header.names, number)]
    samples = _samples(header.names, 0)
    # Beside reporters by multiplicity, the plain intensity is that of all channels together.
    if any(form.channel for form in forms) and not any(sample.channel for sample in samples):
        samples = []
    return SiteLayout(about, samples, name and modification_label(name), forms=forms)


def _samples(names: list[str], multiplicity: int) -> list[Sample]:
    forms = {name: _FORM.fullmatch(name) for name in names}
    own = {
        (form[1] if form else name): name
        for name, form in forms.items()
        if (int(form[2]) if form else 0) == multiplicity
    }
    ratios = [name for name in names if name.startswith("Ratio H")][:1]
    headings, labelled = intensities(TableHeader([*own, *ratios]))
    samples = []
    for name, heading in headings.items():
        channel, run = (
            [*re.split("[ ._]", name, maxsplit=1), "total"][:2] if labelled else ("", name)
        )
        samples.append(Sample(own[heading], run, channel, multiplicity))
    return samples
