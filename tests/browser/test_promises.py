"""What readers kept from a release, in their browser and as links, opens whole."""

import json
from urllib.parse import parse_qsl

import pytest
from playwright.sync_api import expect

from tests.browser.driving import CHAPTERS, assert_matches
from tests.browser.learning import opened
from tests.promises.recordings import RELEASES, recorded

each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
CARDS = """(cards) => Object.fromEntries(cards.map((card) => [
    card.dataset.exercise,
    [...card.querySelectorAll(".exo-part")].map((part) => ({
        kind: part.dataset.kind,
        typed: part.querySelector("textarea, [type=text]")?.value,
        verdict: part.querySelector(".exo-feedback").dataset.verdict,
    })),
]))"""


@each_release
def test_saved_answers_are_all_there_and_still_right(release, new_page, site):
    saved, page = recorded(release, "progress"), new_page()
    page.add_init_script(f"localStorage['exolab.progress'] ??= {json.dumps(json.dumps(saved))}")
    page.goto(f"{site}exercises.html")
    expect(page.locator(".exolab-page:not(.exolab-mounted)")).to_have_count(0)
    solved = sum(work["solved"] for work in saved["exercises"].values())
    expect(page.locator(".exo-tally")).to_contain_text(f"{solved} of ")
    cards = page.locator("[data-exercise]").evaluate_all(CARDS)
    for name, work in saved["exercises"].items():
        for index, entry in work["entries"].items():
            part = cards[name][int(index)]
            assert part["kind"] == "open" or part["verdict"] == "right", name
            assert part["kind"] not in ("open", "number") or part["typed"] == entry, name


@pytest.mark.parametrize(
    "saved", [file for x in RELEASES for file in x.glob("labs.json")], ids=lambda x: x.parent.name
)
def test_a_progress_file_brings_back_every_finished_step_of_the_labs(saved, new_page, site):
    page = opened(new_page(), f"{site}index.html")
    page.get_by_label("Load from a file").set_input_files(saved)
    page.wait_for_function("localStorage['exolab.progress']")
    work, states = json.loads(saved.read_text("utf-8"))["exercises"], {}
    for name in ["06-lab-51-pegasi", "08-lab-rock-or-gas", "09-astrometry", "11-project"]:
        steps = opened(page, f"{site}{name}.html").locator("[data-lab-step]")
        states |= steps.evaluate_all("all => all.map(x => [x.dataset.labStep, x.dataset.state])")
        expect(page.locator("[data-report]")).to_be_visible()
    outcomes = {name: x["entries"]["outcome"] for name, x in work.items() if x["entries"]}
    assert len(outcomes) > 30
    assert {name: states[name] for name in outcomes} == outcomes


def twin_of(link):
    """The simulator in Python, with a link's settings."""
    query = dict(parse_qsl(link.partition("#")[2]))
    kind = {kind._name: kind for kind in CHAPTERS}[query.pop("sim")]
    twin = kind(query.pop("preset"))
    for name, text in query.items():
        is_choice = getattr(kind, name).spec()["kind"] == "choice"
        twin.set_state({name: text if is_choice else json.loads(text)})
    return twin


def test_a_copied_link_opens_its_simulator_as_it_was_set(new_page, site):
    page, links = new_page(), {link for x in RELEASES for link in recorded(x, "links")}
    # The chapters' links each load a page. Within the gallery, a link only changes the address.
    for link in sorted(links):
        page.goto(site + link, wait_until="commit")
        twin = twin_of(link)
        if twin._name == "fold-and-fit":
            page.wait_for_url(f"{site}gallery.html#*")
        simulator = page.locator(f'dom=[data-sim="{twin._name}"]').first
        expect(simulator).to_be_in_viewport()
        expect(simulator.get_by_text("were left out")).to_have_count(0)
        assert_matches(simulator, twin)
