"""A term, an exercise or the next task can be found, and the page opens at it."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.learning import PHONE, button, opened, stage


@pytest.fixture
def page(new_page):
    return new_page(**PHONE)


def found(page, site, query):
    page.goto(f"{site}search.html")
    page.locator(".bd-search-container input").fill(query)
    page.keyboard.press("Enter")
    expect(page.locator("#search-results > p")).to_be_visible()
    return page.locator("ul.search li")


def follow(link):
    link.tap()
    expect(link.page.locator("article h1").first).to_be_attached()
    expect(link.page.locator(".exolab-page:not(.exolab-mounted)")).to_have_count(0)


@pytest.mark.parametrize(
    ("query", "chapter", "words"),
    [
        ("limb darkening", "Transits", "limb darkening"),
        ("center of mass", "two-body", "centre of mass"),
        ("BARYCENTERS", "two-body", "barycentre"),
        ("transit in color", "What is it like", "colour"),
    ],
)
def test_search_gives_an_excerpt_and_opens_at_it(page, site, query, chapter, words):
    best = found(page, site, query).locator("nth=0").locator("xpath=. | ../li[position() < 4]")
    result = best.filter(has=page.locator("small", has_text=chapter)).first
    expect(result).to_contain_text(words)
    opening = re.search(r"[A-Za-z][A-Za-z ]{14,}", result.locator("p").inner_text())[0]
    follow(result.get_by_role("link"))
    veil = page.locator(".exo-veil").filter(visible=True)
    place = page.locator(":target")
    expect(place).to_contain_text(opening)
    if place.evaluate("x => x.inert"):  # the way to it is the button that lifts its veil
        assert veil.evaluate_all(
            "all => all.some(x => Math.abs(x.getBoundingClientRect().top) < 300)"
        )
    else:
        expect(place).to_be_in_viewport()


@pytest.mark.parametrize("query", ["7.2", "exercise 7.2", "7,2"])
def test_search_knows_an_exercises_number(page, site, query):
    follow(found(page, site, query).first.get_by_role("link"))
    assert "07-transits" in page.url
    card = page.locator('.exolab-live [data-number="7.2"]')
    expect(card).to_be_in_viewport()


@pytest.mark.parametrize("query", ["zebra", "<img src=x onerror=alert(1)>", "((", "the"])
def test_search_says_so_when_it_finds_nothing(page, site, query):
    expect(found(page, site, query)).to_have_count(0)
    expect(page.locator("#search-results")).to_contain_text(query)


def test_the_glossary_has_letters_and_leads_to_sections(page, site, site_folder):
    page.goto(f"{site}glossary.html")
    page.locator(".exo-letters").get_by_role("link", name="P", exact=True).tap()
    expect(page.locator("article p", has_text="Parallax.")).to_be_in_viewport()
    links = page.locator("article p a").evaluate_all("all => all.map(x => x.getAttribute('href'))")
    assert len(links) > 100
    for name, section in (link.split("#") for link in links if "#" in link):
        assert f' id="{section}"' in (site_folder / name).read_text("utf-8")


def test_the_map_leads_to_what_is_left_whatever_was_only_glanced_at(page, site):
    simulator = stage(opened(page, f"{site}02-two-body-problem.html"), "dance")
    simulator.locator("[data-predict] label").first.tap()
    for name in ("Lock it in", "Go on"):
        button(simulator, name).press("Enter")
    simulator = stage(opened(page, f"{site}13-clocks-and-lenses.html"), "real-lens")
    for name in ("Hint", "Show me"):
        button(simulator, name).press("Enter")
    follow(opened(page, f"{site}index.html").locator(".exo-here a"))
    assert "02-two-body-problem" in page.url

    done = {"lesson:dance": {"solved": True}}
    page.evaluate(
        "x => localStorage['exolab.progress'] = JSON.stringify(x)",
        {"version": 1, "exercises": done},
    )
    follow(opened(page, f"{site}index.html").locator(".exo-here a"))
    name = page.evaluate("new URLSearchParams(location.hash.slice(1)).get('task')")
    assert name != "lesson:dance"
    task = page.locator(
        f'[data-predict="{name}"], [data-pencil="{name}"], [data-challenge="{name} 1"]'
    )
    expect(
        task.first.locator("xpath=ancestor::*[contains(@class, 'exolab-page')]")
    ).to_be_in_viewport()
