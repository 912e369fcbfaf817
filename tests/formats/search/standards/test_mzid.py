import numpy as np
import pytest
from pyteomics.mzid import MzIdentML

from protally.errors import DataError
from protally.formats.search.standards import mzid
from xml_samples import MZID, item, mzid_text, result, tag, term, written


@pytest.fixture
def read(tmp_path):
    return lambda *results, **parts: mzid.read(written(tmp_path, mzid_text(*results, **parts)))


def test_references_are_followed(tmp_path):
    psms = mzid.read(written(tmp_path, MZID))
    assert psms.iloc[0].dropna().to_dict() == {
        "run": "run 1",
        "spectrum": "index=0",
        "scan": 7,
        "native_id": "index=0",
        "title": "Café.7.7.2",
        "charge": 2,
        "precursor_mz": 500.5,
        "peptide": "AMLK",
        "modified_peptide": "AM[+15.9949]LK",
        "proteins": "T1",
        "decoy": False,
        "score": 10,
        "score_name": "-log10(SpecEValue)",
    }
    assert psms.loc[1, ["peptide", "proteins", "decoy"]].tolist() == ["GGGR", "D1", True]


@pytest.mark.parametrize(
    ("items", "proteins", "decoy"),
    [
        ([item(evidence=["e5"], peptide_ref="p3", rank=2), item()], "T1", False),
        ([item(evidence=["e3"]), item(evidence=["e2"])], "D1;T2", False),
        ([item(), item(evidence=["e4"], peptide_ref="p2")], "T1;T2", False),
        ([item(evidence=["e5"], peptide_ref="p3"), item()], "D1", True),
        ([item(evidence=["e5"], peptide_ref=None)], "D1", True),
        ([item(evidence=[])], "", False),
    ],
)
def test_ranks_and_ties(read, items, proteins, decoy):
    assert read(result(*items))[["proteins", "decoy"]].to_numpy().tolist() == [[proteins, decoy]]


def test_results_with_no_peptide_are_skipped(read):
    assert read(result(), result(item(evidence=[], peptide_ref=None))).empty
    assert read().empty


@pytest.mark.parametrize(
    ("terms", "column", "expected"),
    [
        (term("Mascot:score", 50) + term("Mascot:expectation value", 0.01), "score", 2),
        (term("X\\!Tandem:expect", 0.1), "score", 1),
        (term("MS-GF:SpecEValue", 1e-9) + term("PeptideShaker PSM score", 80), "score", 80),
        (tag("userParam", name="E-Value", value=0.001), "score", 3),
        (term("SEQUEST:deltacn", 0.2), "delta_cn", 0.2),
        (term("MS-GF:PepQValue", 0.5) + term("MS-GF:QValue", 0.01), "q_value", 0.01),
        (term("PSM-level q-value", 0.02), "q_value", 0.02),
        (term("Scaffold:Peptide Probability", 0.95), "probability", 0.95),
        (term("scan start time", 1.5, unitAccession="UO:0000031"), "retention_time", 90),
        (term("retention time(s)", 12), "retention_time", 12),
        (term("retention time", "12-14"), "retention_time", np.nan),
        (term("scan number(s)", "41-43"), "scan", 41),
        (term("spectrum title", "File:x NativeID:scan=5"), "scan", 5),
    ],
)
def test_terms(read, terms, column, expected):
    assert read(result(item(terms)))[column][0] == pytest.approx(expected, nan_ok=True)


def test_modifications(read, caplog):
    swap = {"location": 1, "originalResidue": "A", "replacementResidue": "G"}
    modifications = [
        tag("Modification", location=0, avgMassDelta=42.04),
        tag("Modification", term("Oxidation", None), location=2),
        tag("Modification", term("unheard of", None), location=3),
        tag("Modification", location=5, monoisotopicMassDelta=-0.984),
        tag("SubstitutionModification", **swap),
    ]
    psms = read(result(item()), modifications="".join(modifications))
    assert psms["modified_peptide"][0] == "[+42.0400]-A[-14.0156]M[+15.9949]LK-[-0.9840]"
    assert "no mass is given or known for unheard of" in caplog.text


def test_runs_of_one_name_stay_apart(read):
    results = [result(item(), spectraData_ref=f"s{n}") for n in (1, 2, 3)]
    psms = read(*results, locations=["/a/x.mgf", "/b/x.mgf", "/b/y.mgf"])
    assert psms["run"].tolist() == ["x#s1", "x#s2", "y"]


def test_version_1_0(tmp_path):
    evidence = tag("PeptideEvidence", id="inner", DBSequence_Ref="dbD1", isDecoy="true")
    text = mzid_text(result(item(evidence, evidence=[], peptide_ref=None, Peptide_ref="p3")))
    text = text.replace("PeptideSequence", "peptideSequence").replace("MzId", "mzId")
    assert mzid.recognises(text.encode())
    row = mzid.read(written(tmp_path, text)).iloc[0]
    assert row[["peptide", "proteins", "decoy"]].tolist() == ["GGGR", "D1", True]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('<Peptide id="p3">', '<Peptide id="p4">', "<Peptide> that it does not list: 'p3'"),
        ('<Peptide id="p2">', '<Peptide id="p1">', "different <Peptide> elements have the id p1"),
        ('id="dbT1"', 'id="x"', "<DBSequence> that it does not list"),
        ('location="2"', 'location="6"', "is outside the peptide"),
        ("<PeptideSequence>GGGR</PeptideSequence>", "", "<Peptide> has no sequence"),
    ],
)
def test_faults(tmp_path, old, new, message):
    with pytest.raises(DataError, match=message):
        mzid.read(written(tmp_path, MZID.replace(old, new)))


@pytest.mark.parametrize("name", ["Mascot_MSMS_example.mzid", "PeptideShaker_tiny.mzid"])
def test_agrees_with_pyteomics(reference, vocabulary, name):
    path = reference / "formats/mzid" / name
    with MzIdentML(str(path), retrieve_refs=True, cv=vocabulary) as reader:
        spectra = list(reader)
    psms = mzid.read(path)
    assert len(psms) == len(spectra) > 0
    for row, spectrum in zip(psms.itertuples(), spectra, strict=True):
        top = spectrum["SpectrumIdentificationItem"][0]
        assert (row.spectrum, row.charge) == (spectrum["spectrumID"], top["chargeState"])
        assert row.peptide == top["PeptideSequence"]
        assert set(row.proteins.split(";")) == {e["accession"] for e in top["PeptideEvidenceRef"]}
        for site in top.get("Modification", []):
            assert f"[{site['monoisotopicMassDelta']:+.4f}]" in row.modified_peptide
        expect = top.get("Mascot:expectation value")
        score = -np.log10(expect) if expect else top["PeptideShaker PSM score"]
        assert row.score == pytest.approx(score)
