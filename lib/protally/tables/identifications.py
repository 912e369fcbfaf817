"""Tables of what was identified: spectra, protein groups and the proteins that stand for them."""

from protally.tables.schema import PROVENANCE, Column, Table

ACCEPTED = "accepted"
BELOW_THRESHOLD = "below the search's own threshold"

EXPERIMENT = Column("experiment", "text", "Name of the experiment", required=True)
PROTEIN = Column("protein", "text", "Accession, or the gene at gene level", required=True)
PEPTIDE = Column("peptide", "text", "Sequence without modifications", required=True)
MODIFIED_PEPTIDE = Column(
    "modified_peptide", "text", "Sequence with mass shifts, as in `[+42.0106]-AM[+15.9949]K`"
)
CHARGE = Column("charge", "integer", "Precursor charge")
DESCRIPTION = Column("description", "text", "Description from the database")
LENGTH = Column("length", "number", "Residues; for a gene, the mean of its proteins")
DECOY = Column("decoy", "flag", "Whether it is a decoy")
PROBABILITY = Column("probability", "number", "Protein probability in the whole study")
Q_VALUE = Column("q_value", "number", "Lowest protein FDR at which it is reported")
MEMBERS = Column("members", "text", "Every protein that the row stands for, separated by `;`")
FLAG = Column("flag", "text", "Why to take care, such as `in control`")
ALTERNATIVES = Column(
    "alternatives",
    "text",
    "Others that hold even its most telling peptide, so that any of them may be the one present",
)
ENTRAPMENT = Column(
    "entrapment", "integer", "With an entrapment tag, 1 if all members and alternatives have it"
)

PEPTIDE_PLACE = (
    Column(
        "protein", "text", "The reported protein that has it; of several, that of most peptides"
    ),
    Column("position", "integer", "Where it starts in that protein, if there is a FASTA file"),
    Column("members", "text", "Every reported protein that has it, separated by `;`"),
)

LEFT_OUT = Column(
    "left_out", "flag", "Whether it is not reported, and only takes its share of shared peptides"
)

PSMS = Table(
    "PSM table",
    "the top hit of one spectrum",
    "read-psms",
    (
        EXPERIMENT,
        Column("run", "text", "Name of the LC-MS run, without folder or extension", required=True),
        Column("spectrum", "text", "The search engine's name for the spectrum", required=True),
        Column("scan", "integer", "Scan number"),
        Column("native_id", "text", "The spectrum's id in the mzML file"),
        Column("retention_time", "number", "Seconds"),
        CHARGE,
        Column("precursor_mz", "number", "Observed precursor m/z"),
        PEPTIDE,
        MODIFIED_PEPTIDE,
        Column("proteins", "text", "Database names of the proteins, separated by `;`"),
        Column("decoy", "flag", "Whether every protein is a decoy"),
        Column("probability", "number", "iProphet's, else PeptideProphet's"),
        Column("q_value", "number", "From the file, or from `filter-psms`; a fraction"),
        Column("score", "number", "The engine's main score; higher is always better"),
        Column("score_name", "text", "What `score` is, such as `-log10(expect)`"),
        Column("xcorr", "number", "SEQUEST's or Comet's XCorr"),
        Column("delta_cn", "number", "SEQUEST's or Comet's DeltCn"),
        Column("enzymatic_termini", "integer", "Ends that fit the enzyme: 0, 1 or 2"),
        Column("status", "text", "`accepted`, or why not; empty until `filter-psms` decides"),
        Column("fragment_intensity", "number", "Summed intensity of the matched b and y ions"),
        Column(
            "proteins_filtered", "flag", "Whether the program has cut its list at the protein level"
        ),
        PROVENANCE,
    ),
)

GROUPS = Table(
    "group table",
    "one peptide ion of one member of an entry, which is a set of indistinguishable proteins",
    "read-groups",
    (
        Column("experiment", "text", "Name of the experiment, or of the combined file"),
        Column("group", "integer", "Number of the family of related entries", required=True),
        Column("entry", "text", "Group number and sibling letter, as in `12-a`", required=True),
        Column("protein", "text", "Accession of the member", required=True),
        Column("name", "text", "The member's full name in the database", required=True),
        DESCRIPTION,
        Column("length", "number", "Residues"),
        Column("decoy", "flag", "Whether the member is a decoy"),
        Column("group_probability", "number", "ProteinProphet's probability of the group"),
        Column("probability", "number", "ProteinProphet's probability of the entry"),
        Column("score", "number", "Ranks entries that have no probability; higher is better"),
        Q_VALUE,
        FLAG,
        PEPTIDE,
        MODIFIED_PEPTIDE,
        CHARGE,
        Column("peptide_probability", "number", "Probability of the ion's best spectrum"),
        Column("weight", "number", "ProteinProphet's share of the ion for this entry"),
        Column("spectra", "integer", "Spectra of the ion"),
        Column("sequence", "text", "Residues of a member whose file lists no peptides (Morpheus)"),
        ALTERNATIVES,
        ENTRAPMENT,
        LEFT_OUT,
        PROVENANCE,
    ),
)

REMOVED = Table(
    "table of removed proteins",
    "one entry that a filter removed",
    "filter",
    (
        Column("entry", "text", "As in the group table", required=True),
        Column("members", "text", "Accessions, separated by `;`", required=True),
        DESCRIPTION,
        DECOY,
        PROBABILITY,
        Column("reason", "text", "The first filter that it failed", required=True),
    ),
)

PROTEINS = Table(
    "protein table",
    "one peptide of one reported protein or gene",
    "select-representative",
    (
        PROTEIN,
        PEPTIDE,
        Column("entry", "text", "The entries of the group table behind it, separated by `;`"),
        Column("members", "text", MEMBERS.meaning, required=True),
        Column("member_lengths", "text", "Their lengths, in the same order"),
        Column("decided_by", "text", "The rule that chose the representative"),
        DESCRIPTION,
        LENGTH,
        DECOY,
        PROBABILITY,
        Q_VALUE,
        FLAG,
        ALTERNATIVES,
        ENTRAPMENT,
        LEFT_OUT,
        PROVENANCE,
    ),
)

MEMBER_RANKS = Table(
    "member table",
    "one member of a reported entry, with its value under each rule",
    "select-representative",
    (
        Column("representative", "text", "Accession that stands for the entry"),
        Column("entry", "text", "As in the group table", required=True),
        Column("protein", "text", "Accession of the member", required=True),
        Column("decided_by", "text", "The rule that chose the representative"),
        Column("experiments", "integer", "Experiments whose own protXML lists it"),
        Column("best_probability", "number", "Its highest probability in those"),
        Column("best_peptide", "number", "Probability of its best peptide"),
        Column("peptides", "integer", "Its distinct sequences", required=True),
        Column("spectra", "integer", "Its spectra, as the protXML files count them"),
        Column("length", "number", "Residues"),
        DECOY,
        DESCRIPTION,
    ),
)
