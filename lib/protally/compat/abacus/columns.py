"""The columns of Abacus's tables, in order: its name for each, and ours."""

PROTEIN = {
    "PROTID": "protein",
    "GENEID": "gene",
    "PROTLEN": "length",
    "ISFWD": "target",
    "DEFLINE": "description",
    "NUMXML": "experiments",
    "ALL_ID": "entry",
    "MAXPW": "best_group_probability",
    "ALL_PW": "group_probability",
    "ALL_LOCALPW": "probability",
    "MAXINIPROB": "best_peptide",
    "WT_MAXINIPROB": "best_peptide_weight",
    "MAXINIPROBUNIQ": "best_unique_peptide",
    "ALL_NUMPEPSTOT": "total_peptides",
    "ALL_NUMPEPSUNIQ": "unique_peptides",
    "ALL_NUMSPECSTOT": "total_spectra",
    "ALL_NUMSPECSUNIQ": "unique_spectra",
}
GENE = {
    "GENEID": "protein",
    "ISFWD": "target",
    "NUMXML": "experiments",
    "NUMGROUPS": "groups",
    "MAXPW": "group_probability",
    "MAX_LOCALPW": "probability",
    "MAXINIPROB": "best_peptide",
    "ALL_NUMSPECSTOT": "total_spectra",
    "ALL_NUMSPECSUNIQ": "unique_spectra",
    "ALL_NUMPEPSTOT": "total_peptides",
    "ALL_NUMPEPSUNIQ": "unique_peptides",
    "NUMPROTS": "proteins",
    "AVGPROTLEN": "length",
}

_PEPTIDES = {"NUMPEPSTOT": "total_peptides", "NUMPEPSUNIQ": "unique_peptides"}
_SPECTRA = {
    "NUMSPECSTOT": "total_spectra",
    "TOTNSAF": "nsaf",
    "NUMSPECSUNIQ": "unique_spectra",
    "UNIQNSAF": "unsaf",
    "NUMSPECSADJ": "adjusted_spectra",
    "ADJNSAF": "dnsaf",
}
PROTEIN_IN_EXPERIMENT = {"ID": "entry", "PW": "probability", **_PEPTIDES, **_SPECTRA}
GENE_IN_EXPERIMENT = {
    "MAXPW": "group_probability",
    "MAX_LOCALPW": "probability",
    "MAXINIPROB": "best_peptide",
    **_SPECTRA,
    **_PEPTIDES,
}

# The words of `printC` and `printE`, and the columns that each chooses.
PRINT_C = {
    "protid": "PROTID",
    "geneid": "GENEID",
    "protLen": "PROTLEN",
    "isFwd": "ISFWD",
    "defline": "DEFLINE",
    "numXML": "NUMXML",
    "id": "ALL_ID",
    "maxPw": "MAXPW",
    "allPw": "ALL_PW",
    "localPw": "ALL_LOCALPW",
    "maxIniProb": "MAXINIPROB",
    "wt_maxIniProb": "WT_MAXINIPROB",
    "maxIniProbUniq": "MAXINIPROBUNIQ",
    "numPepsTot": "ALL_NUMPEPSTOT",
    "numPepsUniq": "ALL_NUMPEPSUNIQ",
    "numSpecsTot": "ALL_NUMSPECSTOT",
    "numSpecsUniq": "ALL_NUMSPECSUNIQ",
}
PRINT_E = {
    "id": ("ID",),
    "Pw": ("PW",),
    "numPepsTot": ("NUMPEPSTOT",),
    "numPepsUniq": ("NUMPEPSUNIQ",),
    "numSpecsTot": ("NUMSPECSTOT", "TOTNSAF"),
    "numSpecsUniq": ("NUMSPECSUNIQ", "UNIQNSAF"),
    "numSpecsAdj": ("NUMSPECSADJ", "ADJNSAF"),
}
