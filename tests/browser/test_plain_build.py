"""`jupyter-book build .` gives the site that `exolab read` does, with book/ in its addresses."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from playwright.sync_api import expect

from exolab._core.course import files_in
from exolab._files import outline
from exolab._files.record import Record
from exolab._publishing.site import RECORD
from tests.browser.conftest import serving
from tests.browser.links import dead_links
from tests.browser.python.driving import PATIENCE, cell_with, run
from tests.course import SHIPPED


@pytest.fixture(scope="module")
def plain(root, site_folder, tmp_path_factory):
    """Built over a site of `exolab read`, as it is after `make book`."""
    out = tmp_path_factory.mktemp("plain")
    shutil.copytree(site_folder, out / "_build" / "html")
    command = [shutil.which("jupyter-book", path=Path(sys.executable).parent), "build", "."]
    subprocess.run([*command, "-W", "-q", f"--path-output={out}"], cwd=root, check=True)
    return out / "_build" / "html"


def article(path):
    text = re.search(r"<article.*</article>", path.read_text("utf-8"), re.DOTALL)[0]
    return re.sub(r'(?<=")\.\./|(?<=_sources/)book/', "", text)


def test_it_has_the_same_pages_and_files_and_no_dead_link(plain, site_folder):
    for page in outline.pages(SHIPPED):
        same = article(plain / "book" / f"{page.name}.html") == article(
            site_folder / f"{page.name}.html"
        )
        assert same, page.name

    def names(site):  # a piece of Python is named by its content, which holds a date
        return {re.sub(r"book/|\w+\.bin$", "", name) for name in Record.load(site / RECORD).files}

    assert names(plain) == names(site_folder)
    assert {path.stem for path in plain.glob("*.html")} == {"index", "search", "genindex"}
    assert dead_links(plain) == dead_links(site_folder) == []
    assert Record.load(plain / RECORD).files.keys() == files_in(plain).keys()


def test_its_switch_stills_search_python_and_desk_work(plain, new_page):
    with serving(plain.parent) as address:
        page = new_page()
        page.goto(f"{address}html/")
        page.locator("[data-map] a").first.click()
        page.wait_for_url("**/book/00-start-here.html")
        still = page.locator(".exolab-still img").first
        assert still.evaluate("x => (x.loading = 'eager', x.decode()).then(() => x.naturalWidth)")
        expect(run(cell_with(page, "seconds_per_day ="), first=True)).to_have_text("31557600.0")
        notebook = page.get_by_role("link", name="Open as a notebook").get_attribute("href")
        page.get_by_label("Show the code").uncheck()
        expect(page.locator(".cell_input:visible")).to_have_count(0)

        page.goto(f"{address}html/book/desk.html")
        expect(page.get_by_role("button", name="The Doppler method")).to_be_visible()
        page.goto(f"{address}html/search.html?q=aliases")
        page.locator("ul.search").locator("li", has_text="rediscover 51").locator("a").first.click()
        expect(page.locator("[data-sim] canvas:visible").first).to_be_visible()
        page.context.close()

        page = new_page(strict_console=False)
        page.goto(notebook)
        expect(page.locator(".jp-Notebook h1")).to_contain_text("Start here", timeout=PATIENCE)
        page.context.close()
