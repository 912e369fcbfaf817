import zipfile

import pytest

from protally import DataError, count, read_psms
from simulation.formats import raw_searches, standards
from simulation.formats.study import right_matches, simulate_study

STUDY = simulate_study(seed=15, runs=("liver",))
PSMS = STUDY.runs["liver"]
RIGHT = right_matches(PSMS)


def tandem(psms):
    """A title has no scan number, and X!Tandem has turned its `+` into a space."""
    return raw_searches.tandem(psms).replace(">scan=", ">Cmpd  MSn ")


def comet(psms):
    """Comet gives the title as an id, and makes up scan numbers of its own."""
    text = standards.pepxml(psms.assign(scan=psms["scan"] + 5000))
    for scan in psms["scan"]:
        start = f'start_scan="{scan + 5000}"'
        text = text.replace(start, f'spectrumNativeID="Cmpd +MSn {scan}" {start}')
    return text


def archive(folder, files):
    with zipfile.ZipFile(folder / "search.zip", "w") as opened:
        for name, text in {"searchgui.properties": "version=4", **files}.items():
            opened.writestr(name, text)
    return folder / "search.zip"


def test_engines_are_joined_by_title_and_each_spectrum_counts_once(tmp_path):
    files = {"liver.t.xml": tandem(PSMS[10:]), "liver.comet.pep.xml": comet(PSMS.drop([20, 21]))}
    counts = count([archive(tmp_path, files)]).counts
    assert set(counts["experiment"]) == {"search"}
    assert counts["adjusted_spectra"].sum() == pytest.approx(len(RIGHT))


def test_no_decoy_among_the_matches_is_an_fdr_of_0_only_if_decoys_were_searched(tmp_path):
    files = {"liver.t.xml": tandem(RIGHT), "data/db.fasta": STUDY.fasta()}
    with pytest.raises(DataError, match="no probabilities or decoys"):
        count([archive(tmp_path, files)])
    files["data/db.fasta"] += ">generic|Z00001_REVERSED|One-REVERSED\nKAAA\n"
    assert count([archive(tmp_path, files)]).counts["adjusted_spectra"].sum() == pytest.approx(40)


def test_an_engine_that_only_numbers_its_spectra_is_not_joined(tmp_path, caplog):
    files = {"liver.t.xml": tandem(PSMS), "liver.tide-search.txt": raw_searches.crux_search(PSMS)}
    assert len(read_psms(archive(tmp_path, files))) == len(PSMS)
    assert "passed over liver.tide-search.txt" in caplog.text
