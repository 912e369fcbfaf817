import pytest
from openpyxl import Workbook
from pandas.testing import assert_frame_equal

from engine_samples import read, tabbed
from protally import DataError, read_psms

SETTINGS = "Study, Spectrum report created on 01/02/2024\n" + "\tSetting: any\n" * 6000
TABLE = tabbed("""
    Biological sample name | MS/MS sample name | Protein accession numbers | Assigned | Spectrum name | Peptide sequence | Peptide identification probability | Variable modifications identified by spectrum | Observed m/z | Other Proteins
    liver | Mudpit_1 | P1,P2 | true | x (f1.7.7.2.dta) | amK | 99.7% | n-term: Acetyl (+42.01), m2: Oxidation (+15.99) | 1,200.5 | P3 | false
    liver | Mudpit_1 | P3 | true | x (f1.7.7.2.dta) | amK | 99.7% | n-term: Acetyl (+42.01), m2: Oxidation (+15.99) | 1,200.5 | P1,P2 | false
    liver | Mudpit_1 | P3 | false | x (f2.7.7.2.dta) | cCK | 95% | c1: Glycan (+1,216.42) | 600.5 |  | false
    lung | g.raw (F001) | P3 | true | x (f1.7.7.2.dta) | DDK | 20% |  | 600.5 |  | false
""")  # noqa: E501


@pytest.mark.parametrize("text", [SETTINGS + TABLE + "END OF FILE\n", TABLE], ids=["whole", "bare"])
def test_a_spectrum_of_several_proteins_is_one_row_of_its_sample(tmp_path, text):
    psms = read(tmp_path, text)
    shown = ["experiment", "run", "scan", "modified_peptide", "proteins", "status"]
    assert psms[shown].to_numpy().tolist() == [
        ["liver", "f1", 7, "[+42.0106]-AM[+15.9949]K", "P1;P2;P3", "accepted"],
        ["liver", "f2", 7, "C[+1216.4200]CK", "P3", "not assigned by Scaffold"],
        ["lung", "g", 7, "DDK", "P3", "accepted"],
    ]
    assert list(psms["probability"]) == pytest.approx([0.997, 0.95, 0.2])
    assert psms["precursor_mz"][0] == 1200.5


@pytest.mark.parametrize("text", [SETTINGS, SETTINGS + TABLE], ids=["settings", "rows"])
def test_a_report_that_was_cut_between_lines_is_refused(tmp_path, text):
    with pytest.raises(DataError, match="cut off before its last line"):
        read(tmp_path, text)


def test_a_report_that_was_saved_as_a_workbook_reads_the_same(tmp_path):
    workbook = Workbook()
    workbook.active.append(["Study, Spectrum report created on 01/02/2024"])
    for line in [*TABLE.splitlines(), "END OF FILE"]:
        cells = line.split("\t")
        workbook.active.append([float(c[:-1]) / 100 if c.endswith("%") else c for c in cells])
    workbook.save(path := tmp_path / "sample.xlsx")
    assert_frame_equal(read_psms(path), read(tmp_path, TABLE))
