import csv
import gzip
import io

import pandas as pd
import pytest

from ion_samples import FLASHLFQ, FRAGPIPE, MAXQUANT, MSSTATS, SAGE, read, table
from protally.abundance.inputs import read_ions
from protally.abundance.proteins import infer_from_ions, with_proteins
from protally.errors import DataError
from protally.files import text
from saved_forms import delimited, parquet, workbook

SAMPLES = {
    "fragpipe": FRAGPIPE,
    "maxquant": MAXQUANT,
    "flashlfq": FLASHLFQ,
    "sage": SAGE,
    "msstats": MSSTATS,
}
every_format = pytest.mark.parametrize("sample", SAMPLES.values(), ids=SAMPLES)
AREAS = [
    ("AM[+15.9949]K", "P1", "a", 100),
    ("AM[+15.9949]K", "P1", "b", 200),
    ("DK", "P1;P2", "a", 5),
    ("DK", "P1;P2", "b", 6),
    ("[+42.0106]-CK", "P2", "a", 30),
]


def listed(ions, *columns):
    if not columns:
        ions = ions[~ions["contaminant"]] if "contaminant" in ions else ions
        columns = "modified_peptide", "proteins", "experiment", "intensity"
        ions = with_proteins(ions, infer_from_ions(ions, None, inferred=False))
    return sorted(ions[list(columns)].itertuples(index=False, name=None))


@every_format
def test_each_program_gives_the_same_areas(sample, tmp_path):
    assert listed(read(tmp_path, sample)) == AREAS


@every_format
def test_blocks_line_ends_and_packing_change_nothing(sample, tmp_path, monkeypatch):
    monkeypatch.setattr(text, "BLOCK_CHARACTERS", 70)
    saved = ("\n" + sample + "\n" + sample.partition("\n")[0] + "\n").replace("\n", "\r\n")
    (tmp_path / "ions").write_bytes(gzip.compress(saved.encode("utf-16")))
    assert listed(read_ions(tmp_path / "ions")) == AREAS


SAVED_FORMS = {
    "title": lambda rows: delimited([["Liver, second try"], [], *rows], "\t").encode(),
    "filled title": lambda rows: delimited([["Liver"] + [""] * len(rows[0]), *rows], ",").encode(),
    "sep= line": lambda rows: ("sep=;\n" + delimited(rows, ";")).encode(),
    "workbook": lambda rows: workbook([["Liver"], *([c or None for c in row] for row in rows)]),
    "Parquet": lambda rows: parquet(delimited(rows, "\t")),
}


@every_format
@pytest.mark.parametrize("form", SAVED_FORMS)
def test_saved_forms_give_the_same_areas(sample, form, tmp_path):
    rows = list(csv.reader(sample.splitlines(), delimiter="\t" if "\t" in sample else ","))
    (tmp_path / "ions").write_bytes(SAVED_FORMS[form](rows))
    assert listed(read_ions(tmp_path / "ions")) == AREAS


def test_sage_s_parquet_has_a_row_for_each_run(tmp_path):
    wide = pd.read_csv(io.StringIO(SAGE), sep="\t").drop(columns=["score", "spectral_angle"])
    about = ["peptide", "proteins", "charge", "q_value"]
    long = wide.melt(about, var_name="filename", value_name="intensity").assign(charge=None)
    decoy = long.head(1).assign(peptide="KAM", is_decoy=True)
    pd.concat([long.assign(is_decoy=False), decoy]).to_parquet(tmp_path / "ions", index=False)
    assert listed(read_ions(tmp_path / "ions")) == AREAS


@every_format
def test_a_cut_table_is_refused_at_its_last_line(sample, tmp_path):
    with pytest.raises(DataError, match=f"line {len(sample.splitlines())}: the line is cut off"):
        read(tmp_path, sample[:-12])


@pytest.mark.parametrize("sample", [FRAGPIPE, MAXQUANT, FLASHLFQ])
def test_transfers_have_no_spectrum(sample, tmp_path):
    ions = read(tmp_path, sample)
    assert listed(ions[ions["psms"] == 0], "peptide", "run") == [("AMK", "b")]


@pytest.mark.parametrize("sample", [SAGE, MSSTATS])
def test_some_programs_do_not_tell_transfers(sample, tmp_path):
    assert read(tmp_path, sample)["psms"].isna().all()


@pytest.mark.parametrize("sample", [FRAGPIPE, MAXQUANT])
def test_contaminants_can_be_kept(sample, tmp_path):
    assert set(read(tmp_path, sample, keep_contaminants=True)["peptide"]) == {
        *("AMK", "CK", "DK", "FK")
    }


@pytest.mark.parametrize(("sample", "area"), [(SAGE, 7), (FLASHLFQ, 90)])
def test_the_fdr_can_be_loosened(sample, area, tmp_path):
    assert area in set(read(tmp_path, sample, ion_fdr=0.5)["intensity"])


@pytest.mark.parametrize(
    ("sample", "old", "new", "message"),
    [
        (FRAGPIPE, "30.0", "lots", "line 3: a Intensity is 'lots', which is not a number"),
        (FRAGPIPE, "30.0", "-3", "line 3: the intensity of a is -3"),
        (FRAGPIPE, "30.0", "inf", "line 3: the intensity of a is inf"),
        (FRAGPIPE, "30.0", "3\t0", "line 3: the line has 10 cells, and the header has 9"),
        (FRAGPIPE, "\tMBR", "\tMB", "line 2: b Match Type is 'MB'"),
        (FRAGPIPE, "EK\tEK", "DK\tDK", "line 5: 'DK' is in the table twice"),
        (FRAGPIPE, "b Intensity", "b Size", "b lacks its intensity"),
        (FRAGPIPE, "\t3\t", "\t2.5\t", "line 3: the charge '2.5'"),
        (FRAGPIPE, "\tCharge", "\tz", "like FragPipe's combined_ion.tsv, but has no column Charge"),
        (MAXQUANT, "_DK_", "_D?K_", "line 8: .* is not a peptide"),
        (MAXQUANT, "MATCH\tb", "MATCH\t", "line 5: the run has no name"),
        (SAGE, "b.mzML.gz", "a.mzML", "several runs are called a"),
        (MSSTATS, "y,2,b,6", "z,2,b,6", "line 9: the run 'b' has another condition"),
    ],
    ids=lambda value: value[:12],
)
def test_an_inconsistent_table_is_refused_with_its_place(sample, old, new, message, tmp_path):
    with pytest.raises(DataError, match=message) as caught:
        read(tmp_path, sample.replace(old, new))
    assert caught.value.file.name == "ions.dat"


@every_format
def test_a_header_alone_is_refused(sample, tmp_path):
    with pytest.raises(DataError, match="no target ion has an intensity"):
        read(tmp_path, sample.partition("\n")[0] + "\n")


def evidence(*runs):
    header = MAXQUANT.partition("\tReverse")[0] + "\tExperiment\tFraction\n"
    return header + "".join(
        table(f"_AK_ | P1 | MSMS | {r} | 2 | 1 | 9 | {e} | {f}") for r, e, f in runs
    )


def test_maxquant_s_experiments_and_fractions(tmp_path):
    places = ("run", "experiment", "fraction")
    runs = [("r1", "x", "1"), ("r2", "x", "2"), ("r3", "y", "1")]
    assert listed(read(tmp_path, evidence(*runs)), *places) == runs
    whole = read(tmp_path, evidence(("r1", "x", 1), ("r2", "y", 11)))
    assert listed(whole, *places) == [("r1", "x", ""), ("r2", "y", "")]


def test_the_fractions_of_an_msstats_replicate_make_one_experiment(tmp_path):
    header = MSSTATS.partition("\n")[0] + ",Fraction\n"
    rows = "P1,AK,2,,0,L,x,1,1,5,1\nP1,AK,2,,0,L,x,1,1,6,2\nP1,AK,2,,0,L,y,1,2,7,1\n"
    assert listed(read(tmp_path, header + rows), "experiment", "fraction", "intensity") == [
        ("x_1", "1", 5),
        ("x_1", "2", 6),
        ("y_1", "1", 7),
    ]
