"""Tables of spectral counts, and of the evidence behind them."""

from protally.tables.identifications import (
    ALTERNATIVES,
    CHARGE,
    DECOY,
    DESCRIPTION,
    EXPERIMENT,
    FLAG,
    LENGTH,
    MEMBERS,
    MODIFIED_PEPTIDE,
    PEPTIDE,
    PEPTIDE_PLACE,
    PROBABILITY,
    PROTEIN,
    Q_VALUE,
)
from protally.tables.schema import PROVENANCE, Column, Table

COUNTS = Table(
    "counts table",
    "one protein or gene in one experiment",
    "adjust-counts",
    (
        PROTEIN,
        EXPERIMENT,
        LENGTH,
        Column("total_spectra", "number", "Spectra of all its peptides", required=True),
        Column("unique_spectra", "number", "Spectra of peptides that no other row has"),
        Column("adjusted_spectra", "number", "Unique spectra plus its share of the shared ones"),
        Column("total_peptides", "integer", "Distinct sequences seen"),
        Column("unique_peptides", "integer", "Those that no other row has"),
        Column("nsaf", "number", "Total spectra per residue, as a share of the experiment"),
        Column("unsaf", "number", "The same from unique spectra"),
        Column("dnsaf", "number", "The same from adjusted spectra"),
        Column("rank", "integer", "1 for the experiment's highest dNSAF; empty when not seen"),
        PROBABILITY,
        Q_VALUE,
        DECOY,
        FLAG,
        MEMBERS,
        DESCRIPTION,
        ALTERNATIVES,
        Column("one_peptide", "flag", "Whether it has just one peptide, or one of its own, in all"),
        Column("entrapment", "flag", "Whether the entrapment tag shows that it is false"),
        Column("empai", "number", "With `--empai`, 10^(`total_peptides` / observable ones) - 1"),
        Column("empai_share", "number", "emPAI as a share of the experiment, as Crux gives it"),
        Column("fragment_intensity", "number", "Of all its spectra, if the search results have it"),
        Column("sin", "number", "That intensity as a share of the experiment, per residue"),
        PROVENANCE,
    ),
)

EVIDENCE = Table(
    "evidence table",
    "what one peptide adds to one protein in one experiment",
    "adjust-counts",
    (
        PROTEIN,
        EXPERIMENT,
        PEPTIDE,
        Column("spectra", "integer", "Accepted spectra of the peptide", required=True),
        Column("sharers", "integer", "Rows that have the peptide; 1 means unique"),
        Column("share", "number", "This row's fraction of the spectra", required=True),
        Column("adjusted_spectra", "number", "The spectra that it gets"),
    ),
)

PEPTIDES = Table(
    "peptide table",
    "one peptide ion in one experiment",
    "adjust-counts",
    (
        EXPERIMENT,
        PEPTIDE,
        MODIFIED_PEPTIDE,
        CHARGE,
        Column("spectra", "integer", "Accepted spectra", required=True),
        Column("best_probability", "number", "Probability of the best of them"),
        Column("best_score", "number", "Highest score among them"),
        Column("decoy", "flag", "Whether the search matched it to decoys only"),
        *PEPTIDE_PLACE,
    ),
)

ACCOUNT = Table(
    "account of spectra",
    "one experiment",
    "adjust-counts",
    (
        EXPERIMENT,
        Column("read", "integer", "Matches read: `rejected` + `accepted`", required=True),
        Column("rejected", "integer", "Below the cut, or a lesser match to the same scan"),
        Column("accepted", "integer", "`decoy` + `assigned` + `left_over`", required=True),
        Column("decoy", "integer", "Accepted, but matched to decoys only"),
        Column("assigned", "integer", "Counted for reported targets: `unique` + `shared`"),
        Column("unique", "integer", "Of peptides that one row has"),
        Column("shared", "integer", "Of peptides that several rows have"),
        Column("split_evenly", "integer", "Shared among rows of which none has unique spectra"),
        Column("left_over", "integer", "Of peptides that no reported protein has"),
        Column(
            "spectrum_fdr",
            "number",
            "2 x `decoy` / `accepted` (Florens et al. 2006); without decoys, the share of wrong "
            "matches that the search expects",
        ),
        Column("reported_proteins", "integer", "Reported targets that get adjusted spectra here"),
        Column("one_peptide_proteins", "integer", "Those that rest on one peptide in the study"),
        Column("entrapment_proteins", "integer", "Those with the entrapment tag, if one is given"),
        Column("entrapment_fdr", "number", "`entrapment_proteins` / `reported_proteins`"),
        Column("study_entrapment_fdr", "number", "The same for the whole study's list"),
        Column("chimeras_set_aside", "integer", "Rejected only as a scan's second peptide"),
    ),
)
