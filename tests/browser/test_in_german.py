"""The German edition: the same course at the same addresses, whose longer words still fit."""

import re
import shutil

import pytest
from bs4 import BeautifulSoup
from playwright.sync_api import expect
from pypdf import PdfReader

from exolab._core.language import STILL_ENGLISH
from exolab._publishing import pdf, site
from exolab._translating import catalogues
from exolab.lessons import _loading
from tests import pseudo
from tests.browser import learning, test_lessons, test_presenting
from tests.browser.at_the_bench import Step
from tests.browser.conftest import serving
from tests.browser.learning import PHONE, button, opened, progress, reached
from tests.browser.test_labs import LABS
from tests.browser.test_pages import CHAPTERS, FORMULAS_FIT, PAGES
from tests.browser.test_presenting import LESSONS
from tests.course import SHIPPED

LANGUAGE = "de"
LONGER = 1.25  # the same passage takes up to this many times as much room in German
TOO_WIDE = """[...document.querySelectorAll("article :is(h1, h2, h3, p, li, button, label)")]
    .filter((x) => x.checkVisibility() && x.clientWidth > 1 && x.scrollWidth > x.clientWidth + 2)
    .filter((x) => !x.querySelector("math, table, pre")).map((x) => x.textContent.slice(0, 60))"""


@pytest.fixture(scope="module", autouse=True)
def complete():
    """A mark on each changed passage makes it longer, and that must not block an English edit."""
    if any(catalogues.Catalogues(SHIPPED, LANGUAGE).owed(catalogues.found_in(SHIPPED))):
        pytest.skip("the German is behind the English: exolab translate")


@pytest.fixture(scope="module")
def both(site_folder, edition_folder, tmp_path_factory):
    """The two sites as `exolab read --language all` lays them out, without their Python."""
    top, skipped = (
        tmp_path_factory.mktemp("both") / "a course",
        shutil.ignore_patterns("python", "lite", LANGUAGE),
    )
    folders = {"en": top, LANGUAGE: top / LANGUAGE}
    for source, folder in zip(
        (site_folder, edition_folder(LANGUAGE)), folders.values(), strict=True
    ):
        shutil.copytree(source, folder, ignore=skipped)
        record = site.Record.load(folder / site.RECORD)
        record.files = {name: x for name, x in record.files.items() if (folder / name).is_file()}
        record.save()
    site.link_languages(folders)
    with serving(top.parent) as address:
        yield f"{address}a%20course/"


@pytest.mark.parametrize("name", PAGES)
def test_a_page_has_its_originals_addresses_and_fits_a_phone(new_page, edition, site_folder, name):
    page = opened(new_page(**PHONE), f"{edition}{name}.html")
    english = BeautifulSoup((site_folder / f"{name}.html").read_text(), "html.parser")
    ids = page.locator("article section[id]").evaluate_all("all => all.map((x) => x.id)")
    assert ids == [x["id"] for x in english.select("article section")]
    page.evaluate("document.querySelectorAll('article details').forEach(d => d.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    assert page.evaluate(TOO_WIDE) == []
    page.wait_for_function(FORMULAS_FIT)
    assert STILL_ENGLISH not in page.content()
    assert not re.search(r"×\s*10", page.locator("article").inner_text())  # German has a dot


@pytest.mark.parametrize("name", CHAPTERS)
def test_a_chapter_can_be_done_by_touch(new_page, edition, name, monkeypatch):
    monkeypatch.setattr(learning, "LONGEST_IDLE", LONGER * learning.LONGEST_IDLE)
    (chapter,) = (x for x in _loading.all_lessons() if x.path.stem == name)
    test_lessons.test_a_chapter_suits_a_phone_and_can_be_done_by_touch(new_page, edition, chapter)


@pytest.mark.parametrize("lab", LABS, ids=lambda lab: lab.path.stem)
def test_each_step_of_a_lab_fits(new_page, edition, lab):
    page = opened(new_page(**PHONE), f"{edition}{lab.path.stem}.html")
    for name, step in lab.step.items():
        Step(page, name).answer("Ada Lovelace") if step.asks_name else Step(page, name).be_shown()
    assert not re.search(r"NaN|\d\.\d", " ".join(page.locator(".exo-report td").all_inner_texts()))


@pytest.mark.parametrize("name", [*LESSONS, *CHAPTERS, "concept-questions"])
def test_every_screen_fits_the_projector(new_page, edition, name):
    test_presenting.test_every_screen_fits_and_can_be_read_from_the_back(new_page, edition, name)


def test_the_switch_keeps_the_place_and_the_progress(new_page, both):
    page, asked = new_page(**PHONE), []
    page.on("request", lambda request: asked.append(request.url))
    opened(page, f"{both}05-weighing-a-planet.html")
    card = reached(page.locator('dom=[data-predict="lesson:easiest"]'))
    card.locator("label").first.tap()
    button(card, "Lock it in").tap()
    done = progress(page)
    assert [url for url in asked if f"/{LANGUAGE}/" in url] == []

    for name, top in [("Deutsch", f"{both}{LANGUAGE}/"), ("English", both)]:
        reached(card, "start")
        page.get_by_role("link", name=name).tap()
        expect(page).to_have_url(re.compile(f"^{re.escape(top)}05-"))
        expect(card).to_be_in_viewport()
        expect(card.locator("output")).not_to_be_empty()
        assert progress(page) == done != {}


def test_the_switch_stays_on_a_glossarys_entry_although_they_are_sorted_anew(new_page, both):
    page = opened(new_page(**PHONE), f"{both}glossary.html")
    entry = page.locator("article p", has=page.get_by_text("Semi-major axis.", exact=True))
    name = entry.get_attribute("id")
    opened(page, f"{both}{LANGUAGE}/glossary.html#{name}")
    expect(page.locator(f"#{name}")).to_contain_text("Große Halbachse")
    expect(page.locator(f"#{name}")).to_be_in_viewport()


def test_search_knows_german_words(new_page, edition):
    page = new_page()
    page.goto(f"{edition}search.html?q=Mindestmassen")
    expect(page.locator("ul.search mark").first).to_contain_text("Mindestmasse")


def test_the_front_page_and_the_pdf_say_who_translated_it(edition_folder, tmp_path):
    folder = edition_folder(LANGUAGE)
    assert "Sprachmodell" in (folder / "index.html").read_text()
    pdf.write(pseudo.german(), folder, tmp_path / "kurs.pdf")
    cover, contents, *_ = (
        page.extract_text() for page in PdfReader(tmp_path / "kurs.pdf").pages[:2]
    )
    assert "Sprachmodell" in cover and "Inhalt" in contents
