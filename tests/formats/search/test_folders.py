import pytest

from engine_samples import save
from protally.formats.search.folders import without_overlaps
from protally.formats.search.opening import find_format


def kept(folder, files):
    paths = [save(folder, text, name) for name, text in files.items()]
    formats = {path: find_format(path) for path in paths}
    return [path.relative_to(folder).as_posix() for path in without_overlaps(formats)]


@pytest.mark.parametrize(
    ("wanted", "repeats"),
    [
        ("A1/psm.tsv B1/b.pepXML", "A1/a.pepXML A1/interact-a.pep.xml A1/a_target_psms.tsv"),
        (
            "aggregate.PSMs.tsv aggregate.protein_groups.tsv other.pep.xml",
            "aggregate.unique_peptides.tsv r.PSMs.tsv r.protein_groups.tsv r.pep.xml r.mzid",
        ),
        ("PSMs.tsv.gz protein_groups.tsv", "unique_peptides.tsv A.PSMs.tsv A.protein_groups.tsv"),
        ("r1.PSMs.tsv r2.PSMs.tsv", "r1.unique_peptides.tsv r2.mzid"),
        ("AllPSMs.psmtsv", "AllPeptides.psmtsv a.mzID"),
        ("DTASelect-filter.txt other/b.sqt", "a.sqt"),
        ("mokapot.psms.txt mokapot.decoy.psms.txt", "mokapot.peptides.txt"),
        ("a.psms.tsv b.pep.xml", ""),
    ],
)
def test_each_spectrum_is_read_from_one_file(tmp_path, wanted, repeats):
    assert kept(tmp_path, dict.fromkeys(f"{wanted} {repeats}".split(), "")) == wanted.split()


def pepxml(run, *inputs):
    listed = "".join(f'<inputfile name="{name}"/>' for name in inputs)
    return (
        f"<msms_pipeline_analysis><analysis_summary>{listed}</analysis_summary>"
        f'<msms_run_summary base_name="/data/{run}"/></msms_pipeline_analysis>'
    )


def test_the_last_stage_of_the_tpp_is_read(tmp_path):
    files = {
        "comet/a.pep.xml": pepxml("a"),
        "interact-a.pep.xml": pepxml("a", "comet/a.pep.xml"),
        "interact-a.ipro.pep.xml": pepxml("a", "C:\\interact-a.pep.xml", "comet/a.pep.xml"),
        "b.pep.xml": pepxml("b", "/elsewhere/b.pep.xml"),
    }
    assert kept(tmp_path, files) == ["interact-a.ipro.pep.xml", "b.pep.xml"]


@pytest.mark.parametrize("prefix", ["", "interact-"])
def test_a_file_that_pools_experiments_gives_way_to_them(tmp_path, prefix):
    files = {f"interact-{run}.pep.xml": pepxml(run, f"{run}.pep.xml") for run in "ab"}
    pooled = pepxml("a", *(f"{prefix}{run}.pep.xml" for run in "ab"))
    assert kept(tmp_path, {**files, "interact-all.pep.xml": pooled}) == list(files)
