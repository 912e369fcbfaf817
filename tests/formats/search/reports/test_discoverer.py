import pytest

from engine_samples import read, tabbed
from protally import filter_psms

EXPORT = tabbed("""
    Confidence | PSM Ambiguity | Annotated Sequence | Modifications | Protein Accessions | Charge | Rank | RT [min] | First Scan | Spectrum File | XCorr
    High | Rejected | [K].CCK.[A] |  | P9 | 2 | 1 | 1.5 | 7 | a.raw | 3.1
    High | Selected | [-].amk.[AG] | N-Term(Prot)(Acetyl); M2(Oxidation); K3(Label:13C(6)15N(2)) | P1; P2 | 2 | 2 | 1.5 | 7 | a.raw | 3
    Medium | Unambiguous | [K].DDK.[A] |  | P3 | 2 | 1 | 2 | 7 | b.raw | 2
    High | Unambiguous | [K].DDK.[A] |  | P3 | 2 | 1 | 2 | 7 | b.raw |
    Low | Unconsidered | [K].EEK.[A] |  | P4 | 2 | 1 | 3 | 9 | b.raw | 1
    Low | Unconsidered | [K].FFK.[A] |  | P5 | 2 | 2 | 3 | 9 | b.raw | 0.5
""")  # noqa: E501


@pytest.mark.parametrize("quoted", [False, True])
def test_the_selected_match_counts_once_whichever_nodes_found_it(tmp_path, quoted):
    text = '"' + EXPORT.replace("\t", '"\t"').replace("\n", '"\n"')[:-1] if quoted else EXPORT
    psms = read(tmp_path, text)
    shown = ["experiment", "retention_time", "modified_peptide", "proteins", "status"]
    assert psms[shown].to_numpy().tolist() == [
        ["a", 90, "[+42.0106]-AM[+15.9949]K[+8.0142]", "P1;P2", "accepted"],
        ["b", 120, "DDK", "P3", "accepted"],
        ["b", 180, "EEK", "P4", "low confidence"],
    ]


def test_q_values_go_before_the_confidence(tmp_path):
    header, *rows = EXPORT.replace("RT [min]", "RT in min").splitlines()
    errors = (0, 0.02, 0.001, 0.001, 0.005, 0.5)
    lines = [f"{header}\tPercolator q-Value", *map("{}\t{}".format, rows, errors)]
    psms = filter_psms(read(tmp_path, "\n".join(lines) + "\n"))
    assert list(psms["status"]) == ["q-value above 0.01", "accepted", "accepted"]
