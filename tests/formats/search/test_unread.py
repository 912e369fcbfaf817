import pytest

from engine_samples import FRAGPIPE, save
from protally.files.inputs import Input
from protally.formats.search.folders import open_inputs


def warnings(folder, caplog, name, text):
    save(folder, FRAGPIPE, "dawn/psm.tsv")
    save(folder, text, name)
    assert len(open_inputs([Input(folder)])) == 1
    return [record.getMessage() for record in caplog.records if record.levelname == "WARNING"]


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("noon/psm.tsv", "", "the file is empty"),
        ("noon.tsv", "\n", "the file is empty"),
        ("noon.tsv", FRAGPIPE.replace("Spectrum\t", "x\t", 1), "damaged"),
        ("noon.pep.xml", "<?xml vers", "damaged"),
        ("noon.dat", "Content-Type: application/x-Mascot", "Mascot's own format"),
        ("noon.msf", "SQLite format 3\0", "SQLite database"),
    ],
)
def test_a_result_that_cannot_be_read_is_named(tmp_path, caplog, name, text, cause):
    (warning,) = warnings(tmp_path, caplog, name, text)
    assert f"{name} is left out" in warning
    assert cause in warning


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("design.tsv", "experiment\tcondition\n"),
        ("dawn/ion.tsv", "Peptide Sequence\tCharge\tM/Z\tProtein\n"),
        ("dawn/a.pepXML", ""),
        ("log.txt", ""),
    ],
)
def test_other_files_are_passed_over_in_silence(tmp_path, caplog, name, text):
    assert warnings(tmp_path, caplog, name, text) == []


def test_the_report_names_it_too(tmp_path, test_data, protally):
    save(tmp_path, (test_data / "knockout/wildtype_1.tsv").read_text(), "in/dawn/psm.tsv")
    save(tmp_path, "", "in/noon/psm.tsv")
    protally("count", tmp_path / "in", "-o", tmp_path / "out")
    assert "noon/psm.tsv is left out" in (tmp_path / "out/report.html").read_text()
