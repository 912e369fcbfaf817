import io

import numpy as np
import pytest
from pyteomics import protxml as peer

from protally.errors import DataError
from protally.formats.search.standards import protxml
from xml_samples import PROTXML, group, modified, peptide, protein, protxml_text, tag, written


@pytest.fixture
def read(tmp_path):
    return lambda *groups: protxml.read(written(tmp_path, protxml_text(*groups)))


def test_every_member_gets_every_ion_of_its_entry(tmp_path):
    rows = protxml.read(written(tmp_path, PROTXML))
    assert rows[["entry", "name", "modified_peptide"]].to_numpy().tolist() == [
        ["1-a", "P1", "ACM[+15.9949]DK"],
        ["1-a", "P1", "LLR"],
        ["1-a", "P2", "ACM[+15.9949]DK"],
        ["1-a", "P2", "LLR"],
        ["1-b", "P3", "LLR"],
        ["2-a", "P4", "GGK"],
    ]
    assert rows.iloc[1].to_dict() == {
        "group": 1,
        "entry": "1-a",
        "group_probability": 1,
        "probability": 0.8,
        "name": "P1",
        "description": 'Café "A" & <B>',
        "length": 120,
        "peptide": "LLR",
        "modified_peptide": "LLR",
        "charge": 3,
        "peptide_probability": 0.9,
        "weight": 0.5,
        "spectra": 3,
    }


def test_a_member_keeps_its_own_description_and_length(read):
    own = tag("parameter", name="prot_length", value=77), tag("annotation", protein_description="B")
    other = tag("indistinguishable_protein", *own, protein_name="P2")
    rows = read(group(protein(tag("parameter", name="prot_length", value=0), other, peptide())))
    assert rows["description"].tolist() == ["", "B"]
    np.testing.assert_array_equal(rows["length"], [np.nan, 77])


def test_indistinguishable_peptides_add_only_new_sequences(read):
    twins = [
        tag("indistinguishable_peptide", modified({1: 147.0354}), peptide_sequence="2_M[147]LK"),
        tag("indistinguishable_peptide", peptide_sequence="MIK", charge=3),
        tag("indistinguishable_peptide", peptide_sequence="MLQ"),
    ]
    rows = read(group(protein(peptide(*twins, peptide_sequence="MLK", charge=0))))
    expected = [["MLK", 0, 3], ["MLQ", 0, 0]]
    assert rows[["modified_peptide", "charge", "spectra"]].to_numpy().tolist() == expected


def test_entries_with_one_label_stay_apart(read):
    proteins = [protein(peptide(), protein_name=name, group_sibling_id=None) for name in "XY"]
    assert read(group(*proteins))["entry"].tolist() == ["1-a", "1-a2"]


def test_a_file_with_no_groups_is_empty(read):
    assert read(tag("protein_summary_header")).empty


@pytest.mark.parametrize(
    ("faulty", "message"),
    [
        (group(protein(peptide(), probability=95)), 'line 4: probability="95" .* is above 1'),
        (group(protein(peptide()), probability=None), "line 3: <protein_group> has no probability"),
        (group(protein(peptide(), protein_name=" ")), "<protein> has no protein_name"),
        (group(protein(), peptide()), "<peptide> is not inside a <protein>"),
    ],
)
def test_faults_are_named_with_their_line(read, faulty, message):
    with pytest.raises(DataError, match=message):
        read(faulty)


@pytest.mark.parametrize(
    "names",
    [
        [],
        ["a.pep.xml", "b.pepXML", "dataset_1.dat"],
        ["C:\\My Data\\run 1.pep.xml", "C:\\My Data\\run 2.pep.xml"],
        ["/my data/a", "/my data/b"],
    ],
)
def test_source_files(tmp_path, names):
    header = tag("protein_summary_header", source_files=" ".join(names))
    assert protxml.source_files(written(tmp_path, protxml_text(header))) == names


@pytest.mark.parametrize(("options", "expected"), [("XML IPROPHET", True), (None, False)])
def test_is_iprophet(tmp_path, options, expected):
    header = tag("protein_summary_header", tag("proteinprophet_details", run_options=options))
    assert protxml.is_iprophet(written(tmp_path, protxml_text(header))) is expected


@pytest.mark.parametrize(
    "name",
    [
        "formats/tpp/ProtXMLFile_input_1.protXML",
        "formats/tpp/small.prot.xml",
        "formats/tpp/test.prot.xml",
        "formats/tpp/yeast_gly_small-prot.xml",
        "abacus/bsa/study/interact-8168.prot.xml",
        "abacus/groups/study/interact-real.prot.xml",
        "abacus/raft/study/interact-raft.prot.xml",
    ],
)
def test_agrees_with_pyteomics(reference, name):
    # pyteomics stops at Windows's word for NaN, in an attribute that we do not use.
    content = (reference / name).read_bytes().replace(b'"-1.#J"', b'"0"')
    with peer.ProtXML(io.BytesIO(content), use_index=False) as groups:
        expected = [
            [
                f"{family['group_number']}-{entry['group_sibling_id']}",
                entry["probability"],
                member["protein_name"],
                ion["peptide_sequence"],
                ion["charge"],
                ion["initial_probability"],
                ion["weight"],
                ion["n_instances"],
            ]
            for family in groups
            for entry in family["protein"]
            for member in [entry, *entry.get("indistinguishable_protein", [])]
            for ion in entry.get("peptide", [])
        ]
    columns = ["entry", "probability", "name", "peptide", "charge", "peptide_probability"]
    rows = protxml.read(reference / name)[[*columns, "weight", "spectra"]]
    assert rows.to_numpy().tolist() == expected != []
