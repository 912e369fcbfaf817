import pytest

from protally import DataError, PsmCriteria, filter_psms, read_psms
from xml_samples import item, mzid_text, result, tag, term, written


def scans(*items, **options):
    return mzid_text(
        *(result(i, spectrumID=f"scan={n}") for n, i in enumerate(items, 1)), **options
    )


def accepted(folder, text, **criteria):
    judged = filter_psms(read_psms(written(folder, text)), PsmCriteria(**criteria))
    return judged.loc[judged["status"] == "accepted", "scan"].tolist()


def scored(score, passes, *terms, **attributes):
    return item(term("Mascot:ionscore", score), *terms, passThreshold=passes, **attributes)


def test_the_threshold_is_honoured_where_it_is_the_only_verdict(tmp_path):
    passing, failing = scored(50, "true"), scored(20, "false")
    assert accepted(tmp_path, scans(passing, failing)) == [1]
    assert accepted(tmp_path, scans(passing, failing), fdr=1) == [1]
    assert accepted(tmp_path, scans(passing, failing), min_score=10) == [1, 2]
    decoy = scored(5, "false", evidence=["e5"], peptide_ref="p3")
    assert accepted(tmp_path, scans(passing, failing, decoy)) == [1, 2]
    by_q = (scored(50, p, term("PSM-level q-value", q)) for p, q in [("true", 0.5), ("false", 0)])
    assert accepted(tmp_path, scans(*by_q)) == [2]


def test_passing_means_nothing_without_a_threshold(tmp_path):
    def stating(name):
        protocol = tag("SpectrumIdentificationProtocol", tag("Threshold", term(name, 0.05)))
        return scans(scored(50, "true")).replace("<Inputs>", protocol + "<Inputs>")

    assert accepted(tmp_path, stating("Mascot:SigThreshold")) == [1]
    with pytest.raises(DataError, match="no probabilities or decoys"):
        accepted(tmp_path, stating("no threshold"))


def test_percolators_user_parameters_beat_the_engines_q_value(tmp_path):
    def rescored(engine, percolator):
        values = {"percolator:score": -percolator, "percolator:psm_q_value": percolator}
        own = (tag("userParam", name=name, value=value) for name, value in values.items())
        return scored(50, "true", term("MS-GF:QValue", engine), *own)

    left_out = scored(50, "true", term("MS-GF:QValue", 0))
    assert accepted(tmp_path, scans(rescored(0, 0.4), rescored(0.4, 0), left_out)) == [2]


def test_cross_links_are_refused(tmp_path):
    text = scans(item(term("cross-link spectrum identification item", 1)))
    with pytest.raises(DataError, match="cross-linked peptides"):
        read_psms(written(tmp_path, text))


@pytest.mark.parametrize(
    ("software", "time", "seconds"),
    [("MetaMorpheus", 20.25, 1215), ("other", 1215, 1215), ("other", 20.25, float("nan"))],
)
def test_times_without_a_unit(tmp_path, software, time, seconds):
    text = mzid_text(result(item(), term("scan start time", time), spectrumID="scan=1"))
    text = text.replace("<SequenceC", tag("AnalysisSoftware", name=software) + "<SequenceC")
    times = read_psms(written(tmp_path, text))["retention_time"]
    assert times.tolist() == pytest.approx([seconds], nan_ok=True)
