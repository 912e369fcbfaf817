import shutil
import subprocess

import pandas as pd
import pytest
from matplotlib.image import imread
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


@pytest.fixture(scope="module")
def browser():
    if not (chromium := shutil.which("chromium")):
        pytest.skip("chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def browse(browser):
    """Opens a folder's report. It may make no request, and raise no error or alert."""
    page, events, opened = browser.new_page(), [], []
    page.on("request", lambda request: events.append(request.url))
    page.on("pageerror", events.append)
    page.on("dialog", events.append)

    def open_report(folder):
        opened.append((folder / "report.html").as_uri())
        page.goto(opened[-1])
        return page

    yield open_report
    page.close()
    assert events == opened


@pytest.fixture
def page(browse, counted):
    return browse(counted)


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
    [description] = cells(page, "title")
    assert MARKUP in description
    assert "<i>$1$" in page.inner_text("#experiment-table")
    assert page.locator("#protein-table img, #protein-table b, td.name i").count() == 0


def test_the_tool_takes_the_separate_tables(protally, counted, test_data, tmp_path):
    protally("read-groups", test_data / "tpp/interact-COMBINED.prot.xml", "-o", tmp_path / "groups")
    parts = [f"--{name}={counted / name}.tsv" for name in ("account", "removed")]
    figures = "--groups", tmp_path / "groups", "--figures", tmp_path / "figures"
    text = protally("report", counted / "counts.tsv", *parts, *figures).out
    assert text.count("data:image/svg+xml") == 6  # The first is a table, for so few experiments.
    assert "doi:10.1002/pmic.201000650" in text
    assert b"/Count 7" in (tmp_path / "figures").read_bytes()  # The page draws its own volcano.


def test_one_experiment_is_enough_and_a_foreign_account_is_refused(protally, counted, test_data):
    counts = test_data / "steps/counts.tsv"
    assert "We analysed 1 experiment" in protally("report", counts).out
    assert "lacks one" in protally.fails("report", counts, "--account", counted / "account.tsv")


@pytest.fixture(scope="module")
def knockout(test_data, tmp_path_factory):
    study, folder = test_data / "knockout", tmp_path_factory.mktemp("knockout")
    files = "--fasta", study / "proteins.fasta", "--design", study / "design.tsv"
    assert main(map(str, ["count", study, *files, "--pdf", "--png", "-o", folder])) == 0
    return folder


def redesigned(test_data, tmp_path, **conditions):
    design = pd.read_csv(test_data / "knockout/design.tsv", sep="\t", index_col=0)
    design["condition"] = pd.Series(design["condition"].to_dict() | conditions)
    design.to_csv(path := tmp_path / "design.tsv", sep="\t")
    return path


def test_count_goes_on_to_compare(protally, knockout, test_data):
    design = test_data / "knockout/design.tsv"
    alone = protally("compare", knockout / "counts.tsv", "--design", design).out
    assert (knockout / "changes.tsv").read_text() == alone
    text = (knockout / "report.html").read_text()
    assert "7 changed at q &lt; 0.05: 4 up and 3 down in knockout" in text
    assert "We tested knockout - wildtype, by adjusted spectra" in text
    assert text.index('id="changes"') < text.index('id="experiments"')
    assert 'id="warnings"' not in text


def test_the_changes_are_searched_and_sorted(browse, knockout):
    page = browse(knockout)
    titles = page.locator("#change-table td.title")
    assert titles.count() == 7
    page.click("#change-table th[data-column=log2_fold_change]")
    assert [titles.all_text_contents()[end][:4] for end in (0, -1)] == ["STR1", "KIN1"]
    page.fill("#change-search", "par3")  # It is not among the changed.
    assert page.inner_text("#change-shown") == "1 unchanged: untick to see"
    page.uncheck("#changed-only")
    assert titles.all_text_contents() == ["PAR3: Partner of the kinase, faint subunit 3"]


def test_a_click_shows_the_stored_counts_also_of_the_last_protein(browse, knockout):
    counts = pd.read_csv(knockout / "counts.tsv", sep="\t")
    sums = counts.groupby("protein")["adjusted_spectra"].sum()
    page = browse(knockout)
    for protein in (sums.idxmax(), sums[::-1].idxmin()):
        page.fill("#search", protein)
        page.click(f"#protein-table td.protein:has-text('{protein}')")
        page.wait_for_selector("#protein-table tr.detail")
        shown = [row.split("\t") for row in page.locator("tr.detail tr").all_inner_texts()[1:]]
        stored = counts[counts["protein"] == protein].set_index("experiment")["total_spectra"]
        assert {row[0]: int(row[2]) for row in shown} == stored.to_dict()


def test_the_pdf_file_and_the_pictures_hold_the_report(knockout):
    assert imread(knockout / "overview.png").shape[:2] == (3555, 1560)  # Six rows of figures.
    assert imread(knockout / "volcano.png").shape[1] == 960
    if not (pdftotext := shutil.which("pdftotext")):
        pytest.skip("pdftotext is not installed")
    command = pdftotext, "-layout", knockout / "report.pdf", "-"
    text = " ".join(subprocess.check_output(command, text=True).split())
    parts = ["4 up and 3 down", "P34203 KIN1", "wildtype_1 wildtype 2,510", "doi:10.1002/pmic"]
    assert [text.index(part) for part in parts] == sorted(map(text.index, parts))


def test_a_design_that_cannot_be_compared_is_no_failure(protally, test_data, tmp_path):
    design = redesigned(test_data, tmp_path, knockout_2="", knockout_3="")
    reason = "knockout has no replicates"
    printed = protally("count", test_data / "knockout", "--design", design, "--png", "-o", tmp_path)
    assert f"no conditions were compared: {reason}" in printed.err
    assert f"No conditions were compared: {reason}" in (tmp_path / "report.html").read_text()
    assert pd.read_csv(tmp_path / "changes.tsv", sep="\t").empty
    assert imread(tmp_path / "volcano.png").shape[0] < 300  # It is a notice.


def test_a_lone_sample_costs_only_its_own_comparison(protally, knockout, test_data, tmp_path):
    design = redesigned(test_data, tmp_path, knockout_3="rescue")
    text = protally("report", knockout / "counts.tsv", "--design", design).out
    assert "<b>knockout against wildtype.</b>" in text
    assert "rescue - wildtype was not tested: rescue has no replicates" in text
    assert "There are only two samples of knockout." in text


def test_a_swap_is_told_in_the_log_and_the_report(protally, knockout, test_data, tmp_path):
    design = redesigned(test_data, tmp_path, wildtype_2="knockout", knockout_1="wildtype")
    printed = protally("report", knockout / "counts.tsv", "--design", design)
    for text in (printed.out, printed.err):
        assert "wildtype_2 is labelled knockout, but looks like wildtype" in text
        assert "knockout_1 is labelled wildtype, but looks like knockout" in text


def test_a_given_comparison_is_shown_if_it_fits(protally, knockout, counted, test_data, tmp_path):
    counts, changes = knockout / "counts.tsv", tmp_path / "changes.tsv"
    design = "--design", test_data / "knockout/design.tsv"
    protally("compare", counts, *design, "--reference", "knockout", "-o", changes)
    assert "3 up and 4 down in wildtype" in protally("report", counts, "--changes", changes).out
    error = protally.fails("report", counted / "counts.tsv", "--changes", changes)
    assert "proteins that the quantities lack" in error


@pytest.fixture(scope="module")
def factorial(test_data, tmp_path_factory):
    folder, study = tmp_path_factory.mktemp("factorial"), test_data / "two_by_two"
    given = study / "abundance.tsv", "--design", study / "design.tsv"
    commands = (
        [
            "compare",
            *given,
            "--min-fold-change",
            1.5,
            "--covariates",
            "age",
            "sex",
            "-o",
            folder / "c",
        ],
        ["enrich", folder / "c", "--sets", study / "sets.gmt", "-o", folder / "e"],
        [
            "report",
            *given,
            "--changes",
            folder / "c",
            "--enrichment",
            folder / "e",
            "--label-proteins",
            "same_7",
            "-o",
            folder / "report.html",
        ],
    )
    assert [main(map(str, command)) for command in commands] == [0, 0, 0]
    return folder


def changes_shown(page):
    return page.locator("#change-table tbody td.protein").all_text_contents()


def test_the_page_has_the_patterns_the_sets_and_the_settings(browse, factorial):
    page = browse(factorial)
    pictures = [image.get_attribute("alt") for image in page.locator("img").all()]
    for wanted in (
        "Clustered heat map",
        "coloured by sex",
        "coefficients of variation",
        "each two",
    ):
        assert any(wanted in picture for picture in pictures), wanted
    assert "Follows genotype" in page.inner_text("#sets")
    assert "more than 1.5-fold" in page.inner_text("#methods")
    assert page.locator("#volcano svg > text", has_text="same_").all_text_contents() == ["same_7"]


def test_the_tick_and_a_pasted_list_both_apply_and_the_rows_download(browse, factorial):
    page = browse(factorial)
    page.select_option("#comparison", "ko against wt")
    page.fill("#change-search", "genotype_1, same_3; genotype_2")
    assert sorted(changes_shown(page)) == ["genotype_1", "genotype_2"]
    page.uncheck("#changed-only")
    with page.expect_download() as download:
        page.click("#change-download")
    rows = pd.read_csv(download.value.path(), sep="\t")
    assert rows["protein"].tolist() == changes_shown(page)
    assert (len(rows), set(rows["comparison"])) == (3, {"ko against wt"})
    with page.expect_download() as download:
        page.click("#patterns .save")
    assert "<text" in download.value.path().read_text()


def test_a_point_of_the_volcano_opens_its_protein_on_a_named_scale(browse, factorial):
    page = browse(factorial)
    page.locator("#volcano circle:has(title:text-is('same_50'))").dispatch_event("click")
    detail = page.locator("#change-table tr.detail")
    assert "abundance, linear" in detail.inner_text()
    assert detail.locator("circle").count() == 16


def test_the_controls_and_the_table_agree_after_going_back(browser, factorial):
    page = browser.new_page()
    page.goto((factorial / "report.html").as_uri())
    page.select_option("#comparison", "ko against wt")
    page.goto("about:blank")
    page.go_back()
    chosen = page.input_value("#comparison")
    assert page.inner_text("#comparison-title") == chosen
    assert changes_shown(page)[0].startswith("genotype" if chosen == "ko against wt" else "drug")
    page.close()


@pytest.mark.parametrize(
    ("width", "media", "last"), [(390, "screen", "q_value"), (720, "print", "evidence")]
)
def test_the_answer_fits_a_phone_and_a_sheet_of_paper(browse, factorial, width, media, last):
    page = browse(factorial)
    page.set_viewport_size({"width": width, "height": 800})
    page.emulate_media(media=media)
    for column in ("change", last):
        box = page.locator(f"#change-table td.{column}").first.bounding_box()
        assert box["x"] + box["width"] <= width
    assert page.is_visible("#comparison-title")
