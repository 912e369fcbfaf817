import shutil

import pytest
from playwright.sync_api import sync_playwright

from protally_cli.main import main

MARKUP = "<img src=x onerror=alert(1)></script><b>bold</b> & $x^2$"


@pytest.fixture(scope="module")
def counted(test_data, tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    study = shutil.copytree(test_data / "tpp", folder / "study")
    escaped = MARKUP.replace("&", "&amp;").replace("<", "&lt;")
    for path in study.glob("*.prot.xml"):
        path.write_text(path.read_text().replace("GN=SIM4 ", f"GN=SIM4 {escaped} "))
    (study / "interact-treated_002.prot.xml").unlink()
    last = (study / "interact-treated_002.pep.xml").rename(folder / "last")
    assert main(map(str, ["count", study, "--named", f"<i>$1$={last}", "-o", folder])) == 0
    return folder


@pytest.fixture
def page(counted):
    """The report in a browser. It may make no request, and raise no error or alert."""
    if not (chromium := shutil.which("chromium")):
        pytest.skip("chromium is not installed")
    with sync_playwright() as playwright:
        page, events = playwright.chromium.launch(executable_path=chromium).new_page(), []
        page.on("request", lambda request: events.append(request.url))
        page.on("pageerror", events.append)
        page.on("dialog", events.append)
        page.goto(address := (counted / "report.html").as_uri())
        yield page
        assert events == [address]


def cells(page, column):
    return page.locator(f"#protein-table tbody td.{column}").all_text_contents()


def test_the_table_is_searched_and_sorted(page):
    assert cells(page, "protein")[0] == "P21841"  # It has most spectra.
    lengths = sorted(int(text.replace(",", "")) for text in cells(page, "length"))
    for expected in (lengths[::-1], lengths):
        page.click("#protein-table th[data-column=length]")
        assert cells(page, "length") == [f"{length:,}" for length in expected]
    page.fill("#search", "gn=sim12")
    assert cells(page, "protein") == ["P15317"]
    page.click("#protein-table tbody tr")
    assert "treated_001" in page.inner_text("#protein-table tr.detail")  # This waits for it.


def test_a_search_tells_why_a_protein_is_missing(page):
    page.fill("#search", "P43717")
    assert page.inner_text("#missing") == "P43717 is counted under O15377."
    page.fill("#search", "subsumed")
    assert page.locator("#missing li").count() > 0


def test_markup_stays_text(page):
    page.fill("#search", "onerror")
    [description] = cells(page, "description")
    assert MARKUP in description
    assert "<i>$1$" in page.inner_text("#experiment-table")
    assert page.locator("#protein-table img, #protein-table b, td.name i").count() == 0


def test_the_tool_takes_the_separate_tables(protally, counted, test_data, tmp_path):
    protally("read-groups", test_data / "tpp/interact-COMBINED.prot.xml", "-o", tmp_path / "groups")
    parts = [f"--{name}={counted / name}.tsv" for name in ("account", "removed")]
    figures = "--groups", tmp_path / "groups", "--figures", tmp_path / "figures"
    text = protally("report", counted / "counts.tsv", *parts, *figures).out
    assert text.count("data:image/svg+xml") == 4  # The first is a table, for so few experiments.
    assert "doi:10.1002/pmic.201000650" in text
    assert b"/Count 5" in (tmp_path / "figures").read_bytes()


def test_one_experiment_is_enough_and_a_foreign_account_is_refused(protally, counted, test_data):
    counts = test_data / "steps/counts.tsv"
    assert "quantified in 1 experiment with" in protally("report", counts).out
    assert "lacks one" in protally.fails("report", counts, "--account", counted / "account.tsv")
