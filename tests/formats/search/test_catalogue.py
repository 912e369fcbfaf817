import gzip
import re

import pytest
from pandas.testing import assert_frame_equal

from engine_samples import ALL, MORPHEUS_GROUPS, SAGE, read, save
from protally.errors import DataError
from protally.files.sheets.tsv import write_table
from protally.formats.search.groups import read_groups
from protally.formats.search.opening import find_format
from protally.formats.search.psms import read_psms

# A pattern that the text of each format has once for every spectrum with a match.
ROW = r"\n."
PEPXML = r"(?s)<(?:\w+:)?search_result\b(?:(?!</(?:\w+:)?search_result>).)*?<(?:\w+:)?search_hit\b"
MZID = r"<SpectrumIdentificationResult\b"
PSM_FILES = {
    "fragpipe/*": ("FragPipe psm.tsv", ROW),
    "maxquant/*": ("MaxQuant msms.txt", ROW),
    "metamorpheus/*": ("MetaMorpheus", ROW),
    "morpheus/*": ("Morpheus PSMs", ROW),
    "sage/*": ("Sage", ROW),
    "sqt/*": ("SQT", r"\nS\t.*\nM\t"),
    "mzid/*": ("mzIdentML", MZID),
}
CUT_OFF = "tpp/4-03-03_small.xml"


def as_dat(path, folder):
    return save(folder, path.read_bytes(), "dataset_1.dat")


def text_of(path):
    content = path.read_bytes()
    return (gzip.decompress(content) if path.suffix == ".gz" else content).decode("latin-1")


def check_psms(path, folder, name, pattern):
    copy = as_dat(path, folder)
    psms = read_psms(copy)
    assert find_format(copy).name == name, path
    assert len(psms) == len(re.findall(pattern, text_of(path))), path
    assert psms["peptide"].str.fullmatch("[A-Z]+").all(), path


def check_groups(path, folder):
    entries = len(re.findall(r"<protein\s", text_of(path)))
    assert read_groups(as_dat(path, folder))["entry"].nunique() == entries, path


def test_every_real_file_is_read_as_dat_or_refused_with_its_cause(reference, tmp_path):
    for path in sorted((reference / "formats").glob("*/*")):
        if known := [how for glob, how in PSM_FILES.items() if path.match(glob)]:
            check_psms(path, tmp_path, *known[0])
        elif path.match("dtaselect/*"):
            assert len(read_psms(as_dat(path, tmp_path))) == 62 + 33 + 5 + 19 + 48 + 263 + 186
        elif path.match("saint/*") or path.match(CUT_OFF):
            with pytest.raises(DataError, match="cut off" if path.match(CUT_OFF) else "SAINT"):
                read_psms(as_dat(path, tmp_path))
        elif "<protein_summary" in text_of(path):
            check_groups(path, tmp_path)
        else:
            check_psms(path, tmp_path, "pepXML", PEPXML)


def test_an_unknown_format_gets_the_list_of_known_ones(tmp_path):
    with pytest.raises(DataError, match="not known") as caught:
        read(tmp_path, "apples\tpears\n1\t2\n")
    assert all(name in caught.value.remedy for name in ["pepXML", "mzIdentML", *ALL])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "the file is empty"),
        (">P1\nAAK\n", "a FASTA file"),
        ('<?xml version="1.0"?><indexedmzML><mzML>', "holds spectra"),
        ("SpecId\tLabel\tScanNr\tPeptide\tProteins\n", "Percolator's input"),
        ("PK\x03\x04 and no more", "the archive is cut off"),
        (MORPHEUS_GROUPS, "holds protein groups .*; read it with read-groups"),
    ],
)
def test_other_files_are_named(tmp_path, text, cause):
    with pytest.raises(DataError, match=cause):
        read(tmp_path, text)


def test_psms_are_no_groups(tmp_path):
    with pytest.raises(DataError, match=r"spectrum matches \(Sage\), not protein groups"):
        read_groups(save(tmp_path, SAGE))


@pytest.mark.parametrize(
    "resave",
    [
        lambda text: text.replace("\t", ","),
        lambda text: "Title\n" + text.replace("experiment", "Experiment"),
        lambda text: text.partition("\n")[2] * 20 + text.partition("\n")[0] + "\n",
    ],
    ids=["commas", "title", "header sorted to the end"],
)
def test_our_own_table_is_told_after_a_trip_through_other_tools(tmp_path, resave):
    psms = read(tmp_path, SAGE)
    write_table(psms, tmp_path / "psms.tsv")
    assert_frame_equal(read(tmp_path, resave((tmp_path / "psms.tsv").read_text())).head(2), psms)


def test_a_decoy_tag_that_matches_nothing_gets_a_suggestion(tmp_path, caplog):
    psms = read(tmp_path, ALL["SQT"], decoy_tag="XXX_")
    assert not psms["decoy"].any()
    assert "it seems to use Reverse_" in caplog.text


def test_a_row_of_totals_is_no_spectrum(test_data, tmp_path):
    text = (test_data / "steps/psms.tsv").read_text() + "\t\t\tTotal\t8.1\n"
    with pytest.raises(DataError, match="the probability of Total is above 1"):
        read_psms(save(tmp_path, text.encode()))
