import pandas as pd
import pytest

from engine_samples import save
from protally import DataError, Input, count, read_design
from protally.psms.tally_files import tally_files
from simulation.formats import searches, standards
from simulation.formats.study import DECOYS, RIGHT, simulate_study

WILD, MUTANT = (simulate_study(seed, ("f1",)).runs["f1"] for seed in (1, 2))
MUTANT = MUTANT.assign(scan=WILD["scan"], spectrum=WILD["spectrum"], charge=WILD["charge"])


def spectra(*files, **options):
    tally = tally_files([f if isinstance(f, Input) else Input(f) for f in files], **options)
    return tally.peptide_table().groupby("experiment")["spectra"].sum().to_dict()


@pytest.mark.parametrize(
    ("first", "second", "names"),
    [
        ("wt/results.sage.tsv", "ko/results.sage.tsv", ["wt_f1", "ko_f1"]),
        ("wt/txt/results.tsv", "ko/txt/results.tsv", ["wt_txt_f1", "ko_txt_f1"]),
        ("wt.tsv", "ko.tsv", ["wt_f1", "ko_f1"]),
    ],
)
def test_two_runs_of_one_name_stay_two(tmp_path, caplog, first, second, names):
    files = (
        save(tmp_path, searches.sage(WILD), first),
        save(tmp_path, searches.sage(MUTANT), second),
    )
    assert spectra(*files) == dict.fromkeys(names, RIGHT)
    assert "different runs have the name f1" in caplog.text


def test_fractions_of_one_name_in_one_experiment_all_count(tmp_path):
    files = [save(tmp_path, standards.pepxml(r), f"{n}.dat") for n, r in enumerate([WILD, MUTANT])]
    assert spectra(*(Input(file, "gel") for file in files)) == {"gel": 2 * RIGHT}


def test_engines_that_disagree_on_every_scan_are_refused(tmp_path):
    first = save(tmp_path, standards.pepxml(WILD), "f1.pep.xml")
    with pytest.raises(DataError, match="other peptides in the scans of run f1"):
        spectra(first, save(tmp_path, standards.mzid(MUTANT), "f1.mzid"))


def test_two_engines_on_one_run_are_one_experiment_unless_the_user_parts_them(tmp_path):
    comet = save(tmp_path, standards.pepxml(WILD), "f1.comet.pep.xml")
    msgf = save(tmp_path, standards.mzid(WILD), "f1.msgf.mzid")
    assert spectra(comet, msgf) == {"f1": RIGHT}
    assert spectra(Input(comet, "a"), Input(msgf, "b")) == {"a": RIGHT, "b": RIGHT}
    design = read_design(save(tmp_path, "experiment\nf1.comet\nf1.msgf\n"))
    assert spectra(comet, msgf, design=design) == {"f1.comet": RIGHT, "f1.msgf": RIGHT}


@pytest.mark.parametrize(("second", "total"), [(WILD[::-1], RIGHT), (MUTANT, 2 * RIGHT)])
def test_a_design_that_merges_files_counts_each_spectrum_once(tmp_path, second, total):
    files = [save(tmp_path, standards.pepxml(r), n) for r, n in [(WILD, "a"), (second, "b")]]
    design = read_design(save(tmp_path, "experiment,run\nliver,a\nliver,b\n"))
    assert spectra(*files, design=design) == {"liver": total}


def test_a_rescored_table_that_names_no_run_replaces_its_search(tmp_path):
    save(tmp_path, standards.pepxml(WILD), "out/comet.target.pep.xml")
    rescored = searches.percolator(WILD[5:RIGHT]).replace("f1_", "target_0_")
    save(tmp_path, rescored, "out/percolator.target.psms.txt")
    account = count([tmp_path / "out"]).account
    assert account.set_index("experiment")["accepted"].to_dict() == {"out": RIGHT - 5}


def test_a_file_without_decoys_is_judged_by_those_of_another(tmp_path):
    bare = MUTANT[~MUTANT["decoy"]].assign(run="f2")
    bare["spectrum"] = bare["spectrum"].str.replace("f1", "f2")
    files = [save(tmp_path, standards.pepxml(r), n) for r, n in [(WILD, "a"), (bare, "b")]]
    assert len(bare) == len(WILD) - DECOYS
    assert spectra(*files) == {"a": RIGHT, "b": RIGHT}


def test_experiments_that_differ_only_by_full_width_letters_are_named(tmp_path, caplog):
    wide = "\uff211"
    files = [save(tmp_path, standards.pepxml(r), n) for r, n in [(WILD, "a"), (MUTANT, "b")]]
    assert set(spectra(Input(files[0], "A1"), Input(files[1], wide))) == {"A1", wide}
    assert rf"A1 ('A1'), {wide} ('\uff211') differ only in how their letters" in caplog.text


def test_a_search_of_decoys_may_lie_in_a_folder_below(tmp_path):
    parts = [(WILD[~WILD["decoy"]], "f1.sqt"), (WILD[WILD["decoy"]], "decoy/f1.sqt")]
    assert spectra(*(save(tmp_path, searches.sqt(p), name) for p, name in parts)) == {"f1": RIGHT}


def test_one_run_in_two_experiments_is_pointed_out(tmp_path, caplog):
    files = [save(tmp_path, standards.pepxml(r), n) for r, n in [(WILD, "a"), (WILD[::-1], "b")]]
    assert spectra(*files) == {"a": RIGHT, "b": RIGHT}
    assert "a, b are experiments with the same run, f1" in caplog.text


def test_studies_whose_runs_have_the_same_names_are_parted_by_their_given_names(tmp_path, protally):
    wild, mutant = (
        save(tmp_path, searches.sage(pd.concat([psms, psms.assign(run="f2")])), f"{number}.dat")
        for number, psms in enumerate([WILD, MUTANT])
    )
    names = ["ko_f1", "ko_f2", "wt_f1", "wt_f2"]
    assert spectra(Input(wild, "wt"), Input(mutant, "ko")) == dict.fromkeys(names, RIGHT)
    protally("filter-psms", f"--named=wt={wild}", f"--named=ko={mutant}", "-o", tmp_path / "out")
    assert spectra(tmp_path / "out") == dict.fromkeys(names, RIGHT)
