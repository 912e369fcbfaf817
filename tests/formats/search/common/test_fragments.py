import pandas as pd
import pytest

from protally.formats.search.common.fragments import sum_labelled, sum_listed
from protally.formats.search.psms import read_psms

NONE = float("nan")


def test_plain_b_and_y_ions_add_up_and_damaged_lists_give_nothing():
    ions = pd.Series(["y1;y2-NH3;a2;b2;y9(2+);y3*", "y1;y2", "", "y1"])
    intensities = pd.Series(["1;20;300;4e3;0.5;60", "1", "", "many"])
    assert sum_listed(ions, intensities).tolist() == pytest.approx(
        [4001.5, *[NONE] * 3], nan_ok=True
    )


def test_labelled_ions_of_the_first_tied_match_add_up():
    cells = pd.Series(["[b1+1:1, (b2-97.98)+1:20];[y1+2:300];[D216+1:4000]|[y1+1:7]", ""])
    assert sum_labelled(cells, "").tolist() == pytest.approx([301, NONE], nan_ok=True)


@pytest.mark.parametrize(
    ("file", "first"),
    [
        ("maxquant/msms.txt", 2099196.9),
        ("metamorpheus/AllPSMsWNewFormat.psmtsv", 935485),
        ("morpheus/SmallCalibratible_Yeast.PSMs.tsv", 1064766.593),
        ("sage/results.sage.tsv", 72609170),
    ],
)
def test_real_files(reference, file, first):
    intensities = read_psms(reference / "formats" / file)["fragment_intensity"]
    assert intensities[0] == pytest.approx(first)
    assert (intensities > 0).all()
