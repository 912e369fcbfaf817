import pytest

from engine_samples import save
from protally import read_groups
from protally.errors import DataError

PEPTIDES = {"A": ["AAK", "CCK"], "B": ["AAK", "CCK"], "C": ["AAK"], "D": ["AAK", "DDK"]}
SEQUENCES = "".join(
    [
        f'<Peptide id="{p}"><PeptideSequence>{p}</PeptideSequence></Peptide>'
        for p in ("AAK", "CCK", "DDK")
    ]
    + [f'<DBSequence id="{name}" accession="{name}" length="100"/>' for name in PEPTIDES]
    + [
        f'<PeptideEvidence id="{name}{peptide}" dBSequence_ref="{name}" peptide_ref="{peptide}"/>'
        for name, peptides in PEPTIDES.items()
        for peptide in peptides
    ]
)


def term(name, value=""):
    return f'<cvParam name="{name}" value="{value}"/>'


def member(name, terms="", passes="true"):
    cited = "".join(
        f'<PeptideHypothesis peptideEvidence_ref="{name}{peptide}">'
        f"{'<SpectrumIdentificationItemRef/>' * 2}</PeptideHypothesis>"
        for peptide in PEPTIDES[name]
    )
    return (
        f'<ProteinDetectionHypothesis dBSequence_ref="{name}" passThreshold="{passes}">'
        f"{cited}{terms}</ProteinDetectionHypothesis>"
    )


def groups_of(folder, *groups):
    listed = "".join(f"<ProteinAmbiguityGroup>{group}</ProteinAmbiguityGroup>" for group in groups)
    return read_groups(save(folder, f"<MzIdentML>{SEQUENCES}{listed}</MzIdentML>"))


def entries(groups):
    return [list(names) for names in groups.groupby("entry")["protein"].unique()]


def test_without_roles_each_largest_set_of_peptides_is_an_entry(tmp_path):
    groups = groups_of(tmp_path, "".join(member(n, term("Mascot:score", 50)) for n in "CABD"))
    assert entries(groups) == [["A", "B"], ["D"]]
    assert list(groups.loc[groups["protein"] == "D", "peptide"]) == ["AAK", "DDK"]
    assert groups.loc[0, ["length", "spectra", "score"]].tolist() == [100, 2, 50]


def test_the_leading_proteins_are_the_entry_and_have_the_groups_q_value(tmp_path):
    group = (
        member("A", term("leading protein"))
        + member("B")
        + member("D", term("non-leading protein"))
    )
    groups = groups_of(tmp_path, group + term("protein group-level q-value", 0.02))
    assert entries(groups) == [["A", "B"]]
    assert set(groups["q_value"]) == {0.02}


def test_what_failed_the_files_threshold_is_left_out(tmp_path):
    failed = member("C") + term("protein group passes threshold", "false")
    assert entries(groups_of(tmp_path, member("A") + member("D", passes="false"), failed)) == [
        ["A"]
    ]


def test_a_file_without_groups_says_how_to_get_them(tmp_path):
    with pytest.raises(DataError, match=r"no protein groups .*infer-proteins"):
        groups_of(tmp_path)
