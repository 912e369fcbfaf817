"""Sentences that say what `compare` did, for a methods paragraph."""

from protally.analysis.settings import Contrast

_COUNT_TEST = (
    "Spectral counts were compared by a quasi-likelihood F-test on a negative binomial model "
    "(Lund et al. 2012), with 95% intervals from the profile likelihood. It adds the scatter "
    "of the unchanged proteins to the variance where replicates agree better than Poisson noise."
)
_ABUNDANCE_TEST = (
    "Log abundances were compared by a moderated t-test (Smyth 2004). Missing values were not "
    "imputed: they were weighed by a detection curve that was fitted to the study "
    "(after Li and Smyth 2023)."
)
_NORMALISED = {
    "robust": "Replicates were scaled to each other, and fold changes were measured from the "
    "largest group of proteins that moved as one.",
    "total": "Samples were scaled to the same sum.",
    "none": "The samples were not scaled for the comparison.",
}
_REFERENCES = {
    "Lund et al. 2012": "Lund SP, Nettleton D, McCarthy DJ, Smyth GK (2012). Stat Appl Genet Mol "
    "Biol 11(5). doi:10.1515/1544-6115.1826",
    "Smyth 2004": "Smyth GK (2004). Stat Appl Genet Mol Biol 3(1). doi:10.2202/1544-6115.1027",
    "Li and Smyth 2023": "Li M, Smyth GK (2023). Bioinformatics 39(5):btad200. "
    "doi:10.1093/bioinformatics/btad200",
    "McCarthy and Smyth 2009": "McCarthy DJ, Smyth GK (2009). Bioinformatics 25(6):765-771. "
    "doi:10.1093/bioinformatics/btp053",
    "Benjamini and Hochberg 1995": "Benjamini Y, Hochberg Y (1995). J R Stat Soc B 57(1):289-300.",
}


def describe_test(counted: bool, contrast: Contrast) -> tuple[list[str], list[str]]:
    """Return the sentences for a comparison of counts or of abundances, and their references."""
    scaled = _NORMALISED[contrast.normalisation]
    if contrast.reference_proteins:
        scaled = "Fold changes were measured from the mean of the reference proteins."
    sentences = [scaled, _COUNT_TEST if counted else _ABUNDANCE_TEST]
    if contrast.min_fold_change > 1:
        sentences.append(
            f"The test was for a change of more than {contrast.min_fold_change:g}-fold "
            "(McCarthy and Smyth 2009)."
        )
    sentences.append("P-values were adjusted within each comparison (Benjamini and Hochberg 1995).")
    text = " ".join(sentences)
    return sentences, [reference for name, reference in _REFERENCES.items() if name in text]
