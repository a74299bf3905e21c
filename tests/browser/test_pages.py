import gzip
import io
import re

import nbformat
import pytest
from axe_playwright_python.sync_playwright import Axe
from fontTools.ttLib import TTFont
from playwright.sync_api import expect
from pypdf import PdfReader

import exolab
from benchmarks.the_book import LARGEST_LOAD, cold_load
from exolab._core.course import BOOK
from tests.browser.driving import boxes_that_ios_would_zoom_to

PAGES = sorted(path.stem for path in BOOK.iterdir() if path.suffix in {".ipynb", ".md"})
CHAPTERS = sorted(path.stem for path in BOOK.glob("[0-9][0-9]-*"))
FORMULAS_FIT = """[...document.querySelectorAll("article .exo-equation")]
    .every((x) => !x.checkVisibility() || x.scrollWidth <= x.clientWidth + 1)"""
BYTES_LOADED = """performance.getEntries().reduce((sum, x) => sum + (x.decodedBodySize ?? 0), 0)"""
PAUSE = "all => all.forEach(x => x.textContent === 'Pause' && x.click())"
REMOVE_HIDDEN = "all => all.forEach(x => x.checkVisibility() || x.remove())"


# Contrast is by far the slowest rule, and a page has thousands of texts with a few dozen looks.
# So it is checked on one text of each look: its own style, and that of all that lies behind it.
AXE = """async (everything) => {
    const looks = new Map([[null, 0]]), numbers = new Map();
    function lookOf(part) {
        if (!looks.has(part)) {
            const x = getComputedStyle(part);
            const look = [lookOf(part.parentElement), part.tagName, part.className, x.color,
                x.background, x.opacity, x.font, x.filter, part.inert, part.disabled].join();
            looks.set(part, numbers.get(look) ?? numbers.set(look, numbers.size + 1).size);
        }
        return looks.get(part);
    }
    const hasText = (part) => part.matches("input, textarea, select") ||
        [...part.childNodes].some((x) => x instanceof Text && /\\w\\w|\\d/.test(x.data));
    const shown = (part) => part.checkVisibility({visibilityProperty: true});
    const texts = [...document.body.querySelectorAll("*")].filter((x) => hasText(x) && shown(x));
    const samples = new Set(new Map(texts.map((part) => [lookOf(part), part])).values());
    const contrast = axe._audit.getRule("color-contrast");
    contrast.ownMatches ??= contrast.matches;
    contrast.matches = (part, ...rest) => samples.has(part) && contrast.ownMatches(part, ...rest);
    const only = everything ? {} : {runOnly: ["color-contrast", "link-in-text-block"]};
    // axe's preloading looks for a style sheet's imports in the wrong folder.
    const {violations} = await axe.run({preload: false, resultTypes: ["violations"], ...only});
    const serious = violations.filter(({impact}) => ["serious", "critical"].includes(impact));
    return serious.map(({id, nodes}) => [id, nodes[0].html.slice(0, 200)]);
}"""


def serious_faults(page, only_colours=False):
    if not page.evaluate("'axe' in window"):
        page.evaluate(f"{Axe().axe_script};0")
    return page.evaluate(AXE, not only_colours)


def test_one_faint_text_among_many_is_found(new_page, site):
    page = new_page()
    page.goto(f"{site}glossary.html")
    page.locator("article p").nth(20).evaluate("x => x.style.color = '#bbb'")
    assert [rule for rule, _ in serious_faults(page, only_colours=True)] == ["color-contrast"]


@pytest.mark.parametrize("name", PAGES)
def test_a_page_is_light_and_accessible_and_fits(new_page, site, site_folder, name):
    motion = "no-preference" if name in CHAPTERS else "reduce"
    page = new_page(width=360, color_scheme="light", reduced_motion=motion)
    if name in CHAPTERS:
        alone = len(gzip.compress((site_folder / f"{name}.html").read_bytes(), 6))
        assert alone < cold_load(page, f"{site}{name}.html") <= LARGEST_LOAD
    else:
        page.goto(f"{site}{name}.html")
    expect(page.locator("html")).to_have_attribute("data-theme", "light")
    expect(page.locator(".exolab-page:not(.exolab-mounted)")).to_have_count(0)
    page.locator("dom=.exo-transport button").evaluate_all(PAUSE)  # or axe would share its core
    assert page.evaluate(BYTES_LOADED) < 2_000_000
    page.evaluate("document.querySelectorAll('article details').forEach(d => d.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.wait_for_function(FORMULAS_FIT)
    assert boxes_that_ios_would_zoom_to(page) == []

    descriptions = page.locator("article img").evaluate_all("all => all.map(img => img.alt)")
    assert [text for text in descriptions if len(text.split()) < 6] == []
    assert "$" not in " ".join(page.locator("article p").all_inner_texts())
    page.locator(".exolab-still").evaluate_all(REMOVE_HIDDEN)  # axe would only walk through them
    assert serious_faults(page) == []

    page.add_style_tag(content="* { transition: none !important }")
    page.set_viewport_size({"width": 1300, "height": 900})
    page.emulate_media(color_scheme="dark")
    expect(page.locator("html")).to_have_attribute("data-theme", "dark")
    assert page.evaluate("document.documentElement.scrollWidth") <= 1300
    assert serious_faults(page, only_colours=True) == []


def test_a_tall_plot_takes_a_phones_whole_width(new_page, site):
    page = new_page(width=360)
    page.goto(f"{site}11-project.html")
    sheet = page.locator("img.exo-portrait").first
    sheet.scroll_into_view_if_needed()
    expect(sheet).to_have_js_property("complete", True)
    assert sheet.bounding_box()["height"] > 1.3 * sheet.bounding_box()["width"] > 400


def test_a_request_to_another_host_would_be_noticed(new_page, site):
    page = new_page(strict_console=False)
    page.goto(f"{site}glossary.html")
    elsewhere = f"{site.replace('127.0.0.1', 'localhost')}_static/favicon.svg"
    with page.context.expect_event("requestfailed"):
        page.evaluate("x => void (new Image().src = x)", elsewhere)
    assert new_page.problems.pop().endswith(elsewhere)


def test_the_trimmed_theme_draws_its_icons_tooltips_and_menu(new_page, site):
    page = new_page()
    page.goto(f"{site}{CHAPTERS[1]}.html")
    page.locator(".dropdown-download-buttons > button").click()
    expect(page.locator(".btn-download-pdf-button")).to_be_visible()
    page.locator(".theme-switch-button:visible").hover()
    expect(page.locator(".tooltip-arrow")).to_have_css("position", "absolute")
    expect(page.locator(".tooltip-arrow")).to_have_css("right", re.compile("^-"))
    icons = page.locator(".fa-solid").evaluate_all(
        "all => all.map(icon => getComputedStyle(icon, '::before').content.codePointAt(1))"
    )
    font = TTFont(io.BytesIO(page.request.get(f"{site}_static/icons.woff").body()))
    assert set(icons) <= {code for code in font.getBestCmap() if code > 0xFF}
    assert page.evaluate("document.fonts.check('900 1em \"Font Awesome 6 Free\"')")


def test_no_page_shows_a_path_of_the_machine_that_built_it(site_folder, root):
    assert [p.name for p in site_folder.glob("*.html") if str(root) in p.read_text("utf-8")] == []


@pytest.mark.parametrize("blocked", [[], ["localStorage", "sessionStorage"]])
def test_the_menu_opens_on_a_phone_even_without_storage(new_page, site, blocked):
    page = new_page(width=360)
    refusal = "{configurable: true, get() { throw new DOMException('no') }}"
    page.add_init_script(f"for (const x of {blocked}) Object.defineProperty(window, x, {refusal})")
    page.goto(site)
    page.locator(".primary-toggle:visible").first.click()
    page.get_by_role("link", name="5. Weighing a planet").first.click()
    expect(page.locator("article h1").first).to_contain_text("Weighing a planet")


@pytest.mark.parametrize("place", ["sub-path", "USB stick"])
def test_search_pictures_and_simulators_work_from_anywhere(
    new_page, site_folder, site_under_a_path, place
):
    address = site_under_a_path if place == "sub-path" else f"{site_folder.as_uri()}/"
    page = new_page(strict_console=place == "sub-path")
    page.goto(f"{address}search.html?q=aliases")
    page.locator("ul.search").locator("li", has_text="rediscover 51").locator("a").first.click()
    expect(page.locator("[data-sim] canvas:visible").first).to_be_visible()
    assert page.evaluate("document.querySelector('article p img').naturalWidth") > 0
    assert page.evaluate("document.fonts.load('1em \"Book maths\"').then(x => x.length)") > 0


def test_each_chapter_offers_a_notebook_that_is_whole_by_itself(site_folder):
    for name in CHAPTERS:
        page = (site_folder / f"{name}.html").read_text("utf-8")
        link = re.search('href="([^"]+)" download>Download this chapter', page)[1]
        notebook = nbformat.read(site_folder / link, 4)
        nbformat.validate(notebook)
        assert len(notebook.cells) == len(nbformat.read(BOOK / f"{name}.ipynb", 4).cells)
        for cell in notebook.cells:
            pictures = re.findall(r"!\[.*\]\((.*)\)", cell.source)
            assert {f"attachment:{x}" for x in cell.get("attachments", [])} == set(pictures)


def test_the_library_page_has_every_public_name(site_folder):
    page = (site_folder / "library.html").read_text("utf-8")
    modules = (getattr(exolab, name) for name in exolab.__all__)
    names = [name for module in modules for name in getattr(module, "__all__", [module.__name__])]
    assert [name for name in names if f"{name}</span></code></strong>" not in page] == []
    assert "</code>:</p></li>" not in page, "a member has no description"


def test_the_formula_sheet_prints_on_one_page_and_each_card_on_its_own(new_page, site):
    page = new_page()
    for name, sheets in [("formula-sheet", 1), ("experiments", 6)]:
        page.goto(f"{site}{name}.html")
        assert len(PdfReader(io.BytesIO(page.pdf(format="A4"))).pages) == sheets
