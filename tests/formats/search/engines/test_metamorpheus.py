from engine_samples import METAMORPHEUS, read


def test_values_under_old_and_new_headings(tmp_path):
    for text in (METAMORPHEUS, METAMORPHEUS.replace("Accession", "Protein Accession")):
        first = read(tmp_path, text).iloc[0]
        assert first["modified_peptide"] == "M[+15.9949]H[Metal:Fe_III_ on H]"
        assert list(first[["charge", "retention_time", "q_value"]]) == [2, 30, 0.001]


def test_a_tie_keeps_the_first_peptide_with_its_own_proteins(tmp_path):
    psms = read(tmp_path, METAMORPHEUS)
    assert list(psms["peptide"]) == ["MH", "AIK", "SSK"]
    assert list(psms["proteins"]) == ["P1;P2", "P3;DECOY_P5", "DECOY_P6"]
    assert list(psms["decoy"]) == [False, False, True]


def test_a_list_that_was_too_long_names_no_protein(tmp_path):
    text = METAMORPHEUS.replace("P1|P2", "Output too long for Excel")
    assert read(tmp_path, text)["proteins"][0] == ""
