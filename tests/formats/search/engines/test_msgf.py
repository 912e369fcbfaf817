import pandas as pd

from engine_samples import read, tabbed

TABLE = tabbed("""
    #SpecFile | SpecID | ScanNum | Charge | Peptide | Protein | SpecEValue | QValue
    a.mgf | index=0 | -1 | 2 | K.+42.011AM+15.995K.? | XXX_P1 | 1E-10 | 0
    a.mgf | index=0 | -1 | 2 | R.+42.011AM+15.995K.A | P2 | 1E-10 | 0
    a.mgf | index=0 | -1 | 2 | K.CCK.A | P3 | 1E-5 | 0.5
    a.mgf | index=1 | 12 | 3 | DDK | XXX_P1(pre=K,post=-);XXX_P4(pre=R,post=A) | 1E-4 | 0.6
""")


def test_a_spectrums_rows_become_its_best_match_with_every_protein(tmp_path):
    psms = read(tmp_path, TABLE)
    assert psms[["modified_peptide", "proteins", "decoy", "score"]].to_numpy().tolist() == [
        ["[+42.0110]-AM[+15.9950]K", "XXX_P1;P2", False, 10],
        ["DDK", "XXX_P1;XXX_P4", True, 4],
    ]
    assert list(psms["scan"]) == [pd.NA, 12]


def test_a_scan_number_with_a_mark_of_thousands_is_not_cut_short(tmp_path):
    assert read(tmp_path, TABLE.replace("\t12\t", "\t1,702\t"))["scan"].isna().all()
