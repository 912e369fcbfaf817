"""The programs whose ion tables are read. Light enough for `--help`."""

# Each module of this folder, with what it reads. A module lists its layouts in `FORMATS`.
# Of the tables in a folder, those that come first here are taken.
FORMATS = {
    "fragpipe_labels": "FragPipe's ion_label_quant.tsv, with SILAC or dimethyl labels",
    "fragpipe": "FragPipe's combined_ion.tsv",
    "fragpipe_psms": "FragPipe's psm.tsv or Philosopher's msstats.csv, also with reporters",
    "maxquant": "MaxQuant's evidence.txt, with or without labels, or its msms.txt with reporters",
    "flashlfq": "FlashLFQ's QuantifiedPeaks.tsv",
    "sage": "Sage's lfq.tsv or lfq.parquet",
    "msstats": "the long format of MSstats, as FragPipe, OpenMS and Skyline write it",
    "diann": "DIA-NN's report.tsv, report.parquet or pr_matrix.tsv",
    "spectronaut": "Spectronaut's long report of precursors or fragments",
    "openswath": "OpenSWATH's peak groups, as PyProphet or TRIC export them",
    "discoverer": "Proteome Discoverer's PSMs, label-free or with reporters",
    "msstats_tmt": "the long format of MSstatsTMT",
}
