import shutil
import zipfile

import pytest

from protally.errors import DataError
from protally.formats.search.groups import read_groups
from protally.formats.search.psms import read_psms

RUNS = ("control_001", "control_002")


def zip_of(folder, files, *empty):
    with zipfile.ZipFile(folder / "search.zip", "w") as archive:
        for file in files:
            archive.write(file, file.name)
        for name in empty:
            archive.writestr(name, "searchgui.version=4")
    return folder / "search.zip"


@pytest.fixture
def searches(test_data):
    return [test_data / f"tpp/interact-{run}.pep.xml" for run in RUNS]


@pytest.mark.parametrize("kind", ["zip", "gztar"])
def test_a_packed_study_counts_as_its_folder_does(protally, test_data, tmp_path, kind):
    archive = shutil.make_archive(tmp_path / "study", kind, test_data / "tpp")
    protally("count", test_data / "tpp", "--no-report", "-o", tmp_path / "plain")
    protally("count", f"--named=x={archive}", "--no-report", "--threads=2", "-o", tmp_path / "zip")
    assert (tmp_path / "zip/counts.tsv").read_text() == (tmp_path / "plain/counts.tsv").read_text()


def test_searchguis_archive_is_one_experiment(searches, tmp_path):
    archive = zip_of(tmp_path, searches, "searchgui.properties")
    assert set(read_psms(archive)["experiment"]) == {"search"}
    assert set(read_psms(archive, experiment="liver")["experiment"]) == {"liver"}


def test_another_archive_takes_a_name_only_if_it_holds_one_experiment(searches, tmp_path):
    assert set(read_psms(zip_of(tmp_path, searches), experiment="x")["experiment"]) == set(RUNS)
    assert set(read_psms(zip_of(tmp_path, searches[:1]), experiment="x")["experiment"]) == {"x"}


def test_one_member_can_be_named(protally, searches, tmp_path):
    member = zip_of(tmp_path, searches) / searches[1].name
    assert protally("read-psms", member).out == protally("read-psms", searches[1]).out
    assert "no such file" in protally.fails("read-psms", member.with_name("other"))


def test_groups_are_read_from_an_archive_that_has_one_file_of_them(test_data, tmp_path):
    files = sorted(test_data.glob("tpp/*.prot.xml"))
    assert read_groups(zip_of(tmp_path, files[:1])).equals(read_groups(files[0]))
    with pytest.raises(DataError, match="holds 5 files of protein groups; name one of"):
        read_groups(zip_of(tmp_path, files))
    with pytest.raises(DataError, match="no search results"):
        read_psms(zip_of(tmp_path, files))
