import pandas as pd
import pytest

from engine_samples import MORPHEUS_GROUPS, save
from protally.errors import DataError
from protally.formats.search.groups import read_groups
from protally.proteins.group_peptides import add_peptides


def ions(*peptides):
    return pd.DataFrame(
        {"peptide": peptides, "modified_peptide": peptides, "charge": 2, "spectra": 3}
    )


def test_members_get_the_ions_in_their_sequences(tmp_path):
    groups = read_groups(save(tmp_path, MORPHEUS_GROUPS.replace("AAK", "AIK")))
    filled = add_peptides(groups, ions("ACK", "ALK", "WWK"))
    assert filled[["protein", "peptide", "spectra"]].to_numpy().tolist() == [
        ["P1", "ACK", 3],
        ["P1", "ALK", 3],
        ["P3", "ACK", 3],
    ]
    assert add_peptides(filled, ions("WWK")) is filled


def test_groups_of_another_search_are_refused(tmp_path):
    with pytest.raises(DataError, match="none of the accepted peptides"):
        add_peptides(read_groups(save(tmp_path, MORPHEUS_GROUPS)), ions("WWK"))
