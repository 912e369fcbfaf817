"""Every test that a workflow or a wrapper holds."""

import re

import pytest
from playwright.sync_api import expect

from local_galaxy.planemo import run_tests
from local_galaxy.suite import workflows, wrappers


@pytest.mark.parametrize("name", [workflow.name for workflow in workflows()])
def test_a_workflow_runs_unedited_and_shows_its_results(site, built, browser_page, name):
    workflow = built(name)
    results = run_tests(site, workflow)
    assert len(results) == workflow.count_tests()

    invocation = results[0]["invocation_details"]["details"]["invocation_id"]
    markdown = workflow.definition()["report"]["markdown"]
    tables = re.findall(r'_(?:display|peek)\(output="(?!Summary|Called)', markdown)
    with browser_page(f"workflows/invocations/report?id={invocation}") as page:
        report = page.locator(".markdown-wrapper")
        expect(report).to_contain_text(re.compile(r"No warnings|⚠ \d+ warning"))
        expect(report.locator("table")).to_have_count(len(tables))
        expect(report.locator("img")).to_have_count(markdown.count("_as_image"))
        for image in report.locator("img").all():
            expect(image).not_to_have_js_property("naturalWidth", 0)
        expect(report.locator(".alert, .error")).to_have_count(0)
        page.screenshot(path=site.folder / f"{name}.png")


@pytest.mark.parametrize("wrapper", wrappers(), ids=lambda wrapper: wrapper.name)
def test_wrapper(site, wrapper):
    assert len(run_tests(site, wrapper)) == wrapper.count_tests()
