import pandas as pd
import pytest

from protally.errors import DataError
from protally.formats.search.common.peptide_notations import read_peptides


@pytest.mark.parametrize(
    ("written", "modified"),
    [
        ("K.AMK.-", "AMK"),
        ("K.n[42.0106]AM[15.9949]Kc[-0.984].A", "[+42.0106]-AM[+15.9949]K-[-0.9840]"),
        ("_.[UNIMOD:1]-AM[UNIMOD:35]K._", "[+42.0106]-AM[+15.9949]K"),
        ("R.+42.011AM+15.995K.G", "[+42.0110]-AM[+15.9950]K"),
        ("AM[+15.9949][+1]K", "AM[+16.9949]K"),
        ("AM(UniProt: Sulfoxide (R))K", "AM[UniProt: Sulfoxide (R)]K"),
        ("[Tag:Über on X]AM[Any:Oxidation on M]K", "[Tag:_ber on X]-AM[+15.9949]K"),
        ("AMK-[Tag]", "AMK-[Tag]"),
    ],
)
def test_notations(written, modified):
    assert read_peptides(pd.Series([written])).to_numpy().tolist() == [["AMK", modified]]


@pytest.mark.parametrize("written", ["", "2860", "AM[15.99", "amk", "AMK-LLK", "K.AMK"])
def test_what_is_no_peptide_is_refused(written):
    with pytest.raises(DataError, match=r"line 3: .* is not a peptide"):
        read_peptides(pd.Series(["AMK", written], index=[2, 3]))
