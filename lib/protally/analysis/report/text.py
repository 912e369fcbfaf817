"""The report's own warnings, and its methods paragraph."""

from collections.abc import Iterator, Mapping, Sequence

from protally.analysis.report.data import Overview
from protally.errors import examples
from protally.version import VERSION

FEW_PROTEINS = 0.5
FERMIN = (
    "Fermin D, Basrur V, Yocum AK, Nesvizhskii AI (2011). Abacus: a computational tool for "
    "extracting and pre-processing spectral count data for label-free quantitative proteomic "
    "analysis. Proteomics 11:1340-1345. doi:10.1002/pmic.201000650"
)
FLORENS = (
    "Florens L, Carozza MJ, Swanson SK, Fournier M, Coleman MK, Workman JL, Washburn MP (2006). "
    "Analyzing chromatin remodeling complexes using shotgun proteomics and normalized spectral "
    "abundance factors. Methods 40:303-311."
)
KHAN = (
    "Khan Z, Bloom JS, Garcia BA, Singh M, Kruglyak L (2009). Protein quantification across "
    "hundreds of experimental conditions. PNAS 106:15544-15548. doi:10.1073/pnas.0904100106"
)
# What a column of the table shows was done, and the paper that describes it.
_STEPS = {
    "adjusted_spectra": (
        "Spectra of shared peptides were divided among proteins in proportion to their unique "
        "spectra (Fermin et al. 2011).",
        FERMIN,
    ),
    "dnsaf": (
        "Counts were divided by protein length and by the sum of these quotients in each "
        "experiment, giving normalized spectral abundance factors (Florens et al. 2006) from "
        "total (NSAF), unique (uNSAF) and adjusted (dNSAF) spectra.",
        FLORENS,
    ),
    "nsaf": (
        "Counts were divided by protein length and by the sum of these quotients in each "
        "experiment, giving normalized spectral abundance factors (NSAF; Florens et al. 2006).",
        FLORENS,
    ),
    "abundance": (
        "Extracted ion chromatograms were aligned and grouped across runs, and their areas gave "
        "protein abundances (Khan et al. 2009).",
        KHAN,
    ),
    "heavy_to_light": (
        "Extracted ion chromatograms of light and heavy peptides were paired within each run, and "
        "their areas gave protein ratios (Khan et al. 2009).",
        KHAN,
    ),
}


def observations(overview: Overview) -> Iterator[str]:
    """Point out the experiments that a reader should check before trusting the rest."""
    found = overview.experiments.groupby("condition")["proteins"]
    few = overview.experiments.index[
        overview.experiments["proteins"] < FEW_PROTEINS * found.transform("median")
    ]
    if overview.proteins.empty:
        yield "No protein was reported."
    elif len(few):
        peers = "its condition" if found.ngroups > 1 else "the study"
        yield f"Less than half as many proteins as is usual for {peers}: {examples(few, 8)}."


def methods_paragraph(
    overview: Overview, steps: Sequence[str], settings: Mapping[str, object]
) -> tuple[str, list[str]]:
    """Return the paragraph and the references that it cites."""
    own = [_STEPS[column] for column in overview.values if column in _STEPS]
    experiments = len(overview.experiments)
    opening = (
        f"Proteins were quantified in {experiments:,} experiment{'s' * (experiments != 1)} "
        f"with protally {VERSION}."
    )
    stated = [f"{name}: {text}" for name, value in settings.items() if (text := _worded(value))]
    closing = [f"The settings were {'; '.join(stated)}."] if stated else []
    sentences = [opening, *steps, *(sentence for sentence, _ in own), *closing]
    return " ".join(sentences), [reference for _, reference in own]


def _worded(value: object) -> str:
    match value:
        case None:
            return ""
        case bool():
            return "yes" if value else "no"
        case float():
            return f"{value:g}"
        case list() | tuple():
            return examples(value, most=10)
    return str(value)
