"""What counts as a sample, whichever kind of design says it."""

import numpy as np
import pandas as pd
import pytest

from protally import write_table
from saved_forms import save

RUNS = [f"{condition}{n}" for condition in "ct" for n in range(1, 5)]
MATRIX = pd.DataFrame(
    np.random.default_rng(1).lognormal(0, 0.05, (60, 8)) * np.geomspace(1e5, 1e8, 60)[:, None],
    pd.Index([f"P{n}" for n in range(60)], name="protein"),
    RUNS,
)


@pytest.fixture
def compare(protally, tmp_path):
    def run(design, matrix=MATRIX, fails=False):
        write_table(matrix.reset_index(), tmp_path / "matrix")
        arguments = "compare", tmp_path / "matrix", "--design", save(tmp_path, design)
        if fails:
            return protally.fails(*arguments)
        return protally(*arguments, "--normalisation", "none", "-o", tmp_path / "out").err

    return run


def design(header, row):
    return "\n".join([header, *(row(run, run[0], int(run[1])) for run in RUNS)])


PLAIN = design("experiment|condition", lambda run, condition, _: f"{run}|{condition}")


def test_a_bioreplicate_s_runs_are_one_sample(compare):
    text = design("Run|Condition|BioReplicate", lambda run, c, n: f"{run}.raw|{c}|{c}{n % 2}")
    assert "2 and 2 samples:" in compare(text)


def test_openms_s_two_tables_are_joined(compare):
    header = "Fraction_Group|Fraction|Spectra_Filepath|Label|Sample"
    files = design(header, lambda run, c, n: f"{run}|1|/data/{run}.mzML|1|s{run}")
    header = "Sample|MSstats_Condition|MSstats_BioReplicate"
    samples = design(header, lambda run, c, n: f"s{run}|{c}|{c}{min(n, 3)}")
    assert "t against c, by quantity, 3 and 3 samples:" in compare(f"{files}\n\n{samples}")


def test_an_sdrf_s_individuals_are_pairs_and_its_controls_keep_their_condition(compare):
    header = "source name|characteristics[individual]|comment[data file]|factor value[drug]"
    drugs = {"c": ["not applicable", "Not Applicable"], "t": ["aspirin", "Aspirin"]}
    text = design(header, lambda run, c, n: f"{run}|donor {n}|{run}.raw|{drugs[c][n > 2]}")
    assert "aspirin against not applicable, by quantity, 4 and 4 samples, allowing for pairs" in (
        compare(text)
    )


def test_two_conditions_in_one_run_are_channels(compare):
    text = "source name|comment[data file]|factor value[x]\ns|c1.raw|rest\ns|c1.raw|stress"
    assert "give each its own comment[label]" in compare(text, fails=True)


def test_a_design_may_name_its_controls_or_whole_headings(compare):
    tests = "".join(f"\nLFQ intensity t{n}|t|c" for n in range(1, 5)).replace("|c", "|beads")
    matrix = MATRIX.rename(columns=lambda run: run.replace("c", "beads_"))
    assert "t against beads, by quantity, 4 and 4" in compare(
        f"sample|condition|control{tests}", matrix
    )


def test_fractions_add_up(compare, tmp_path):
    shares = np.resize([0.9, 0.1], 8) * np.repeat([1, 0], 4) + np.repeat([0, 2], 4)
    header = "experiment|run|fraction|condition"
    text = design(header, lambda run, c, n: f"{c}_{(n + 1) // 2}|{run}|{n % 2}|{c}")
    assert "2 and 2 samples" in compare(text, MATRIX * shares)
    changes = pd.read_csv(tmp_path / "out", sep="\t")["log2_fold_change"]
    assert changes.median() == pytest.approx(2, abs=0.03)
    assert "c_1 lacks fraction 0" in compare(text, MATRIX.drop(columns="c2"), fails=True)


def test_a_copy_is_no_replicate(compare):
    assert "4 and 3 samples" in compare(PLAIN, MATRIX.assign(c2=MATRIX["c1"]))
    assert "c1 and t1 have the same" in compare(PLAIN, MATRIX.assign(t1=MATRIX["c1"]), fails=True)


def test_stray_tabs_and_decomposed_accents_change_nothing(compare):
    text = PLAIN.replace("|t", "|trait\u00e9").replace("t2|trait\u00e9", "t2|traite\u0301")
    saved = (text.replace("|", ",") + "\n").replace("\n", "\t\n").encode()
    assert "trait\u00e9 against c, by quantity, 4 and 4 samples" in compare(saved)
