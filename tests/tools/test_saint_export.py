import pandas as pd
import pytest

from saved_forms import read_rows, save

COUNTS = """
protein|experiment|length|total_spectra|adjusted_spectra|decoy|description
P2|ip 10|200|4|2.5|false|Kinase GN=KIN2 PE=1
P2|ip 9|200|6|0.4|false|Kinase GN=KIN2 PE=1
P1|ip 10|100|3|3|false|
P1|gfp|100|1|1|false|
P1|beads|100|2|2|false|
odd|beads||5|5|true|
"""
DESIGN = ["experiment|bait|control", "gfp|GFP|true", "ip 10|KIN2|", "beads||true", "ip 9|KIN2|"]
FILES = ("bait.dat", "prey.dat", "inter.dat", "reprint.tsv")


@pytest.fixture
def arguments(tmp_path):
    def write(design=DESIGN):
        design = save(tmp_path, "\n".join(design), name="design")
        return "saint-export", save(tmp_path, COUNTS), "--design", design, "-o", tmp_path / "out"

    return write


@pytest.mark.parametrize("design", [DESIGN, [DESIGN[0], *DESIGN[:0:-1]]], ids=["given", "shuffled"])
def test_writes_the_four_files(protally, arguments, tmp_path, design):
    protally(*arguments(design))
    assert [read_rows(tmp_path / "out" / name) for name in FILES] == [
        ["ip 9|KIN2|T", "ip 10|KIN2|T", "gfp|GFP|C", "beads|beads|C"],
        ["P1|100|P1", "P2|200|KIN2"],
        [
            "ip 9|KIN2|P2|6",
            "ip 10|KIN2|P1|3",
            "ip 10|KIN2|P2|4",
            "gfp|GFP|P1|1",
            "beads|beads|P1|2",
        ],
        [
            "PROTID|GENEID|PROTLEN|ip 9_SPC|ip 10_SPC|gfp_SPC|beads_SPC",
            "na|na|na|KIN2|KIN2|CONTROL|CONTROL",
            "P1|P1|100|0|3|1|2",
            "P2|KIN2|200|6|4|0|0",
        ],
    ]


def test_a_share_that_rounds_to_zero_is_no_interaction(protally, arguments, tmp_path):
    printed = protally(*arguments(), "--column", "adjusted_spectra")
    assert read_rows(tmp_path / "out/inter.dat")[:2] == ["ip 10|KIN2|P1|3", "ip 10|KIN2|P2|3"]
    assert "no protein has spectra in ip 9" in printed.err


def test_genes_come_from_the_map_before_the_database(protally, arguments, tmp_path):
    fasta = save(tmp_path, b">sp|P1|A a GN=ONE\nPEPK\n>sp|P2|B b GN=TWO\nPEK\n", name="fasta")
    protally(*arguments(), "--fasta", fasta, "--genes", save(tmp_path, "P2|MAPPED", name="map"))
    assert read_rows(tmp_path / "out/prey.dat") == ["P1|4|ONE", "P2|3|MAPPED"]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (["gfp|GFP|", "ip 9|KIN2|"], "the design has no controls"),
        (["gfp|GFP|true"], "every experiment is a control"),
        (["gfp|GFP|true", "ip 9||"], "gives no bait for ip 9"),
        (["gfp|GFP|true", "beads|Control|"], "the bait of beads is called control"),
    ],
)
def test_refuses_what_saint_cannot_use(protally, arguments, tmp_path, rows, message):
    assert message in protally.fails(*arguments([DESIGN[0], *rows]))
    assert not (tmp_path / "out").exists()


def test_rebuilds_a_published_input(protally, reference, tmp_path):
    def read(path):
        return pd.read_csv(path, sep="\t", header=None, keep_default_na=False)

    def rows(frame):
        return set(frame.itertuples(index=False, name=None))

    folder = reference / "formats/saint"
    bait, prey, inter = (read(next(folder.glob(f"*{name}*"))) for name in ("bait", "prey", "inter"))
    cells = inter.set_axis(["experiment", "bait", "prey", "spectra"], axis=1)
    matrix = cells.pivot_table("spectra", "prey", "experiment")
    matrix = matrix.assign(length=prey.set_index(0)[1])
    matrix.to_csv(tmp_path / "matrix", index_label="protein")
    bait.to_csv(tmp_path / "design", header=["experiment", "bait", "control"], index=False)
    prey.to_csv(tmp_path / "map", header=["protein", "length", "gene"], index=False)
    inputs = tmp_path / "matrix", "--design", tmp_path / "design", "--genes", tmp_path / "map"
    protally("saint-export", *inputs, "-o", tmp_path)
    assert rows(read(tmp_path / "bait.dat")) == rows(bait)
    assert rows(read(tmp_path / "prey.dat")) == rows(prey[prey[0].isin(inter[2])])
    assert rows(read(tmp_path / "inter.dat")) == rows(
        inter[(inter[3] > 0) & inter[0].isin(bait[0])]
    )
