"""Tables with a channel for each label, and the designs that name those, by arithmetic."""

# ruff: noqa: E501

import pytest

from ion_samples import table
from protally.abundance.inputs import read_ions
from protally.abundance.plexes import joined_plexes
from protally.formats.study.design import read_design

PSMS = table("""
    Spectrum | Peptide | Assigned Modifications | Charge | Intensity | Purity | Protein | Quan Usage | wt | ko | NA
    a_f1.1.1.2 | AK | N-term(229.1629) | 2 | 9000 | 0.9 | P1 | true | 100 | 200 | 1
    a_f2.1.1.2 | AK | N-term(229.1629) | 2 | 9000 | 0.8 | P1 | true | 300 | 400 | 1
    a_f2.2.2.2 | AK | N-term(229.1629) | 2 | 9000 | 0.2 | P1 | false | 900 | 900 | 1
""")
MSMS = table("""
    Raw file | Scan number | Scan index | Modified sequence | Proteins | Charge | Type | PIF | Reporter intensity corrected 1 | Reporter intensity corrected 2
    a | 1 | 1 | _AK_ | P1 | 2 | MULTI-MSMS | 0.9 | 100 | 200
    a | 2 | 2 | _AK_ | P1 | 2 | MULTI-MSMS | ~ | 300 | 400
    a | 3 | 3 | _AK_ | P1 | 2 | MULTI-MSMS | 0.3 | 900 | 900
""")
SILAC = table("""
    Modified sequence | Proteins | Type | Raw file | Charge | MS/MS count | Intensity | Intensity L | Intensity H
    _AK_ | P1 | MULTI-MSMS | a | 2 | 1 | 300 | 100 | 200
    _AK_ | P1 | MULTI-SECPEP | a | 2 | 1 | 300 | 100 | 200
    _AK_ | P1 | MULTI-MSMS | a | 2 | 1 | 700 | 300 | 400
""")
PAIRS = table("""
    Peptide Sequence | Light Modified Peptide | Heavy Modified Peptide | Charge | Protein | a Light Intensity | a Heavy Intensity | a Log2 Ratio HL
    AK | AK | AK[8.0142] | 2 | P1 | 400 | 600 | 0.58
""")
SDRF = "source name | comment[label] | comment[data file] | factor value[x]\n one | {} | a.raw | wt\n two | {} | a.raw | ko"


def joined(folder, ions, design=None):
    (folder / "ions").write_text(ions)
    if design:
        (folder / "design").write_text(table(design))
    ions = joined_plexes(
        read_ions(folder / "ions"), read_design(folder / "design") if design else None
    )
    return dict(zip(ions["experiment"], ions["intensity"], strict=True))


@pytest.mark.parametrize(
    ("ions", "names"),
    [
        (PSMS, ["a_f1_wt", "a_f1_ko"]),
        (
            PSMS.replace("Quan Usage\twt\tko\tNA", "Gene\tIntensity wt\tIntensity ko\tSNR wt"),
            ["a_f1_wt", "a_f1_ko"],
        ),
        (MSMS, ["a_1", "a_2"]),
        (SILAC, ["a_L", "a_H"]),
        (PAIRS, ["a_L", "a_H"]),
    ],
    ids=["Philosopher", "IonQuant", "msms", "evidence", "pairs"],
)
def test_each_label_is_an_experiment(ions, names, tmp_path):
    assert joined(tmp_path, ions) == dict(zip(names, [400, 600], strict=True))


@pytest.mark.parametrize(
    ("ions", "design", "names"),
    [
        (
            PSMS,
            "plex | channel | sample | condition\n p | 126 | wt | a\n p | 127 | ko | b\n p | 128 | NA | NA",
            ["wt", "ko"],
        ),
        (MSMS, "plex | channel | condition\n p | 127N | b\n p | 126 | a", ["p_126", "p_127N"]),
        (MSMS, SDRF.format("TMT126", "NT=TMT127;AC=PRIDE:0000287"), ["one", "two"]),
        (SILAC, SDRF.format("SILAC light", "SILAC heavy"), ["one", "two"]),
    ],
    ids=["FragPipe", "by plex", "SDRF", "SDRF of SILAC"],
)
def test_a_design_names_the_channels(ions, design, names, tmp_path):
    assert joined(tmp_path, ions, design) == dict(zip(names, [400, 600], strict=True))


def test_a_folder_gives_its_best_table(tmp_path):
    (tmp_path / "msms.txt").write_text(MSMS)
    (tmp_path / "evidence.txt").write_text(SILAC)
    (tmp_path / "notes.txt").write_text("no table")
    assert set(read_ions(tmp_path)["channel"]) == {"L", "H"}
