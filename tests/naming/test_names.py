from pathlib import Path

import pandas as pd
import pytest

from protally.naming.accessions import accessions
from protally.naming.decoys import all_decoys, is_decoy
from protally.naming.experiments import experiment_name, natural_order, run_name


def series(*texts):
    return pd.Series(texts, dtype="str")


@pytest.mark.parametrize(
    ("name", "accession"),
    [
        ("sp|P01857|IGHG1_HUMAN", "P01857"),
        ("tr|A0A024|A0A024_HUMAN", "A0A024"),
        ("gi|4504|ref|NP_000509.1|", "NP_000509.1"),
        ("IPI:IPI00000001.2|SWISS-PROT:O95793-1", "IPI00000001.2"),
        ("rev_sp|P01857|IGHG1_HUMAN", "rev_P01857"),
        ("CHOYP_AADAT.1.1|m.12672", "CHOYP_AADAT.1.1|m.12672"),
        ("AT1G01010.1", "AT1G01010.1"),
    ],
)
def test_accessions(name, accession):
    assert accessions(series(name)).tolist() == [accession]


def test_names_that_would_share_an_accession_stay_whole():
    given = series("sp|P1|A", "tr|P1|B", "sp|P2|C", "sp|P2|C")
    assert accessions(given).tolist() == ["sp|P1|A", "tr|P1|B", "P2", "P2"]


def test_usual_decoy_tags():
    decoys = series("rev_P1", "DECOY_P1", "REV__P1", "XXX_P1", "Reverse_P1", "P1_REVERSED")
    assert is_decoy(decoys).all()
    assert not is_decoy(series("sp|Q9UBZ9|REV1_HUMAN", "sp|P04618|REV_HV1H2", "REV3L")).any()


def test_a_list_is_a_decoy_only_if_all_of_it_is():
    assert all_decoys(series("rev_A;rev_B", "rev_A;B", "")).tolist() == [True, False, False]


@pytest.mark.parametrize(
    ("path", "experiment"),
    [
        ("interact-control_001.pep.xml", "control_001"),
        ("A1/psm.tsv", "A1"),
        ("é 1.5.pepXML.gz", "é 1.5"),
    ],
)
def test_experiment_names(path, experiment):
    assert experiment_name(Path(path)) == experiment


def test_runs_lose_their_folders_and_extensions():
    assert {run_name(path) for path in (r"C:\data\run.raw", "/x/run.mzML.gz", "run")} == {"run"}


def test_natural_order():
    assert natural_order(["b10", "B2", "10", "a", "9", "a"]) == ["9", "10", "a", "B2", "b10"]
