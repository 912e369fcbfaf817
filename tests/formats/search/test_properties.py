"""What must hold for every format of PSMs, shown on one simulated study that is written in each."""

from contextlib import suppress
from itertools import count as numbers

import pandas as pd
import pytest

from protally import DataError, Input, count, read_psms
from protally.formats.search.catalogue import FORMATS
from protally.formats.search.opening import find_format
from protally.psms.settings import PsmCriteria
from protally.psms.tally_files import tally_files
from protally.runtime.parallel import Workers
from simulation.formats.catalogue import WRITERS
from simulation.formats.study import right_matches, simulate_study

STUDY = simulate_study(seed=14, runs=("dawn", "dusk"))
DAWN, DUSK = STUDY.runs.values()
RIGHT = right_matches(pd.concat(STUDY.runs.values()))


@pytest.fixture(params=WRITERS)
def name(request):
    return request.param


@pytest.fixture
def save(tmp_path):
    """Write one run's matches in a format, in a folder of their own."""
    folders = numbers()

    def save(name, psms):
        run, writer = psms["run"].iloc[0], WRITERS[name]
        path = tmp_path / str(next(folders)) / f"{run}.txt"
        path.parent.mkdir()
        path.write_text(writer.write(right_matches(psms) if writer.filtered else psms))
        assert find_format(path).name == name
        return Input(path, run)

    return save


def shuffled(psms):
    return psms.sample(frac=1, random_state=14)


def true_totals(psms):
    links = psms.assign(protein=psms["proteins"].str.split(";")).explode("protein")
    return links.groupby(["experiment", "protein"]).size().to_dict()


def totals(counted):
    counts = counted.counts.set_index(["experiment", "protein"])["total_spectra"]
    return counts[counts > 0].to_dict()


def true_peptides(psms):
    return psms.groupby(["experiment", "peptide"]).size().to_dict()


def peptides(files):
    table = tally_files(files).peptide_table()
    return table.groupby(["experiment", "peptide"])["spectra"].sum().to_dict()


def test_every_format_gives_the_true_counts_and_accounts_for_its_rows(name, save, tmp_path):
    (fasta := tmp_path / "proteins.fasta").write_text(STUDY.fasta())
    files = [save(name, DAWN), save(name, DUSK)]
    counted = count(files, fasta=fasta)
    assert totals(counted) == true_totals(RIGHT)
    # With the database, a sample's totals do not depend on the others.
    assert totals(count(files[:1], fasta=fasta)) == true_totals(right_matches(DAWN))

    account = counted.account
    rows = len(right_matches(DAWN) if WRITERS[name].filtered else DAWN)
    assert account["read"].tolist() == [rows] * 2
    parts = account[["rejected", "decoy", "unique", "shared", "left_over"]]
    assert parts.sum(axis=1).tolist() == [rows] * 2
    assert counted.counts["adjusted_spectra"].sum() == pytest.approx(len(RIGHT))


def test_order_splitting_and_repeating_change_nothing(name, save):
    mixed = shuffled(DAWN)
    halves = [save(name, mixed[:20]), save(name, mixed[20:])]
    twice = [save(name, shuffled(DUSK)), save(name, DUSK)]
    assert peptides([twice[0], halves[1], twice[1], halves[0]]) == true_peptides(RIGHT)


def test_adding_a_sample_lowers_no_total(name, save):
    """The new sample's program lists only the proteins that it saw, and so fewer."""
    sparse = DUSK.assign(proteins=DUSK["proteins"].str.replace(";.*", "", regex=True))
    dawn = save(name, DAWN)
    before, after = totals(count([dawn])), totals(count([save(name, sparse), dawn]))
    assert {key: after[key] for key in before if after[key] < before[key]} == {}
    if name != "Morpheus PSMs":  # It keeps one protein for each peptide.
        assert before == true_totals(right_matches(DAWN))


def test_the_same_spectra_count_once_beside_another_format(name, save):
    files = [save(name, DAWN), save("pepXML", shuffled(DAWN))]
    assert peptides(files) == true_peptides(right_matches(DAWN))
    kept = tally_files(files, PsmCriteria(keep_chimeras=True)).counts["spectra"].sum()
    assert kept == len(right_matches(DAWN))


def test_worker_processes_give_the_true_counts_too(name, save):
    counted = count([save(name, DAWN), save(name, DUSK)], workers=Workers(2))
    assert counted.account["assigned"].sum() == len(RIGHT)


def test_every_format_of_psms_has_a_writer():
    assert {found.name for found in FORMATS if found.read_psms} == set(WRITERS)


def test_a_file_that_is_cut_inside_a_line_does_not_pass_in_silence(name, save, caplog):
    path = save(name, DAWN).path
    text = path.read_text()
    path.write_text(text[: text.index("\n", 2 * len(text) // 3) - 9])
    with suppress(DataError):
        read_psms(path)
        assert "check that the file is whole" in caplog.text
