import io
import logging

import numpy as np
import pytest
from pyteomics import mass
from pyteomics import pepxml as peer

from protally.errors import DataError
from protally.files.source import open_bytes
from protally.formats.search.standards import pepxml
from protally.naming.modifications import rounded_masses
from xml_samples import (
    PEPXML,
    hit,
    modified,
    pepxml_text,
    prophet,
    query,
    run,
    scores,
    tag,
    written,
)


@pytest.fixture
def read(tmp_path):
    return lambda *queries: pepxml.read(written(tmp_path, pepxml_text(run(*queries))))


def test_a_row_holds_the_top_hit_alone(tmp_path, caplog):
    caplog.set_level(logging.INFO)
    psms = pepxml.read(written(tmp_path, PEPXML))
    assert psms["scan"].tolist() == [7, 9]
    assert psms.iloc[0].dropna().to_dict() == {
        "run": "run1",
        "spectrum": "run1.00007.00007.2",
        "scan": 7,
        "native_id": "",
        "retention_time": 61.5,
        "charge": 2,
        "precursor_mz": pytest.approx(501.007276),
        "peptide": "ACMDK",
        "modified_peptide": "[+42.0106]-AC[+57.0214]M[+15.9949]DK",
        "proteins": "P1;Café&co",
        "probability": 0.95,
        "score": 3,
        "score_name": "-log10(expect)",
        "xcorr": 2.5,
        "delta_cn": 0.25,
    }
    assert "1 of 3 spectra have no hit" in caplog.text


@pytest.mark.parametrize(
    ("hits", "peptide", "proteins"),
    [
        ([hit(hit_rank=2), hit(peptide="GGK", protein="P2")], "GGK", "P2"),
        ([hit(), hit(peptide="GGK", protein="P2")], "ACMDK", "P1"),
        ([hit(), hit(prophet(0.9), peptide="GGK", protein="P2")], "GGK", "P2"),
        ([hit(peptide="LK"), hit(peptide="IK", protein="P2"), hit(peptide="LK")], "LK", "P1;P2"),
        ([hit(), hit(hit_rank=2, protein="P2")], "ACMDK", "P1"),
        ([hit(protein="rev_A;B text")], "ACMDK", "rev_A,B"),
        ([hit(protein="P1 some text:reversed")], "ACMDK", "P1:reversed"),
        ([hit(peptide="K.AcM*D[131]K.R")], "ACMDK", "P1"),
    ],
)
def test_ranks_ties_and_names(read, hits, peptide, proteins):
    assert read(query(*hits))[["peptide", "proteins"]].to_numpy().tolist() == [[peptide, proteins]]


def test_a_cross_link_is_no_peptide(read):
    psms = read(query(hit(peptide="-", xlink_type="xl")), query(hit(), scan=8))
    assert psms["scan"].tolist() == [8]


@pytest.mark.parametrize(
    ("values", "name", "score"),
    [
        ({"xcorr": 3, "expect": "1E-04"}, "-log10(expect)", 4),  # Comet
        ({"hyperscore": 20, "nextscore": 9, "expect": 0.01}, "-log10(expect)", 2),  # MSFragger
        ({"raw": 50, "EValue": 0.1, "SpecEValue": 1e-9}, "-log10(SpecEValue)", 9),  # MS-GF+
        ({"ionscore": 40, "identityscore": 30, "expect": 10}, "-log10(expect)", -1),  # Mascot
        ({"xcorr": " 3.5", "deltacn": 0.2, "spscore": 900}, "xcorr", 3.5),  # SEQUEST
        ({"xcorr": 1, "mvh": 33, "mzFidelity": 50}, "mvh", 33),  # MyriMatch
        ({"sp": 900, "xcorr_score": "2,5", "xcorr_rank": 1}, "xcorr", 2.5),  # Crux
        ({"expect": 0}, "-log10(expect)", 300),
        ({"expect": "NaN", "hyperscore": 20}, "hyperscore", 20),
        ({"unheard_of": 1}, "", np.nan),
    ],
)
def test_main_score(read, values, name, score):
    row = read(query(hit(scores(**values)))).iloc[0]
    assert (row["score_name"], row["score"]) == (name, pytest.approx(score, nan_ok=True))


def test_iprophet_comes_before_peptideprophet(read):
    both = hit(prophet(0.2), prophet(0.99, "interprophet"))
    psms = read(query(both), query(hit(prophet(-2)), scan=8), query(hit(), scan=9))
    np.testing.assert_array_equal(psms["probability"], [0.99, -2, np.nan])


@pytest.mark.parametrize(
    ("info", "expected"),
    [
        (modified(mod_cterm_mass=16.0187), "ACMDK-[-0.9840]"),
        (modified(mod_nterm_mass=0, mod_cterm_mass=17.0031), "ACMDK"),
        (modified({3: 147.0354}, modified_peptide="AC[160]MDK"), "ACM[+15.9949]DK"),
        (modified(modified_peptide="n[43]ACM[147]DKc[16]"), "[+42.0000]-ACM[+16.0000]DK-[-1.0000]"),
        (modified({2: 57}), "AC[+57.0000]MDK"),
    ],
)
def test_modifications(read, info, expected):
    assert read(query(hit(info)))["modified_peptide"].tolist() == [expected]


def test_the_oldest_form_has_the_spectrum_on_search_result(tmp_path):
    found = hit(tag("peptideprophet_result", probability=" 0.87"), num_tol_term=" 2")
    old = tag("search_result", found, spectrum="a.12.12.3", start_scan="0012", assumed_charge="+3")
    row = pepxml.read(written(tmp_path, pepxml_text(run(old)))).iloc[0]
    columns = ["run", "scan", "charge", "probability", "enzymatic_termini"]
    assert row[columns].tolist() == ["a", 12, 3, 0.87, 2]


def test_a_file_with_no_queries_is_empty(read):
    assert read().empty


def test_charge_zero_gives_no_precursor(read):
    assert read(query(hit(), charge=0))["precursor_mz"].isna().all()


@pytest.mark.parametrize(
    ("second", "base_name", "runs"),
    [
        ({"spectrum": "run2.7.7.2"}, "/data/run2", ["run1", "run2"]),
        ({}, "/data/run1_mascot", ["run1", "run1"]),
        ({"precursor_neutral_mass": 1500}, "/data/other", ["run1", "other"]),
        ({"precursor_neutral_mass": 1500}, "/day2/run1", ["run1#1", "run1#2"]),
        ({"spectrum": "Cmpd 6, 58.6 min.7.7.2"}, "C:\\data\\other.mgf", ["run1", "other"]),
        ({"spectrum": "Locus:1.1.1.48.2"}, "NA", ["run1", "input"]),
    ],
)
def test_runs(tmp_path, second, base_name, runs):
    text = pepxml_text(run(query(hit())), run(query(hit(), **second), base_name=base_name))
    assert pepxml.read(written(tmp_path, text))["run"].tolist() == runs


def test_titles_are_not_runs_and_one_number_for_all_is_no_scan(read):
    psms = read(*(query(hit(), scan=1, spectrum=f"title {n}.1.1.2") for n in range(5)))
    assert set(psms["run"]) == {"run1"}
    assert psms["scan"].isna().all()


@pytest.mark.parametrize(
    ("faulty", "message"),
    [
        (query(hit(prophet(8))), 'line 8: probability="8" of <peptideprophet_result> is above 1'),
        (query(hit(prophet(None))), "line 8: <peptideprophet_result> has no probability"),
        (query(hit(), spectrum=None), "line 4: <spectrum_query> has no spectrum"),
        (query(hit(peptide=None)), "line 6: <search_hit> has no peptide"),
        (query(hit(peptide="AC?K")), 'peptide="AC.K" of <search_hit> is no peptide'),
        (query(hit(), assumed_charge="two"), 'assumed_charge="two" .* is not a number'),
        (query(hit(), assumed_charge=2.5), "is not a whole number"),
        (query(hit(modified({9: 100}))), 'position="9" .* is outside the peptide'),
        (hit(), "<search_hit> is not inside a <search_result>"),
        (query(hit(hit())), "<search_hit> is inside another"),
    ],
)
def test_faults_are_named_with_their_line(read, faulty, message):
    with pytest.raises(DataError, match=message):
        read(faulty)


def test_header(tmp_path):
    analyses = [tag("analysis_summary", analysis=a) for a in ("peptideprophet", "interprophet")]
    path = written(tmp_path, pepxml_text(*analyses, run(), summary_xml="/a/b.pep.xml"))
    assert (pepxml.original_name(path), pepxml.is_iprophet(path)) == ("/a/b.pep.xml", True)
    path = written(tmp_path, PEPXML)
    assert (pepxml.original_name(path), pepxml.is_iprophet(path)) == ("", False)


@pytest.mark.parametrize(
    ("name", "score"),
    [
        ("formats/tpp/CAexample_mini.pep.xml", "expect"),
        ("formats/tpp/Human-Protein-Training_Trypsin.pepXML", "expect"),
        ("formats/tpp/IDFileConverter_16_input.pepXML", "expect"),
        ("formats/tpp/Myrimatch.pepXML", "mvh"),
        ("formats/tpp/PXD035029-34339_x00530_AH_AH006c_DDA_1_head.pepXML.gz", "expect"),
        ("formats/tpp/PepXMLFile_test.pepxml", None),
        ("formats/tpp/mr176-BSA100fmole_BA3_01_8167.d_msgfplus.pep.xml", "SpecEValue"),
        ("formats/tpp/mr208_845_13_iproph.pepXML", None),
        ("formats/tpp/sample.target.pep.xml", "xcorr_score"),
        ("abacus/bsa/study/interact-8168.pep.xml", "expect"),
        ("abacus/raft/study/interact-raft.pep.xml", "xcorr"),
        ("lcms/bsa/BSA3.pep.xml", "expect"),
    ],
)
def test_agrees_with_pyteomics(reference, name, score):
    with open_bytes(reference / name) as file:
        content = io.BytesIO(file.read())
    queries = [q for q in peer.PepXML(content, use_index=False) if q.get("search_hit")]
    psms = pepxml.read(reference / name)
    psms["rounded"] = rounded_masses(psms["modified_peptide"])
    assert len(psms) == len(queries) > 0
    for row, spectrum in zip(psms.itertuples(), queries, strict=True):
        top = spectrum["search_hit"][0]
        assert (row.spectrum, row.scan) == (spectrum["spectrum"], spectrum["start_scan"])
        assert (row.peptide, row.charge) == (top["peptide"], spectrum["assumed_charge"])
        assert set(row.proteins.split(";")) >= {p["protein"] for p in top["proteins"]}
        results = {a["analysis"]: a for a in top.get("analysis_result", [])}
        judge = next((a for a in ("interprophet", "peptideprophet") if a in results), None)
        expected = results[judge][f"{judge}_result"]["probability"] if judge else np.nan
        assert row.probability == pytest.approx(expected, nan_ok=True)
        for site in top["modifications"]:
            letter = f"n{row.peptide}c"[site["position"]]
            if site["mass"] > mass.std_aa_mass["G"]:
                assert f"{letter}[{site['mass']:.0f}]" in row.rounded
        if score:
            value = top["search_score"][score]
            is_rate = score in ("expect", "SpecEValue")
            assert row.score == pytest.approx(-np.log10(max(value, 1e-300)) if is_rate else value)


def test_real_old_and_cut_off_files(reference):
    path = reference / "formats/tpp/yeast_gly_small.xml"
    assert len(pepxml.read(path)) == path.read_bytes().count(b'hit_rank="1"')
    with pytest.raises(DataError, match="line 3877: the XML is cut off"):
        pepxml.read(reference / "formats/tpp/4-03-03_small.xml")
