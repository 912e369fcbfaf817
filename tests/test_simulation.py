import pandas as pd

import protally
from simulation.__main__ import write_all


def files_in(folder):
    return {path.relative_to(folder): path for path in folder.rglob("*") if path.is_file()}


def test_the_generators_reproduce_the_test_data(tmp_path, test_data):
    write_all(tmp_path)
    made, kept = files_in(tmp_path), files_in(test_data)
    assert sorted(made) == sorted(kept)
    assert [name for name in made if made[name].read_bytes() != kept[name].read_bytes()] == []


def test_the_test_data_stay_small(test_data):
    assert max(path.stat().st_size for path in files_in(test_data).values()) < 1_000_000


def test_the_knockout_study_gives_its_changes_and_no_others(test_data):
    study = test_data / "knockout"
    counted = protally.count([study], fasta=study / "proteins.fasta", design=study / "design.tsv")
    changes = protally.compare(counted.counts, counted.design).query("q_value < 0.05")
    truth = pd.read_csv(study / "truth.tsv", sep="\t").query("gene != 'PAR3'")
    rose = dict(zip(changes["protein"], changes["log2_fold_change"] > 0, strict=True))
    assert rose == dict(zip(truth["protein"], truth["knockout"] > truth["wildtype"], strict=True))
