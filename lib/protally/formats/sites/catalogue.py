"""The programs whose tables of sites are read. Light enough for `--help`."""

# Each module of this folder, with what it reads. The first whose `layout` fits a header is taken.
FORMATS = {
    "maxquant": "MaxQuant's table of sites",
    "fragpipe": "FragPipe's combined_site.tsv",
    "tmt_integrator": "TMT-Integrator's report of single sites",
    "diann": "DIA-NN's matrix of sites",
}
