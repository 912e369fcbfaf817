import pandas as pd
import pytest

# Spectra per residue: A 0.2, B1 0.15, B2 0.05, C 0.1 and the other protein 0.5.
COUNTS = """protein,length,pure,mock
A,100,20,0
B1,200,30,0
B2,200,10,0
C,100,10,5
other,100,50,50
"""
COMPLEXES = """complex,protein,subunit,copies
ring,A,,2
ring,B1,B,
ring,B2,B,
ring,C,,
ring,D,,
"""


@pytest.fixture
def run(protally, tmp_path):
    def analyse(table, complexes, *options):
        protally("complex", table, "--complexes", complexes, *options, "-o", tmp_path)
        names = ("purity", "ncsaf", "members")
        return (pd.read_csv(tmp_path / f"{name}.tsv", sep="\t") for name in names)

    return analyse


@pytest.fixture
def inputs(tmp_path):
    texts = {"counts": COUNTS, "listed": COMPLEXES, "design": "experiment,control\npure,0\nmock,1"}
    for name, text in texts.items():
        (tmp_path / name).write_text(text)
    return [tmp_path / name for name in texts]


def test_a_complex_by_hand(run, inputs, tmp_path, caplog):
    counts, listed, design = inputs
    purity, ncsaf, members = run(counts, listed, "--design", design, "--figure", tmp_path / "f.png")
    assert purity["purity"].tolist() == pytest.approx([100 / 11, 50])
    pure = ncsaf[ncsaf["experiment"] == "pure"]
    assert pure["ncsaf"].tolist() == pytest.approx([0.4, 0.3, 0.1, 0.2, 0])
    assert pure["rank"].tolist()[:4] == [2, 3, 5, 4]
    assert members["occupancy"].tolist() == pytest.approx([1, 2, 2, 1, 0])
    assert members["isoform_share"].dropna().tolist() == pytest.approx([0.75, 0.25])
    assert members["note"].iloc[-1] == "not found"
    assert "members that were not found: D" in caplog.text
    assert (tmp_path / "f.png").read_bytes().startswith(b"\x89PNG")


def test_a_missing_abundance_stays_missing_and_out_of_the_mean(run, inputs):
    table, listed, _ = inputs
    table.write_text("protein,one,two\nA,3e6,3e6\nC,1e6,\nother,4e6,1e6\n")
    listed.write_text("complex,protein\nring,A\nring,C\n")
    _, ncsaf, members = run(table, listed, "--values", "abundances")
    lost = ncsaf[(ncsaf["protein"] == "C") & (ncsaf["experiment"] == "two")]
    assert lost[["nsaf", "ncsaf"]].isna().to_numpy().tolist() == [[True, True]]
    assert members["mean_ncsaf"].tolist()[1] == pytest.approx(0.25)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("ring,X", "no member (X) is in the table"),
        ("ring,A\nring,A", "lists A twice"),
        ("ring,A\nRing,C", "ring, Ring have nearly the same name"),
    ],
)
def test_a_wrong_list_is_refused(protally, inputs, tmp_path, rows, message):
    counts, listed, _ = inputs
    listed.write_text(f"complex,protein\n{rows}\n")
    assert message in protally.fails("complex", counts, "--complexes", listed, "-o", tmp_path / "o")


def test_the_purity_rows_of_florens_table_1(run, reference):
    papers = reference / "papers"
    purity, _, _ = run(papers / "florens-table1-nsaf.tsv", papers / "florens-complexes.tsv")
    found = purity[purity["experiment"] != "ScTAP_Controls"].groupby("complex")["purity"].agg(list)
    assert found["Rpd3/Sin3"] == pytest.approx([58.2, 72.8, 43.1, 72.9, 89.5, 89.0], abs=0.06)
    assert found["TCP1"] == pytest.approx([15.2, 0.1, 47.0, 0.3, 0.0, 0.0], abs=0.06)
