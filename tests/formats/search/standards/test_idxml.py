import pytest
from pandas.testing import assert_frame_equal

import protally
from engine_samples import read, save
from protally.errors import DataError
from protally.files.xml import columns
from protally.formats.search.psms import read_psms


def note(name, value):
    return f'<UserParam name="{name}" value="{value}"/>'


def hit(score=1, sequence="AAK", *notes, proteins="PH_0"):
    attributes = f'score="{score}" sequence="{sequence}" charge="2" protein_refs="{proteins}"'
    return f"<PeptideHit {attributes}>{''.join(notes)}</PeptideHit>"


def spectrum(*inside, kind="expect", higher="false", reference="scan=5"):
    return (
        f'<PeptideIdentification score_type="{kind}" higher_score_better="{higher}" MZ="500.5" '
        f'RT="60" spectrum_reference="{reference}">{"".join(inside)}</PeptideIdentification>\n'
    )


def idxml(*spectra, files="[/in/a.mzML]"):
    return (
        '<IdXML><IdentificationRun><ProteinIdentification score_type="">'
        '<ProteinHit id="PH_0" accession="A"/><ProteinHit id="PH_1" accession="B"/>'
        f"{note('spectra_data', files)}</ProteinIdentification>\n"
        f"{''.join(spectra)}</IdentificationRun></IdXML>"
    )


@pytest.mark.parametrize(("higher", "best", "score"), [("true", "CCK", 3), ("false", "DDK", -1)])
def test_the_best_hit_is_found_in_any_order(tmp_path, higher, best, score):
    hits = hit(2), hit(3, "CCK"), hit(1, "DDK")
    psms = read(tmp_path, idxml(spectrum(), spectrum(*hits, kind="novel", higher=higher)))
    assert psms[["peptide", "score", "run", "scan"]].to_numpy().tolist() == [[best, score, "a", 5]]


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        (".(Acetyl)AM(Oxidation)K.(Amidated)", "[+42.0106]-AM[+15.9949]K-[-0.9840]"),
        ("(Dimethyl:2H(4))AK(Label:13C(6)15N(2))", "[+32.0564]-AK[+8.0142]"),
        ("n[43.0184]AM[147.0354]N[+0.984]K", "[+42.0106]-AM[+15.9949]N[+0.9840]K"),
        ("AK(Xlink:DSS[156])", "AK[Xlink:DSS_156_]"),
    ],
)
def test_modifications(tmp_path, written, expected):
    assert read(tmp_path, idxml(spectrum(hit(1, written))))["modified_peptide"][0] == expected


def test_percolators_q_value_decides_and_not_its_error_probability(tmp_path):
    scores = note("MS:1002054", 0), note("MS:1001491", 0.02), note("MS:1001492", 1.5)
    psms = read(tmp_path, idxml(spectrum(hit(0.1, "AAK", *scores), kind="pep")))
    assert psms.loc[0, ["q_value", "score"]].tolist() == [0.02, 1.5]
    assert protally.filter_psms(psms)["status"][0] == "q-value above 0.01"


def test_an_error_probability_alone_gives_a_probability(tmp_path):
    psms = read(tmp_path, idxml(spectrum(hit(0.25), kind="Posterior Error Probability")))
    assert psms["probability"][0] == 0.75


def test_only_a_hit_without_targets_is_a_decoy(tmp_path):
    kinds = (note("target_decoy", kind) for kind in ("decoy", "target+decoy"))
    psms = read(tmp_path, idxml(*(spectrum(hit(1, "AK", k, proteins="PH_1 PH_0")) for k in kinds)))
    assert list(psms["decoy"]) == [True, False]
    assert psms["proteins"][0] == "B;A"


def test_merged_runs_keep_their_spectra_apart(tmp_path):
    spectra = (spectrum(hit(), note("id_merge_index", index)) for index in (1, 0))
    assert list(read(tmp_path, idxml(*spectra, files="[a.mzML, b.mzML]"))["run"]) == ["b", "a"]


def test_spectra_that_name_no_run_or_scan_all_count(tmp_path, caplog):
    merged = read(tmp_path, idxml(spectrum(hit()), spectrum(hit()), files="[a.mzML,b.mzML]"))
    bare = read(tmp_path, idxml(*[spectrum(hit(), reference="")] * 2))
    assert merged["spectrum"].is_unique
    assert merged["scan"].isna().all()
    assert "runs were merged" in caplog.text
    assert bare["spectrum"].is_unique


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (idxml(spectrum(hit(proteins="PH_7"))), "does not list: PH_7"),
        (idxml(spectrum(hit(1, "A?K"))), 'line 2: sequence="A.K" of <PeptideHit> is not a peptide'),
        (idxml(spectrum(hit(1, "AK", note("xl_type", "cross-link")))), "cross-linked"),
        (idxml(spectrum(hit()))[:-30], "cut off"),
    ],
)
def test_faults_are_named(tmp_path, text, cause):
    with pytest.raises(DataError, match=cause):
        read(tmp_path, text)


def test_batches_change_nothing_and_agree_with_the_pepxml(test_data, monkeypatch):
    whole = read_psms(test_data / "openms/mix1_1.idXML")
    same = ["run", "scan", "charge", "retention_time", "modified_peptide", "proteins"]
    assert_frame_equal(whole[same], read_psms(test_data / "lcms/mix1_1.pep.xml")[same])
    monkeypatch.setattr(columns, "scan", columns.parse)
    monkeypatch.setattr(columns, "BATCH_BYTES", 500)
    monkeypatch.setattr(columns, "PIECE_TAGS", 25)
    assert_frame_equal(read_psms(test_data / "openms/mix1_1.idXML"), whole)


def test_groups_are_those_that_an_inference_noted(tmp_path):
    plain = idxml(spectrum(hit(proteins="PH_0 PH_1")))
    with pytest.raises(DataError, match="no protein groups"):
        protally.read_groups(save(tmp_path, plain))
    noted = note("indistinguishable_proteins_0", "0.9,PH_0,PH_1") + "</ProteinIdentification>"
    inferred = plain.replace("</ProteinIdentification>", noted).replace('" acc', '" score=".9" acc')
    inferred = inferred.replace('score_type=""', 'score_type="Posterior Probability"')
    groups = protally.read_groups(save(tmp_path, inferred))
    assert groups[["entry", "protein", "probability", "peptide"]].to_numpy().tolist() == [
        ["1-a", "A", 0.9, "AAK"],
        ["1-a", "B", 0.9, "AAK"],
    ]
