import pytest

from engine_samples import read
from protally.errors import DataError


def protein(header, peptide="QMK", changes=""):
    return (
        f'<protein label="{header[:4]}..."><note label="description">{header}</note><peptide>'
        f'<domain start="10" expect="1.0e-03" pre="AAK" post="]" seq="{peptide}">{changes}</domain>'
        "</peptide></protein>"
    )


def group(*proteins, number=1, title="a.7.7.2 RTINSECONDS=60", time=60):
    return (
        f'<group id="{number}" mh="1001.007276" z="2" rt="{time}" type="model">{"".join(proteins)}'
        f'<group type="support"><note label="Description">{title}</note></group></group>\n'
    )


def bioml(*groups, source="/in/a.mgf"):
    return f"<bioml label=\"models from '{source}'\">\n{''.join(groups)}</bioml>"


def test_the_first_peptide_gets_its_own_proteins_and_its_modifications(tmp_path):
    changes = '<aa type="Q" at="10" modified="-17.02655"/><aa type="M" at="11" modified="15.9949"/>'
    proteins = protein("P1 One", changes=changes), protein("P2 Two", "CCK"), protein("P3 Three")
    row = read(tmp_path, bioml(group(*proteins))).iloc[0]
    assert row[["run", "scan", "proteins", "score"]].tolist() == ["a", 7, "P1;P3", 3]
    assert row["modified_peptide"] == "Q[-17.0266]M[+15.9949]K"
    assert row["precursor_mz"] == pytest.approx(501.007276)
    assert row["enzymatic_termini"] == 2


def test_its_own_decoys_are_tagged_after_the_description(tmp_path):
    assert read(tmp_path, bioml(group(protein("P1 One protein:reversed"))))["decoy"][0]


def test_spectra_without_telling_titles_go_by_id_at_any_charge(tmp_path):
    groups = (group(protein("P1"), number=n, title="blank") for n in (1, 2, 100_000_002))
    assert list(read(tmp_path, bioml(*groups))["spectrum"]) == ["id=1", "id=2", "id=2"]


@pytest.mark.parametrize(("source", "time"), [("a.mzXML", "PT1500S"), ("a.mzML", 90_000)])
def test_times_are_seconds(tmp_path, source, time):
    psms = read(tmp_path, bioml(group(protein("P1"), time=time), source=source))
    assert psms["retention_time"][0] == 1500


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (bioml(group(protein("P1", changes='<aa at="2" modified="1"/>'))), "line 2: the modif"),
        (bioml(group(protein("P1")))[:-20], "cut off"),
        ('<bioml><note type="input" label="spectrum, path"/></bioml>', "X!Tandem's settings"),
    ],
)
def test_faults_are_named(tmp_path, text, cause):
    with pytest.raises(DataError, match=cause):
        read(tmp_path, text)
