"""The tutorial, clicked through in Chromium. `make test-browser` runs it, and it takes the guides'
pictures."""

import re

from playwright.sync_api import expect

import tutorial
from local_galaxy.suite import CHECKOUT

IMAGES = CHECKOUT / "docs/images"


def photograph(page, name):
    page.mouse.move(0, 0)
    page.wait_for_timeout(1500)  # For tooltips to fade.
    page.screenshot(path=IMAGES / f"{name}.png")


def upload(page):
    page.locator("#activity-upload").click()
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Choose local file").first.click()
    chooser.value.set_files([tutorial.FOLDER / name for name in tutorial.FILES])
    page.get_by_role("button", name="Start").first.click()
    expect(page.locator(".content-item[data-state=ok]")).to_have_count(len(tutorial.FILES))
    page.locator("#btn-close:visible").click()


def fill_in(page, label, texts):
    title = page.locator(".ui-form-title-text").get_by_text(label, exact=True)
    field = page.locator(".ui-form-element").filter(has=title).last
    if not field.locator(".multiselect").count():
        field.locator("input").fill(texts[0])
        return
    field.locator(".multiselect__select").click()
    for text in texts:
        field.get_by_role("option", name=text).click()
    page.keyboard.press("Escape")
    expect(field.locator(".multiselect__tags")).to_contain_text(texts[-1])


def choose_a_flat_list(page):
    page.locator(".show-history-content-selectors-btn").click()
    for name in tutorial.SETTINGS["Search results"]:
        page.locator(".content-item", has_text=name).locator(".selector").click()
    page.locator("[data-description='selected content menu'] button").first.click()
    page.get_by_text("Advanced Build List").click()
    page.get_by_text("Flat List", exact=True).click()
    photograph(page, "flat-list")


def test_a_new_user_gets_the_tutorial_s_answers(browser_page, galaxy):
    history = galaxy.histories.create_history("A knockout")["id"]
    with browser_page(f"history/set_as_current?id={history}") as page:
        page.set_viewport_size({"width": 1400, "height": 1100})
        page.goto("/")
        upload(page)
        choose_a_flat_list(page)

        page.goto("/")
        page.get_by_placeholder("search tools").fill("FragPipe")
        page.get_by_role("link", name=re.compile(f"^{tutorial.TOOL_NAME}")).click()
        expect(page.get_by_text("Name of the study")).to_be_visible()
        for label, texts in tutorial.SETTINGS.items():
            fill_in(page, label, texts)
        photograph(page, "count-form")
        page.get_by_role("button", name="Run Tool").first.click()

        summary = page.locator(".content-item[data-state=ok]", has_text="Summary of KIN1")
        summary.locator(".display-btn").click()
        text = page.frame_locator("#center iframe:visible").locator("body")
        expect(text).to_contain_text("No warnings")
        tutorial.check_summary(text.inner_text())
        expect(page.locator(".content-item", has_text="Called changes")).to_contain_text("against")
        photograph(page, "galaxy")
