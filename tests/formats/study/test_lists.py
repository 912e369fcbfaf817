import pytest

from protally.errors import DataError
from protally.formats.study.lists import read_names, read_whitelist
from saved_forms import FORMS, save


@pytest.mark.parametrize("header", ["", "Identifier|Label\n", "Accession|Subunit\n"])
@pytest.mark.parametrize("form", FORMS)
def test_reads_a_whitelist_in_every_saved_form(tmp_path, form, header):
    whitelist = read_whitelist(save(tmp_path, f"{header}NA|größte\n001|\nP3|third, last", form))
    assert whitelist.to_numpy().tolist() == [["NA", "größte"], ["001", ""], ["P3", "third, last"]]


@pytest.mark.parametrize(
    "content",
    [
        b"P1\nP2\nP1\n",
        b"P1, P2\n",
        b"# keratins, mostly\nP1\nP2",
        b"Contaminants\nP1\nP2\n",
        b"why\tprotein\tseen\nskin\tP1\t3\nhair\tP2\t4\n",
        b">P1 keratin, type I\nPEPTIDE\n>P2\nPEPTIDE\n",
    ],
)
def test_reads_names_from_lists_tables_and_databases(tmp_path, content):
    assert read_names(save(tmp_path, content)) == ("P1", "P2")


def test_refuses_a_list_without_names(tmp_path):
    with pytest.raises(DataError, match="names no protein"):
        read_names(save(tmp_path, "protein"))
