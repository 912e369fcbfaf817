"""What the headers of the common protein databases say about genes and organisms."""

import pandas as pd

# The first pattern that fits a header gives its gene. A UniProt value runs up to the next key.
_GENE_PATTERNS = (
    r"(?:^| )GN=(.+?)(?: [A-Z]{2}=.*)?$",  # UniProt
    r"(?:^| )gene_symbol:(\S+).*$",  # Ensembl
    r"(?:^| )gene:(\S+).*$",  # Ensembl, for a gene with no symbol
    r"\[gene=([^\]]+)\].*$",  # RefSeq and GenBank coding sequences
    r"\[locus_tag=([^\]]+)\].*$",
    r"\[GeneID=(\d+)\].*$",  # NCBI Datasets
    r"^(AT[1-5CM]G\d{5})\.\d+(?: .*)?$",  # TAIR: the locus is the gene
    r"(?:^| )(\S+) SGDID:.*$",  # SGD
    r"^ENS\w*P[\d.]+\|ENS\w*T[^|]+(?:\|[^|]*){4}\|([^|]+)\|\d+$",  # GENCODE
    r" Gene_Symbol=([^\s;-][^\s;]*).*$",  # IPI
    r" locus=(\S+).*$",  # WormBase
    r" (?:gene|parent)=(WBGene\d+|FBgn\d+).*$",  # WormBase without a name, and FlyBase
)


def genes(headers: pd.Series) -> pd.Series:
    """Return the gene that each header (a name, then a description) names, or ""."""
    found = pd.Series("", index=headers.index, dtype="str")
    for pattern in _GENE_PATTERNS:
        if (unnamed := found == "").any():
            found = found.mask(unnamed, _capture(headers[unnamed], pattern))
    return found.str.strip()


def organisms(descriptions: pd.Series) -> pd.Series:
    """Return the organism that each UniProt description names, or ""."""
    return _capture(descriptions, r"(?:^| )OS=(.+?)(?: [A-Z]{2}=.*)?$")


def _capture(texts: pd.Series, pattern: str) -> pd.Series:
    """Return the group of a pattern that ends with `$`. Arrow does not speed up `extract`."""
    whole = f"^.*?{pattern}"
    captured = texts[texts.str.match(whole)].str.replace(whole, r"\1", regex=True)
    return captured.reindex(texts.index, fill_value="")
